"""What a pointer snaps to on a canvas."""

from collections.abc import Collection, Sequence
from typing import TYPE_CHECKING, Literal

import numpy as np

from ....drawing.drafting import dimension_ends
from ....edit.building.columns import set_out_point
from ....edit.building.grids import grid_lines
from ....edit.building.shapes import Shape
from ....edit.building.snapping import (
    Snapper,
    as_lines,
    beside,
    jambs_of,
    room_lines,
    sides_of,
    wall_lines,
)
from ....model import Plan, Rect, Ring, Units

if TYPE_CHECKING:
    from ...canvas import Canvas

FREE_STEP = {Units.METRIC: 10.0, Units.IMPERIAL: 6.35}
"""Without a grid, lengths still stay such as the figures on the canvas show exactly."""
Subject = Literal["wall", "corridor", "column", "point"]
"""What is being placed. A point, such as a dimension line's end, snaps to all that is drawn."""


def snapper_on(
    canvas: "Canvas",
    floor: str,
    suspended: bool,
    corners: Ring = (),
    guides: Sequence[Rect] = (),
    without: Collection[Shape] = (),
    subject: Subject = "wall",
    width: int = 0,
) -> Snapper:
    """It snaps to the grids, to what is drawn on the floor and under it, and to a tool's own marks.

    A corridor also snaps into line with the walls of distant rooms. With a `width` it is drawn by
    its centre line, which then snaps to where one of its sides meets such a wall.
    """
    project, view = canvas.document.project, canvas.view
    free = FREE_STEP[canvas.document.units]
    if suspended or not view.snap:
        return Snapper(free, canvas.mm_per_pixel)
    plan, level = project.plan_of(floor), project.floor_index[floor]
    walls = [wall_lines(plan, without), as_lines([Rect(*p, *p) for p in corners])]
    lines, faint = [canvas.backdrop.lines(plan), as_lines(guides)], [as_lines([])]
    columns = [c for k, c in enumerate(plan.columns) if ("column", k) not in without]
    if view.ghost and level > 0:
        below = project.plan_of(project.floors[level - 1].name)
        walls.append(wall_lines(below))
        columns += below.columns if below is not plan else ()
    rooms = room_lines(project.layout, floor)
    if subject == "column":
        lines.append(as_lines(_facade_grid(plan)))
        faint.append(as_lines([Rect(*p, *p) for c in columns for p in [set_out_point(plan, c)]]))
    else:
        lines.append(sides_of(as_lines(columns)))
        faint.append(as_lines(_facade_grid(plan)))
        (walls if subject == "corridor" else lines).append(
            beside(rooms, width // 2) if width else rooms
        )
    if subject == "point":
        lines += [jambs_of(plan, without), as_lines(_dimension_lines(plan, without))]
        lines.append(as_lines([Rect(*column.centre, *column.centre) for column in columns]))
    step = canvas.grid_step if view.grid else free
    return Snapper(
        step, canvas.mm_per_pixel, np.vstack(walls), np.vstack(lines), np.vstack(faint), plan.grid
    )


def subject_of(shapes: Collection[Shape]) -> Subject:
    """What snaps when those shapes are moved as a whole."""
    kinds = {shape.kind for shape in shapes}
    if kinds == {"column"}:
        return "column"
    return "point" if kinds <= {"window", "dimension"} else "wall"


def _facade_grid(plan: Plan) -> list[Rect]:
    return grid_lines(plan.grid, Rect.around(plan.outline)) if plan.grid and plan.outline else []


def _dimension_lines(plan: Plan, without: Collection[Shape]) -> list[Rect]:
    """They are lengthened, so that the next one in a chain falls into line with them."""
    lines = []
    for number, line in enumerate(plan.drafting.dimensions):
        drawn = Rect.between(*dimension_ends(line))
        if ("dimension", number) not in without and not drawn.area:
            axis, more = int(not drawn.width), max(drawn.width, drawn.height, 30_000)
            lines.append(drawn.with_span(axis, drawn[axis] - more, drawn[axis + 2] + more))
    return lines
