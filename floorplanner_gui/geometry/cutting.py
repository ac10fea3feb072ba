"""Cuts a plan into places, and joins each edge to the corners at its ends."""

from ..model import Rect
from .contact import Frontage, touching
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
    unusable = _left_over(areas, [*corners, *(edge.rect for edge in edges)])
    return Cut(tuple(places), tuple(edges), unusable, parallel)


def _left_over(areas: Areas, taken: list[Rect]) -> tuple[Rect, ...]:
    if sum(rect.width * rect.height for rect in taken) == areas.free.area:
        return ()
    rest = polygons_only(areas.free.difference(union_of(taken)))
    return tuple(Rect(*map(round, slab)) for slab in slabs_of(rest, 0).tolist())


def _join(pieces: Pieces, corridor: Ints, facade: Ints) -> tuple[list[Place], list[Edge]]:
    faces = {
        (axis, end, rect[axis + 2 * (1 - end)], rect.span(1 - axis)): rect
        for rect in pieces.corners
        for axis in (0, 1)
        for end in (0, 1)
    }
    corners: dict[Rect, int] = {}
    rects = [*pieces.corners, *(bounds for bounds, _ in pieces.edges)]
    on_corridor = dict(zip(rects, touching(rects, corridor), strict=True))
    on_facade = dict(zip(pieces.corners, touching(pieces.corners, facade), strict=True))

    def joint(strip: Strip, end: int) -> Joint | None:
        axis = strip.axis
        rect = faces.get((axis, end, strip.rect[axis + 2 * end], strip.rect.span(1 - axis)))
        if rect is None:
            return None
        place = corners.setdefault(rect, len(pieces.edges) + len(corners))
        door = _contact(rect, on_corridor[rect], strip, end, strip.door_side)
        window = _contact(rect, on_facade[rect], strip, end, 1 - strip.door_side)
        return Joint(place, rect[axis + 2] - rect[axis], door, window)

    places, edges = [], []
    for index, (bounds, strips) in enumerate(sorted(pieces.edges, key=_reading_order)):
        lit = any(strip.daylight for strip in strips)
        capacity = sum(strip.rect.area for strip in strips)
        frontage = on_corridor[bounds]
        places.append(
            Place(f"E{index + 1}", "edge" if lit else "inner edge", bounds, capacity, frontage)
        )
        edges += [
            Edge(index, s.rect, s.axis, s.door_side, s.daylight, (joint(s, 0), joint(s, 1)))
            for s in strips
        ]
    places += [
        Place(f"C{number}", "corner", rect, rect.area, on_corridor[rect])
        for number, rect in enumerate(corners, 1)
    ]
    return places, edges


def _reading_order(edge: tuple[Rect, list[Strip]]) -> tuple[int, int]:
    return -edge[0].y1, edge[0].x0


def _contact(corner: Rect, walls: Frontage, strip: Strip, end: int, across: int) -> Contact:
    """`walls` are those that the corner touches; `across` is the strip's side that they lie on."""
    # A side is named by its coordinate in a rectangle: east, north, west and south, as ties go.
    stretches = [
        (side, wall)
        for side in (2, 3, 0, 1)
        for wall in walls
        if wall[side] == wall[side - 2] == corner[side] and wall[:2] != wall[2:]
    ]
    run_side, meeting = 1 - strip.axis + 2 * across, strip.rect[strip.axis + 2 * end]
    onward = (w for side, w in stretches if side == run_side and meeting in w.span(strip.axis))
    run = max(map(_length, onward), default=0)
    own = (wall for side, wall in stretches if side != run_side or _length(wall) > run)
    return Contact(max(own, key=_length, default=Rect(0, 0, 0, 0)), run)


def _length(wall: Rect) -> int:
    return wall.width + wall.height
