"""A drawing, with the plan that was found in it and the places that need a look."""

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QMouseEvent, QPainter, QPaintEvent, QPixmap, QTransform, QWheelEvent
from PySide6.QtWidgets import QApplication, QWidget

from ...drawing.shapes import path_of, pen
from ...drawing.theme import Theme, faded
from ...files.cad import TracedPlan
from ...geometry.polygons import Floats
from ..theme import current_theme
from ..underlay.line_art import LineArt, bulk_bounds, paint_lines
from ..underlay.source import transform_of
from ..widgets import describe

_MARGIN = 24
_TOOLTIP = "Scroll to zoom, drag to pan, double-click to fit. Click to pick one of several plans."


class DrawingView(QWidget):
    clicked = Signal(float, float)
    """In the drawing's coordinates."""

    def __init__(self, art: LineArt) -> None:
        super().__init__()
        describe(self, "Drawing", _TOOLTIP)
        self.setMinimumSize(360, 220)
        self._art = art
        self._lit: Floats = np.zeros((0, 2, 2))
        self._traced: TracedPlan | None = None
        self._bounds = art.bounds
        self._zoom, self._shift = 1.0, QPointF()
        self._pressed, self._last = QPointF(), QPointF()
        self._backdrop: tuple[object, QPixmap] | None = None

    def show_traced(self, traced: TracedPlan, outline: Floats) -> None:
        self._traced = traced
        self._bounds = bulk_bounds(outline) if len(outline) else self._art.bounds
        self.update()

    def light_up(self, ends: Floats) -> None:
        self._lit = ends
        self.update()

    def transform(self) -> QTransform:
        """From the drawing to the widget."""
        (x0, y0), (x1, y1) = self._bounds.tolist()
        space = QRectF(self.rect()).adjusted(_MARGIN, _MARGIN, -_MARGIN, -_MARGIN)
        scale = self._zoom / max((x1 - x0) / space.width(), (y1 - y0) / space.height(), 1e-12)
        centre = space.center() + self._shift
        x, y = centre.x() - (x0 + x1) / 2 * scale, centre.y() + (y0 + y1) / 2 * scale
        return QTransform(scale, 0, 0, -scale, x, y)

    def paintEvent(self, event: QPaintEvent) -> None:
        theme = current_theme()
        with QPainter(self) as painter:
            painter.drawPixmap(0, 0, self._drawing(theme))
            painter.setPen(pen(theme.grid))
            painter.drawRect(self.rect().adjusted(0, 0, -1, -1))
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setTransform(self.transform())
            self._paint_plan(painter, theme)
            paint_lines(painter, self._lit, pen(theme.accent, 1.5))
            self._paint_marks(painter, theme)

    def _drawing(self, theme: Theme) -> QPixmap:
        key = self.transform(), self.size(), theme
        if self._backdrop is None or self._backdrop[0] != key:
            pixmap = QPixmap(self.size() * self.devicePixelRatioF())
            pixmap.setDevicePixelRatio(self.devicePixelRatioF())
            pixmap.fill(theme.background)
            with QPainter(pixmap) as painter:
                painter.setRenderHint(QPainter.RenderHint.Antialiasing)
                painter.setOpacity(0.45)
                painter.setTransform(self.transform())
                self._art.paint(painter, theme)
            self._backdrop = key, pixmap
        return self._backdrop[1]

    def _paint_plan(self, painter: QPainter, theme: Theme) -> None:
        if self._traced is None or (frame := self._traced.plan.cad_frame) is None:
            return
        plan, to_widget = self._traced.plan, transform_of(frame).inverted()[0] * self.transform()
        painter.save()
        painter.resetTransform()
        for rings, colour, alpha, width in (
            ((plan.outline, *plan.courtyards), theme.wall, 0.04, 2.5),
            (plan.corridors, theme.accent, 0.3, 1.0),
            ([block.rect.ring for block in plan.stairs], theme.good, 0.4, 1.0),
            ([block.rect.ring for block in plan.blocked], theme.faint_ink, 0.45, 1.0),
        ):
            painter.setPen(pen(colour, width))
            painter.setBrush(faded(colour, alpha))
            painter.drawPath(to_widget.map(path_of(rings)))
        painter.restore()

    def _paint_marks(self, painter: QPainter, theme: Theme) -> None:
        if self._traced is None:
            return
        painter.resetTransform()
        painter.setBrush(Qt.BrushStyle.NoBrush)
        to_widget = self.transform()
        for marks, colour in (
            (self._traced.changes, theme.warning),
            (self._traced.faults, theme.problem),
        ):
            painter.setPen(pen(colour, 3))
            for start, end in marks[:2000]:
                line = to_widget.map(QLineF(*start, *end))
                if start == end:
                    painter.drawEllipse(line.p1(), 5, 5)
                else:
                    painter.drawLine(line)

    def wheelEvent(self, event: QWheelEvent) -> None:
        zoom = min(max(self._zoom * 1.2 ** (event.angleDelta().y() / 120), 0.05), 2000)
        about = event.position() - QRectF(self.rect()).center()
        self._shift, self._zoom = about + (self._shift - about) * (zoom / self._zoom), zoom
        self.update()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._pressed = self._last = event.position()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self._shift, self._last = self._shift + event.position() - self._last, event.position()
        self.update()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if (event.position() - self._pressed).manhattanLength() < QApplication.startDragDistance():
            matrix, at = self.transform(), event.position()
            self.clicked.emit(
                (at.x() - matrix.dx()) / matrix.m11(), (at.y() - matrix.dy()) / matrix.m22()
            )

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        self._zoom, self._shift, self._pressed = 1.0, QPointF(), QPointF(-100, -100)
        self.update()
