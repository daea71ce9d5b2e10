"""Shell, Lua and Makefiles, which have real code but no oracle."""

import re
from pathlib import Path

from conformance.language import Language
from conformance.packages import Debian, Project


def is_shell_script(path: Path) -> bool:
    with path.open("rb") as file:
        return re.match(rb"#!.*[/ ](ba)?sh\s", file.readline(100)) is not None


LANGUAGES = [
    Language("shell", projects=[
        Project(Debian("bash-completion"), "usr/share/bash-completion/bash_completion", "*/completions/*"),
        Project(Debian("libtool"), "*.sh", "usr/bin/libtoolize"),
        Project(Debian("lynis"), "*/include/*"),
        *(Project(Debian(package), "*", keep=is_shell_script)
          for package in ("bats", "dkms", "git-extras", "gzip", "neofetch", "testssl.sh")),
    ]),
    Language("lua", projects=[Project(Debian(package), "*.lua")
                              for package in ("lua-penlight", "luarocks", "prosody")]),
    Language("makefile", projects=[
        Project(Debian("arduino-mk"), "*.mk"),
        Project(Debian("bmake"), "*.mk"),
        Project(Debian("cdbs"), "*.mk"),
        Project(Debian("gmsl"), "usr/include/*gmsl"),
        Project(Debian("ocamlmakefile"), "*/OCamlMakefile"),
    ]),
]
