"""Prints ratios beside their targets, and draws the plot."""

import importlib
from pathlib import Path


def span(seconds: float) -> str:
    for unit, scale in (("µs", 1e6), ("ms", 1e3)):
        if seconds * scale < 999.5:
            return f"{seconds * scale:.3g} {unit}"
    return f"{seconds:.3g} s"


def rate(bytes_per_second: float) -> str:
    return f"{bytes_per_second / 1e6:,.{int(bytes_per_second < 1e7)}f} MB/s"


class Report:
    def __init__(self) -> None:
        self._missed = 0
        self._notes: list[str] = []
        print("| work | Ropelight | beside | ratio | target |\n|---|---|---|---|---|", flush=True)

    def row(self, work: str, ours: str, beside: str, ratio: float, target: float) -> None:
        """A negative target is an upper bound."""
        met = ratio >= target if target > 0 else ratio <= -target
        self._missed += not met
        bound = f"{'at least' if target > 0 else 'at most'} {abs(target):,g}"
        figure = f"{ratio:,.0f}" if ratio >= 100 else f"{ratio:.2f}"
        verdict = bound if met else f"{bound}: **missed**"
        print(f"| {work} | {ours} | {beside} | {figure} | {verdict} |", flush=True)

    def faster(self, work: str, seconds: float, peer: str, theirs: float, times: float) -> None:
        self.row(work, span(seconds), f"{peer}, {span(theirs)}", theirs / seconds, times)

    def within(self, work: str, seconds: float, peer: str, theirs: float, times: float) -> None:
        self.row(work, span(seconds), f"{peer}, {span(theirs)}", seconds / theirs, -times)

    def quicker(self, work: str, speed: float, peer: str, theirs: float, times: float) -> None:
        self.row(work, rate(speed), f"{peer}, {rate(theirs)}", speed / theirs, times)

    def note(self, text: str) -> None:
        self._notes.append(text)

    def finish(self) -> int:
        """Returns the exit status."""
        print("", *self._notes, sep="\n\n")
        return 1 if self._missed else 0


def plot(file: Path, sizes: list[int], seconds: dict[str, list[float]]) -> None:
    # Loaded by name, since it has no type information and only this function needs it.
    figure = importlib.import_module("matplotlib.figure").Figure(figsize=(6.4, 3.6), layout="constrained")
    axes = figure.subplots()
    for name, times in seconds.items():
        axes.loglog([size / 1e6 for size in sizes], [time * 1e3 for time in times], "o-", label=name)
    axes.set(xlabel="file size (MB of C)", ylabel="milliseconds",
             title="A keystroke and a screen, in process")
    axes.grid(alpha=0.3)
    axes.legend()
    figure.savefig(file, metadata={"Date": None})
