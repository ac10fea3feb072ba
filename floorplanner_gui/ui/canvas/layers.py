"""What the canvas paints in plan coordinates, and all that each picture depends on."""

from dataclasses import replace

from PySide6.QtGui import QPainter, QTransform

from ...drawing.drafting import drawn_bounds
from ...drawing.floor import paint_floor
from ...drawing.look import ColourBy, Look
from ...geometry import building_of
from ...model import Project
from .group_tags import paint_group_tags
from .pictures import Layer


def floor_layer(project: Project, floor: str, look: Look, transform: QTransform) -> Layer | None:
    plan, placements = project.plan_of(floor), project.layout.on(floor)
    extent = drawn_bounds(plan, transform.m11())
    if extent is None:
        return None
    if look.selection:
        look = replace(look, selection=look.selection.intersection(p.room for p in placements))
    # A room's walk depends on where the rest of its group is, on any floor.
    elsewhere = project.layout if look.colour_by is ColourBy.WALK else None
    faults = building_of(project).faults
    built = placements, project.layout.passages_on(floor), project.layout.vacant
    content = (
        plan,
        built,
        project.is_free_form,
        project.groups,
        project.rules,
        project.sheet_setup.furniture,
        look,
        elsewhere,
        faults,
    )

    def paint(painter: QPainter) -> None:
        paint_floor(painter, project, floor, look)
        paint_group_tags(painter, project, floor, look)

    return Layer((floor, look.ghost), content, extent, transform, paint)
