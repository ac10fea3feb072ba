"""A picture of a whole widget, for the frames in which it has not changed."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtGui import QPainter, QPixmap
from PySide6.QtWidgets import QWidget


class Still:
    def __init__(self, widget: QWidget) -> None:
        self._widget = widget
        self._pixmap = QPixmap()
        self._key: object = None

    def show(self, painter: QPainter, content: object, paint: Callable[[QPainter], bool]) -> bool:
        """`paint` runs only if `content` is another. Both return whether all was painted."""
        widget, done = self._widget, True
        key = content, widget.size(), widget.devicePixelRatioF()
        if key != self._key:
            self._pixmap = QPixmap(widget.size() * widget.devicePixelRatioF())
            self._pixmap.setDevicePixelRatio(widget.devicePixelRatioF())
            if not widget.testAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent):
                self._pixmap.fill(Qt.GlobalColor.transparent)
            with QPainter(self._pixmap) as inner:
                # Else the painter would give its window in the screen's pixels.
                inner.setWindow(widget.rect())
                inner.setViewport(widget.rect())
                done = paint(inner)
            self._key = key if done else None
        painter.drawPixmap(0, 0, self._pixmap)
        return done
