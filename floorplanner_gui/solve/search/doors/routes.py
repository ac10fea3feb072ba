"""The walk between any two points of the corridor's walls, exactly, from a small table.

Between two walls a few routes serve all pairs of points. A route goes along the first wall to a
stretch from which it can leave, covers a fixed distance, and goes along the second wall. The
stretch is a single point unless the walls face each other.
"""

from typing import NamedTuple

import numpy as np

from ....geometry import PlanGeometry
from ....geometry.polygons import Bools, Floats, Ints
from ....model import MM_PER_M

MOST_POINTS = 3000
EPSILON = 1e-6


class Routes(NamedTuple):
    """For each wall, the targets are all walls and then all stairs."""

    firsts: Ints
    """By wall and target, flattened: its first row in `table`. One more entry ends the last."""
    table: Floats
    """Columns: where the stretch starts on the wall and on the target, its length, the metres."""


def can_route(geometry: PlanGeometry) -> bool:
    return len(_points(geometry)[0]) <= MOST_POINTS


def routes_of(geometry: PlanGeometry) -> Routes:
    """A route starts wherever neither end of a walk can slide along its wall for free."""
    wall, along, points = _points(geometry)
    walls, stairs = len(geometry.corridor_walls), len(geometry.plan.stairs)
    walks = np.hstack(geometry.door_walks(points))
    target = np.append(wall, walls + np.arange(stairs))
    arrival = np.append(along, np.zeros(stairs))
    starts = ~_slides(walks, wall, along) & ~_slides(walks.T, target, arrival).T
    rows, columns = np.nonzero(starts & np.isfinite(walks))
    found: dict[tuple[int, int], tuple[int, int]] = {}
    for row, column in zip(rows.tolist(), columns.tolist(), strict=True):
        before = row - 1, column - (column < len(wall))
        first = found.get(before)
        if first and _goes_on(walks, wall, target, arrival, before, (row, column)):
            del found[before]
            found[row, column] = first
        else:
            found[row, column] = row, column
    (last, _), (row, column) = np.array(list(found)).T, np.array(list(found.values())).T
    pair = wall[row] * (walls + stairs) + target[column]
    table = np.column_stack(
        [along[row], arrival[column], along[last] - along[row], walks[row, column]]
    )
    order = np.argsort(pair, kind="stable")
    return Routes(
        np.searchsorted(pair[order], np.arange(walls * (walls + stairs) + 1)), table[order]
    )


def _points(geometry: PlanGeometry) -> tuple[Ints, Floats, Floats]:
    """Each wall's points on the plan's grid lines and halfway between: wall, metres, (x, y)."""
    walls = geometry.corridor_walls
    rects = np.vstack([walls, *(stairs.rect for stairs in geometry.plan.stairs)])
    lines = [np.unique(rects[:, axis::2]).astype(float) for axis in (0, 1)]
    lines = [np.sort(np.append(own, (own[1:] + own[:-1]) / 2)) for own in lines]
    owners, metres, points = [], [], []
    for index, wall in enumerate(walls):
        axis = int(wall[0] == wall[2])
        own = lines[axis][(wall[axis] <= lines[axis]) & (lines[axis] <= wall[axis + 2])]
        spots = np.full((len(own), 2), float(wall[1 - axis]))
        spots[:, axis] = own
        owners += [index] * len(own)
        metres.append(own / MM_PER_M)
        points.append(spots)
    return np.array(owners), np.concatenate(metres), np.vstack(points)


def _slides(walks: Floats, wall: Ints, along: Floats) -> Bools:
    """Whether each walk could as well begin by going to a neighbouring point of its wall."""
    step = np.where(wall[1:] == wall[:-1], np.diff(along), np.inf)[:, None] - EPSILON
    slides = np.zeros(walks.shape, dtype=bool)
    slides[1:] = walks[:-1] + step <= walks[1:]
    slides[:-1] |= walks[1:] + step <= walks[:-1]
    return slides


def _goes_on(
    walks: Floats, wall: Ints, target: Ints, along: Floats, a: tuple[int, int], b: tuple[int, int]
) -> bool:
    same_walls = wall[a[0]] == wall[b[0]] and target[a[1]] == target[b[1]]
    facing = a[1] == b[1] or (along[a[0]] == along[a[1]] and along[b[0]] == along[b[1]])
    return bool(same_walls and facing and abs(walks[a] - walks[b]) < EPSILON)
