"""Draws an area that can hold no room."""

from ....edit.building.sketching import add_shape
from ....model import Project, Ring
from .sketch import SketchTool


class BlockedTool(SketchTool):
    kind, noun = "blocked", "blocked area"
    opening = "Drag a rectangle, or click corners, around what can hold no room, such as lifts."

    def add(self, project: Project, corners: Ring) -> Project:
        return add_shape(project, self.document.floor, "blocked", corners)
