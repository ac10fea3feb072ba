"""What the room tool can be in the middle of."""

from typing import TYPE_CHECKING

from PySide6.QtCore import Qt
from PySide6.QtGui import QPainter

from ...canvas.tool import Pointer

if TYPE_CHECKING:
    from ...canvas import Canvas


class Gesture:
    """It changes the project in `finish` or not at all. `close` is called however it ends."""

    hint = ""
    cursor = Qt.CursorShape.ArrowCursor

    def __init__(self, canvas: "Canvas") -> None:
        self.canvas, self.document = canvas, canvas.document
        self.base = canvas.document.project

    def move(self, pointer: Pointer) -> None:
        """The pointer may be outside the canvas."""

    def settle(self) -> None:
        """The pointer has come to rest."""

    def finish(self) -> None:
        """The button came up where the last move left the pointer."""

    def abort(self) -> None:
        """Put back what the gesture changed on its way."""

    def close(self) -> None:
        """Take away what the gesture showed."""

    def paint(self, painter: QPainter) -> None:
        """In widget pixels."""
