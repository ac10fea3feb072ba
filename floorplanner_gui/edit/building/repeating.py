"""Repeating shapes: in rows, along a wall, round the facade, or over the whole floor."""

import math
from collections.abc import Collection, Iterator
from dataclasses import replace
from itertools import product
from typing import Literal, NamedTuple

import shapely

from ...geometry import geometry_of
from ...geometry.symbols import axis_of
from ...model import InputError, Plan, Point, Rect, Units
from .columns import column_around, set_out_point
from .copies import NO_SHAPES, copy_of, joined
from .grids import on_module
from .picking import distance_to
from .shapes import Shape, bounds_of, shifted, with_coordinate
from .snapping import wall_lines
from .windows import FacadeWall, facade_walls, nearest_wall, wall_of, width_of

Pattern = Literal["rows", "wall", "facade", "floor"]
MOST_FITTINGS, MOST_OTHERS = 5000, 200
"""How many columns or windows, and how many other shapes, one repeat may make."""
LONGEST_ROW = 10_000_000
"""The most millimetres that a row of copies may reach."""
_COLUMN_SPAN = {Units.METRIC: 7500, Units.IMPERIAL: 7620}
_PIER = {Units.METRIC: 300, Units.IMPERIAL: 305}


class Repeat(NamedTuple):
    pattern: Pattern
    spacings: Point
    """In millimetres from centre to centre, along x and y. Along a wall the first one holds."""
    counts: Point = (2, 1)
    """How many there are in the end, along x and y, if the pattern is rows."""


def patterns_for(shapes: Collection[Shape]) -> list[Pattern]:
    """The patterns that suit those shapes, the likeliest first."""
    kinds = [shape.kind for shape in shapes]
    if kinds == ["window"]:
        return ["wall", "facade", "rows"]
    if kinds == ["column"]:
        return ["floor", "wall", "facade", "rows"]
    return ["wall", "rows"] if set(kinds) == {"window"} else ["rows", "wall"]


def usual_repeat(plan: Plan, shapes: Collection[Shape], units: Units) -> Repeat:
    """Windows and columns are spaced by whole modules, and other shapes stand side by side."""
    bounds, kinds = bounds_of(plan, shapes), {shape.kind for shape in shapes}
    module, span = plan.grid.module if plan.grid else 0, _COLUMN_SPAN[units]
    if kinds == {"window"}:
        width = width_of(bounds)
        step = round(math.ceil(width / module) * module) if module else width + _PIER[units]
        upright = axis_of(bounds)
        # Left at one wall, a plan's first window would take the daylight from all the others.
        pattern: Pattern = "facade" if len(plan.windows) == 1 else "wall"
        return Repeat(pattern, (step, step), (2 - upright, 1 + upright))
    if kinds == {"column"}:
        step = round(max(round(span / module), 1) * module) if module else span
        return Repeat(patterns_for(shapes)[0], (step, step))
    return Repeat(patterns_for(shapes)[0], (bounds.width or span, bounds.height or span))


def repeated(plan: Plan, shapes: Collection[Shape], repeat: Repeat) -> Plan:
    """The copies that the repeat makes. Some may lie on the original, or find no place."""
    copy, bounds = copy_of(plan, shapes), bounds_of(plan, shapes)
    x, y = (on_module(spacing, plan.grid) for spacing in repeat.spacings)
    kinds = {shape.kind for shape in shapes}
    most = (MOST_FITTINGS if kinds <= {"column", "window"} else MOST_OTHERS) // len(shapes)
    is_one_column = len(shapes) == 1 and kinds == {"column"}
    if repeat.pattern == "facade":
        return _round_the_facade(plan, bounds, abs(x), most)
    if repeat.pattern == "rows":
        steps = _in_rows(repeat.counts, (x, y), most)
    else:
        start = set_out_point(plan, bounds) if is_one_column else bounds.centre
        # A column is set out by one point, which may lie on the facade. Others must fit whole.
        body = Rect(*start, *start) if is_one_column else bounds
        if repeat.pattern == "wall":
            steps = _along_the_wall(plan, body, abs(x), most)
        else:
            steps = _over_the_floor(plan, body, (abs(x), abs(y)), most)
    if not is_one_column:
        return joined([shifted(copy, step) for step in steps])
    (x0, y0), size = set_out_point(plan, bounds), (bounds.width, bounds.height)
    columns = [column_around(plan, (x0 + dx, y0 + dy), size) for dx, dy in steps]
    if repeat.pattern == "floor":
        columns = _clear_of_the_core(plan, columns)
    return replace(NO_SHAPES, columns=tuple(columns))


