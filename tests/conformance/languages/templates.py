"""Templates, each over the language that its file's name gives."""

from conformance.language import Language
from conformance.packages import Debian, Npm, Project

LANGUAGES = [
    Language("jinja", by_content=True, projects=[
        Project(Debian("jekyll-theme-minima"), "*.html"),
        Project(Debian("python3-django"), "*/templates/*.html", "*/templates/*.xml", "*/jinja2/*.html"),
        Project(Debian("php-symfony-twig-bridge"), "*.twig"),
        Project(Debian("ansible-core"), "*.j2"),
    ]),
    Language("gotemplate", by_content=True, projects=[
        Project(Npm(package), "*layouts/*.html", "*layouts/*.xml", "*layouts/*.json")
        for package in ("@thulite/doks-core@1.9.3", "@gauntface/hugo-theme@0.0.544",
                        "@cloudflare/hugo-cloudflare-docs@1.0.4")
    ]),
    Language("erb", by_content=True, projects=[
        Project(Debian(package), "*.erb")
        for package in ("puppet-module-puppetlabs-apache", "ruby-railties", "redmine")
    ]),
    # Blade's users publish with Composer. Debian has only Laravel's own views.
    Language("blade", by_content=True, fewest_projects=1, projects=[
        Project(Debian("php-illuminate-pagination"), "*.blade.php"),
        Project(Debian("php-laravel-framework"), "*.blade.php"),
    ]),
    Language("handlebars", by_content=True, projects=[
        # The minimal theme is built from the other, with its minified scripts inside.
        Project(Npm("typedoc-default-themes@0.12.10"), "bin/default/*.hbs"),
        Project(Npm("dmd@7.1.1"), "*.hbs"),
        Project(Npm("kss@3.1.0"), "*.hbs"),
    ]),
]
