"""Scripting languages that have corpora and no oracle."""

from conformance.language import Language
from conformance.packages import Debian, Project

LANGUAGES = [
    Language("powershell", projects=[
        Project(Debian("ruby-specinfra"), "*.ps1", "*.psm1"),
        Project(Debian("ansible-core"), "*.ps1", "*.psm1"),
        Project(Debian("vagrant"), "*.ps1", "*.psm1"),
    ]),
    Language("batch", projects=[
        Project(Debian("ecaccess"), "*.bat"),
        Project(Debian("libimgui-dev"), "*.bat"),
        Project(Debian("python3.11-examples"), "*.bat"),
    ]),
    Language("fish", projects=[
        Project(Debian("kubectx"), "*.fish"),
        Project(Debian("kitty-shell-integration"), "*.fish"),
        Project(Debian("fish-common"), "*.fish"),
    ]),
    Language("awk", projects=[
        Project(Debian("mawk"), "*.awk"),
        Project(Debian("gawk"), "*.awk"),
        Project(Debian("runawk"), "*.awk"),
    ], true_findings={"*/statist.awk": "unterminated", "*/network/statist.awk": "unmatched-text"}),
    Language("m4", projects=[
        Project(Debian("m4"), "*.m4"),
        Project(Debian("autoconf-archive"), "*.m4"),
        Project(Debian("sendmail-cf"), "*.m4"),
    ]),
    Language("groovy", projects=[
        Project(Debian("librust-bat-dev"), "*.gradle", "*.groovy"),
        Project(Debian("libgrpc-java"), "*.gradle", "*.groovy"),
        Project(Debian("libopencensus-java"), "*.gradle", "*.groovy"),
        Project(Debian("libsfml-doc"), "*.gradle", "*.groovy"),
    ]),
    Language("tcl", projects=[
        Project(Debian("critcl"), "*.tcl"),
        Project(Debian("tklib"), "*.tcl"),
        Project(Debian("exmh"), "*.tcl"),
    ]),
    Language("vim", projects=[
        Project(Debian("vim-ctrlp"), "*.vim"),
        Project(Debian("vim-ale"), "*.vim"),
        Project(Debian("vim-airline"), "*.vim"),
    ]),
]
