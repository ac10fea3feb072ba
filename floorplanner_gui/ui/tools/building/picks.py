"""Which shape of a plan is under the pointer, as the canvas paints it."""

import math
from typing import TYPE_CHECKING

from PySide6.QtCore import QRectF

from ....drawing.drafting import NORTH_RADIUS, dimension_ends, note_box
from ....edit.building.picking import Pick, column_at, distance_to_line, pick_at, window_at
from ....edit.building.shapes import Shape, ring_of, shapes_of
from ....edit.building.snapping import REACH
from ....geometry.symbols import OUTER_WALL
from ....model import Plan
from ...canvas.tool import Pointer

if TYPE_CHECKING:
    from ...canvas import Canvas


def pick_under(canvas: "Canvas", pointer: Pointer, selected: Shape | None) -> Pick | None:
    """The small things come first, since a wall can be taken elsewhere along its length."""
    plan = canvas.document.project.plan_of(pointer.floor)
    selected = selected if pointer.floor == canvas.document.floor else None
    reach = (REACH - 1) * canvas.mm_per_pixel
    small = annotation_under(canvas, pointer, selected) or column_at(
        plan, pointer.point, reach, selected
    )
    if small:
        return small
    wall = wall_under(canvas, pointer, selected)
    if wall and wall.part == "corner" and not (selected and selected.kind == "window"):
        return wall
    outdoors = wall is None or (wall.shape.kind in ("outline", "courtyard") and wall.part == "wall")
    return window_at(plan, pointer.point, reach + OUTER_WALL * outdoors, selected) or wall


def wall_under(canvas: "Canvas", pointer: Pointer, selected: Shape | None) -> Pick | None:
    """The pick among the shapes that have walls."""
    plan = canvas.document.project.plan_of(pointer.floor)
    reach = (REACH - 1) * canvas.mm_per_pixel
    pick = pick_at(plan, pointer.point, reach, selected)
    if pick is None or (pick.part, pick.shape.kind) == ("inside", "courtyard"):
        # Outer walls are painted outside their line, and may be thicker than the reach.
        pick = pick_at(plan, pointer.point, reach + OUTER_WALL, selected)
    return pick


def annotation_under(canvas: "Canvas", pointer: Pointer, selected: Shape | None) -> Pick | None:
    """The ends of a dimension line lie on walls, so they can be taken only once it is selected."""
    plan = canvas.document.project.plan_of(pointer.floor)
    reach = (REACH - 1) * canvas.mm_per_pixel
    if selected and selected.kind == "dimension":
        for number, end in enumerate(ring_of(plan, selected)):
            if math.dist(end, pointer.point) <= reach:
                return Pick(selected, "corner", number)
    for shape, _ in reversed(list(shapes_of(plan, ("note", "north")))):
        if box_of(canvas, pointer.floor, plan, shape).contains(pointer.position):
            return Pick(shape)
    lines = map(dimension_ends, plan.drafting.dimensions)
    distances = [distance_to_line(a, b, pointer.point) for a, b in lines]
    if distances and min(distances) <= reach:
        return Pick(Shape("dimension", distances.index(min(distances))))
    return None


def box_of(canvas: "Canvas", floor: str, plan: Plan, shape: Shape) -> QRectF:
    """The pixels that a note or the north arrow covers."""
    spot = canvas.to_widget(floor, ring_of(plan, shape)[0])
    if shape.kind == "note":
        return note_box(plan.drafting.notes[shape.number], spot)
    reach = NORTH_RADIUS + 3
    return QRectF(-reach, -reach, 2 * reach, 2 * reach).translated(spot)
