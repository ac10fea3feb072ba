"""Drawing a new shape corner by corner, and putting it into the plan."""

from dataclasses import replace
from itertools import groupby
from typing import Literal

from shapely import Polygon

from ...geometry.polygons import is_sound, parts_of, rings_of
from ...geometry.strips import slabs_of
from ...model import InputError, Point, Project, Rect, Ring, Sketch
from .blocks import add_blocked, add_stairs
from .shapes import Kind, is_rectangle, tidy, with_coordinate
from .walls import with_redrawn


def with_sketch(project: Project, floor: str, sketch: Sketch | None) -> Project:
    return project.with_plan(replace(project.plan_of(floor), sketch=sketch))


def next_axis(points: Ring, towards: Point) -> int:
    """The axis of the next wall: the one nearer to that direction, but never straight back."""
    last = points[-1]
    step = towards[0] - last[0], towards[1] - last[1]
    axis = int(abs(step[1]) > abs(step[0]))
    goes_back = len(points) > 1 and (last[axis] - points[-2][axis]) * step[axis] < 0
    return 1 - axis if goes_back else axis


def corner_at(points: Ring, axis: int, length: int) -> Point:
    """The end of a wall of that signed length from the last corner."""
    last = points[-1]
    if length == 0:
        raise InputError("A wall’s length must be more than zero")
    if len(points) > 1 and (last[axis] - points[-2][axis]) * length < 0:
        raise InputError("A wall cannot run back over the last one; Backspace takes that one back")
    return with_coordinate(last, axis, last[axis] + length)


def closed(points: Ring) -> Ring:
    """The ring of these corners, with one more if the last is not in line with the first."""
    points = tuple(point for point, _ in groupby(points))
    if len(points) > 1 and points[0] == points[-1]:
        points = points[:-1]
    first, last = points[0], points[-1]
    if len(points) < 3 or first[0] == last[0] or first[1] == last[1]:
        return tidy(points)
    turning, straight = (first[0], last[1]), (last[0], first[1])
    if last[1] == points[-2][1]:
        turning, straight = straight, turning
    rings = [tidy((*points, corner)) for corner in (turning, straight)]
    return next((ring for ring in rings if is_sound(ring)), rings[0])


def add_shape(project: Project, floor: str, kind: Kind, ring: Ring, name: str = "") -> Project:
    """A ring whose walls cross is kept, and shows as a fault. The name is for stairs."""
    _check_area(ring)
    plan = project.plan_of(floor)
    match kind:
        case "outline":
            return with_redrawn(project, replace(plan, outline=ring))
        case "courtyard":
            return with_redrawn(project, replace(plan, courtyards=(*plan.courtyards, ring)))
        case "corridor":
            return project.with_plan(replace(plan, corridors=(*plan.corridors, ring)))
        case "stairs":
            if not is_rectangle(ring):
                raise InputError("Stairs must be a rectangle")
            return add_stairs(project, floor, Rect.around(ring), name)
    if not is_sound(ring):
        raise InputError("The walls of a blocked area must not cross")
    for slab in slabs_of(Polygon(ring), 0).tolist():
        project = add_blocked(project, floor, Rect(*map(round, slab)))
    return project


def reshape_outline(
    project: Project, floor: str, ring: Ring, how: Literal["add", "cut"]
) -> Project:
    """Add a wing to the outline, or cut a piece from it. What it then encloses is a courtyard."""
    _check_area(ring)
    plan = project.plan_of(floor)
    if not (is_sound(plan.outline) and is_sound(ring)):
        raise InputError("Both the outline and the new shape must have walls that do not cross")
    outline, piece = Polygon(plan.outline), Polygon(ring)
    parts = parts_of(outline.union(piece) if how == "add" else outline.difference(piece))
    if len(parts) != 1:
        raise InputError(
            "A wing must touch the outline or overlap it; choose Replace to start again"
            if how == "add"
            else "The outline must stay in one piece"
        )
    if parts[0].equals(outline):
        raise InputError(
            "That lies inside the outline already; choose Cut away or Replace"
            if how == "add"
            else "That lies outside the outline, so there is nothing to cut away"
        )
    outer, *holes = rings_of(parts[0])
    courtyards = (*plan.courtyards, *holes)
    return with_redrawn(project, replace(plan, outline=outer, courtyards=courtyards))


def _check_area(ring: Ring) -> None:
    if len(ring) < 3 or not Rect.around(ring).area:
        raise InputError("A shape needs at least three corners that are not in one line")
