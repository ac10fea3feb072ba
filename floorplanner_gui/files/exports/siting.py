"""Where each floor goes in the coordinates of a CAD drawing or a building model."""

from ...model import Frame, Project

USUAL_STOREY_HEIGHT = 3500


def storey_heights(project: Project) -> list[int]:
    """From floor to floor, lowest first. A usual height stands in for one that is not known."""
    return [floor.height or USUAL_STOREY_HEIGHT for floor in project.floors]


def imported_frames(project: Project) -> list[Frame] | None:
    """A frame for each floor, all in one unit, or None if no plan came from a CAD drawing.

    A plan that was drawn in the editor was drawn over the others, so it shares their frame.
    """
    own = [project.plan_named[floor.plan].cad_frame for floor in project.floors]
    first = next(filter(None, own), None)
    if first is None:
        return None
    return [in_unit(frame or first, first.mm_per_unit) for frame in own]


def in_unit(frame: Frame, mm_per_unit: float) -> Frame:
    factor = frame.mm_per_unit / mm_per_unit
    return Frame((frame.origin[0] * factor, frame.origin[1] * factor), frame.degrees, mm_per_unit)
