"""The languages that are built into web pages, and shaders."""

from conformance.language import Language
from conformance.languages.ecmascript import node_oracle
from conformance.packages import Debian, Npm, Project

POSTCSS = node_oracle("postcss-scss 4.0", "scss.cjs", Npm("postcss-scss@4.0.9"))

LANGUAGES = [
    Language("scss", oracle=POSTCSS, projects=[
        Project(Debian("node-bootstrap"), "*.scss"),
        Project(Debian("sass-stylesheets-compass"), "*.scss"),
        Project(Debian("python3-django-hyperkitty"), "*.scss"),
        Project(Npm("bulma@1.0.4"), "*.scss"),
        Project(Npm("foundation-sites@6.9.0"), "*.scss"),
    ]),
    Language("less", projects=[
        Project(Debian("node-bootstrap-switch"), "*.less"),
        Project(Debian("libjs-bootstrap"), "*.less"),
        Project(Debian("libjs-dojo-dijit"), "*.less"),
    ]),
    Language("vue", projects=[
        Project(Debian("glances"), "*.vue"),
        Project(Debian("libjs-vue-router"), "*.vue"),
        Project(Npm("vitepress@1.6.4"), "*.vue"),
    ]),
    Language("svelte", projects=[
        Project(Npm("svelte-sonner@1.2.3"), "*.svelte"),
        Project(Npm("bits-ui@2.22.0"), "*.svelte"),
        Project(Npm("carbon-components-svelte@0.114.0"), "*.svelte"),
    ]),
    Language("mdx", projects=[
        Project(Npm("create-docusaurus@3.10.2"), "*.mdx"),
        Project(Npm("create-fumadocs-app@16.2.2"), "*.mdx"),
        Project(Debian("golang-entgo-ent-dev"), "*.mdx"),
    ]),
    Language("glsl", projects=[
        Project(Debian("libmovit8"), "*.glsl", "*.frag", "*.vert"),
        Project(Debian("python3-vispy"), "*.glsl", "*.frag", "*.vert"),
        Project(Debian("openmw-data"), "*.glsl", "*.frag", "*.vert"),
    ]),
]
