"""Changing a drawn shape: its walls, its corners, its size and its position."""

from collections.abc import Iterable
from dataclasses import replace

from shapely import LinearRing

from ...geometry.polygons import is_sound
from ...model import InputError, Layout, Plan, Point, Project, Rect, Ring, walls_of
from .floors import floors_sharing
from .picking import Pick
from .shapes import Kind, Shape, ring_of, shapes_of, with_ring

_FOLLOWERS: dict[Kind, tuple[Kind, ...]] = {
    "outline": ("corridor", "stairs", "blocked"),
    "courtyard": ("corridor", "stairs", "blocked"),
    "corridor": ("corridor", "stairs", "blocked"),
}
"""A corridor that ends at the facade, and stairs that stand on a corridor, go on doing so."""


def axis_across(a: Point, b: Point) -> int:
    """The axis along which the wall from a to b can be moved."""
    return int(abs(b[0] - a[0]) > abs(b[1] - a[1]))


def with_coordinate(point: Point, axis: int, value: int) -> Point:
    return (point[0], value) if axis else (value, point[1])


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
    before = dict(shapes_of(plan))
    rings = dict(before)
    for axis in (0, 1):
        _slide(rings, shape, corner, axis, to[axis], alone)
    for changed in (s for s in rings if rings[s] != before[s]):
        plan = with_ring(plan, changed, rings[changed])
    return project.with_plan(plan)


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
        return project.with_plan(with_ring(plan, shape, _with_corners_at(ring, ends, axis, to)))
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
    plan = project.plan_of(floor)
    if by == (0, 0):
        return project
    for moved, ring in shapes_of(plan):
        if shape in (moved, Shape("outline")):
            plan = with_ring(plan, moved, _shifted(ring, by))
    if shape.kind != "outline":
        return project.with_plan(plan)
    floors = floors_sharing(project, plan.name)
    alternatives = (
        replace(a, layout=_shifted_rooms(a.layout, floors, by)) for a in project.alternatives
    )
    return replace(
        project.with_plan(_shifted_distances(plan, by)),
        layout=_shifted_rooms(project.layout, floors, by),
        alternatives=tuple(alternatives),
    )


def inward_sides(ring: Ring) -> list[int]:
    """For each wall: 1 if the shape lies on its east or north side, else -1."""
    anticlockwise = _is_anticlockwise(ring)
    on_the_left = (b[0] > a[0] if axis_across(a, b) else b[1] < a[1] for a, b in walls_of(ring))
    return [1 if left == anticlockwise else -1 for left in on_the_left]


def _is_anticlockwise(ring: Ring) -> bool:
    return len(ring) < 3 or bool(LinearRing(ring).is_ccw)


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
    for other in () if alone else rings:
        if other != shape and other.kind in _FOLLOWERS.get(shape.kind, ()):
            rings[other] = _following(rings[other], wall, axis, to)


def _following(ring: Ring, wall: Rect, axis: int, to: int) -> Ring:
    """The ring with its walls that lie on `wall` moved, unless that would turn it inside out."""
    on_it = [k for k, (a, b) in enumerate(walls_of(ring)) if wall.covers(a) and wall.covers(b)]
    if not on_it:
        return ring
    moved = _with_corners_at(ring, [*on_it, *((k + 1) % len(ring) for k in on_it)], axis, to)
    return (
        moved if is_sound(moved) and _is_anticlockwise(moved) == _is_anticlockwise(ring) else ring
    )


def _with_corners_at(ring: Ring, corners: Iterable[int], axis: int, to: int) -> Ring:
    moved = set(corners)
    return tuple(with_coordinate(p, axis, to) if k in moved else p for k, p in enumerate(ring))


def _shifted(ring: Ring, by: Point) -> Ring:
    return tuple((x + by[0], y + by[1]) for x, y in ring)


def _shifted_rooms(layout: Layout, floors: list[str], by: Point) -> Layout:
    return layout.with_placements(
        placement._replace(rect=Rect.around(_shifted(placement.rect.ring, by)))
        for floor in floors
        for placement in layout.on(floor)
    )


def _shifted_distances(plan: Plan, by: Point) -> Plan:
    def moved(point: Point) -> Point:
        return _shifted((point,), by)[0]

    distances = (
        replace(own, start=moved(own.start), end=e if isinstance(e := own.end, str) else moved(e))
        for own in plan.distances
    )
    return replace(plan, distances=tuple(distances))
