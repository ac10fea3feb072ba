"""A drawing, with the spaces and the plan that were found in it and the places that need a look."""

import numpy as np
import shapely
from PySide6.QtCore import QLineF, QPointF, Qt
from PySide6.QtGui import QPainter, QPainterPath, QPaintEvent, QPixmap, QPolygonF
from shapely import Polygon

from ...drawing.shapes import path_of, pen
from ...drawing.theme import Theme, faded
from ...files.cad import TracedPlan, Use
from ...files.cad.strays import bulk_bounds
from ...geometry.polygons import Floats
from ..theme import current_theme
from ..underlay.line_art import LineArt, longest_first, paint_lines
from ..underlay.source import transform_of
from .space_tools import fill_of
from .zoom_view import ZoomView

_TOOLTIP = "Scroll to zoom, drag to pan, double-click to fit. Click to pick one of several plans."
_MOST_STROKES = 2000


class DrawingView(ZoomView):
    def __init__(self, art: LineArt) -> None:
        super().__init__("Drawing", _TOOLTIP)
        self._art = art
        self._lit: Floats = np.zeros((0, 2, 2))
        self._read: Floats = np.zeros((0, 2, 2))
        self.traced: TracedPlan | None = None
        self._picture: tuple[object, QPixmap] | None = None
        self.show_bounds(art.bounds.ravel().tolist())

    def show_traced(self, traced: TracedPlan, read: Floats) -> None:
        """The lines that were `read` stand out from the rest, and fill the view."""
        self.traced, self._read, self._picture = traced, longest_first(read), None
        bounds = bulk_bounds(read) if len(read) else self._art.bounds
        if bounds.ravel().tolist() != self._bounds:
            self._zoom, self._shift = 1.0, QPointF()
        self.show_bounds(bounds.ravel().tolist())

    def light_up(self, ends: Floats) -> None:
        self._lit = ends
        self.repaint_all()

    def repaint_all(self) -> None:
        self._picture = None
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        theme = current_theme()
        with QPainter(self) as painter:
            painter.drawPixmap(0, 0, self._drawn(theme))
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            self.paint_over(painter, theme)

    def paint_over(self, painter: QPainter, theme: Theme) -> None:
        """For what follows the mouse. All else is painted once, and kept as a picture."""

    def path_around(self, shape: Polygon) -> QPainterPath:
        """In the widget's pixels, since Qt fills badly at survey coordinates."""
        path, to_widget = QPainterPath(), self.transform()
        for ring in shapely.get_rings(shape):
            path.addPolygon(QPolygonF([to_widget.map(QPointF(x, y)) for x, y in ring.coords]))
        return path

    def _drawn(self, theme: Theme) -> QPixmap:
        key = self.transform(), self.size(), theme
        if self._picture is None or self._picture[0] != key:
            pixmap = QPixmap(self.size() * self.devicePixelRatioF())
            pixmap.setDevicePixelRatio(self.devicePixelRatioF())
            pixmap.fill(theme.background)
            with QPainter(pixmap) as painter:
                painter.setPen(pen(theme.grid))
                painter.drawRect(self.rect().adjusted(0, 0, -1, -1))
                painter.setRenderHint(QPainter.RenderHint.Antialiasing)
                self._paint_all(painter, theme)
            self._picture = key, pixmap
        return self._picture[1]

    def _paint_all(self, painter: QPainter, theme: Theme) -> None:
        for space in self.traced.spaces if self.traced else ():
            painter.fillPath(self.path_around(space.shape), fill_of(space.use, theme))
        painter.setTransform(self.transform())
        painter.setOpacity(0.3)
        self._art.paint(painter, theme)
        painter.setOpacity(1)
        paint_lines(painter, self._read, pen(faded(theme.ink, 0.7)))
        paint_lines(painter, self._lit, pen(theme.accent, 1.5))
        painter.resetTransform()
        if self.traced:
            self._paint_plan(painter, self.traced, theme)
            self._paint_strokes(painter, self.traced, theme)

    def _paint_plan(self, painter: QPainter, traced: TracedPlan, theme: Theme) -> None:
        """Where spaces show the uses already, the plan adds only its edges."""
        plan = traced.plan
        if plan.cad_frame is None:
            return
        to_widget = transform_of(plan.cad_frame).inverted()[0] * self.transform()
        for rings, use, colour in (
            (plan.corridors, Use.CORRIDOR, theme.accent),
            ([block.rect.ring for block in plan.stairs], Use.STAIRS, theme.good),
            ([block.rect.ring for block in plan.blocked], Use.BLOCKED, theme.faint_ink),
        ):
            painter.setPen(pen(colour))
            painter.setBrush(Qt.BrushStyle.NoBrush if traced.spaces else fill_of(use, theme))
            painter.drawPath(to_widget.map(path_of(rings)))
        painter.fillPath(to_widget.map(path_of([c.ring for c in plan.columns])), theme.wall)
        outline = to_widget.map(path_of((plan.outline, *plan.courtyards)))
        painter.strokePath(outline, pen(theme.wall, 2.5))
        painter.setPen(pen(theme.accent, 3))
        painter.drawLines([to_widget.map(QLineF(*window)) for window in plan.windows])

    def _paint_strokes(self, painter: QPainter, traced: TracedPlan, theme: Theme) -> None:
        painter.setBrush(Qt.BrushStyle.NoBrush)
        to_widget = self.transform()
        for strokes, colour in ((traced.changes, theme.warning), (traced.faults, theme.problem)):
            painter.setPen(pen(colour, 3))
            for start, end in strokes[:_MOST_STROKES]:
                line = to_widget.map(QLineF(*start, *end))
                if start == end:
                    painter.drawEllipse(line.p1(), 5, 5)
                else:
                    painter.drawLine(line)
