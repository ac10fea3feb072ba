"""Draws a courtyard inside the outline."""

from ....edit.building.sketching import add_shape
from ....model import Project, Ring
from .sketch import SketchTool


class CourtyardTool(SketchTool):
    kind, noun = "courtyard", "courtyard"
    opening = (
        "Drag a rectangle inside the outline, or click its corners. Its walls can have windows."
    )

    def add(self, project: Project, corners: Ring) -> Project:
        return add_shape(project, self.document.floor, "courtyard", corners)
