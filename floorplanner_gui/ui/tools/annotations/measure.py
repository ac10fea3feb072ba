"""Measures distances, and the area of what they close."""

import math
from itertools import pairwise

import shapely
from PySide6.QtCore import QLineF, QPointF, Qt
from PySide6.QtGui import QKeyEvent, QPainter

from ....drawing.shapes import path_of, pen
from ....drawing.theme import faded
from ....edit.building.annotations import add_dimension_line
from ....model import MM2_PER_M2, DimensionLine, Point, Ring
from ...canvas.tool import Pointer
from ..marks import paint_guides, paint_handles, paint_tag, tag_box
from .points import PointsTool

_SHORTEST_LABELLED = 60
"""In pixels, for the sides of the triangle under a skew leg."""


class MeasureTool(PointsTool):
    """A finished measurement stays in view until the next one begins."""

    _is_finished = False

    @property
    def hint(self) -> str:
        if not self.points:
            return "Click from point to point, or drag, to measure. Shift: keep to the axes."
        if len(self.points) == 1:
            return "Click the next point. Escape aborts."
        how = "Click to begin again" if self._is_finished else "Click on, or close it for an area"
        return (
            f"{self.reading(self.points)}. {how}. Enter keeps it as dimension lines, Escape clears."
        )

    def reading(self, points: Ring) -> str:
        units = self.document.units
        length = units.length(sum(math.dist(a, b) for a, b in pairwise(points)))
        if _is_closed(points) and (polygon := shapely.Polygon(points)).is_valid:
            return f"{units.area(polygon.area / MM2_PER_M2)}, {length} around"
        return f"{length} in all" if len(points) > 2 else length

    def abort(self) -> None:
        super().abort()
        self._is_finished = False

    def press(self, pointer: Pointer) -> None:
        if self._is_finished:
            self.abort()
            self.document.show_floor(pointer.floor)
        super().press(pointer)

    def double_click(self, pointer: Pointer) -> None:
        self._is_finished = len(self.points) > 1

    def place(self, pointer: Pointer) -> None:
        is_one_drag = self.is_dragging and not self.points
        self.points = self.points_with(pointer)[0]
        self._is_finished = (is_one_drag and len(self.points) > 1) or _is_closed(self.points)

    def confirm(self) -> None:
        if len(self.points) > 1:
            project = self.document.project
            for start, end in pairwise(self.points):
                project = add_dimension_line(project, self.floor, DimensionLine(start, end))
            self.apply("Keep measurement", project)
            self.abort()

    def claims(self, event: QKeyEvent) -> bool:
        return (bool(self.points) and event.key() == Qt.Key.Key_Backspace) or super().claims(event)

    def key(self, event: QKeyEvent) -> bool:
        if self.points and event.key() == Qt.Key.Key_Backspace:
            self.points, self._is_finished = self.points[:-1], False
            return True
        return super().key(event)

    def paint(self, painter: QPainter) -> None:
        theme, transform, points = (
            self.canvas.look.theme,
            self.canvas.transform(self.floor),
            self.points,
        )
        if self.pointer and not self._is_finished:
            points, snaps = self.points_with(self.pointer)
            paint_guides(painter, transform, points[-1], snaps, theme)
        if _is_closed(points):
            painter.fillPath(transform.map(path_of([points])), faded(theme.accent, 0.1))
        painter.strokePath(transform.map(path_of([points], closed=False)), pen(theme.accent, 2))
        if len(points) == 2:
            self._paint_sides(painter, *points)
        paint_handles(painter, map(self._spot, points), theme)
        for a, b in pairwise(points):
            middle = QLineF(self._spot(a), self._spot(b)).center()
            paint_tag(painter, middle, self.reading((a, b)), theme, theme.accent)
        if len(points) > 2:
            text, spot = self.reading(points), self._spot(points[-1])
            beside = QPointF(tag_box(spot, text).width() / 2 + 14, 22)
            paint_tag(painter, spot + beside, text, theme, theme.ink)

    def _paint_sides(self, painter: QPainter, start: Point, end: Point) -> None:
        """A skew distance also shows how much of it runs along each axis."""
        corner, theme = (end[0], start[1]), self.canvas.look.theme
        for a, b in () if corner in (start, end) else ((start, corner), (corner, end)):
            side = QLineF(self._spot(a), self._spot(b))
            painter.setPen(pen(theme.faint_ink, 1, dashed=True))
            painter.drawLine(side)
            if side.length() >= _SHORTEST_LABELLED:
                paint_tag(painter, side.center(), self.reading((a, b)), theme)

    def _spot(self, point: Point) -> QPointF:
        return self.canvas.to_widget(self.floor, point)


def _is_closed(points: Ring) -> bool:
    return len(points) > 3 and points[0] == points[-1]
