"""The part of a preview that zooms, pans and takes clicks. A subclass paints it."""

from collections.abc import Sequence

from PySide6.QtCore import QPointF, QRectF, Signal
from PySide6.QtGui import QMouseEvent, QTransform, QWheelEvent
from PySide6.QtWidgets import QApplication, QWidget

from ..widgets import describe

_MARGIN = 24


class ZoomView(QWidget):
    clicked = Signal(float, float)
    """In the coordinates of what is shown, in which y points up."""

    def __init__(self, name: str, tooltip: str) -> None:
        super().__init__()
        describe(self, name, tooltip)
        self.setMinimumSize(360, 220)
        self._bounds: Sequence[float] = 0, 0, 1, 1
        self._zoom, self._shift = 1.0, QPointF()
        self._pressed: QPointF | None = None
        self._last = QPointF()

    def show_bounds(self, bounds: Sequence[float]) -> None:
        """What fills the view before any zoom, as x0, y0, x1, y1."""
        self._bounds = bounds
        self.update()

    def transform(self) -> QTransform:
        """From what is shown to the widget."""
        x0, y0, x1, y1 = self._bounds
        space = QRectF(self.rect()).adjusted(_MARGIN, _MARGIN, -_MARGIN, -_MARGIN)
        scale = self._zoom / max((x1 - x0) / space.width(), (y1 - y0) / space.height(), 1e-12)
        centre = space.center() + self._shift
        x, y = centre.x() - (x0 + x1) / 2 * scale, centre.y() + (y0 + y1) / 2 * scale
        return QTransform(scale, 0, 0, -scale, x, y)

    def point_at(self, position: QPointF) -> tuple[float, float]:
        matrix = self.transform()
        x, y = position.x() - matrix.dx(), position.y() - matrix.dy()
        return x / matrix.m11(), y / matrix.m22()

    def wheelEvent(self, event: QWheelEvent) -> None:
        zoom = min(max(self._zoom * 1.2 ** (event.angleDelta().y() / 120), 0.05), 2000)
        about = event.position() - QRectF(self.rect()).center()
        self._shift, self._zoom = about + (self._shift - about) * (zoom / self._zoom), zoom
        self.update()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._pressed = self._last = event.position()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._pressed is not None:
            self._shift, self._last = self._shift + event.position() - self._last, event.position()
            self.update()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        pressed, self._pressed = self._pressed, None
        slack = QApplication.startDragDistance()
        if pressed is not None and (event.position() - pressed).manhattanLength() < slack:
            self.clicked.emit(*self.point_at(event.position()))

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        self._zoom, self._shift, self._pressed = 1.0, QPointF(), None
        self.update()
