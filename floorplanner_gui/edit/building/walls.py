"""Changing drawn shapes: their walls, corners, size and position, and removing them."""

from collections.abc import Collection, Iterable
from dataclasses import replace

from ...geometry.polygons import is_sound
from ...model import Footprint, InputError, Layout, Plan, Point, Project, Rect, Ring, walls_of
from .annotations import checked_line
from .columns import check_column, columns_kept
from .floors import floors_sharing
from .picking import Pick
from .shapes import (
    FACADES,
    WALLED,
    Kind,
    Shape,
    axis_across,
    is_anticlockwise,
    ring_of,
    shapes_of,
    shifted,
    translated,
    with_coordinate,
    with_ring,
    without,
)
from .windows import check_window, windows_kept

_FOLLOWERS: dict[Kind, tuple[Kind, ...]] = {
    "outline": ("corridor", "stairs", "blocked"),
    "courtyard": ("corridor", "stairs", "blocked"),
    "corridor": ("corridor", "stairs", "blocked"),
}
"""A corridor that ends at the facade, and stairs that stand on a corridor, go on doing so."""


def with_redrawn(project: Project, plan: Plan) -> Project:
    """Replace a plan whose facade may have changed. Its windows and columns keep to the new one."""
    before = project.plan_named[plan.name]
    return project.with_plan(columns_kept(before, windows_kept(before, plan)))


def remove_shapes(project: Project, floor: str, shapes: Collection[Shape]) -> Project:
    return with_redrawn(project, without(project.plan_of(floor), shapes))


def move_part(project: Project, floor: str, pick: Pick, by: Point, alone: bool = False) -> Project:
    """A wall moves only across its length."""
    if pick.part == "inside":
        return move_shape(project, floor, pick.shape, by)
    a, b = walls_of(ring_of(project.plan_of(floor), pick.shape))[pick.number]
    if pick.part == "corner":
        return move_corner(project, floor, pick.shape, pick.number, _shifted((a,), by)[0], alone)
    axis = axis_across(a, b)
    return move_wall(project, floor, pick.shape, pick.number, a[axis] + by[axis], alone)


def move_corner(
    project: Project, floor: str, shape: Shape, corner: int, to: Point, alone: bool = False
) -> Project:
    """Both its walls stay on their axes. Unless `alone`, walls that lie on them move too."""
    plan = project.plan_of(floor)
    ring = ring_of(plan, shape)
    if shape.kind not in WALLED:
        ring = _with_corner_at(ring, corner, to, square=shape.kind == "column")
        return project.with_plan(_checked(with_ring(plan, shape, ring), [shape]))
    before = dict(shapes_of(plan, (*WALLED, "column", "dimension")))
    rings = dict(before)
    for axis in (0, 1):
        _slide(rings, shape, corner, axis, to[axis], alone)
    for changed in (s for s in rings if rings[s] != before[s]):
        plan = with_ring(plan, changed, rings[changed])
    return with_redrawn(project, without(plan, _shrunk_to_nothing(before, rings)))


def move_wall(
    project: Project, floor: str, shape: Shape, wall: int, to: int, alone: bool = False
) -> Project:
    """`to` is its new coordinate across its length. A skew wall is squared by this."""
    plan = project.plan_of(floor)
    ring = ring_of(plan, shape)
    a, b = walls_of(ring)[wall]
    axis = axis_across(a, b)
    if a[axis] != b[axis]:
        ends = wall, (wall + 1) % len(ring)
        return with_redrawn(project, with_ring(plan, shape, _with_corners_at(ring, ends, axis, to)))
    return move_corner(project, floor, shape, wall, with_coordinate(a, axis, to), alone)


def set_wall_length(project: Project, floor: str, shape: Shape, wall: int, length: int) -> Project:
    """Its west or south end stays where it is."""
    if length <= 0:
        raise InputError("A wall’s length must be more than zero")
    ring = ring_of(project.plan_of(floor), shape)
    axis = 1 - axis_across(*walls_of(ring)[wall])
    low, high = sorted((wall, (wall + 1) % len(ring)), key=lambda corner: ring[corner][axis])
    end = with_coordinate(ring[high], axis, ring[low][axis] + length)
    return move_corner(project, floor, shape, high, end)


def set_size(project: Project, floor: str, shape: Shape, axis: int, size: int) -> Project:
    """The shape's extent along an axis, by moving its walls that lie furthest east or north."""
    if size <= 0:
        raise InputError("A size must be more than zero")
    ring = ring_of(project.plan_of(floor), shape)
    low, high = Rect.around(ring).span(axis)
    if size < high - low and any(low + size <= point[axis] < high for point in ring):
        raise InputError("Another wall of the shape is in the way. Move that one first.")
    for point in (point for point in ring if point[axis] == high):
        now = ring_of(project.plan_of(floor), shape)
        if point in now:
            end = with_coordinate(point, axis, low + size)
            project = move_corner(project, floor, shape, now.index(point), end)
    return project


def move_shape(project: Project, floor: str, shape: Shape, by: Point) -> Project:
    """The outline takes everything in it along, rooms too."""
    if shape.kind == "outline" and by != (0, 0):
        return _move_building(project, floor, by)
    return move_shapes(project, floor, [shape], by)


def move_shapes(project: Project, floor: str, shapes: Collection[Shape], by: Point) -> Project:
    """A courtyard takes its windows along."""
    if by == (0, 0):
        return project
    plan = project.plan_of(floor)
    moved = shifted(plan, by, {*shapes, *windows_in(plan, shapes)})
    return project.with_plan(_checked(moved, shapes))


