"""CSS, HTML and XML. They have no oracle, so their files need only lex without a finding."""

from conformance.language import Language
from conformance.packages import Debian, Npm, Project

LANGUAGES = [
    Language("css", projects=[
        Project(Npm("bootstrap@5.3.9"), "dist/css/bootstrap.css", "dist/css/bootstrap.min.css"),
        Project(Npm("bulma@1.0.4"), "css/bulma.css"),
        Project(Npm("codemirror@5.65.21"), "*.css"),
        Project(Debian("wordpress"), "*.css"),
    ]),
    Language("html", projects=[
        Project(Debian("libjs-jquery-ui-docs"), "*.html"),
        Project(Debian("git-doc"), "*.html"),
        Project(Debian("debian-reference-en"), "*.html"),
    ]),
    Language("xml", projects=[
        Project(Debian("shared-mime-info"), "*.xml"),
        Project(Debian("docbook-xml"), "*.xml", "*.dtd", "*.mod", "*.ent"),
        Project(Debian("docbook-xsl"), "*.xml", "*.xsl", "*.svg"),
    ]),
]