def _in_rows(counts: Point, spacings: tuple[float, float], most: int) -> list[Point]:
    if min(counts) < 1 or max(counts) < 2:
        raise InputError("Repeating needs a count of 2 or more one way, and at least 1 the other")
    if any(count > 1 and not spacing for count, spacing in zip(counts, spacings, strict=True)):
        raise InputError("The spacing must not be zero")
    _check_count(counts[0] * counts[1] - 1, most)
    if any(
        abs(step) * (count - 1) > LONGEST_ROW for step, count in zip(spacings, counts, strict=True)
    ):
        raise InputError("That row would be longer than any building. Is the spacing right?")
    places = product(range(counts[0]), range(counts[1]))
    return [(round(i * spacings[0]), round(j * spacings[1])) for i, j in places if i or j]


def _along_the_wall(plan: Plan, body: Rect, spacing: float, most: int) -> list[Point]:
    walls = [Rect(*wall) for wall in wall_lines(plan).tolist()]
    # A shape that has walls of its own is not repeated along those.
    walls = [wall for wall in walls if not body.area or body.common(wall) != wall]
    if not walls:
        raise InputError("There is no wall to repeat it along")

    def rank(wall: Rect) -> tuple[float, int]:
        return 0 if wall.adjoins(body) else distance_to(wall, body.centre), -width_of(wall)

    wall = min(walls, key=rank)
    axis = axis_of(wall)
    steps = _steps(body.span(axis), wall.span(axis), spacing, most)
    return [with_coordinate((0, 0), axis, step) for step in steps if step]


def _over_the_floor(
    plan: Plan, body: Rect, spacings: tuple[float, float], most: int
) -> list[Point]:
    if not plan.outline:
        raise InputError("Draw an outline first")
    floor = Rect.around(plan.outline)
    xs, ys = (_steps(body.span(k), floor.span(k), spacings[k], most) for k in (0, 1))
    _check_count(len(xs) * len(ys), most)
    return [step for step in product(xs, ys) if step != (0, 0)]


def _clear_of_the_core(plan: Plan, columns: list[Rect]) -> list[Rect]:
    """No column is put in the middle of a corridor, or within stairs or a blocked area."""
    areas = geometry_of(plan).areas
    built = areas.drawn_corridor.union(areas.solid)
    shapely.prepare(built)
    return [column for column in columns if not shapely.contains_xy(built, *column.centre)]


def _round_the_facade(plan: Plan, original: Rect, spacing: float, most: int) -> Plan:
    """The copies keep the original's distance from its wall, and turn with each wall."""
    is_window = not original.area
    own = wall_of(plan, original) or nearest_wall(plan, original.centre)
    start = original.centre if is_window else set_out_point(plan, original)
    depth = (start[1 - own.axis] - own.line[1 - own.axis]) * own.inward
    width = width_of(original) if is_window else 0
    rects: list[Rect] = []
    for wall in facade_walls(plan):
        size = (original.width, original.height)[:: 1 if wall.axis == own.axis else -1]
        level = wall.line[1 - wall.axis] + depth * wall.inward
        for middle in _middles(plan, wall, own.axis, start, width, spacing, most):
            centre = with_coordinate((level, level), wall.axis, middle)
            column = None if is_window else column_around(plan, centre, (size[0], size[1]))
            rects.append(column or wall.window(middle, width))
        _check_count(len(rects), most)
    copies = tuple(rect for rect in rects if rect != original)
    return replace(NO_SHAPES, windows=copies) if is_window else replace(NO_SHAPES, columns=copies)


def _middles(
    plan: Plan, wall: FacadeWall, own_axis: int, start: Point, width: int, spacing: float, most: int
) -> Iterator[int]:
    """Where the copies stand along one wall.

    On walls that run the same way as the original's they line up with it. On the others they keep
    its place in the grid, or without a grid are centred on the wall.
    """
    low, high = wall.line.span(wall.axis)
    if wall.axis == own_axis:
        first = start[own_axis]
    elif plan.grid:
        first = plan.grid.origin[wall.axis] + start[own_axis] - plan.grid.origin[own_axis]
    else:
        gaps = (high - low - width) // spacing if spacing else 0
        first = round((low + high - gaps * spacing) / 2)
    body = first - width // 2, first - width // 2 + width
    return (first + step for step in _steps(body, (low, high), spacing, most))


def _steps(body: tuple[int, int], within: tuple[int, int], spacing: float, most: int) -> list[int]:
    """The multiples of the spacing by which a span can move and still lie within another."""
    if not spacing:
        raise InputError("The spacing must not be zero")
    # A millimetre of play lets the last one reach a wall whose length was rounded.
    first = math.ceil((within[0] - body[0] - 0.9) / spacing)
    last = math.floor((within[1] - body[1] + 0.9) / spacing)
    _check_count(last - first, most)
    least, greatest = within[0] - body[0], within[1] - body[1]
    return [min(max(round(k * spacing), least), greatest) for k in range(first, last + 1)]


def _check_count(count: int, most: int) -> None:
    if count > most:
        raise InputError(f"That makes more than {most:,} copies. Is the spacing right?")
