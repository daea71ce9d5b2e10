"""Swift, Dart, Scala, Zig, F# and Visual Basic, which have corpora and no oracle.

Packages hold little of any but Swift.
"""

from conformance.language import Language
from conformance.packages import Debian, Npm, Project

BAT = Debian("librust-bat-dev")
NUNIT = Debian("libnunit-doc")
WEBSOCKETD = Debian("websocketd")

LANGUAGES = [
    Language("swift", projects=[
        Project(Npm("@capacitor/ios@8.6.0"), "*.swift"),
        Project(Npm("expo-modules-core@58.0.7"), "*.swift"),
        Project(Npm("react-native-vision-camera@5.2.3"), "*.swift"),
    ]),
    Language("dart", fewest_projects=2, projects=[
        Project(BAT, "*/source/*.dart"),
        Project(Debian("protobuf-compiler"), "*.dart"),
    ]),
    Language("scala", fewest_projects=2, projects=[
        Project(BAT, "*/source/*.scala"),
        Project(Debian("golang-github-reviewdog-errorformat-dev"), "*.scala"),
    ]),
    Language("zig", fewest_projects=2, projects=[
        Project(BAT, "*/source/*.zig"),
        Project(Npm("ghostty-opentui@1.5.0"), "*.zig"),
    ]),
    Language("fsharp", projects=[
        Project(BAT, "*/source/*.fs"),
        Project(NUNIT, "*.fs"),
        Project(WEBSOCKETD, "*.fs"),
    ]),
    Language("vb", projects=[
        Project(Npm("regedit@5.1.4"), "*.vbs"),
        Project(NUNIT, "*.vb"),
        Project(Debian("libsoap-lite-perl"), "*.vbs"),
        Project(WEBSOCKETD, "*.vbs"),
    ]),
]
