"""The languages of builds and deployments, which have corpora and no oracle."""

from conformance.language import Language
from conformance.packages import Debian, Project

LANGUAGES = [
    Language("cmake", projects=[
        Project(Debian("ecbuild"), "*.cmake"),
        Project(Debian("extra-cmake-modules"), "*.cmake"),
        Project(Debian("cmake-data"), "*.cmake"),
    ]),
    Language("meson", projects=[
        Project(Debian("gtk-3-examples"), "*/meson.build"),
        Project(Debian("gobject-introspection"), "*/meson.build"),
        Project(Debian("librest-dev"), "*/meson.build"),
    ]),
    Language("dockerfile", projects=[
        Project(Debian("golang-github-openshift-imagebuilder-dev"), "*/Dockerfile", "*/Dockerfile.*"),
        Project(Debian("librust-libm-dev"), "*/Dockerfile", "*/Dockerfile.*"),
        Project(Debian("charliecloud-doc"), "*/Dockerfile", "*/Dockerfile.*"),
    ]),
    Language("hcl", projects=[
        Project(Debian("golang-github-hashicorp-terraform-json-dev"), "*.tf", "*.hcl"),
        Project(Debian("python3-locust"), "*.tf", "*.hcl"),
        Project(Debian("golang-ariga-atlas-dev"), "*.tf", "*.hcl"),
    ]),
    Language("nix", projects=[
        Project(Debian("librust-khronos-egl-dev"), "*.nix"),
        Project(Debian("librust-crdts-dev"), "*.nix"),
        Project(Debian("librust-bat-dev"), "*.nix"),
        Project(Debian("vagrant"), "*.nix"),
    ]),
    Language("gomod", projects=[
        Project(Debian("golang-github-azure-go-autorest-dev"), "*/go.mod"),
        Project(Debian("golang-google-grpc-dev"), "*/go.mod"),
        Project(Debian("golang-k8s-klog-dev"), "*/go.mod"),
    ]),
    Language("requirements", projects=[
        Project(Debian("gunicorn-examples"), "*/requirements*.txt"),
        Project(Debian("python3-factory-boy"), "*/requirements*.txt"),
        Project(Debian("python3-segno"), "*/requirements*.txt"),
    ]),
]
