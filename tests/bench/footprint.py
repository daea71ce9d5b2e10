"""What the bundled grammars cost someone who builds or ships the program."""

import shutil
import subprocess
import tempfile
import time
from pathlib import Path

from .inputs import MEGABYTE
from .report import Report

ROOT = Path(__file__).resolve().parents[2]
MOST_BYTES = 20 * MEGABYTE
MOST_SECONDS = 240


def copy_tracked_files(target: Path) -> None:
    listing = subprocess.run(["git", "ls-files", "-z"], cwd=ROOT, check=True, capture_output=True, text=True)
    for name in listing.stdout.split("\0")[:-1]:
        (target / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(ROOT / name, target / name)


def first_build(report: Report) -> None:
    """Builds a fresh copy of the tree as the README says, with the build tools already installed."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        copy_tracked_files(folder)
        started = time.perf_counter()
        subprocess.run([folder / "scripts/run", "--version"], check=True, capture_output=True)
        report.within("the first build", time.perf_counter() - started, "the budget", MOST_SECONDS, 1)
        binary = folder / "build/release/bin/ropelight"
        subprocess.run(["strip", binary], check=True)
        size = binary.stat().st_size
    report.row("the stripped binary", f"{size / MEGABYTE:.1f} MB", f"the budget, {MOST_BYTES // MEGABYTE} MB",
               size / MOST_BYTES, -1)
