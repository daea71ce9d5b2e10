"""Real files for as many grammars of tm-grammars as packages cheaply give."""

from collections.abc import Sequence

from colours import corpus
from colours.textmate import GRAMMAR_NAMES
from conformance.languages import known_languages
from conformance.packages import Debian, Npm, Project

# The files on which the highlighter bat tests itself, a few for each language.
BAT = Debian("librust-bat-dev")
IN_BAT = {"actionscript-3": "*.as", "applescript": "*.applescript", "asciidoc": "*.adoc",
          "coffee": "*.coffee", "crystal": "*.cr", "d": "*.d", "elm": "*.elm", "gnuplot": "*.gp",
          "haml": "*.haml", "jsonnet": "*.jsonnet", "lean": "*.lean", "llvm": "*.ll", "nim": "*.nim",
          "objective-cpp": "*.mm", "org": "*.org", "purescript": "*.purs", "qml": "*.qml", "racket": "*.rkt",
          "regexp": "*.re", "sass": "*.sass", "ssh-config": "*/ssh*_config", "stylus": "*.styl",
          "vyper": "*.vy", "wikitext": "*.mediawiki"}

ELSEWHERE = {
    "ada": [Project(Debian("plplot-examples"), "*.adb")],
    "asciidoc": [Project(Debian("crmsh"), "*.adoc"), Project(Debian("ruby-asciidoctor"), "*.adoc")],
    "astro": [Project(Npm("create-fumadocs-app@16.2.2"), "*.astro"),
              Project(Npm("astro-typst@0.12.4"), "*.astro")],
    "cobol": [Project(Debian("gnucobol4"), "*.cpy")],
    "coq": [Project(Debian("libcoq-ext-lib"), "*.v")],
    "crystal": [Project(Debian("crystal-samples"), "*.cr")],
    "desktop": [Project(Debian("debian-edu-config"), "*.desktop"), Project(Debian("lynis"), "*.desktop")],
    "fortran-fixed-form": [Project(Debian("libslicot-doc"), "*.f"),
                           Project(Debian("liblbfgsb-examples"), "*.f")],
    "gherkin": [Project(Debian("crmsh"), "*.feature")],
    "gnuplot": [Project(Debian("gnuplot-doc"), "*.dem")],
    "haxe": [Project(Debian("haxe"), "*.hx")],
    "jinja": [Project(Debian("ansible-core"), "*.j2")],
    "jinja-html": [Project(Debian("python3-django"), "*/templates/*.html")],
    "jsx": [Project(Npm("reactstrap@9.2.3"), "src/*.js")],
    "liquid": [Project(Debian("jekyll-theme-minima"), "*.html")],
    "nim": [Project(Debian("nim"), "*.nim")],
    "nsis": [Project(Debian("nsis-common"), "*.nsh")],
    "objective-cpp": [Project(Npm("react-native-screens@4.11.1"), "*.mm")],
    "openscad": [Project(Debian("openscad-mcad"), "*.scad")],
    "org": [Project(Debian("elpa-magit"), "*.org")],
    "prolog": [Project(Debian("swi-prolog-core"), "*.pl")],
    "pug": [Project(Debian("node-bootstrap-switch"), "*.jade")],
    "puppet": [Project(Debian("puppet-module-puppetlabs-apache"), "*.pp")],
    "qml": [Project(Debian("qml-module-qtquick-controls2"), "*.qml")],
    "qss": [Project(Debian("faust-common"), "*.qss")],
    "racket": [Project(Debian("elpa-racket-mode"), "*.rkt")],
    "stylus": [Project(Npm("@cloudflare/hugo-cloudflare-docs@1.0.4"), "*.styl")],
    "systemd": [Project(Debian("cloud-init"), "*.service"), Project(Debian("fail2ban"), "*.service")],
    "terraform": [Project(Debian("golang-github-hashicorp-terraform-json-dev"), "*.tf")],
    "tex": [Project(Debian("texlive-latex-base"), "*.sty")],
    "turtle": [Project(Debian("lv2-dev"), "*.ttl")],
    "twig": [Project(Debian("php-symfony-twig-bridge"), "*.twig")],
    "vala": [Project(Debian("valac-0.56-vapi"), "*.vapi")],
    "vhdl": [Project(Debian("ghdl-common"), "*.vhdl")],
    "xsl": [Project(Debian("docbook-xsl"), "*.xsl")],
}

# Grammars for a dialect or a superset, and the languages of the conformance check whose files they read.
ALSO = {"angular-html": "html", "angular-ts": "typescript", "blade": "blade", "erb": "erb",
        "glimmer-js": "javascript", "glimmer-ts": "typescript", "handlebars": "handlebars", "hjson": "json",
        "html-derivative": "html", "luau": "lua", "mdc": "markdown", "mojo": "python",
        "nextflow-groovy": "groovy", "plsql": "plsql", "postcss": "css", "ts-tags": "typescript",
        "verilog": "verilog", "vue-vine": "typescript"}


def projects_by_grammar() -> dict[str, list[Project]]:
    known = known_languages()
    languages = {grammar: language for language, grammar in GRAMMAR_NAMES.items() if language != "zsh"} | ALSO
    projects = {grammar: list(known[language].projects) for grammar, language in languages.items()}
    for grammar, some in ELSEWHERE.items():
        projects.setdefault(grammar, []).extend(some)
    for grammar, glob in IN_BAT.items():
        projects.setdefault(grammar, []).append(Project(BAT, f"*/syntax-tests/source/{glob}"))
    return dict(sorted(projects.items()))


def samples(projects: Sequence[Project], is_tuning: bool, size: int) -> list[corpus.Sample]:
    """A corpus that is too small to part is all held out."""
    if is_tuning and sum(len(project.files()) for project in projects) < corpus.FEWEST_TO_PART:
        return []
    return corpus.samples(projects, corpus.SETS[0 if is_tuning else 1], size)
