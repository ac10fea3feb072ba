"""Slices free area into rectangles that reach from the corridor to whatever lies opposite."""

from typing import NamedTuple

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from ..model import Rect
from .polygons import Areas, Floats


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
        return [strip for axis in (0, 1) for strip in self._strips_along(area, axis)]

    def _strips_along(self, area: BaseGeometry, axis: int) -> list[Strip]:
        slabs = slabs_of(area, axis, self._corners)
        middle = (slabs[:, axis] + slabs[:, axis + 2]) / 2
        ends = [(middle, slabs[:, 1 - axis + 2 * end])[:: 1 - 2 * axis] for end in (0, 1)]
        door = [shapely.intersects_xy(self._corridor, *end) for end in ends]
        window = [shapely.intersects_xy(self._facade, *end) for end in ends]
        strips: list[Strip] = []
        for k in np.flatnonzero(door[0] | door[1]):
            side = 0 if door[0][k] else 1
            rect = Rect(*map(round, slabs[k].tolist()))
            strip = Strip(rect, axis, side, bool(window[1 - side][k]), bool(door[1 - side][k]))
            if strips and _continues(strips[-1], strip):
                strip = strip._replace(rect=Rect(*strips.pop().rect[:2], *rect[2:]))
            strips.append(strip)
        return strips


def _continues(before: Strip, strip: Strip) -> bool:
    axis = strip.axis
    return (
        before[1:] == strip[1:]
        and before.rect.span(1 - axis) == strip.rect.span(1 - axis)
        and before.rect[axis + 2] == strip.rect[axis]
    )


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
