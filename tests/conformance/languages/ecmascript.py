"""JavaScript against acorn, and TypeScript and TSX against the TypeScript compiler."""

from conformance.language import ORACLES, Language, Oracle, program
from conformance.packages import Npm, Project


def node_oracle(name: str, script: str, *libraries: Npm) -> Oracle:
    return Oracle(
        name,
        lambda files: program(["node", ORACLES / script, *(library.folder() for library in libraries)],
                              files, "utf-16"),
        libraries=libraries)


ACORN = node_oracle("acorn 8.19", "acorn.cjs", Npm("acorn@8.19.2"), Npm("acorn-jsx@5.3.2"))
COMPILER = node_oracle("TypeScript 5.9", "typescript.cjs", Npm("typescript@5.9.3"))

LANGUAGES = [
    Language("javascript", oracle=ACORN, projects=[
        Project(Npm("jquery@4.1.0"), "dist/jquery.js", "dist/jquery.min.js"),
        Project(Npm("highlight.js@11.12.0"), "es/languages/*.js"),
        Project(Npm("d3@7.9.2"), "dist/d3.min.js"),
        Project(Npm("vue@3.5.48"), "dist/vue.esm-browser.js", "dist/vue.global.prod.js"),
        Project(Npm("prettier@3.10.3"), "plugins/*.mjs"),
        Project(Npm("reactstrap@9.2.3"), "src/*.js"),  # With JSX.
    ]),
    Language("typescript", oracle=COMPILER, projects=[
        Project(Npm("rxjs@7.8.2"), "src/*.ts"),
        Project(Npm("zod@4.6.7"), "src/*.ts"),
        Project(Npm("type-fest@5.10.0"), "*.ts"),
        Project(Npm("mobx@7.1.8"), "src/*.ts"),
    ]),
    Language("tsx", oracle=COMPILER, projects=[
        Project(Npm("react-native-paper@5.15.4"), "src/*.tsx"),
        Project(Npm("ra-ui-materialui@4.16.20"), "src/*.tsx"),
        Project(Npm("tldraw@2.4.6"), "src/*.tsx"),
        Project(Npm("@tanstack/react-router@1.171.0"), "src/*.tsx"),
    ]),
]
