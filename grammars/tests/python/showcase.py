"""Keeps a ledger of stock, and reports on it."""

import re
from dataclasses import dataclass, field

MAX_WEIGHT = 2_500.0  # kilograms
SKU = re.compile(r"(?P<shelf>[A-Z]{2})-\d+")

type Lines = list[str]


@dataclass(frozen=True)
class Crate:
    """One crate on a shelf.

    Its weight includes the packing.
    """

    sku: str
    weight: float = 0.0
    tags: set[str] = field(default_factory=set)

    def label(self, width: int = 12) -> str:
        return f"{self.sku:<{width}} {self.weight:.1f} kg {", ".join(self.tags)!r}\n"


async def report(source, *, limit=None) -> Lines:
    lines = []
    async for event in source:
        match event:
            case {"kind": "arrived", "crate": Crate(weight=weight) as crate} if weight < MAX_WEIGHT:
                lines.append(crate.label())
            case [first, *_]:
                lines.append("batch from %s" % first)
            case _:
                raise ValueError(f"unknown event: {event!r}")
        if limit is not None and (count := len(lines)) >= limit:
            print(count, b"\x07", 0xFF & ~count, sep="\t")
            break
    return sorted(lines, key=lambda line: line.lower())
