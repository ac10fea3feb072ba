"""The walls of a room of any shape, and the part of it that is wide enough to use."""

from collections.abc import Iterable
from functools import lru_cache

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from ..model import Footprint, Rect, Ring, Wall, walls_of
from .polygons import Ints, parts_of, polygons_only, rings_of, union_of
from .strips import slabs_of

PLAY = 2
"""Millimetres by which a square may be too wide for a gap and still pass, since files round."""


@lru_cache(maxsize=8192)
def polygon_of(shape: Footprint) -> BaseGeometry:
    return union_of(shape.rects)


@lru_cache(maxsize=8192)
def rings_around(shape: Footprint) -> tuple[Ring, ...]:
    """The outer ring anticlockwise, and any holes clockwise."""
    return tuple(rings_of(polygon_of(shape))) if shape.annexes else (shape.rect.ring,)


@lru_cache(maxsize=8192)
def room_walls(shape: Footprint) -> tuple[Wall, ...]:
    return tuple(
        Wall(Rect.between(a, b), (0 if b[1] > a[1] else 2) if a[0] == b[0] else 1 + 2 * (b > a))
        for ring in rings_around(shape)
        for a, b in walls_of(ring)
    )


def stretches_on(walls: Iterable[Wall], lines: Ints) -> list[Wall]:
    """The parts of the walls that lie on any of the lines, longest first, and east first."""
    found = []
    for line, side in walls:
        low, high = np.maximum(lines[:, :2], line[:2]), np.minimum(lines[:, 2:], line[2:])
        shared = (low <= high).all(axis=1) & (low < high).any(axis=1)
        found += [Wall(Rect(*row), side) for row in np.hstack([low, high])[shared].tolist()]
    return sorted(found, key=lambda wall: (-wall.length, wall.side))


def lines_of(walls: Iterable[Wall]) -> Ints:
    return np.array([wall.line for wall in walls], dtype=np.int64).reshape(-1, 4)


def within_reach(area: BaseGeometry, side: float, start: BaseGeometry) -> BaseGeometry:
    """All that a square of that side passes over as it slides about the area, from `start`."""
    radius = side / 2 - PLAY
    if radius <= 0:
        return area
    # The square's middle can be wherever the area is left once its border is taken off.
    middles, first = (shapely.buffer(s, -radius, join_style="mitre") for s in (area, start))
    joined = shapely.MultiPolygon([part for part in parts_of(middles) if part.intersects(first)])
    return polygons_only(shapely.set_precision(joined.buffer(radius, join_style="mitre"), 1))


@lru_cache(maxsize=8192)
def wide_part(shape: Footprint, width: float) -> Footprint:
    """The main rectangle, and what a square of that width reaches of the annexes from there."""
    if not shape.annexes:
        return shape
    main = shapely.box(*shape.rect)
    beyond = within_reach(polygon_of(shape), width, main).difference(main)
    return Footprint(shape.rect, rects_of(beyond))


def rects_of(area: BaseGeometry) -> tuple[Rect, ...]:
    """Rectangles that make up an orthogonal area, and do not overlap."""
    ways = []
    for axis in (0, 1):
        rects: list[Rect] = []
        for slab in slabs_of(polygons_only(area), axis).astype(np.int64).tolist():
            rect = Rect(*slab)
            last = rects[-1] if rects else None
            if last and last.span(1 - axis) == rect.span(1 - axis) and last[axis + 2] == rect[axis]:
                rect = rect.with_span(axis, rects.pop()[axis], rect[axis + 2])
            rects.append(rect)
        ways.append(tuple(rect for rect in rects if rect.area))
    return min(ways, key=len)


def largest_rects(area: BaseGeometry) -> list[Rect]:
    """Every rectangle in an orthogonal area that cannot grow on any side, the largest first."""
    corners = shapely.get_coordinates(area).round().astype(np.int64)
    xs, ys = np.unique(corners[:, 0]), np.unique(corners[:, 1])
    inside = shapely.contains_xy(area, (xs[:-1, None] + xs[1:, None]) / 2, (ys[:-1] + ys[1:]) / 2)
    # A column of cells is a number with one bit for each cell that is inside.
    columns = [int.from_bytes(np.packbits(c, bitorder="little"), "little") for c in inside]
    found = []
    for first, cells in enumerate(columns):
        before = columns[first - 1] if first else 0
        for last in range(first, len(columns)):
            cells &= columns[last]
            after, rest = columns[last + 1] if last + 1 < len(columns) else 0, cells
            if not cells & ~before:
                break
            while rest:
                lowest = rest & -rest
                run = rest & ~(rest + lowest)
                rest ^= run
                if run & ~before and run & ~after:
                    low, high = ys[lowest.bit_length() - 1], ys[run.bit_length()]
                    found.append(Rect(int(xs[first]), int(low), int(xs[last + 1]), int(high)))
    return sorted(found, key=lambda rect: (-rect.area, rect))


def footprint_of(area: BaseGeometry, main: Rect | None = None) -> Footprint:
    """An orthogonal area as a room, whose main rectangle is the largest unless one is given."""
    main = main or largest_rects(area)[0]
    return Footprint(main, rects_of(area.difference(shapely.box(*main))))
