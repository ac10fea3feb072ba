"""Columns. One may stand in a room, and then does not count towards its area."""

from collections.abc import Sequence
from dataclasses import replace

import shapely

from ...geometry.polygons import boxes_of, is_sound
from ...model import InputError, Plan, Point, Project, Rect, Units
from .shapes import translated, with_coordinate
from .windows import facade_walls


def usual_column_size(plan: Plan, units: Units) -> Point:
    """The size of the plan's last column, or else 40 cm or 16 inches square."""
    if plan.columns and plan.columns[-1].area:
        return plan.columns[-1].width, plan.columns[-1].height
    return (400, 400) if units is Units.METRIC else (406, 406)


def column_around(plan: Plan, centre: Point, size: Point) -> Rect:
    """A column that would cut through the facade stands against its inner face instead."""
    x, y = centre[0] - size[0] // 2, centre[1] - size[1] // 2
    column = Rect(x, y, x + size[0], y + size[1])
    for wall in facade_walls(plan):
        across = 1 - wall.axis
        (low, high), level = column.span(across), wall.line[across]
        if low < level < high and column.adjoins(wall.line):
            step = level - (low if wall.inward > 0 else high)
            column = translated(column, with_coordinate((0, 0), across, step))
    return column


def set_out_point(plan: Plan, column: Rect) -> Point:
    """The point that `column_around` was given: its middle, or its face against the facade."""
    point = column.centre
    for wall in facade_walls(plan):
        across = 1 - wall.axis
        if column.adjoins(wall.line) and wall.line[across] in column.span(across):
            point = with_coordinate(point, across, wall.line[across])
    return point


def add_column(project: Project, floor: str, column: Rect) -> Project:
    plan = project.plan_of(floor)
    plan = replace(plan, columns=(*plan.columns, column))
    check_column(plan, len(plan.columns) - 1)
    return project.with_plan(plan)


def check_column(plan: Plan, number: int) -> None:
    column = plan.columns[number]
    if not column.area:
        raise InputError("A column needs a width and a depth")
    if not are_indoors(plan, [column])[0]:
        raise InputError("A column must stand inside the outline")
    if any(k != number and column == other for k, other in enumerate(plan.columns)):
        raise InputError("A column stands there already")


def are_indoors(plan: Plan, columns: Sequence[Rect]) -> list[bool]:
    """For each column, whether it takes any floor. Without a sound outline, all of them do."""
    if not is_sound(plan.outline):
        return [True] * len(columns)
    yards = shapely.union_all([shapely.Polygon(ring) for ring in plan.courtyards if is_sound(ring)])
    inside, boxes = shapely.Polygon(plan.outline).difference(yards), boxes_of(columns)
    shapely.prepare(inside)
    return list((shapely.intersects(inside, boxes) & ~shapely.touches(inside, boxes)).tolist())


def columns_kept(before: Plan, after: Plan) -> Plan:
    """The changed plan, less the columns that its new facade leaves out of doors."""
    if not after.columns or facade_walls(before) == facade_walls(after):
        return after
    were, are = (are_indoors(plan, after.columns) for plan in (before, after))
    kept = (c for c, was, now in zip(after.columns, were, are, strict=True) if now or not was)
    # A column that moved with its wall may have landed on another.
    return replace(after, columns=tuple(dict.fromkeys(kept)))
