"""A DXF drawing reduced to straight lines and text, in its own coordinates."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...geometry.polygons import Floats
from ...model import InputError

LINE = np.dtype(
    [
        ("ends", np.float64, (2, 2)),
        ("layer", np.int32),
        ("host", np.int32),  # The layer of the block reference that drew it, or its own.
        ("ring", np.int32),  # From 1, the same for all lines of one closed shape; else 0.
        ("curved", np.bool_),
        ("note", np.bool_),  # Part of a dimension or a leader, and so no wall.
    ]
)
Lines = NDArray[np.void]


class Label(NamedTuple):
    x: float
    y: float
    text: str
    height: float
    degrees: float
    layer: int
    across: float = 0.0
    up: float = 0.0
    """Where the point is in the text's box, from its lower left corner (0, 0) to (1, 1)."""


@dataclass(frozen=True, eq=False)
class Drawing:
    name: str
    """Of its file."""
    layer_names: tuple[str, ...]
    lines: Lines
    labels: tuple[Label, ...]
    unit: str | None
    """The one that the file declares, as a key of DRAWING_UNITS."""
    hidden: frozenset[int] = frozenset()
    """Layers that are off or frozen."""
    warnings: tuple[str, ...] = ()

    @cached_property
    def layers(self) -> dict[str, int]:
        """Those with lines, and how many; in the order of the alphabet."""
        drawn, size = self.lines[~self.lines["note"]], len(self.layer_names)
        own, hosted = (np.bincount(drawn[key], minlength=size) for key in ("layer", "host"))
        counts = zip(self.layer_names, np.where(own, own, hosted).tolist(), strict=True)
        return {name: n for name, n in sorted(counts, key=lambda c: c[0].casefold()) if n}

    @cached_property
    def visible(self) -> Floats:
        """The ends of the lines that CAD would show."""
        shown = ~np.isin(self.lines["layer"], list(self.hidden))
        ends: Floats = self.lines["ends"][shown] if shown.any() else self.lines["ends"]
        return ends

    def lines_on(self, layers: Iterable[str]) -> Lines:
        """A layer that holds nothing but blocks stands for all that these blocks draw."""
        wanted = np.zeros(len(self.lines), bool)
        for index in map(self.layer_index, layers):
            own = self.lines["layer"] == index
            wanted |= own if own.any() else self.lines["host"] == index
        drawn: Lines = self.lines[wanted & ~self.lines["note"]]
        return drawn

    def layer_index(self, name: str) -> int:
        """In any letter case, and with or without the prefix of a bound drawing."""
        wanted, names = name.strip().casefold(), [n.casefold() for n in self.layer_names]
        if wanted in names:
            return names.index(wanted)
        bound = [k for k, n in enumerate(names) if n.endswith((f"${wanted}", f"|{wanted}"))]
        if len(bound) == 1:
            return bound[0]
        known = ", ".join(list(self.layers)[:40]) + "…" * (len(self.layers) > 40)
        raise InputError(f"There is no layer “{name}”. These have lines: {known}")
