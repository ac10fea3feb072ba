"""Selects and moves rooms, and the walls between them."""

from collections.abc import Callable, Collection
from typing import TYPE_CHECKING, NamedTuple

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent, QPainter

from ....drawing.shapes import pen
from ....edit.refusal import Refusal
from ....edit.rooms.aiming import room_at
from ....edit.rooms.partitions import Partition, partition_at
from ....edit.rooms.pins import rooms_of_group
from ....model import Placement
from ...canvas.tool import Pointer, Tool
from .box import BoxSelection
from .carry import Carry
from .gesture import Gesture
from .keys import command_for
from .wall_drag import WallDrag, wall_cursor
from .wording import rooms_title

if TYPE_CHECKING:
    from ...canvas import Canvas

WALL_PIXELS = 3.5
COARSEST_FOR_WALLS = 160
"""Millimetres to the pixel. On a smaller plan only whole rooms can be seized."""


class Under(NamedTuple):
    pointer: Pointer
    room: Placement | None
    wall: Partition | None


class RoomTool(Tool):
    """Hovering, then pressed, then in a gesture once the pointer has really moved."""

    def __init__(self, canvas: "Canvas") -> None:
        super().__init__(canvas)
        self.gesture: Gesture | None = None
        self.on_click: Callable[[], object] = lambda: None
        self._hovered: Under | None = None
        self._pressed: Under | None = None
        self.document.changed.connect(self._forget)

    @property
    def busy(self) -> bool:
        return self.gesture is not None or self._pressed is not None

    @property
    def hint(self) -> str:
        under, document = self._hovered, self.document
        if self.gesture:
            return self.gesture.hint
        if under and under.wall:
            return "Drag the wall to trade area between the rooms."
        if under and under.room and under.room.room in document.project.rooms:
            title = rooms_title(document.project, [under.room.room], document.units)
            if under.room.pinned:
                return f"{title}. Pinned: select it and press P to unpin."
            return f"{title}. Drag to move or swap; double-click selects its group."
        if document.selection:
            return "Arrow keys move the selection, P pins it, Delete sends it to the tray."
        return "Drag a room to move it, or a box to select several. Right-click for more."

    @property
    def cursor(self) -> Qt.CursorShape:
        under = self._hovered
        if self.gesture:
            return self.gesture.cursor
        if under and under.wall:
            return wall_cursor(under.wall)
        movable = under and under.room and not under.room.pinned
        return Qt.CursorShape.OpenHandCursor if movable else Qt.CursorShape.ArrowCursor

    def carry(self, rooms: Collection[int], start: Pointer | None = None) -> None:
        """Pick rooms up. The tray calls this too, and then passes its mouse events on."""
        try:
            self.gesture = Carry(self.canvas, rooms, start)
        except Refusal as refusal:
            self.document.told.emit(f"{refusal}. Press P to unpin it.")

    def press(self, pointer: Pointer) -> None:
        self.abort()
        self.document.preview(None)  # What is seized is the plan itself, so that must be in view.
        self._pressed = under = self._under(pointer)
        if under.room and not under.wall and not (pointer.shift or pointer.control):
            room = under.room.room
            if room not in self.document.selection:
                self.document.select([room])

    def move(self, pointer: Pointer) -> None:
        pressed = self._pressed
        if pressed and pointer.has_left(pressed.pointer):
            self._pressed = self._hovered = None
            self._begin(pressed)
        if self.gesture:
            self.gesture.move(pointer)
        elif not pointer.down:
            self._hovered = self._under(pointer)

    def release(self, pointer: Pointer) -> None:
        if self.gesture:
            self.gesture.move(pointer)
            self.gesture.settle()
        gesture, pressed = self._end()
        if gesture:
            gesture.finish()
        elif pressed:
            self._click(pressed)

    def double_click(self, pointer: Pointer) -> None:
        project, under = self.document.project, self._under(pointer)
        if under.room is None or under.wall:
            self.press(pointer)
            return
        kept = self.document.selection if pointer.shift or pointer.control else ()
        group = project.rooms[under.room.room].group
        self.document.select([*kept, *rooms_of_group(project, group)], None if kept else group)

    def leave(self) -> None:
        self._hovered = None

    def abort(self) -> None:
        gesture, _ = self._end()
        if gesture:
            gesture.abort()
            self.canvas.refresh()

    def claims(self, event: QKeyEvent) -> bool:
        return not self.busy and command_for(self.canvas, event) is not None

    def key(self, event: QKeyEvent) -> bool:
        command = None if self.busy else command_for(self.canvas, event)
        if command:
            command()
        return command is not None

    def paint(self, painter: QPainter) -> None:
        if self.gesture:
            self.gesture.paint(painter)
        elif self._hovered and self.document.shown is self.document.project:
            self._paint_hovered(painter, *self._hovered)

    def _paint_hovered(
        self, painter: QPainter, pointer: Pointer, room: Placement | None, wall: Partition | None
    ) -> None:
        canvas = self.canvas
        if pointer.floor in canvas.shown_floors and (under := wall or room):
            painter.setPen(pen(canvas.look.theme.accent, 4 if wall else 1.5))
            painter.drawRect(canvas.rect_to_widget(pointer.floor, under.rect))

    def _under(self, pointer: Pointer) -> Under:
        project, pixel = self.document.project, self.canvas.mm_per_pixel
        room, wall = room_at(project.layout.on(pointer.floor), pointer.point), None
        if pixel <= COARSEST_FOR_WALLS and not (pointer.shift or pointer.control):
            wall = partition_at(project, pointer.floor, pointer.point, WALL_PIXELS * pixel)
        return Under(pointer, room, wall)

    def _begin(self, pressed: Under) -> None:
        start, selection = pressed.pointer, self.document.selection
        if pressed.wall:
            self.gesture = WallDrag(self.canvas, start, pressed.wall)
        elif pressed.room and pressed.room.room in selection:
            self.carry(selection, start)
        else:
            self.gesture = BoxSelection(self.canvas, start)

    def _click(self, pressed: Under) -> None:
        rooms = {pressed.room.room} if pressed.room else set()
        adding = pressed.pointer.shift or pressed.pointer.control
        self.document.select(self.document.selection ^ rooms if adding else rooms)
        self.on_click()

    def _end(self) -> tuple[Gesture | None, Under | None]:
        ended, self.gesture, self._pressed = (self.gesture, self._pressed), None, None
        if ended[0]:
            ended[0].close()
        return ended

    def _forget(self) -> None:
        """What the pointer held is no more, after an undo in mid-drag for one."""
        self._hovered = None
        self.abort()
