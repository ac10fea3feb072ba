"""Draws the walks from the selected room to the other rooms of its group."""

from collections import Counter
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, QPointF, Qt, Signal
from PySide6.QtGui import QPainter, QPen

from ....drawing.theme import faded
from ....edit.rooms.routes import Route, routes_from
from ....model import Project
from ..marks import paint_tag, tag_box

if TYPE_CHECKING:
    from ...canvas import Canvas

FIGURES_UP_TO = 120
"""Millimetres to the pixel. On a smaller plan the figures would cover each other."""


class WalksOverlay(QObject):
    switched = Signal()

    def __init__(self, canvas: "Canvas") -> None:
        super().__init__(canvas)
        self._canvas = canvas
        self.wanted = False
        self._known: tuple[Project, int, list[Route]] | None = None
        canvas.add_overlay(self._paint)

    @classmethod
    def of(cls, canvas: "Canvas") -> "WalksOverlay":
        return canvas.findChild(cls) or cls(canvas)

    def switch(self, wanted: bool) -> None:
        if wanted != self.wanted:
            self.wanted = wanted
            self.switched.emit()
            self._canvas.update()

    @property
    def routes(self) -> list[Route]:
        document = self._canvas.document
        if not self.wanted or len(document.selection) != 1 or self._canvas.tool.busy:
            return []
        project, (room,) = document.shown, document.selection
        if self._known is None or self._known[0] is not project or self._known[1] != room:
            self._known = project, room, routes_from(project, room)
        return self._known[2]

    def _paint(self, painter: QPainter) -> None:
        canvas, routes = self._canvas, self.routes
        theme, shown = canvas.look.theme, set(canvas.shown_floors)
        lines = {(floor, path) for route in routes for floor, path in route.paths if floor in shown}
        for colour, width in ((faded(theme.background, 0.8), 5), (theme.accent, 2.2)):
            round_ends = Qt.PenCapStyle.RoundCap, Qt.PenJoinStyle.RoundJoin
            painter.setPen(QPen(colour, width, Qt.PenStyle.SolidLine, *round_ends))
            for floor, path in lines:
                painter.drawPolyline([canvas.to_widget(floor, point) for point in path])
        if canvas.mm_per_pixel <= FIGURES_UP_TO:
            self._paint_figures(painter, routes, shown)

    def _paint_figures(self, painter: QPainter, routes: list[Route], shown: set[str]) -> None:
        canvas, look = self._canvas, self._canvas.look
        elsewhere = Counter(route.paths[0] for route in routes if route.goal.floor not in shown)
        for route in routes:
            if route.goal.floor in shown:
                figure = f"{look.units.distance_value(route.metres):.0f} {look.units.length_symbol}"
                box = canvas.rect_to_widget(route.goal.floor, route.goal.rect)
                if tag_box(box.center(), figure).width() > box.width():
                    figure = figure.split()[0]
                paint_tag(painter, box.center(), figure, look.theme, look.theme.accent)
        for (floor, path), count in elsewhere.items():
            if floor in shown:
                at = canvas.to_widget(floor, path[-1]) + QPointF(0, 12)
                paint_tag(painter, at, f"{count} by the stairs", look.theme)
