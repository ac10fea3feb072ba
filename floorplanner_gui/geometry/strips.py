"""Slices free area into rectangles that reach from the corridor to whatever lies opposite."""

from typing import NamedTuple

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from ..model import Rect
from .polygons import Areas, Bools, Floats, Ints


class Strip(NamedTuple):
    rect: Rect
    axis: int
    """The direction along the corridor: 0 for x, 1 for y."""
    door_side: int
    """Whether the corridor is at the low (0) or high (1) end of the other axis."""
    daylight: bool
    between_corridors: bool

    @property
    def length(self) -> int:
        return self.rect[self.axis + 2] - self.rect[self.axis]

    @property
    def depth(self) -> int:
        return self.rect[3 - self.axis] - self.rect[1 - self.axis]


class Slicer:
    def __init__(self, areas: Areas) -> None:
        self._corridor, self._facade = areas.corridor.boundary, areas.inside.boundary
        shapely.prepare([self._corridor, self._facade])
        self._corners = shapely.get_coordinates([self._corridor, self._facade])

    def strips(self, area: BaseGeometry) -> list[Strip]:
        """Every widest strip of one depth. Those of the two axes may cross."""
        return [strip for axis in (0, 1) for strip in self.strips_along(area, axis)]

    def strips_along(self, area: BaseGeometry, axis: int) -> list[Strip]:
        slabs = slabs_of(area, axis, self._corners)
        middle = (slabs[:, axis] + slabs[:, axis + 2]) / 2
        ends = [(middle, slabs[:, 1 - axis + 2 * end])[:: 1 - 2 * axis] for end in (0, 1)]
        door = [shapely.intersects_xy(self._corridor, *end) for end in ends]
        window = [shapely.intersects_xy(self._facade, *end) for end in ends]
        entered = door[0] | door[1]
        opposite = [np.where(door[0], at[1], at[0]) for at in (window, door)]
        kinds = np.column_stack([~door[0], *opposite])[entered]
        rects, kinds = _merged(slabs[entered].astype(np.int64), kinds, axis)
        return [
            Strip(Rect(*rect), axis, int(side), daylight, between)
            for rect, (side, daylight, between) in zip(rects.tolist(), kinds.tolist(), strict=True)
        ]


def _merged(slabs: Ints, kinds: Bools, axis: int) -> tuple[Ints, Bools]:
    """Joins each slab to the one before if it is of the same kind and goes on from it."""
    facts = np.column_stack([kinds, slabs[:, 1 - axis :: 2]])
    goes_on = (facts[1:] == facts[:-1]).all(axis=1) & (slabs[1:, axis] == slabs[:-1, axis + 2])
    first, last = np.ones((2, len(slabs)), dtype=bool)
    first[1:] = last[:-1] = ~goes_on
    return np.hstack([slabs[first, :2], slabs[last, 2:]]), kinds[first]


def slabs_of(area: BaseGeometry, axis: int, more_corners: Floats | None = None) -> Floats:
    """The area as rectangles, cut across the axis at every corner; neighbours come in order."""
    if area.is_empty:
        return np.empty((0, 4))
    corners = shapely.get_coordinates(area)
    low, high = corners.min(axis=0), corners.max(axis=0)
    if more_corners is not None:
        corners = np.vstack([corners, more_corners])
    cuts = np.unique(corners[:, axis].clip(low[axis], high[axis]))
    # One line down the middle of each slab finds its pieces in a single overlay.
    probes = np.empty((len(cuts) - 1, 2, 2))
    probes[:, :, axis] = ((cuts[:-1] + cuts[1:]) / 2)[:, None]
    probes[:, :, 1 - axis] = low[1 - axis] - 1, high[1 - axis] + 1
    slabs = shapely.bounds(shapely.get_parts(area.intersection(shapely.multilinestrings(probes))))
    after = np.searchsorted(cuts, slabs[:, axis])
    slabs[:, axis], slabs[:, axis + 2] = cuts[after - 1], cuts[after]
    slabs = slabs.round()
    ordered: Floats = slabs[np.lexsort((slabs[:, axis], slabs[:, 3 - axis], slabs[:, 1 - axis]))]
    return ordered
