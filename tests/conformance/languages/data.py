"""Data and documents: YAML against the yaml package, and TOML, INI, Markdown, diffs and SQL."""

from conformance.language import ORACLES, Language, Oracle, program
from conformance.packages import Debian, Npm, Project

YAML = Npm("yaml@2.9.1")
ANSIBLE = Debian("ansible-core")
CLAP = Debian("librust-clap-dev")
TOML_EDIT = Debian("librust-toml-edit-dev")

LANGUAGES = [
    Language(
        "yaml",
        projects=[
            Project(ANSIBLE, "*.yml"),
            Project(Debian("ruby-faker"), "*/locales/en/*.yml"),
            Project(Debian("netplan.io"), "*.yaml"),
            Project(Debian("cloud-init"), "*/examples/cloud-config*.txt", "*.yaml"),
        ],
        oracle=Oracle(
            "the yaml package",
            lambda files: program(["node", ORACLES / "yaml_spans.js", YAML.folder()], files, "utf-16"),
            tools=["nodejs"], libraries=[YAML])),
    Language("toml", projects=[
        Project(CLAP, "*.toml"),
        # The parsers' tests keep their broken inputs in a folder of that name.
        Project(TOML_EDIT, "*.toml", exclude=["*/invalid/*"]),
        Project(Debian("golang-github-burntsushi-toml-dev"), "*.toml", exclude=["*/invalid/*"]),
        Project(Debian("golang-github-pelletier-go-toml.v2-dev"), "*.toml"),
    ]),
    Language("ini", projects=[
        Project(Debian("php8.2-common"), "*.ini", "*/php.ini-*"),
        Project(ANSIBLE, "*.ini", "*.cfg"),
        Project(Debian("fail2ban"), "etc/fail2ban/*.conf", "*.service"),
    ]),
    Language("markdown", projects=[
        Project(Debian("ansible-lint"), "*.md"),
        Project(CLAP, "*.md"),
        Project(Npm("commonmark-spec@0.31.2"), "spec.txt", "*.md"),
        Project(Npm("undici@6.21.0"), "*.md"),
    ]),
    Language("diff", projects=[
        Project(CLAP, "*.patch", "*.diff"),
        Project(TOML_EDIT, "*.patch"),
        Project(Debian("gnulib"), "*.diff"),
    ]),
    Language("sql", projects=[
        Project(Debian("pdns-backend-sqlite3"), "*.sql"),
        Project(Debian("icinga2-ido-mysql"), "*.sql"),
        Project(Debian("postgresql-15-pgtap"), "*.sql"),
        Project(Debian("postgresql-15-partman"), "*.sql"),
    ]),
]
