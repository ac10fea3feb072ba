"""Dragging the wall between two rooms, to trade area."""

from typing import TYPE_CHECKING

from PySide6.QtCore import Qt
from PySide6.QtGui import QPainter

from ....edit.rooms.aiming import STEP
from ....edit.rooms.partitions import Partition, move_partition
from ....model import Project
from ....review import is_too_small, survey_of
from ...canvas.tool import Pointer
from .callout import Callout, Note, score_notes
from .gesture import Gesture
from .ghost import Ghost
from .wording import room_title, score_changes

if TYPE_CHECKING:
    from ...canvas import Canvas

MAGNET_PIXELS = 4


class WallDrag(Gesture):
    hint = "The wall stops where a room has the area asked for. Alt moves it freely; Esc cancels."

    def __init__(self, canvas: "Canvas", start: Pointer, wall: Partition) -> None:
        super().__init__(canvas)
        self.cursor = wall_cursor(wall)
        self._start, self._wall, self._result = start, wall, self.base
        self.ghost, self.callout = Ghost(canvas, self.base), Callout(canvas)

    def move(self, pointer: Pointer) -> None:
        canvas, wall, axis = self.canvas, self._wall, self._wall.row.edge.axis
        way = canvas.to_plan(pointer.position, self._start.floor)[1][axis] - self._start.point[axis]
        step, magnet = (1, 0.0) if pointer.alt else (STEP, MAGNET_PIXELS * canvas.mm_per_pixel)
        self._result = move_partition(self.base, wall, wall.at + round(way / step) * step, magnet)
        rooms = [seat.room for seat in wall.seats]
        self.ghost.show(self._result, {r: self._result.layout.by_room[r] for r in rooms}, rooms)
        notes = [self._figures(self._result, room) for room in rooms]
        units = self.document.units
        notes += score_notes(score_changes(self.base, self._result, units), units)
        edge = canvas.rect_to_widget(self._start.floor, wall.row.rect).toRect()
        avoid = edge.translated(canvas.mapToGlobal(canvas.rect().topLeft()))
        self.callout.show_at(canvas.mapToGlobal(pointer.position).toPoint(), notes, avoid)

    def finish(self) -> None:
        self.document.apply("Move wall", self._result)

    def close(self) -> None:
        self.callout.dismiss()

    def paint(self, painter: QPainter) -> None:
        self.ghost.paint_gaps(painter)
        self.ghost.paint_rooms(painter)

    def _figures(self, project: Project, room: int) -> Note:
        units, asked = self.document.units, project.rooms[room]
        placement = project.layout.by_room[room]
        given = survey_of(project, placement.floor).net_area(room)
        low, high = placement.rect.span(self._wall.row.edge.axis)
        text = f"{room_title(asked)}: {units.area(given)} of {units.area(asked.area)}"
        short = is_too_small(placement.rect, given, asked.area * placement.scale)
        return Note(f"{text}, {units.length(high - low)} wide", "problem" if short else "ink")


def wall_cursor(wall: Partition) -> Qt.CursorShape:
    return Qt.CursorShape.SplitVCursor if wall.row.edge.axis else Qt.CursorShape.SplitHCursor
