"""An area with holes as one closed polyline, in the way that drafters trace a room's area."""

import numpy as np
from shapely.geometry.base import BaseGeometry

from ....geometry.polygons import rings_of
from ....model import Point, Ring, walls_of


def single_ring(area: BaseGeometry) -> Ring:
    """A ring that encloses exactly the area, or none if the area is empty.

    It reaches each hole, such as a column, by a slit of no width, goes round it and comes back.
    The nearest is joined first, so that no slit crosses another ring.
    """
    ring, *waiting = rings_of(area) or [()]
    while waiting:
        (_, wall, foot, corner), other = min((_slit(ring, own), own) for own in waiting)
        waiting.remove(other)
        detour = foot, *other[corner:], *other[: corner + 1], foot
        joined = (*ring[: wall + 1], *detour, *ring[wall + 1 :])
        ring = tuple(a for a, b in walls_of(joined) if a != b)
    return ring


def _slit(ring: Ring, other: Ring) -> tuple[float, int, Point, int]:
    """The shortest way from an upright or level wall of the ring to a corner of the other.

    It is given as its length, that wall's index, the point on the wall, and the corner's index.
    """
    walls, corners = np.array(walls_of(ring)), np.array(other)[:, None]
    feet = np.clip(corners, walls.min(axis=1), walls.max(axis=1))
    lengths = np.linalg.norm(feet - corners, axis=2)
    # A slit that is itself skew cannot be the start of another one.
    lengths[:, (walls[:, 0] != walls[:, 1]).all(axis=1)] = np.inf
    corner, wall = divmod(int(lengths.argmin()), len(walls))
    x, y = feet[corner, wall].tolist()
    return float(lengths[corner, wall]), wall, (x, y), corner
