"""Looks straight out from the sides of areas, to measure walls and the gaps in them."""

import numpy as np
import shapely

from ...geometry.polygons import Floats, Ints
from .spaces import as_lines, lengths_of

_BEHIND_MM = 0.01


def outwards(sides: Floats) -> Floats:
    """For each side, the unit vector that points away from the area on its left."""
    steps = (sides[:, 1] - sides[:, 0]) / lengths_of(sides)[:, None]
    return np.column_stack([steps[:, 1], -steps[:, 0]])


def points_along(sides: Floats, spacing: float) -> tuple[Floats, Ints]:
    """Evenly spread points, at least one on each side, and the number of each point's side."""
    counts = np.ceil(lengths_of(sides) / spacing).astype(np.int64)
    side = np.repeat(np.arange(len(sides)), counts)
    share = (np.arange(len(side)) - (np.cumsum(counts) - counts)[side] + 0.5) / counts[side]
    return sides[side, 0] + share[:, None] * (sides[side, 1] - sides[side, 0]), side


def cast(starts: Floats, directions: Floats, sides: Floats, reach: float) -> tuple[Floats, Ints]:
    """How far each ray goes until it enters an area, and through which of the sides.

    A ray that enters none within `reach` has an infinite distance and the side -1.
    """
    distances, entered = np.full(len(starts), np.inf), np.full(len(starts), -1)
    rays = np.stack([starts - _BEHIND_MM * directions, starts + reach * directions], axis=1)
    ray, side = shapely.STRtree(as_lines(sides)).query(as_lines(rays), "intersects")
    normals = outwards(sides)[side]
    approach = (directions[ray] * normals).sum(axis=1)
    meets = approach < -1e-6
    ray, side = ray[meets], side[meets]
    far = ((sides[side, 0] - starts[ray]) * normals[meets]).sum(axis=1) / approach[meets]
    np.minimum.at(distances, ray, far)
    nearest = far == distances[ray]
    entered[ray[nearest]] = side[nearest]
    return distances.clip(0), entered
