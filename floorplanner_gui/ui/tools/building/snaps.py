"""What a pointer snaps to on a canvas."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np

from ....edit.building.shapes import Shape
from ....edit.building.snapping import Snapper, as_lines, wall_lines
from ....model import Rect, Ring, Units

if TYPE_CHECKING:
    from ...canvas import Canvas

FREE_STEP = {Units.METRIC: 10.0, Units.IMPERIAL: 6.35}
"""Without a grid, lengths still stay such as the figures on the canvas show exactly."""


def snapper_on(
    canvas: "Canvas",
    floor: str,
    suspended: bool,
    corners: Ring = (),
    guides: Sequence[Rect] = (),
    without: Shape | None = None,
) -> Snapper:
    """To the grid, the floor's walls, the ghost's, the underlay, and the tool's own marks."""
    project, view = canvas.document.project, canvas.view
    free = FREE_STEP[canvas.document.units]
    if suspended or not view.snap:
        return Snapper(free, canvas.mm_per_pixel)
    plan, level = project.plan_of(floor), project.floor_index[floor]
    walls = [wall_lines(plan, without), as_lines([Rect(*p, *p) for p in corners])]
    if view.ghost and level > 0:
        walls.append(wall_lines(project.plan_of(project.floors[level - 1].name)))
    lines = np.vstack([canvas.backdrop.lines(plan), as_lines(guides)])
    step = canvas.grid_step if view.grid else free
    return Snapper(step, canvas.mm_per_pixel, np.vstack(walls), lines)
