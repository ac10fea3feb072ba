"""Draws a piece of corridor by its walls."""

from ....edit.building.sketching import add_shape
from ....edit.building.snapping import Snapper
from ....model import Project, Ring
from .sketch import SketchTool
from .snaps import snapper_on


class CorridorTool(SketchTool):
    kind, noun = "corridor", "corridor"
    opening = (
        "Drag a rectangle, or click the corridor’s corners. Pieces that touch or overlap merge."
    )

    def add(self, project: Project, corners: Ring) -> Project:
        return add_shape(project, self.document.floor, "corridor", corners)

    def snapper(self, floor: str, suspended: bool) -> Snapper:
        return snapper_on(self.canvas, floor, suspended, self.corners, subject="corridor")
