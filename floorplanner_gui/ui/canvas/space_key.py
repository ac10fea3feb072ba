"""Space pans as soon as the pointer is on the canvas, even while a list has the keyboard."""

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QAbstractButton, QAbstractItemView, QApplication, QWidget


class SpaceKey(QObject):
    """A field in which text is being typed keeps its spaces."""

    def __init__(self, canvas: QWidget) -> None:
        super().__init__(canvas)
        self._canvas = canvas

    def listen(self) -> None:
        """To whatever has the keyboard now."""
        holder = QApplication.focusWidget()
        if isinstance(holder, QAbstractItemView | QAbstractButton):
            holder.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() != QEvent.Type.KeyPress or not isinstance(event, QKeyEvent):
            return False
        if event.key() != Qt.Key.Key_Space or not self._canvas.underMouse():
            return False
        self._canvas.setFocus()
        return QApplication.sendEvent(self._canvas, event)
