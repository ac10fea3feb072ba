"""Selecting rooms by drawing a box around them."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QPainter

from ....drawing.shapes import pen
from ....drawing.theme import faded
from ....model import Rect
from ...canvas.tool import Pointer
from .gesture import Gesture

if TYPE_CHECKING:
    from ...canvas import Canvas


class BoxSelection(Gesture):
    """Takes each room that the box touches, on every floor in view."""

    hint = "Release to select the rooms that the box touches. Shift adds to the selection."
    cursor = Qt.CursorShape.CrossCursor

    def __init__(self, canvas: "Canvas", start: Pointer) -> None:
        super().__init__(canvas)
        self._start, self._box = start, QRectF()
        self._before = self.document.selection, self.document.highlighted_group

    def move(self, pointer: Pointer) -> None:
        canvas = self.canvas
        anchor = canvas.to_widget(self._start.floor, self._start.point)
        self._box = QRectF(anchor, pointer.position).normalized()
        rooms = set(self._before[0] if self._start.shift or self._start.control else ())
        for floor in canvas.shown_floors:
            a, b = (canvas.to_plan(at, floor)[1] for at in (anchor, pointer.position))
            x0, y0, x1, y1 = Rect.between(a, b)
            box = Rect(x0, y0, x1 + 1, y1 + 1)  # A box that is just a line selects too.
            rooms.update(
                p.room for p in self.base.layout.on(floor) if any(map(box.overlap, p.shape.rects))
            )
        self.document.select(rooms)

    def abort(self) -> None:
        rooms, group = self._before
        if self.document.project is self.base:
            self.document.select(rooms, group)

    def paint(self, painter: QPainter) -> None:
        accent = self.canvas.look.theme.accent
        painter.setPen(pen(accent))
        painter.setBrush(faded(accent, 0.1))
        painter.drawRect(self._box)
