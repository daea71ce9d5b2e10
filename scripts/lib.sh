# shellcheck shell=bash
# Shared by the scripts: installing packages and building. All messages go to standard error.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
jobs=${JOBS:-$(getconf _NPROCESSORS_ONLN)}

# need PACKAGE...: installs the Debian packages that are missing. Elsewhere it names them, once.
need() {
  if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
    [ -e "$root/build/release/bin/ropelight" ] ||
      echo "ropelight: install your system's equivalents of these Debian packages: $*" >&2
    return 0
  fi
  local package missing=() sudo=()
  for package in "$@"; do
    dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || missing+=("$package")
  done
  [ ${#missing[@]} -gt 0 ] || return 0
  echo "ropelight: installing ${missing[*]}" >&2
  [ "$(id -u)" = 0 ] || sudo=(sudo)
  "${sudo[@]}" apt-get -qq update >&2 </dev/null
  "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive apt-get -qq -y -o DPkg::Lock::Timeout=600 \
    install --no-install-recommends "${missing[@]}" >&2 </dev/null
}

need_build_tools() {
  need g++ cmake ninja-build libboost-dev nlohmann-json3-dev libspdlog-dev libcli11-dev libicu-dev
}

# configure NAME OPTION...: sets up build/NAME, unless it already has these options.
configure() {
  local folder=$root/build/$1
  shift
  [ "$(cat "$folder/options" 2>/dev/null)" != "$root $*" ] || return 0
  cmake -S "$root" -B "$folder" -G Ninja --log-level=WARNING "$@" >&2 </dev/null
  echo "$root $*" >"$folder/options"
}

# build NAME [TARGET...]: builds in build/NAME, and says nothing if there is nothing to do.
build() {
  local folder=$root/build/$1
  shift
  ninja -C "$folder" -j "$jobs" "$@" </dev/null |
    sed -e '/^ninja: Entering/d' -e '/^ninja: no work/d' -e '/Re-checking globbed/d' >&2
}

# Builds build/release/bin/ropelight and nothing else.
build_ropelight() {
  need_build_tools
  [ -e "$root/build/release/options" ] || configure release -DBUILD_TESTING=OFF
  build release ropelight
}

configure_tests() {
  need_build_tools
  need libgtest-dev python3 python3-jsonschema graphviz dpkg-dev file
  configure release -DBUILD_TESTING=ON -DROPELIGHT_WERROR=ON
}

# configure_sanitized NAME SANITIZERS FLAGS: a Clang build. Its grammars come from the release build's
# compiler of them, which is many times quicker than its own would be.
configure_sanitized() {
  configure_tests
  need clang libclang-rt-dev libbenchmark-dev
  build release ropelight-bundle
  configure "$1" -DCMAKE_CXX_COMPILER=clang++ -DCMAKE_BUILD_TYPE=None -DCMAKE_CXX_FLAGS="$3 -gline-tables-only" \
    -DROPELIGHT_WERROR=ON -DROPELIGHT_SANITIZE="$2" -DROPELIGHT_BUNDLER="$root/build/release/bin/ropelight-bundle"
}

# One build serves the tests and the fuzz targets.
configure_address() {
  configure_sanitized address address,undefined,fuzzer-no-link "-O1 -D_GLIBCXX_ASSERTIONS"
}

# install_node_modules FOLDER: installs what a folder's lock file names, unless that has been done.
install_node_modules() (
  cd "$root/$1" || return
  cmp -s package-lock.json node_modules/installed.json && return
  npm --ignore-scripts --no-audit --no-fund --loglevel=error ci >&2 </dev/null
  cp package-lock.json node_modules/installed.json
)

# wait_for PID...: waits for all of them, and fails if any did.
wait_for() {
  local pid status=0
  for pid in "$@"; do wait "$pid" || status=1; done
  return $status
}

# configure_cross TARGET: sets up build/TARGET, which takes its generated tables from the release build.
configure_cross() {
  build_ropelight
  case $1 in
    linux-arm64) need g++-aarch64-linux-gnu libgtest-dev ;;
    windows-x64) need g++-mingw-w64-x86-64-posix libgtest-dev ;;
  esac
  configure "$1" -DCMAKE_TOOLCHAIN_FILE="$root/cmake/toolchains/$1.cmake" \
    -DROPELIGHT_HOST_BUILD="$root/build/release" -DROPELIGHT_WERROR=ON
}
