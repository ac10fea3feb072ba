"""Dimension lines, text notes and the north arrow. They have no effect on the rooms."""

import math
from dataclasses import replace

from ...model import DimensionLine, InputError, Point, Project, TextNote
from ...model.plain_text import one_line
from .shapes import Shape, with_item, with_items, without

LONGEST_NOTE = 2000
"""The most characters that a typed note may have."""


def add_dimension_line(project: Project, floor: str, line: DimensionLine) -> Project:
    plan = project.plan_of(floor)
    lines = *plan.drafting.dimensions, checked_line(line)
    return project.with_plan(with_items(plan, "dimension", lines))


def checked_line(line: DimensionLine) -> DimensionLine:
    if line.start == line.end:
        raise InputError("A dimension line needs two different points")
    return line


def set_offset(project: Project, floor: str, shape: Shape, offset: int) -> Project:
    plan = project.plan_of(floor)
    line = replace(plan.drafting.dimensions[shape.number], offset=offset)
    return project.with_plan(with_item(plan, shape, line))


def nearest_on_drawn_line(line: DimensionLine, point: Point) -> Point:
    """The foot of the point on the line that carries the figure."""
    (x, y), short = _to_the_left(line), line.offset - offset_through(line, point)
    return round(point[0] + short * x), round(point[1] + short * y)


def offset_through(line: DimensionLine, point: Point) -> int:
    """The offset, in millimetres, at which the drawn line runs through the point."""
    x, y = _to_the_left(line)
    return round((point[0] - line.start[0]) * x + (point[1] - line.start[1]) * y)


def _to_the_left(line: DimensionLine) -> tuple[float, float]:
    length = math.dist(line.start, line.end) or 1
    return (line.start[1] - line.end[1]) / length, (line.end[0] - line.start[0]) / length


def set_note(project: Project, floor: str, shape: Shape | None, note: TextNote) -> Project:
    """Replace a note, or add one if `shape` is None. A note with no text is removed."""
    plan = project.plan_of(floor)
    text = "\n".join(map(one_line, note.text.splitlines())).strip()
    if len(text) > LONGEST_NOTE:
        raise InputError(f"A note may have {LONGEST_NOTE:,} characters; this has {len(text):,}")
    shape = shape or Shape("note", len(plan.drafting.notes))
    written = with_item(plan, shape, replace(note, text=text))
    return project.with_plan(written if text else without(written, [shape]))


def place_north(project: Project, floor: str, at: Point) -> Project:
    return project.with_plan(with_items(project.plan_of(floor), "north", [at]))


def turn_north(project: Project, bearing: float) -> Project:
    """North lies `bearing` degrees clockwise from up. That holds for every floor of a building."""
    north = round((180 - bearing) % 360 - 180, 6) + 0.0
    plans = (replace(plan, drafting=replace(plan.drafting, north=north)) for plan in project.plans)
    return replace(project, plans=tuple(plans))


def bearing_of(north: float) -> float:
    """`Plan.north` as the editor shows it: in degrees clockwise from up, from 0 to 360."""
    return round(-north % 360, 6) % 360
