"""Java, against javac's scanner."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from conformance.language import ORACLES, Language, Oracle, Reading, program
from conformance.packages import Debian, Npm, Project

EXPORTS = [f"--add-exports=jdk.compiler/com.sun.tools.javac.{part}=ALL-UNNAMED"
           for part in ("file", "parser", "util")]


def read(files: Sequence[Path]) -> Iterator[Reading | None]:
    # The scanner is internal to javac and changes between releases, so this is not whichever is on the PATH.
    java = next(Path("/usr/lib/jvm").glob("java-17-openjdk*/bin/java"), Path("java"))
    return program([java, *EXPORTS, ORACLES / "Scan.java"], files, "utf-16")


LANGUAGES = [Language(
    "java",
    oracle=Oracle("javac 17's scanner", read, tools=["openjdk-17-jdk-headless"]),
    projects=[
        Project(Debian("bsh-src", archives="*.tar.gz"), "*.java"),
        Project(Debian("openjfx-source", archives="*.zip"), "*/javafx.base/*.java", "*/javafx/css/*.java"),
        Project(Npm("cordova-android@14.0.1"), "framework/*.java"),
        Project(Npm("@capacitor/android@7.4.2"), "*.java"),
    ])]
