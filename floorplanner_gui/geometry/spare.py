"""The parts of a floor's corners and edges that no room has taken."""

from collections.abc import Collection, Iterator

from ..model import Rect
from .places import Cut
from .polygons import Ints
from .symbols import axis_of

SLIVER = 20
"""Millimetres. A shorter stretch is what rounding left over."""


def spare_rects(cut: Cut, rooms: Ints, unusable: Collection[Rect]) -> list[Rect]:
    """`rooms` has a row (x0, y0, x1, y1) for each room on the floor."""
    axes = {edge.place: edge.axis for edge in cut.edges}
    return [
        stretch
        for index, place in enumerate(cut.places)
        if place.rect not in unusable
        for stretch in _gaps(place.rect, axes.get(index, axis_of(place.rect)), rooms)
    ]


def _gaps(place: Rect, axis: int, rooms: Ints) -> Iterator[Rect]:
    inside = ((rooms[:, :2] < place[2:]) & (rooms[:, 2:] > place[:2])).all(axis=1)
    at, end = place.span(axis)
    for low, high in [*sorted(rooms[inside][:, axis::2].tolist()), [end, end]]:
        if low - at >= SLIVER:
            yield place.with_span(axis, at, low)
        at = max(at, high)
