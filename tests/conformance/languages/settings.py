"""Settings, schemas and messages."""

from conformance.language import Language
from conformance.languages.ecmascript import node_oracle
from conformance.packages import Debian, Npm, Project

GRAPHQL = node_oracle("GraphQL.js 16", "graphql.cjs", Npm("graphql@16.11.0"))

LANGUAGES = [
    Language("json5", fewest_projects=1, projects=[
        Project(Debian("golang-github-flynn-json5-dev"), "*.json5"),
    ]),
    Language("protobuf", projects=[
        Project(Debian("grpc-proto"), "*.proto"),
        Project(Debian("golang-google-protobuf-dev"), "*.proto"),
        Project(Debian("libignition-msgs-dev"), "*.proto"),
    ]),
    Language("graphql", oracle=GRAPHQL, projects=[
        Project(Debian("golang-github-vektah-gqlparser-dev"), "*.graphql"),
        Project(Debian("librust-bat-dev"), "*.graphql"),
        Project(Npm("@octokit/graphql-schema@16.0.0"), "*.graphql"),
    ]),
    Language("po", projects=[
        Project(Debian("ruby-gettext"), "*.po"),
        Project(Debian("limnoria"), "*.po"),
        Project(Debian("ikiwiki"), "*.po"),
    ]),
    Language("http", fewest_projects=2, projects=[
        Project(Debian("haproxy"), "*.http"),
        Project(Debian("librust-bat-dev"), "*.http"),
    ]),
    Language("dotenv", projects=[
        Project(Debian("golang-github-joho-godotenv-dev"), "*.env"),
        Project(Debian("golang-github-subosito-gotenv-dev"), "*.env"),
        Project(Debian("librust-bat-dev"), "*.env"),
    ]),
    Language("gitignore", projects=[
        Project(Debian("golang-github-grpc-ecosystem-grpc-gateway-dev"), "*/.gitignore"),
        Project(Debian("ruby-otr-activerecord"), "*/.gitignore"),
        Project(Debian("librust-cxx-dev"), "*/.gitignore"),
    ]),
    Language("gitcommit", fewest_projects=1, projects=[
        Project(Debian("libgit2-fixtures"), "*/COMMIT_EDITMSG"),
    ]),
    Language("nginx", projects=[
        Project(Debian("nginx-common"), "etc/nginx/*.conf", "etc/nginx/sites-available/*", "*_params"),
        Project(Debian("lemonldap-ng-handler"), "*nginx*.conf"),
        Project(Debian("librust-bat-dev"), "*/source/*/nginx.conf"),
    ]),
    Language("apache", projects=[
        Project(Debian("apache2"), "etc/apache2/*.conf"),
        Project(Debian("debian-edu-config"), "etc/apache2/*.conf"),
        Project(Debian("openstack-dashboard-apache"), "*.conf"),
    ]),
]
