"""Cuts a plan into places, and joins each edge to the corners at its ends."""

import numpy as np

from ..model import Rect
from .contact import lengths_of, side_index, sides_on, touching
from .general_cut import cut_generally
from .parallel_cut import Pieces, cut_parallel
from .places import Contact, Cut, Edge, Joint, Place
from .polygons import Areas, Ints, polygons_only, union_of, walls_around
from .strips import Strip, slabs_of
from .symmetry import standard_position


def cut_areas(areas: Areas) -> Cut:
    if areas.corridor.is_empty:
        return Cut()
    pieces = cut_parallel(areas)
    parallel = pieces is not None
    if pieces is None:
        symmetry = standard_position(areas)
        pieces = symmetry.undo(cut_generally(symmetry.areas(areas)))
    places, edges = _join(pieces, walls_around(areas.corridor), walls_around(areas.inside))
    corners = [place.rect for place in places if place.kind == "corner"]
    rest = polygons_only(areas.free.difference(union_of([*corners, *(e.rect for e in edges)])))
    unusable = tuple(Rect(*map(round, slab)) for slab in slabs_of(rest, 0).tolist())
    return Cut(tuple(places), tuple(edges), unusable, parallel)


def _join(pieces: Pieces, corridor: Ints, facade: Ints) -> tuple[list[Place], list[Edge]]:
    faces = {
        (axis, end, rect[axis + 2 * (1 - end)], rect.span(1 - axis)): rect
        for rect in pieces.corners
        for axis in (0, 1)
        for end in (0, 1)
    }
    corners: dict[Rect, int] = {}

    def joint(strip: Strip, end: int) -> Joint | None:
        axis = strip.axis
        rect = faces.get((axis, end, strip.rect[axis + 2 * end], strip.rect.span(1 - axis)))
        if rect is None:
            return None
        place = corners.setdefault(rect, len(pieces.edges) + len(corners))
        door = _contact(rect, corridor, strip, end, strip.door_side)
        window = _contact(rect, facade, strip, end, 1 - strip.door_side)
        return Joint(place, rect[axis + 2] - rect[axis], door, window)

    places, edges = [], []
    for index, (bounds, strips) in enumerate(sorted(pieces.edges, key=_reading_order)):
        lit = any(strip.daylight for strip in strips)
        capacity = sum(strip.rect.area for strip in strips)
        frontage = touching(bounds, corridor)
        places.append(
            Place(f"E{index + 1}", "edge" if lit else "inner edge", bounds, capacity, frontage)
        )
        edges += [
            Edge(index, s.rect, s.axis, s.door_side, s.daylight, (joint(s, 0), joint(s, 1)))
            for s in strips
        ]
    places += [
        Place(f"C{number}", "corner", rect, rect.area, touching(rect, corridor))
        for number, rect in enumerate(corners, 1)
    ]
    return places, edges


def _reading_order(edge: tuple[Rect, list[Strip]]) -> tuple[int, int]:
    return -edge[0].y1, edge[0].x0


def _contact(corner: Rect, walls: Ints, strip: Strip, end: int, across: int) -> Contact:
    sides = sides_on(np.array([corner]), walls)[0]
    own = sides[lengths_of(sides).argmax()]
    line = corner[1 - strip.axis + 2 * across]
    meeting = strip.rect[strip.axis + 2 * end]
    wall = corner.with_span(1 - strip.axis, line, line)
    run = max(
        (p.width + p.height for p in touching(wall, walls) if meeting in p.span(strip.axis)),
        default=0,
    )
    if lengths_of(own) <= run:
        # That wall is the run itself; the longest of the others may still beat a short room's.
        sides[side_index(1 - strip.axis, across)] = 0
        own = sides[lengths_of(sides).argmax()]
    return Contact(Rect(*own.tolist()), run)
