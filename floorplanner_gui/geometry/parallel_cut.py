"""The paper's decomposition, for a corridor that has the same corners as the outline."""

from itertools import compress
from typing import NamedTuple

import shapely

from ..model import Rect, Ring, walls_of
from .polygons import Areas, bounds_of, boxes_of, parts_of, rings_of
from .strips import Slicer, Strip


class Pieces(NamedTuple):
    corners: list[Rect]
    edges: list[tuple[Rect, list[Strip]]]
    """Each with its bounds. A shaft part of the way across splits one edge into several strips."""


def cut_parallel(areas: Areas) -> Pieces | None:
    """None if the plan is not of the paper's kind."""
    outer, inner = rings_of(areas.inside), rings_of(areas.drawn_corridor)
    if len(outer) != 1 or len(inner) != 1 or len(outer[0]) != len(inner[0]):
        return None
    if not areas.inside.contains_properly(areas.drawn_corridor):
        return None
    corridor = _matched(outer[0], inner[0])
    if corridor is None:
        return None
    corners = [Rect.between(a, b) for a, b in zip(outer[0], corridor, strict=True)]
    edges = []
    shapely.prepare([areas.free, areas.solid])
    for facade, front in zip(walls_of(outer[0]), walls_of(corridor), strict=True):
        rect, axis = _edge_between(Rect.between(*facade), Rect.between(*front))
        door_side = int(front[0][1 - axis] > facade[0][1 - axis])
        if rect.area:
            edges += _around_blocks(Strip(rect, axis, door_side, True, False), areas)
    is_free = shapely.covers(areas.free, boxes_of(corners))
    return Pieces(list(compress(corners, is_free)), edges)


def _around_blocks(whole: Strip, areas: Areas) -> list[tuple[Rect, list[Strip]]]:
    """The edges that stairs and blocked areas leave of a strip."""
    box = shapely.box(*whole.rect)
    if not areas.solid.intersects(box):
        return [(whole.rect, [whole])]
    slicer = Slicer(areas)
    return [
        (bounds_of(part), strips)
        for part in parts_of(box.difference(areas.solid))
        if (strips := slicer.strips_along(part, whole.axis))
    ]


def _matched(outline: Ring, corridor: Ring) -> Ring | None:
    """The corridor's corners, starting at the one that belongs to the outline's first."""
    for start in range(len(corridor)):
        turned = corridor[start:] + corridor[:start]
        pairs = (
            (outline[k - 1], outline[k], turned[k - 1], turned[k]) for k in range(len(outline))
        )
        if all(_runs_inside(walls) for walls in pairs):
            return turned
    return None


def _runs_inside(walls: Ring) -> bool:
    """Whether a corridor wall runs the same way as a facade, on its inner side, and faces it."""
    a, b, c, d = walls
    axis = int(a[0] == b[0])
    forward = b[axis] - a[axis]
    to_the_left = (c[1 - axis] - a[1 - axis]) * forward * (-1 if axis else 1)
    if forward * (d[axis] - c[axis]) <= 0 or to_the_left <= 0:
        return False
    low, high = _edge_between(Rect.between(a, b), Rect.between(c, d))[0].span(axis)
    return low <= high


def _edge_between(facade: Rect, front: Rect) -> tuple[Rect, int]:
    axis = int(facade.width == 0)
    low, high = max(facade[axis], front[axis]), min(facade[axis + 2], front[axis + 2])
    return Rect.around((*facade.ring, *front.ring)).with_span(axis, low, high), axis
