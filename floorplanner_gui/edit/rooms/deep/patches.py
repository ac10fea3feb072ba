"""Sums and differences of floor, given as rectangles that do not overlap.

A drag makes hundreds of these for each move of the mouse, nearly all of two or three rectangles,
so Shapely is asked only when a room really has more than four corners.
"""

from collections.abc import Iterable, Sequence
from functools import lru_cache

from ....geometry.footprints import footprint_of, largest_rects
from ....geometry.polygons import parts_of, union_of
from ....model import Footprint, Placement, Rect

Span = tuple[int, int]


def less(rects: Iterable[Rect], cutters: Iterable[Rect]) -> list[Rect]:
    left = list(rects)
    for cutter in cutters:
        left = [piece for rect in left for piece in _cut(rect, cutter)]
    return left


def _cut(rect: Rect, cutter: Rect) -> Sequence[Rect]:
    return rect.without(cutter) if overlaps(rect, cutter) else (rect,)


def overlaps(a: Rect, b: Rect) -> bool:
    return a[0] < b[2] and b[0] < a[2] and a[1] < b[3] and b[1] < a[3]


def touches(a: Rect, b: Rect) -> bool:
    return a[0] <= b[2] and b[0] <= a[2] and a[1] <= b[3] and b[1] <= a[3]


def contact(a: Rect, b: Rect) -> int:
    """The length of the wall that two rectangles share, or a rectangle and a wall."""
    if not touches(a, b):
        return 0
    return min(a[2], b[2]) - max(a[0], b[0]) + min(a[3], b[3]) - max(a[1], b[1])


def area_of(rects: Iterable[Rect]) -> float:
    return sum(rect.area for rect in rects)


def bounds_around(rects: Iterable[Rect]) -> Rect:
    x0, y0, x1, y1 = zip(*rects, strict=True)
    return Rect(min(x0), min(y0), max(x1), max(y1))


def widened(rect: Rect, by: int) -> Rect:
    return Rect(rect.x0 - by, rect.y0 - by, rect.x1 + by, rect.y1 + by)


def shifted(rect: Rect, by: tuple[int, int]) -> Rect:
    return Rect(rect.x0 + by[0], rect.y0 + by[1], rect.x1 + by[0], rect.y1 + by[1])


def length_along(rect: Rect, axis: int) -> int:
    return rect[axis + 2] - rect[axis]


def spans_less(spans: Iterable[Span], cutters: Iterable[Span]) -> list[Span]:
    left = list(spans)
    for start, end in cutters:
        halves = (((a, min(b, start)), (max(a, end), b)) for a, b in left)
        left = [(a, b) for pair in halves for a, b in pair if a < b]
    return left


@lru_cache(maxsize=4096)
def shape_from(rects: tuple[Rect, ...], width: float = 0) -> Footprint:
    """The largest connected piece of that floor, as a room.

    Its main rectangle is the largest that is `width` wide, if any is.
    """
    whole = bounds_around(rects)
    if sum(rect.width * rect.height for rect in rects) == whole.width * whole.height:
        return Footprint(whole)
    piece = max(parts_of(union_of(rects)), key=lambda part: part.area)
    main = max(largest_rects(piece), key=lambda r: (min(r.width, r.height) >= width, r.area))
    return footprint_of(piece, main)


def with_shape(placement: Placement, shape: Footprint) -> Placement:
    return placement._replace(rect=shape.rect, annexes=shape.annexes)
