"""Real code and tools from Debian and npm. Code is unpacked in the user's cache and never run."""

import os
import shutil
import subprocess
import sys
import tempfile
import zipfile
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from fnmatch import fnmatchcase
from pathlib import Path

CACHE = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "ropelight" / "conformance"
SCRIPTS = Path(__file__).resolve().parents[2] / "scripts"


def run(*command: str | Path, folder: Path | None = None) -> None:
    """Runs a set-up command, and shows its output only if it fails."""
    subprocess.run(command, cwd=folder, check=True, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                   stderr=subprocess.STDOUT)


def install(tools: Iterable[str]) -> None:
    """Installs the Debian packages that are missing."""
    subprocess.run(["bash", "-c", '. "$0" && need "$@"', SCRIPTS / "lib.sh", *tools], check=True)


def cached(name: str, fill: Callable[[Path], None]) -> Path:
    """A folder in the cache, made by `fill` at first. It appears whole or not at all."""
    folder = CACHE / name
    if not folder.exists():
        sys.stderr.write(f"fetching {name}\n")
        folder.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=folder.parent) as scratch:
            draft = Path(scratch) / "draft"
            draft.mkdir()
            fill(draft)
            if not folder.exists():
                draft.rename(folder)
    return folder


@dataclass(frozen=True)
class Debian:
    """A Debian package's files, without its dependencies. `archives` is a glob for those to unpack too."""

    name: str
    archives: str = ""

    def folder(self) -> Path:
        return cached(f"debian/{self.name}", self._unpack)

    def _unpack(self, folder: Path) -> None:
        # Containers keep no index of the package lists, and building one takes seconds each time.
        download = ["apt-get", "-o", f"Dir::Cache::pkgcache={CACHE / 'apt-index'}", "download", self.name]
        try:
            run(*download, folder=folder.parent)
        except subprocess.CalledProcessError:
            # The package lists are missing or stale.
            run(*([] if os.getuid() == 0 else ["sudo"]), "apt-get", "update")
            run(*download, folder=folder.parent)
        run("dpkg-deb", "--extract", next(folder.parent.glob("*.deb")), folder)
        for archive in matching(folder, [self.archives]):
            target = archive.with_name(archive.name + ".d")
            target.mkdir()
            if zipfile.is_zipfile(archive):
                shutil.unpack_archive(archive, target, "zip")
            else:
                run("tar", "-xf", archive, "-C", target)


@dataclass(frozen=True)
class Npm:
    """An npm package's files, without its dependencies, named with its version: "acorn@8.15.0"."""

    name: str

    def folder(self) -> Path:
        return cached(f"npm/{self.name.replace('/', '+')}", self._unpack)

    def _unpack(self, folder: Path) -> None:
        run("npm", "pack", "--ignore-scripts", self.name, folder=folder.parent)
        run("tar", "-xf", next(folder.parent.glob("*.tgz")), "--strip-components=1", "-C", folder)


Package = Debian | Npm


def matching(folder: Path, globs: Sequence[str]) -> list[Path]:
    """The regular files whose path below the folder fits a glob, in which * crosses slashes too."""
    paths = (Path(parent, name) for parent, _, names in os.walk(folder) for name in names)
    return sorted(path for path in paths if fits(path, folder, globs) and not path.is_symlink())


def fits(path: Path, folder: Path, globs: Sequence[str]) -> bool:
    below = str(path)[len(str(folder)) + 1:]
    return any(fnmatchcase(below, glob) for glob in globs)


class Project:
    """The files of a package that fit a glob, fit none in `exclude`, and pass `keep`.

    Leave a file out only for a general reason, stated beside it, and never because it is lexed wrongly.
    """

    def __init__(self, package: Package, *globs: str, exclude: Sequence[str] = (),
                 keep: Callable[[Path], bool] = lambda _: True) -> None:
        self.package = package
        self._globs = globs
        self._exclude = exclude
        self._keep = keep

    def files(self) -> list[Path]:
        folder = self.package.folder()
        found = [path for path in matching(folder, self._globs)
                 if not fits(path, folder, self._exclude) and self._keep(path)]
        if not found:
            raise FileNotFoundError(f"{self.package.name} holds no {' or '.join(self._globs)}")
        return found
