"""A DXF drawing reduced to straight lines and text, in its own coordinates."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
import shapely
from numpy.typing import NDArray
from shapely.geometry.base import BaseGeometry

from ...geometry.polygons import Bools, Floats, parts_of
from ...model import InputError
from .spaces import as_lines, ends_of

LINE = np.dtype(
    [
        ("ends", np.float64, (2, 2)),
        ("layer", np.int32),
        ("host", np.int32),  # The layer of the block reference that drew it, or its own.
        ("ring", np.int32),  # From 1, the same for all lines of one closed shape; else 0.
        ("curved", np.bool_),
        ("note", np.bool_),  # Part of a dimension or a leader, and so no wall.
        ("width", np.float64),  # Of a polyline that has one; `ends` are then its centre line.
        ("filled", np.bool_),  # The edge of a hatch or of another filled shape.
        ("frozen", np.bool_),  # Drawn by a block reference on a frozen layer.
    ]
)
Lines = NDArray[np.void]
PEN_WIDTH_MM = 50
"""A polyline up to this wide is a heavy line, and not a wall with two faces."""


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
    note: bool = False
    """Whether it is part of a dimension or a leader, and so names no room."""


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
        lines = self.lines[self.shown] if self.shown.any() else self.lines
        ends: Floats = with_faces(lines, 0)["ends"]
        return ends

    @cached_property
    def shown(self) -> Bools:
        """For each line, whether CAD would show it."""
        shown: Bools = ~np.isin(self.lines["layer"], list(self.hidden)) & ~self.lines["frozen"]
        return shown

    def lines_on(self, layers: Iterable[str]) -> Lines:
        """A layer that holds nothing but blocks stands for all that these blocks show.

        A layer that is itself off or frozen is read all the same, since it was asked for.
        """
        wanted = np.zeros(len(self.lines), bool)
        for index in map(self.layer_index, layers):
            own, hosted = self.lines["layer"] == index, self.lines["host"] == index
            choices = [own & self.shown, hosted & self.shown]
            if index in self.hidden:
                in_use = ~np.isin(self.lines["layer"], list(self.hidden))
                choices = [own & ~self.lines["frozen"], own, hosted & in_use]
            wanted |= next((choice for choice in choices if choice.any()), False)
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


def drawing_of(
    name: str, layers: Mapping[str, Iterable[BaseGeometry]], unit: str, labels: Iterable[Label] = ()
) -> Drawing:
    """A drawing of Shapely shapes from any source, by layer. Areas count as filled."""
    found, blank = [np.zeros(0, LINE)], np.zeros(1, LINE)[0]
    for layer, shapes in enumerate(layers.values()):
        for part in shapely.get_parts(list(shapes)):
            for chain in shapely.get_rings(part) if part.area else [part]:
                ring, filled = len(found) * chain.is_closed, bool(part.area)
                ends = ends_of([chain])
                found.append(like(blank, ends, layer=layer, host=layer, ring=ring, filled=filled))
    return Drawing(name, tuple(layers), np.concatenate(found), tuple(labels), unit)


def like(line: np.void, ends: Floats, **changes: float) -> Lines:
    """Lines with those ends, which are otherwise like the given one."""
    lines = np.full(len(ends), line, LINE)
    lines["ends"] = ends
    for field, value in changes.items():
        lines[field] = value
    return lines


def lines_within(lines: Lines, area: BaseGeometry) -> Lines:
    """The parts of the lines that lie in the area, in their order."""
    shapely.prepare(area)
    shapes = as_lines(lines["ends"])
    whole = shapely.covers(area, shapes)
    cut = np.flatnonzero(~whole & shapely.intersects(area, shapes))
    parts, owners = shapely.get_parts(shapely.intersection(shapes[cut], area), return_index=True)
    is_line = shapely.length(parts) > 0
    owners = cut[owners[is_line]]
    pieces = lines[owners]
    for end in (0, -1):
        pieces["ends"][:, end] = shapely.get_coordinates(shapely.get_point(parts[is_line], end))
    order = np.argsort(np.concatenate([np.flatnonzero(whole), owners]), kind="stable")
    kept: Lines = np.concatenate([lines[whole], pieces])[order]
    kept["ring"][np.isin(kept["ring"], lines["ring"][~whole])] = 0
    return kept


def with_faces(lines: Lines, least: float) -> Lines:
    """With the edges of each polyline that is wider than `least`, instead of its centre line."""
    is_wide = lines["width"] > least
    if not is_wide.any():
        return lines
    wide, found = lines[is_wide], [lines[~is_wide]]
    number = int(lines["ring"].max())
    follows = (wide["ends"][1:, 0] == wide["ends"][:-1, 1]).all(axis=1)
    follows &= np.isclose(wide["width"][1:], wide["width"][:-1])
    for chain in np.split(wide, np.flatnonzero(~follows) + 1):
        centre = shapely.LineString([chain["ends"][0, 0], *chain["ends"][:, 1]])
        band = centre.buffer(chain["width"][0] / 2, cap_style="flat", join_style="mitre")
        for edge in shapely.get_rings(parts_of(band)):
            number += 1
            found.append(like(chain[0], ends_of([edge]), ring=number, width=0, filled=True))
    return np.concatenate(found)
