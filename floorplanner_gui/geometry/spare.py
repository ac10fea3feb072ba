"""The floor that no room has taken: stretches of a row, or pieces of any shape."""

from collections.abc import Collection

from shapely.geometry.base import BaseGeometry

from ..model import MM2_PER_M2, Footprint, Rect
from .footprints import rects_of
from .places import Cut
from .polygons import Ints, parts_of
from .symbols import axis_of, gaps_in

LEAST_PIECE = 1.0
"""Square metres. A smaller piece is not worth naming."""


def spare_pieces(unused: BaseGeometry, least: float = LEAST_PIECE) -> list[Footprint]:
    """Each connected piece of an orthogonal area that has at least that many square metres."""
    pieces = (part for part in parts_of(unused) if part.area >= least * MM2_PER_M2)
    return [Footprint(rects[0], rects[1:]) for rects in map(rects_of, pieces) if rects]


def spare_rects(cut: Cut, rooms: Ints, unusable: Collection[Rect]) -> list[Rect]:
    """What rows of rooms leave of the corners and edges. `rooms` has rows (x0, y0, x1, y1)."""
    axes = {edge.place: edge.axis for edge in cut.edges}
    return [
        stretch
        for index, place in enumerate(cut.places)
        if place.rect not in unusable
        for stretch in gaps_in(place.rect, axes.get(index, axis_of(place.rect)), rooms)
    ]
