"""The npm package beside highlight.js, Prism and Shiki, in Node."""

import json
import shutil
from pathlib import Path

from conformance.packages import SCRIPTS, cached, run

from . import inputs
from .peers import HERE, Figures, figures_from
from .report import Report, span

PACKAGES = ("highlight.js@11.12.0", "prismjs@1.30.0", "shiki@4.6.1")
TARGETS = {"highlight.js": 20, "Prism": 20, "Shiki": 50}
LANGUAGES = {"c": "C", "typescript": "TypeScript", "python": "Python", "json": "JSON"}


def files_of(language: str) -> list[str]:
    """Up to 500 KB of real files, each of a size that a page might show."""
    texts, size = [], 0
    for text in inputs.texts_of(language):
        if len(text) <= inputs.MEGABYTE // 10 and size + len(text) <= inputs.MEGABYTE // 2:
            texts.append(text)
            size += len(text)
    return texts


def prepare(package: Path, folder: Path) -> None:
    peers = cached("npm/" + "+".join(PACKAGES),
                   lambda draft: run("npm", "install", "--ignore-scripts", "--prefix", draft, *PACKAGES))
    shutil.rmtree(folder, ignore_errors=True)
    (folder / "node_modules").mkdir(parents=True)
    for module in (peers / "node_modules").iterdir():
        (folder / "node_modules" / module.name).symlink_to(module)
    (folder / "node_modules/ropelight").symlink_to(package)
    shutil.copy(HERE / "highlighters.mjs", folder)


def highlighting(report: Report, folder: Path) -> None:
    run(SCRIPTS / "build-web")
    measure(report, SCRIPTS.parent / "build/web/package", folder)


def measure(report: Report, package: Path, folder: Path) -> None:
    prepare(package, folder)
    for language, title in LANGUAGES.items():
        texts = files_of(language)
        (folder / "texts.json").write_text(json.dumps(texts))
        size = sum(len(text.encode()) for text in texts)

        def time(name: str) -> Figures:
            return figures_from("node", folder / "highlighters.mjs", name, language, folder / "texts.json")

        firsts: Figures = {}
        for peer, target in TARGETS.items():
            # A shared machine's speed drifts, so ours is timed again beside each peer.
            ours, theirs = time("ropelight"), time(peer)
            for how in ("one by one", "as one string"):
                report.quicker(f"HTML of {len(texts)} files of {title}, {how}", size / ours[how], peer,
                               size / theirs[how], target)
            firsts |= {"Ropelight": ours["first"], peer: theirs["first"]}
        times = ", ".join(f"{name} {span(seconds)}" for name, seconds in firsts.items())
        report.note(f"From the import to the first 2 KB of {title} as HTML: {times}.")
