# shellcheck shell=bash
# Sets up the real editors outside the checkout, from Debian's and npm's packages.
#
# Debian 12's own Neovim and Emacs are too old, so those of later releases are unpacked into folders
# with their libraries. That needs no chroot, and changes nothing on the system.

export ROPELIGHT_EDITORS=${XDG_CACHE_HOME:-$HOME/.cache}/ropelight/editors

# cached NAME COMMAND...: runs COMMAND in an empty folder NAME. The stamp is written last, so what an
# interrupted run or an older recipe left is thrown away.
cached() {
  local folder=$ROPELIGHT_EDITORS/$1 recipe
  shift
  recipe="$* $(declare -f "$1" unpack launcher | cksum)"
  [ "$(cat "$folder/stamp" 2>/dev/null)" != "$recipe" ] || return 0
  echo "ropelight: setting up $folder" >&2
  rm -rf "$folder"
  mkdir -p "$folder"
  cd "$folder" || return
  "$@" >&2 </dev/null
  echo "$recipe" >stamp
}

# unpack SUITE PACKAGE...: unpacks packages of a Debian release here, with all that they depend on.
unpack() {
  local suite=$1 mirror package
  shift
  # shellcheck disable=SC2016 # apt fills in the field.
  mirror=${DEBIAN_MIRROR:-$(apt-get indextargets --no-release-info --format '$(REPO_URI)' | grep -E '/debian/?$' | sed -n 1p)}
  mkdir -p apt/lists/partial apt/archives/partial
  : >apt/status
  echo "deb [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] $mirror $suite main" >apt/sources.list
  local options=(-qq -o Acquire::Retries=3 -o "APT::Sandbox::User=$(id -un)"
    -o "Dir::Etc::SourceList=$PWD/apt/sources.list" -o Dir::Etc::SourceParts=- -o "Dir::Cache=$PWD/apt"
    -o "Dir::State::Lists=$PWD/apt/lists" -o "Dir::State::status=$PWD/apt/status" -o Debug::NoLocking=true)
  apt-get "${options[@]}" --error-on=any update
  apt-get "${options[@]}" --download-only --no-install-recommends install "$@"
  for package in apt/archives/*.deb; do
    case ${package##*/} in
      *-dev_* | lib*san[0-9]* | binutils*) ;; # Only Emacs's native compiler wants these.
      *) dpkg-deb --extract "$package" . ;;
    esac
  done
  rm -rf apt
}

# launcher PROGRAM WORD...: ties an unpacked program to its own libraries, and writes ./run, which is
# `env WORD... "$@"`.
launcher() {
  local loader
  loader=$(find "$PWD/usr/lib" -mindepth 2 -maxdepth 2 -name 'ld-linux*' -type f)
  patchelf --set-interpreter "$loader" --force-rpath --set-rpath "$(dirname "$loader")" "$1"
  shift
  printf '#!/usr/bin/env bash\nexec env %s"$@"\n' "$(printf '%q ' "$@")" >run
  chmod +x run
  ./run --version | sed -n 1p
}

set_up_neovim() {
  unpack "$1" neovim
  launcher usr/bin/nvim "VIMRUNTIME=$PWD/usr/share/nvim/runtime" \
    "LUA_CPATH=$(echo "$PWD"/usr/lib/*/lua/5.1)/?.so" "$PWD/usr/bin/nvim"
}

set_up_emacs() {
  unpack trixie emacs-nox elpa-package-lint
  local share
  share=$(echo "$PWD"/usr/share/emacs/[0-9]*)
  launcher usr/bin/emacs-nox "EMACSDATA=$share/etc" "EMACSDOC=$share/etc" \
    "EMACSPATH=$(echo "$PWD"/usr/libexec/emacs/*/*)" \
    "EMACSLOADPATH=$(find "$share/lisp" "$PWD/usr/share/emacs/site-lisp/elpa-src" -type d | paste -sd:)" \
    "$PWD/usr/bin/emacs-nox" --dump-file "$(find "$PWD/usr/libexec" -name '*.pdmp' -type f)" \
    --eval '(setq native-comp-jit-compilation nil native-comp-enable-subr-trampolines nil)'
}

install_quietly() {
  npm --ignore-scripts --no-audit --no-fund --loglevel=error "$@"
}

# VS Code runs as code-server, which needs a later Node.js than Debian's, in a headless Chromium.
set_up_vscode() {
  tar --extract --strip-components=1 --file "$(npm pack --silent code-server@4.139.1)" \
    --exclude=package/lib/vscode/extensions/{copilot,mermaid-markdown-features,microsoft-authentication}
  rm code-server-*.tgz
  install_quietly install --omit=dev --omit=optional
  (cd lib/vscode && install_quietly install --omit=dev --omit=optional)
  ln -s node_modules lib/vscode/node_modules.asar
  install_quietly install --prefix driver playwright-core@1.64.1 "node-linux-$(node -p process.arch)@24.23.0"
  ln -s driver/node_modules/node-linux-*/bin/node node
}

set_up_editors() {
  command -v npm >/dev/null || need nodejs npm
  mkdir -p "$ROPELIGHT_EDITORS"
  local lock jobs=() job status=0
  exec {lock}>"$ROPELIGHT_EDITORS/lock"
  flock "$lock"
  cached vscode set_up_vscode & jobs+=($!)
  install_node_modules editors/vscode & jobs+=($!)
  need python3 git tmux patchelf lua-check clangd chromium-headless-shell fonts-dejavu-core
  cached neovim-oldest set_up_neovim trixie & jobs+=($!)
  cached neovim-newest set_up_neovim forky & jobs+=($!)
  cached emacs set_up_emacs & jobs+=($!)
  for job in "${jobs[@]}"; do
    wait "$job" || status=$?
  done
  exec {lock}>&-
  return "$status"
}
