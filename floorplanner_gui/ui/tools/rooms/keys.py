"""The keys of the room tool. With them, no gesture needs a mouse."""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent, QKeySequence

from ....edit.rooms import moving, partitions
from ....model import Point
from ...document import Document
from . import commands

if TYPE_CHECKING:
    from ...canvas import Canvas

_Key, _Modifier = Qt.Key, Qt.KeyboardModifier
DIRECTIONS: dict[int, Point] = {
    _Key.Key_Right: (1, 0),
    _Key.Key_Up: (0, 1),
    _Key.Key_Left: (-1, 0),
    _Key.Key_Down: (0, -1),
}


def command_for(canvas: "Canvas", event: QKeyEvent) -> Callable[[], object] | None:
    document, key = canvas.document, event.key()
    if key in DIRECTIONS:
        held = event.modifiers() & ~_Modifier.KeypadModifier
        command = _ARROWS.get(held) if document.selection else _select_first
        return command and partial(command, document, DIRECTIONS[key])
    if event.matches(QKeySequence.StandardKey.SelectAll):
        layout = document.project.layout
        return lambda: document.select(p.room for f in canvas.shown_floors for p in layout.on(f))
    if key in (_Key.Key_Delete, _Key.Key_Backspace) and document.selection:
        return partial(commands.to_tray, document)
    if key == _Key.Key_Escape and (document.selection or document.highlighted_group):
        return partial(document.select, ())
    return None


def _select_first(document: Document, direction: Point) -> None:
    """The room that lies farthest back, so that the same key can go on from there."""
    if placements := document.project.layout.on(document.floor):
        x, y = direction
        first = min(placements, key=lambda p: (p.rect.centre[0] * x + p.rect.centre[1] * y, p.rect))
        document.select([first.room])
        commands.reveal(document, [first.room])


def _neighbour(document: Document, direction: Point) -> int | None:
    """The room beyond the selected one that lies farthest that way."""
    project, (x, y) = document.project, direction
    placed = (project.layout.by_room[room] for room in commands.placed_selection(document))
    last = max(placed, key=lambda p: p.rect.centre[0] * x + p.rect.centre[1] * y, default=None)
    found = last and moving.room_towards(project, last.room, direction)
    return found.room if found else None


def _select_next(document: Document, direction: Point, adding: bool = False) -> None:
    if (room := _neighbour(document, direction)) is not None:
        document.select([room, *(document.selection if adding else ())])
        commands.reveal(document, [room])


def _swap_next(document: Document, direction: Point) -> None:
    if (room := _only_room(document)) is not None:
        if (other := _neighbour(document, direction)) is None:
            document.told.emit("There is no room that way to swap with.")
        else:
            commands.swap(document, room, other)


def _move_wall(document: Document, direction: Point, outwards: bool) -> None:
    if (room := _only_room(document)) is not None:
        edit = partial(partitions.stretch, room=room, direction=direction, outwards=outwards)
        commands.attempt(document, "Move wall", edit)


def _only_room(document: Document) -> int | None:
    if len(document.selection) > 1:
        document.told.emit("Select just one room for this.")
        return None
    return next(iter(document.selection))


_SHIFT, _CONTROL, _ALT = _Modifier.ShiftModifier, _Modifier.ControlModifier, _Modifier.AltModifier
_ARROWS: dict[Qt.KeyboardModifier, Callable[[Document, Point], None]] = {
    _Modifier.NoModifier: commands.step,
    _CONTROL: _swap_next,
    _SHIFT: partial(_move_wall, outwards=True),
    _CONTROL | _SHIFT: partial(_move_wall, outwards=False),
    _ALT: _select_next,
    _ALT | _SHIFT: partial(_select_next, adding=True),
}
