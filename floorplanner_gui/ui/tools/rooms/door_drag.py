"""Dragging the door of the selected room along its wall, or to another wall."""

from typing import TYPE_CHECKING

from PySide6.QtCore import Qt
from PySide6.QtGui import QPainter

from ....drawing.shapes import pen, qline
from ....edit.rooms.doors import door_towards, doorways
from ...canvas.tool import Pointer
from .gesture import Gesture

if TYPE_CHECKING:
    from ...canvas import Canvas


class DoorDrag(Gesture):
    hint = "Drop the door on any green wall. Esc cancels."
    cursor = Qt.CursorShape.ClosedHandCursor

    def __init__(self, canvas: "Canvas", room: int) -> None:
        super().__init__(canvas)
        self._room, self._result = room, self.base
        self._floor, self._walls = self.base.layout.by_room[room].floor, doorways(self.base, room)

    def move(self, pointer: Pointer) -> None:
        point = self.canvas.to_plan(pointer.position, self._floor)[1]
        if (result := door_towards(self.base, self._room, point)) != self._result:
            self._result = result
            self.document.preview(result)

    def finish(self) -> None:
        self.document.apply("Move door", self._result)

    def close(self) -> None:
        self.document.preview(None)

    def paint(self, painter: QPainter) -> None:
        transform = self.canvas.transform(self._floor)
        painter.setPen(pen(self.canvas.look.theme.good, 3))
        painter.drawLines([transform.map(qline(doorway.wall.line)) for doorway in self._walls])
