"""One imported grammar: whether it loads, how far it agrees with vscode-textmate, and how fast it is."""

import json
import os
import re
import resource
import subprocess
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

from colours import textmate
from colours.classes import Agreement
from colours.corpus import Sample
from colours.measure import Ropelight

TIMING = Path(__file__).with_name("timing.cjs")
# Ropelight lexes the timed text so many more times than in the run that only starts it up.
REPEATS = 40
TIMED_SIZE = 25_000
# Loading more guests for each file would take most of the check's time, so bundled ones stand in.
MOST_GUESTS = 8


def cpu_seconds(*command: str | Path) -> float:
    """Raises CalledProcessError if the command fails."""
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    subprocess.run(command, capture_output=True, check=True)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


@dataclass
class Comparison:
    classes: Agreement = field(default_factory=Agreement)
    # By our token and TextMate's scopes.
    differences: Counter[tuple[str, str]] = field(default_factory=Counter)
    examples: dict[tuple[str, str], str] = field(default_factory=dict)


@dataclass(frozen=True)
class Workshop:
    """A folder with the imported grammars in `json`, and the compiled ones in `rlg`."""

    binary: str
    folder: Path

    def import_all(self, files: Sequence[Path]) -> None:
        """A grammar that fails has no file afterwards."""
        subprocess.run([self.binary, "grammar", "import", *files, "--output", self.folder / "json"],
                       capture_output=True)
        (self.folder / "rlg").mkdir()

    def seconds_to_load(self, source: Path) -> float | None:
        """Of importing it alone, and compiling what was imported with the others; None if either fails."""
        name = source.stem
        alone = self.folder / "alone" / name
        try:
            return (cpu_seconds(self.binary, "grammar", "import", source, "--output", alone) +
                    cpu_seconds(self.binary, "grammar", "compile", "--grammar", self._apart(name), "--output",
                                self.folder / "rlg" / f"{name}.rlg"))
        except (subprocess.CalledProcessError, FileNotFoundError):
            return None

    def _apart(self, name: str) -> Path:
        """The tools read all the grammars beside one, which would be timed too."""
        link = self.folder / "apart" / name / f"{name}.json"
        link.parent.mkdir(parents=True)
        link.hardlink_to(self.folder / "json" / link.name)
        return link

    def options_for(self, name: str) -> list[str]:
        """Those that give the compiled grammar, with the compiled guests that it names."""
        family = self.folder / "families" / name
        family.mkdir(parents=True, exist_ok=True)
        text = (self.folder / "json" / f"{name}.json").read_text()
        guests = set(re.findall(r'"embed": "([^"]+)"', text))
        for member in [name, *(guests if len(guests) <= MOST_GUESTS else [])]:
            compiled = self.folder / "rlg" / f"{member}.rlg"
            if compiled.exists() and not (family / compiled.name).exists():
                (family / compiled.name).hardlink_to(compiled)
        return [f"--grammars={family}", f"--grammar={family / name}.rlg"]

    def compare(self, name: str, texts: Sequence[str]) -> Comparison:
        ropelight = Ropelight(self.binary, self.options_for(name))
        result = Comparison()
        for text, theirs in zip(texts, textmate.verdicts(name, texts, textmate.THEME_NAMES[:1]), strict=True):
            ours = ropelight.names(text, name)
            for at, token, scopes in result.classes.add(text, ours, theirs):
                key = (token, " ".join(scopes.split()[1:][-3:]))
                result.differences[key] += 1
                line = text.rfind("\n", 0, at) + 1
                after = text[at:at + 40].partition("\n")[0]
                result.examples.setdefault(key, f"{text[max(line, at - 40):at]}▸{after}")
        return result

    def speed_ratio(self, name: str, samples: Sequence[Sample]) -> float:
        """On whole files, since a first part may leave modes open."""
        wholes = sorted((sample.path.read_text(encoding="utf-8-sig") + "\n" for sample in samples), key=len)
        text = wholes[0]
        for whole in wholes[1:]:
            text += whole if len(text) + len(whole) <= TIMED_SIZE else ""
        text *= max(TIMED_SIZE // len(text), 1)
        theirs = subprocess.run(["node", TIMING], input=textmate.job_for(name, text=text), check=True,
                                stdout=subprocess.PIPE, env=os.environ | textmate.library_paths()).stdout

        def ours(repeats: int) -> float:
            file = self.folder / f"{name}.txt"
            file.write_text(text * repeats)
            command = [self.binary, "tokens", "--format=count", "--threads=1", *self.options_for(name)]
            return min(cpu_seconds(*command, file) for _ in range(2))

        # The floor keeps a difference that is lost in the noise from giving a boast.
        return float(json.loads(theirs)) * REPEATS / max(ours(1 + REPEATS) - ours(1), 0.002)
