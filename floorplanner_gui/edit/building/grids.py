"""The facade grid: the lines on which walls may meet the facade."""

import math
from dataclasses import replace

from ...model import Grid, InputError, Plan, Point, Project, Rect, Units
from ...model.numerals import MM_PER_FOOT
from ...model.typed import parse_millimetres

USUAL_MODULES = {
    "1.25 m": 1250.0,
    "1.35 m": 1350.0,
    "1.5 m": 1500.0,
    "4 ft": round(4 * MM_PER_FOOT, 6),
    "5 ft": round(5 * MM_PER_FOOT, 6),
}
MOST_LINES = 2000
"""A grid with more lines than this along one axis is too dense to be seen or snapped to."""


def set_grid(project: Project, floor: str, grid: Grid | None) -> Project:
    return project.with_plan(replace(project.plan_of(floor), grid=grid))


def usual_grid(plan: Plan, units: Units) -> Grid:
    """The plan's own grid, or else the commonest one, from the building's south-west corner."""
    module = USUAL_MODULES["1.35 m" if units is Units.METRIC else "5 ft"]
    corner = Rect.around(plan.outline or ((0, 0),))
    return plan.grid or Grid(module, (corner.x0, corner.y0))


def parse_module(text: str, units: Units) -> float:
    """The millimetres are not rounded, since a grid of 4 ft would drift off its mullions."""
    module = round(parse_millimetres(text, units.mm_per_unit), 6)
    if module <= 0:
        raise InputError("The module of the grid must be more than zero")
    return module


def module_text(module: float, units: Units) -> str:
    usual = (text for text, value in USUAL_MODULES.items() if value == module)
    return next(usual, units.exact_length(round(module)))


def grid_lines(grid: Grid, within: Rect) -> list[Rect]:
    """The grid's lines across a rectangle."""
    lines = []
    for axis in (0, 1):
        low, high = ((end - grid.origin[axis]) / grid.module for end in within.span(axis))
        numbers = range(math.ceil(low - 1e-3), math.floor(high + 1e-3) + 1)
        for number in numbers if len(numbers) <= MOST_LINES else ():
            level = round(grid.origin[axis] + number * grid.module)
            lines.append(within.with_span(axis, level, level))
    return lines


def middle_of_bay(grid: Grid, axis: int, point: Point, width: int) -> int:
    """Where something of that width is centred on the fewest whole bays near the point."""
    half = math.ceil((width - 1) / grid.module) / 2
    first = round((point[axis] - grid.origin[axis]) / grid.module - half)
    return round(grid.origin[axis] + (first + half) * grid.module)


def on_module(spacing: int, grid: Grid | None) -> float:
    """A typed spacing that is whole modules but for its rounding becomes exactly that."""
    exact = round(spacing / grid.module) * grid.module if grid else spacing
    return exact if abs(exact - spacing) <= 1 else spacing
