"""PHP, against token_get_all."""

from functools import partial

from conformance.language import ORACLES, Language, Oracle, program
from conformance.packages import Debian, Project

COMMAND = ["php", "-n", "-d", "extension=tokenizer", "-d", "memory_limit=-1", str(ORACLES / "scan.php")]

LANGUAGES = [Language(
    "php",
    oracle=Oracle("token_get_all", partial(program, COMMAND), tools=["php-cli"]),
    projects=[
        Project(Debian("php-twig"), "*.php"),
        Project(Debian("composer"), "*.php"),
        Project(Debian("dokuwiki"), "*.php"),
        Project(Debian("adminer"), "*.php"),
        Project(Debian("wordpress"), "*.php"),
    ])]