def windows_in(plan: Plan, shapes: Iterable[Shape]) -> list[Shape]:
    """The windows in the walls of the courtyards among those shapes."""
    rings = (ring_of(plan, shape) for shape in shapes if shape.kind == "courtyard")
    walls = [Rect.between(a, b) for ring in rings for a, b in walls_of(ring)]
    windows = shapes_of(plan, ["window"]) if walls else ()
    return [shape for shape, ends in windows if any(all(map(w.covers, ends)) for w in walls)]


def _checked(plan: Plan, changed: Iterable[Shape]) -> Plan:
    for kind, number in changed:
        if kind == "window":
            check_window(plan, number)
        elif kind == "column":
            check_column(plan, number)
        elif kind == "dimension":
            checked_line(plan.drafting.dimensions[number])
    return plan


def _with_corner_at(ring: Ring, corner: int, to: Point, square: bool) -> Ring:
    """If it is to stay `square`, the ring is a rectangle whose opposite corner holds still."""
    if square:
        return Rect.between(to, ring[(corner + 2) % 4]).ring
    return tuple(to if k == corner else point for k, point in enumerate(ring))


def _shrunk_to_nothing(before: dict[Shape, Ring], after: dict[Shape, Ring]) -> list[Shape]:
    lines = (shape for shape in after if shape.kind == "dimension")
    return [line for line in lines if len(set(after[line])) < len(set(before[line]))]


def _slide(
    rings: dict[Shape, Ring], shape: Shape, corner: int, axis: int, to: int, alone: bool
) -> None:
    """Move a corner along one axis, with its wall that lies across that axis."""
    ring = rings[shape]
    level = ring[corner][axis]
    if level == to:
        return
    others = (k % len(ring) for k in (corner - 1, corner + 1))
    # A wall of no length lies on both axes; taking it along would keep it at no length.
    ends = [corner, *(k for k in others if ring[k][axis] == level and ring[k] != ring[corner])]
    wall = Rect.around(tuple(ring[k] for k in ends))
    rings[shape] = _with_corners_at(ring, ends, axis, to)
    is_facade = shape.kind in FACADES
    for other in () if alone else rings:
        if other != shape and other.kind in _FOLLOWERS.get(shape.kind, ()):
            rings[other] = _following(rings[other], wall, axis, to)
        elif other.kind == "dimension":
            rings[other] = _measuring_on(rings[other], wall, axis, to)
        elif other.kind == "column" and is_facade and Rect.around(rings[other]).adjoins(wall):
            rings[other] = _shifted(rings[other], with_coordinate((0, 0), axis, to - level))


def _measuring_on(ends: Ring, wall: Rect, axis: int, to: int) -> Ring:
    """A dimension line's ends follow the wall that they lie on, unless that would skew the line."""
    on_it = [k for k, end in enumerate(ends) if wall.covers(end)]
    if len(on_it) == 1 and ends[0][axis] == ends[1][axis]:
        return ends
    return _with_corners_at(ends, on_it, axis, to)


def _following(ring: Ring, wall: Rect, axis: int, to: int) -> Ring:
    """The ring with its walls that lie on `wall` moved, unless that would turn it inside out."""
    on_it = [k for k, (a, b) in enumerate(walls_of(ring)) if wall.covers(a) and wall.covers(b)]
    if not on_it:
        return ring
    moved = _with_corners_at(ring, [*on_it, *((k + 1) % len(ring) for k in on_it)], axis, to)
    return moved if is_sound(moved) and is_anticlockwise(moved) == is_anticlockwise(ring) else ring


def _with_corners_at(ring: Ring, corners: Iterable[int], axis: int, to: int) -> Ring:
    moved = set(corners)
    return tuple(with_coordinate(p, axis, to) if k in moved else p for k, p in enumerate(ring))


def _shifted(ring: Ring, by: Point) -> Ring:
    return tuple((x + by[0], y + by[1]) for x, y in ring)


def _move_building(project: Project, floor: str, by: Point) -> Project:
    plan = _shifted_distances(shifted(project.plan_of(floor), by), by)
    if plan.grid:
        plan = replace(plan, grid=replace(plan.grid, origin=_shifted((plan.grid.origin,), by)[0]))
    if plan.sketch:
        plan = replace(plan, sketch=replace(plan.sketch, points=_shifted(plan.sketch.points, by)))
    floors = floors_sharing(project, plan.name)
    alternatives = (
        replace(a, layout=_shifted_layout(a.layout, floors, by)) for a in project.alternatives
    )
    return replace(
        project.with_plan(plan),
        layout=_shifted_layout(project.layout, floors, by),
        alternatives=tuple(alternatives),
    )


def _shifted_layout(layout: Layout, floors: list[str], by: Point) -> Layout:
    def moved(shape: Footprint) -> Footprint:
        rect, *annexes = (translated(rect, by) for rect in shape.rects)
        return Footprint(rect, tuple(annexes))

    placements = (p for floor in floors for p in layout.on(floor))
    return replace(
        layout.with_placements(p._replace(**moved(p.shape)._asdict()) for p in placements),
        passages=tuple(
            p._replace(rect=translated(p.rect, by)) if p.floor in floors else p
            for p in layout.passages
        ),
        vacant=tuple(
            v._replace(shape=moved(v.shape)) if v.floor in floors else v for v in layout.vacant
        ),
    )


def _shifted_distances(plan: Plan, by: Point) -> Plan:
    def moved(point: Point) -> Point:
        return _shifted((point,), by)[0]

    distances = (
        replace(own, start=moved(own.start), end=e if isinstance(e := own.end, str) else moved(e))
        for own in plan.distances
    )
    return replace(plan, distances=tuple(distances))
