"""The areas that a layer's lines enclose, once small gaps are closed."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
import shapely
from numpy.typing import NDArray
from shapely import Polygon
from shapely.geometry.base import BaseGeometry

from ...geometry.polygons import Floats, Ints, parts_of

_TOUCH_MM = 0.01


@dataclass(frozen=True)
class Linework:
    ends: Floats
    """Squared, in whole millimetres."""
    rings: Ints
    """For each line, the number of the closed shape that it was drawn in, or 0."""
    gap: float

    @cached_property
    def drawn(self) -> BaseGeometry:
        return shapely.MultiLineString(self._lines.tolist())

    @cached_property
    def faces(self) -> list[Polygon]:
        return self.faces_with([])

    def faces_with(self, others: list[BaseGeometry]) -> list[Polygon]:
        """With other lines to help enclose them."""
        noded = shapely.union_all([*self._stretched, *others], grid_size=1)
        return parts_of(shapely.polygonize(shapely.get_parts(noded).tolist()))

    @cached_property
    def closed_shapes(self) -> list[Polygon]:
        """Those that were drawn as one polyline, circle or hatch boundary."""
        starts = np.flatnonzero(np.diff(self.rings)) + 1
        return [
            part
            for ends, ring in zip(
                np.split(self.ends, starts), np.split(self.rings, starts), strict=True
            )
            if len(ends) > 2 and ring[0]
            for part in parts_of(
                shapely.make_valid(Polygon(ends.reshape(-1, 2)), method="structure")
            )
        ]

    def loose_ends(self, area: BaseGeometry) -> Floats:
        """Ends that meet no line and lie away from an area."""
        tips: Floats = self._kept[self._loose]
        return tips[~shapely.dwithin(shapely.points(tips), area, self.gap)]

    def closed(self) -> tuple["Linework", Floats]:
        """With the last side of each shape that lacks just that one, and those sides."""
        loose = set(map(tuple, self._kept[self._loose].tolist()))
        chains = map(shapely.get_coordinates, shapely.get_parts(shapely.line_merge(self.drawn)))
        tips = [(tuple(chain[0]), tuple(chain[-1])) for chain in chains if len(chain) > 3]
        square = [(a, b) for a, b in tips if {a, b} <= loose and (a[0] == b[0] or a[1] == b[1])]
        wide = [side for side in square if math.dist(*side) > self.gap]
        if not wide:
            return self, np.zeros((0, 2, 2))
        sides, rings = np.array(wide), np.append(self.rings, [0] * len(wide))
        return Linework(np.concatenate([self.ends, sides]), rings, self.gap), sides

    def gaps(self, area: BaseGeometry) -> list[float]:
        """The lengths of the area's boundary that nobody drew."""
        if not self._loose.any():
            return []
        missing = area.boundary.difference(self.drawn)
        return [
            part.length for part in shapely.get_parts(missing) if 1 < part.length <= 2 * self.gap
        ]

    @cached_property
    def _kept(self) -> Floats:
        """Without lines of no length, and without the second of two that are the same."""
        ends = self.ends[(self.ends[:, 0] != self.ends[:, 1]).any(axis=1)]
        backwards = (ends[:, 1] - ends[:, 0]) @ (1, 1e-9) < 0
        return np.unique(np.where(backwards[:, None, None], ends[:, ::-1], ends), axis=0)

    @cached_property
    def _lines(self) -> NDArray[Any]:
        return np.asarray(shapely.linestrings(self._kept))

    @cached_property
    def _loose(self) -> NDArray[np.bool_]:
        tips = shapely.points(self._kept.reshape(-1, 2))
        touching, _ = shapely.STRtree(self._lines).query(tips, "dwithin", _TOUCH_MM)
        loose: NDArray[np.bool_] = np.bincount(touching, minlength=2 * len(self._kept)) < 2
        return loose.reshape(-1, 2)

    @cached_property
    def _stretched(self) -> NDArray[Any]:
        """Each loose end is drawn on by a gap's length. What then sticks out encloses nothing."""
        outwards = self._kept - self._kept[:, ::-1]
        outwards /= np.linalg.norm(outwards, axis=2, keepdims=True)
        ends = self._kept + outwards * self.gap * self._loose[:, :, None]
        return np.asarray(shapely.linestrings(np.round(ends)))
