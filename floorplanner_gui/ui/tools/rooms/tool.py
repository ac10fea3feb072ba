"""Selects and moves rooms, and the walls between them."""

from collections.abc import Callable, Collection
from functools import partial
from typing import TYPE_CHECKING, NamedTuple

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent, QPainter

from ....drawing.shapes import pen
from ....edit.refusal import Refusal
from ....edit.rooms.deep.passages import passage_at, remove_passage
from ....edit.rooms.doors import drawn_door
from ....edit.rooms.holding import distance_to, room_at
from ....edit.rooms.partitions import Partition, partition_at
from ....edit.rooms.pins import rooms_of_group
from ....model import Footprint, Passage, Placement, Rect
from ...canvas.tool import Pointer, Tool
from .box import BoxSelection
from .carry import Carry
from .commands import attempt, flip_door
from .door_drag import DoorDrag
from .gesture import Gesture
from .ghost import outline_in
from .keys import command_for
from .passage_drag import PassageDrag
from .relaying import Relayer
from .wall_drag import WallDrag, wall_cursor
from .wording import rooms_title

if TYPE_CHECKING:
    from ...canvas import Canvas

WALL_PIXELS = 3.5
LEAST_DOOR_PIXELS = 10
COARSEST_FOR_WALLS = 160
"""Millimetres to the pixel. On a smaller plan only whole rooms can be seized."""


class Under(NamedTuple):
    pointer: Pointer
    room: Placement | None
    wall: Partition | None
    passage: Passage | None = None
    door: Rect | None = None
    """The swing of the selected room's door, if the pointer is in it."""

    @property
    def shape(self) -> Footprint | None:
        """What a drag from here would seize."""
        if seized := self.wall or self.passage:
            return Footprint(seized.rect)
        if self.door:
            return Footprint(self.door)
        return self.room.shape if self.room else None


class RoomTool(Tool):
    """Hovering, then pressed, then in a gesture once the pointer has really moved."""

    def __init__(self, canvas: "Canvas") -> None:
        super().__init__(canvas)
        self.gesture: Gesture | None = None
        self.on_click: Callable[[], object] = lambda: None
        self.passage: Passage | None = None
        """The selected one. A passage and rooms are never selected together."""
        self._hovered: Under | None = None
        self._pressed: Under | None = None
        self._door_clicked = False
        self.document.changed.connect(self._forget)
        self.document.selection_changed.connect(self._drop_passage)

    @property
    def busy(self) -> bool:
        return self.gesture is not None or self._pressed is not None

    @property
    def hint(self) -> str:
        under, document = self._hovered, self.document
        if self.gesture:
            return self.gesture.hint
        if under and under.door:
            return "Drag the door along its wall or to another. Double-click flips its swing."
        if self.passage or (under and under.passage):
            return "Drag the passage or one of its ends. Once it is selected, Delete removes it."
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
        if under and under.door:
            return Qt.CursorShape.PointingHandCursor
        movable = under and (under.passage or (under.room and not under.room.pinned))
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
        self._door_clicked = under.door is not None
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
        # The first click of the two has selected the room, so its door is not yet meant.
        if under.door and self._door_clicked:
            flip_door(self.document)
            return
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
        return not self.busy and self._command_for(event) is not None

    def key(self, event: QKeyEvent) -> bool:
        command = None if self.busy else self._command_for(event)
        if command:
            command()
        return command is not None

    def paint(self, painter: QPainter) -> None:
        if self.gesture:
            self.gesture.paint(painter)
            return
        canvas, accent = self.canvas, self.canvas.look.theme.accent
        if self.passage and self.passage.floor in canvas.shown_floors:
            outline = outline_in(canvas, self.passage.floor, Footprint(self.passage.rect))
            painter.strokePath(outline, pen(accent, 3))
        under = self._hovered
        shape = under.shape if under and self.document.shown is self.document.project else None
        if under and shape and under.pointer.floor in canvas.shown_floors:
            outline = outline_in(canvas, under.pointer.floor, shape)
            painter.strokePath(outline, pen(accent, 4 if under.wall else 1.5))

    def _command_for(self, event: QKeyEvent) -> Callable[[], object] | None:
        relayer, key = Relayer.of(self.canvas), event.key()
        if key == Qt.Key.Key_Escape and relayer.running:
            return partial(self._stop_relaying, relayer)
        if self.passage and key in (Qt.Key.Key_Delete, Qt.Key.Key_Backspace):
            edit = partial(remove_passage, passage=self.passage)
            return partial(attempt, self.document, "Delete passage", edit)
        if self.passage and key == Qt.Key.Key_Escape:
            return partial(setattr, self, "passage", None)
        return command_for(self.canvas, event)

    def _stop_relaying(self, relayer: Relayer) -> None:
        relayer.cancel()
        self.document.told.emit("Not moved.")

    def _under(self, pointer: Pointer) -> Under:
        project, pixel = self.document.project, self.canvas.mm_per_pixel
        floor, point = pointer.floor, pointer.point
        room = room_at(project.layout.on(floor), point)
        if pixel <= COARSEST_FOR_WALLS and not (pointer.shift or pointer.control):
            if wall := partition_at(project, floor, point, WALL_PIXELS * pixel):
                return Under(pointer, room, wall)
            if (
                room
                and (swing := self._swing_of(room.room))
                and distance_to(swing, point) <= WALL_PIXELS * pixel
            ):
                return Under(pointer, room, None, door=swing)
        return Under(pointer, room, None, None if room else passage_at(project, floor, point))

    def _swing_of(self, room: int) -> Rect | None:
        """Only the door of the one selected room can be seized, and only if it is large enough."""
        project = self.document.project
        if self.document.selection != {room} or project.rooms[room].needs.open:
            return None
        door = drawn_door(project, room)
        if door is None or door.width < LEAST_DOOR_PIXELS * self.canvas.mm_per_pixel:
            return None
        # In a very small room the swing covers the middle, by which the room itself is seized.
        return None if door.swing.covers(project.layout.by_room[room].rect.centre) else door.swing

    def _begin(self, pressed: Under) -> None:
        start, selection = pressed.pointer, self.document.selection
        if pressed.door and pressed.room:
            self.gesture = DoorDrag(self.canvas, pressed.room.room)
        elif pressed.passage and not (start.shift or start.control):
            self.gesture = PassageDrag(self.canvas, start, pressed.passage)
        elif pressed.wall:
            self.gesture = WallDrag(self.canvas, start, pressed.wall)
        elif pressed.room and pressed.room.room in selection:
            self.carry(selection, start)
        else:
            self.gesture = BoxSelection(self.canvas, start)

    def _click(self, pressed: Under) -> None:
        rooms = {pressed.room.room} if pressed.room else set()
        adding = pressed.pointer.shift or pressed.pointer.control
        self.document.select(self.document.selection ^ rooms if adding else rooms)
        self.passage = None if self.document.selection else pressed.passage
        self.on_click()

    def _end(self) -> tuple[Gesture | None, Under | None]:
        ended, self.gesture, self._pressed = (self.gesture, self._pressed), None, None
        if ended[0]:
            ended[0].close()
        return ended

    def _forget(self) -> None:
        """What the pointer held is no more, after an undo in mid-drag for one."""
        self._hovered = self.passage = None
        self.abort()

    def _drop_passage(self) -> None:
        if self.document.selection:
            self.passage = None
