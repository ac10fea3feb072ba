"""The floor that no room has taken: stretches of a row, or pieces of any shape."""

from collections.abc import Collection, Iterator

from shapely.geometry.base import BaseGeometry

from ..model import MM2_PER_M2, Footprint, Rect
from .footprints import rects_of
from .places import Cut
from .polygons import Ints, parts_of
from .symbols import axis_of

SLIVER = 20
"""Millimetres. A shorter stretch is what rounding left over."""
LEAST_PIECE = 1.0
"""Square metres. A smaller piece is not worth naming."""


def spare_pieces(unused: BaseGeometry) -> list[Footprint]:
    """Each connected piece of an orthogonal area, where rooms may have any shape."""
    pieces = (part for part in parts_of(unused) if part.area >= LEAST_PIECE * MM2_PER_M2)
    return [Footprint(rects[0], rects[1:]) for rects in map(rects_of, pieces) if rects]


def spare_rects(cut: Cut, rooms: Ints, unusable: Collection[Rect]) -> list[Rect]:
    """What rows of rooms leave of the corners and edges. `rooms` has rows (x0, y0, x1, y1)."""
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
