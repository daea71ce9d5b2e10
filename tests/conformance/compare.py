"""Compares two tokenizers' spans.

Tokenizers cut a literal in different places (at escapes, at interpolations), so touching spans of one
kind are first joined into runs. A span of the oracle differs unless we have exactly its run. A run of
ours differs if it meets no span of the oracle; otherwise that span has already told of it.
"""

from bisect import bisect_right
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from conformance.language import Span


class Difference(NamedTuple):
    theirs: Span | None
    ours: Span | None


def joined(spans: Iterable[Span]) -> list[Span]:
    runs: list[Span] = []
    for span in spans:
        if runs and runs[-1].end == span.start and runs[-1].kind == span.kind:
            runs[-1] = Span(runs[-1].start, span.end, span.kind)
        else:
            runs.append(span)
    return runs


def first_meeting(runs: Sequence[Span], span: Span) -> Span | None:
    index = bisect_right(runs, span.start, key=lambda run: run.end)
    return runs[index] if index < len(runs) and runs[index].start < span.end else None


def differences(theirs: Iterable[Span], ours: Iterable[Span]) -> list[Difference]:
    """The differences, in the order of the text."""
    spans = sorted(span for span in theirs if span.start < span.end)
    their_runs, our_runs = joined(spans), joined(ours)
    if their_runs == our_runs:
        return []
    agreed = set(their_runs) & set(our_runs)
    found = [(span, Difference(span, first_meeting(our_runs, span))) for span in spans
             if span.kind != "unknown" and first_meeting(their_runs, span) not in agreed]
    unknown = [run for run in their_runs if run.kind == "unknown"]
    known = [run for run in their_runs if run.kind != "unknown"]
    for run in our_runs:
        excuse = first_meeting(unknown, run)
        excused = excuse is not None and excuse.start <= run.start and run.end <= excuse.end
        if not excused and first_meeting(known, run) is None:
            found.append((run, Difference(None, run)))
    return [difference for _, difference in sorted(found, key=lambda pair: pair[0])]


def describe(text: bytes, difference: Difference) -> str:
    """A difference as `LINE:COLUMN: ...`, with what each side saw."""
    def view(span: Span | None) -> str:
        if span is None:
            return "code"
        excerpt = text[span.start:span.end].decode(errors="replace")
        return f"{span.kind} {excerpt if len(excerpt) <= 60 else excerpt[:35] + ' ... ' + excerpt[-20:]!r}"

    start = next(span.start for span in difference if span)
    lines = (text[:start] + b"^").splitlines()
    column = len(lines[-1].decode(errors="replace"))
    return f"{len(lines)}:{column}: the oracle has {view(difference.theirs)}, we have {view(difference.ours)}"
