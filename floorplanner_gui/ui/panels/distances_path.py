"""Draws the walk that a cell of the distance matrix stands for."""

from itertools import pairwise
from math import isfinite

from PySide6.QtCore import QLineF, QPointF, Qt
from PySide6.QtGui import QPainter, QPen

from ...drawing.shapes import pen
from ...drawing.theme import faded
from ...edit.building.distance_table import DistanceTable, Stop
from ...edit.building.distances import Cell
from ...model import Point, Rect
from ..canvas import Canvas
from ..tools.marks import paint_tag


class PathOverlay:
    def __init__(self, canvas: Canvas) -> None:
        self._canvas = canvas
        self.paths: dict[str, list[Point]] = {}
        """By floor."""
        self._ends: list[tuple[str, Stop]] = []
        self._metres = 0.0
        canvas.add_overlay(self._paint)

    def show(self, table: DistanceTable, cell: Cell | None) -> None:
        self.paths, self._ends = {}, []
        if cell is not None:
            self.paths, self._metres = table.route(cell), float(table.metres[cell])
            self._ends = [(table.start, table.rows[cell[0]]), (table.end, table.columns[cell[1]])]
        self._canvas.update()

    def reveal(self) -> None:
        """On the floor in view, if the walk touches it; else where it starts."""
        floors, current = [floor for floor, _ in self._ends], self._canvas.document.floor
        floor = current if current in floors else floors[0]
        ends = (stop.rect.centre for on, stop in self._ends if on == floor)
        self._canvas.reveal(floor, Rect.around((*ends, *self.paths.get(floor, ()))))

    def _paint(self, painter: QPainter) -> None:
        canvas, theme = self._canvas, self._canvas.look.theme
        shown = canvas.shown_floors
        if canvas.document.shown.plans != canvas.document.project.plans:
            return
        painter.setPen(pen(theme.moved, 2.5))
        painter.setBrush(faded(theme.moved, 0.12))
        for floor, stop in self._ends:
            if floor in shown:
                painter.drawRect(canvas.rect_to_widget(floor, stop.rect))
        for floor in self.paths.keys() & shown:
            self._paint_path(painter, floor)

    def _paint_path(self, painter: QPainter, floor: str) -> None:
        canvas, look = self._canvas, self._canvas.look
        points = [canvas.to_widget(floor, point) for point in self.paths[floor]]
        round_ends = Qt.PenCapStyle.RoundCap, Qt.PenJoinStyle.RoundJoin
        painter.setBrush(look.theme.moved)
        for colour, width in ((look.theme.background, 6), (look.theme.moved, 3)):
            painter.setPen(QPen(colour, width, Qt.PenStyle.SolidLine, *round_ends))
            painter.drawPolyline(points)
            for tip in (points[0], points[-1]):
                painter.drawEllipse(tip, 3, 3)
        (start, _), (end, _) = self._ends
        figure = look.units.distance(self._metres) if isfinite(self._metres) else "no way there"
        if start != end:
            figure += f" to {end}" if floor == start else f" from {start}"
        longest = max(pairwise([points[0], *points]), key=lambda leg: QLineF(*leg).length())
        at = QLineF(*longest).center()
        paint_tag(painter, at - QPointF(0, 18), figure, look.theme, look.theme.moved)
