"""Holds the options of the tool."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QHBoxLayout, QLayout, QWidget

from .card import MARGIN, paint_card
from .tool import Tool


class OptionsBar(QWidget):
    """In the top right corner, while the tool has options."""

    def __init__(self, canvas: QWidget) -> None:
        super().__init__(canvas)
        self._canvas = canvas
        self._held: QWidget | None = None
        self._made_for: object = None
        self._row = QHBoxLayout(self)
        self._row.setContentsMargins(8, 4, 8, 4)
        self._row.setSizeConstraint(QLayout.SizeConstraint.SetFixedSize)
        self.setAttribute(Qt.WidgetAttribute.WA_NoMousePropagation)
        self.setCursor(Qt.CursorShape.ArrowCursor)
        self.hide()

    def follow(self, tool: Tool) -> None:
        if self._made_for != (made_for := (tool, tool.options_key)):
            self._made_for = made_for
            self._hold(tool.options())

    def _hold(self, options: QWidget | None) -> None:
        if self._held is not None:
            if self.isAncestorOf(self.window().focusWidget() or self._canvas):
                self._canvas.setFocus()
            self._held.hide()
            self._held.deleteLater()
        self._held = options
        if options is not None:
            self._row.addWidget(options)
            options.show()
        self.setVisible(options is not None)
        self.place()

    def place(self) -> None:
        self.move(self._canvas.width() - self.width() - MARGIN, MARGIN)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            paint_card(painter, self)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Keys that a field left unused are not meant for the tool, but for Escape."""
        event.setAccepted(event.key() != Qt.Key.Key_Escape)

    def resizeEvent(self, event: object) -> None:
        self.place()
