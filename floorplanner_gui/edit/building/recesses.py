"""Steps in a wall: adding a recess or a bay, and taking a wall out again."""

from ...geometry.polygons import is_sound
from ...model import InputError, Point, Project, Rect, Ring, walls_of
from .shapes import Shape, axis_across, inward_sides, ring_of, with_coordinate, with_ring
from .walls import move_wall, with_redrawn

WIDTH, DEPTH = 4000, 1500
"""The millimetres of a recess that is given no size, where the wall and the shape allow."""


def add_recess(
    project: Project, floor: str, shape: Shape, wall: int, start: Point, end: Point
) -> Project:
    """The stretch of the wall between two points goes to the second. Outwards, that is a bay."""
    plan = project.plan_of(floor)
    ring = ring_of(plan, shape)
    if not shape.takes_recess or not is_sound(ring):
        raise InputError("Only a sound outline, courtyard or corridor can have a recess")
    a, b = walls_of(ring)[wall]
    across = axis_across(a, b)
    along = 1 - across
    low, high = sorted((a[along], b[along]))
    ends = sorted((min(max(p[along], low), high) for p in (start, end)), reverse=a > b)
    if ends[0] == ends[1] or end[across] == a[across]:
        raise InputError("A recess needs a width and a depth: drag along the wall and away from it")
    first, last = (with_coordinate(a, along, value) for value in ends)
    back = (with_coordinate(point, across, end[across]) for point in (first, last))
    plan = with_ring(plan, shape, (*ring[: wall + 1], first, *back, last, *ring[wall + 1 :]))
    if not is_sound(ring_of(plan, shape)):
        raise InputError("The recess would cut through another wall")
    return with_redrawn(project, plan)


def usual_recess(ring: Ring, wall: int, near: Point, step: float) -> tuple[Point, Point]:
    """Two points for `add_recess`, about a point on the wall, in whole steps where they fit."""

    def rounded(length: float) -> int:
        return round(round(length / step) * step) or round(length)

    line = Rect.between(*walls_of(ring)[wall])
    across = int(line.width > line.height)
    low, high = line.span(1 - across)
    shallowest = min(abs(p[across] - line[across]) or 3 * DEPTH for p in ring)
    width, depth = rounded(min(WIDTH, (high - low) / 3)), rounded(min(DEPTH, shallowest / 3))
    margin = width // 2
    start = min(max(rounded(near[1 - across] - margin), low + margin), high - width - margin)
    back = line[across] + depth * inward_sides(ring)[wall]
    first = with_coordinate((start, start), across, line[across])
    return first, with_coordinate((start + width, start + width), across, back)


def remove_wall(project: Project, floor: str, shape: Shape, wall: int) -> Project:
    """It goes into line with the nearer wall beyond its ends, which closes a recess or a step."""
    ring = ring_of(project.plan_of(floor), shape)
    across = axis_across(*walls_of(ring)[wall])
    beyond = (ring[k % len(ring)][across] for k in (wall - 1, wall + 2))
    for level in sorted(beyond, key=lambda level: abs(level - ring[wall][across])):
        changed = move_wall(project, floor, shape, wall, level, alone=True)
        left = ring_of(changed.plan_of(floor), shape)
        if len(left) < len(ring) and is_sound(left):
            return changed
    raise InputError("The shape cannot do without that wall")
