"""Draws a dimension line: two points, and then where the line runs."""

from dataclasses import replace
from functools import partial

from PySide6.QtGui import QPainter

from ....drawing.drafting import paint_dimension
from ....edit.building.annotations import add_dimension_line, offset_through
from ....model import DimensionLine
from ...canvas.tool import Pointer
from ..marks import paint_guides, paint_handles
from .points import PointsTool


class DimensionLineTool(PointsTool):
    @property
    def hint(self) -> str:
        return (
            "Click the first point of a dimension line, or drag to its second.",
            "Click the second point. Shift: keep to the axes. Alt: no snapping. Escape aborts.",
            "Click where the line is to run, or Enter for the line shown. Escape aborts.",
        )[len(self.points)]

    def _line(self, pointer: Pointer) -> DimensionLine:
        line = DimensionLine(self.points[0], self.points[1])
        return replace(line, offset=offset_through(line, self.aim(pointer, None)[0]))

    def place(self, pointer: Pointer) -> None:
        if len(self.points) < 2:
            self.points = self.points_with(pointer)[0]
            return
        changed = add_dimension_line(self.document.project, self.floor, self._line(pointer))
        self.points = ()
        self.apply("Add dimension line", changed)

    def paint_aim(self, painter: QPainter, pointer: Pointer) -> None:
        look, spot = self.canvas.look, partial(self.canvas.to_widget, self.floor)
        points, line = self.points, None
        if len(points) == 2:
            line = self._line(pointer)
        else:
            points, snaps = self.points_with(pointer)
            paint_guides(painter, self.canvas.transform(self.floor), points[-1], snaps, look.theme)
            line = DimensionLine(points[0], points[1]) if len(points) == 2 else None
        if line:
            paint_dimension(painter, line, spot, look, look.theme.accent)
        paint_handles(painter, map(spot, points), look.theme)
