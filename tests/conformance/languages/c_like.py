"""C#, Kotlin and Rust: real code that must lex without a fault."""

from conformance.language import Language
from conformance.packages import Debian, Npm, Project

LANGUAGES = [
    Language("csharp", projects=[
        Project(Npm("edge-js@24.0.2"), "*.cs"),
        Project(Npm("react-native-fs@2.20.0"), "*.cs"),
        # The last release that was written in C#.
        Project(Npm("react-native-windows@0.57.2"), "ReactWindows/*.cs"),
        Project(Npm("node-gyp@11.2.0"), "*.cs"),
    ]),
    Language("kotlin", projects=[
        Project(Npm("react-native-screens@4.11.1"), "*.kt"),
        Project(Npm("expo-modules-core@2.4.0"), "*.kt", "*.kts"),
        Project(Npm("@react-native/gradle-plugin@0.80.0"), "*.kt", "*.kts"),
    ]),
    Language("rust", projects=[
        Project(Debian("librust-syn-dev"), "*.rs"),
        Project(Debian("librust-regex-syntax-dev"), "*.rs"),
        Project(Debian("librust-clap-dev"), "*.rs"),
        Project(Debian("librust-tokio-dev"), "*.rs"),
    ]),
]
