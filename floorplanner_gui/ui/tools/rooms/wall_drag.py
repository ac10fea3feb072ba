"""Dragging the wall between two rooms, to trade area."""

from typing import TYPE_CHECKING

from PySide6.QtCore import Qt
from PySide6.QtGui import QPainter

from ....edit.refusal import Refusal
from ....edit.rooms.deep.judging import surveying
from ....edit.rooms.holding import STEP, Search, distance_to
from ....edit.rooms.partitions import Partition, partition_at
from ....model import Project, Rect
from ....review import is_too_small, survey_of
from ...canvas.tool import Pointer
from .callout import Callout, Note, score_notes
from .gesture import Gesture
from .ghost import Ghost
from .slices import Chase
from .wording import room_title, score_changes

if TYPE_CHECKING:
    from ...canvas import Canvas

MAGNET_PIXELS = 4
MOST_NOTES = 4
"""Of the rooms along a long wall, so many of those nearest to the pointer are listed."""


class WallDrag(Gesture):
    hint = "The wall stops where a room has the area asked for. Alt moves it freely; Esc cancels."

    def __init__(self, canvas: "Canvas", start: Pointer, wall: Partition) -> None:
        super().__init__(canvas)
        self.cursor = wall_cursor(wall)
        self._start, self._wall, self._result = start, wall, self.base
        self._ways = wall, wall
        if self.base.is_free_form:
            self.hint = (
                "The wall snaps to the grid, mullions and other walls. "
                "Alt moves it freely, and Ctrl moves only this stretch."
            )
            reach = distance_to(wall.rect, start.point) + 1
            self._ways = (
                wall,
                partition_at(self.base, start.floor, start.point, reach, alone=True) or wall,
            )
        self._notes: list[Note] = []
        self.ghost, self.callout = Ghost(canvas, self.base), Callout(canvas)
        self._pointer, self._searching = start, Chase(self.callout, self._following)
        self._objection: Refusal | None = None

    @property
    def searching(self) -> bool:
        """Whether the ghost has yet to catch up with the pointer."""
        return self._searching.running

    def move(self, pointer: Pointer) -> None:
        self._pointer = pointer
        self._searching.again()
        self._show_notes()

    def settle(self) -> None:
        self._searching.settle()

    def _following(self) -> Search[None]:
        canvas, start, pointer = self.canvas, self._start, self._pointer
        wall = self._ways[pointer.control]
        way = canvas.to_plan(pointer.position, start.floor)[1][wall.axis] - start.point[wall.axis]
        step, magnet = (1, 0.0) if pointer.alt else (STEP, MAGNET_PIXELS * canvas.mm_per_pixel)
        result, objection = yield from wall.moving(wall.at + round(way / step) * step, magnet)
        if result.layout != self._result.layout or not self._notes:
            if self.base.is_free_form:
                yield from surveying(result, start.floor)
            self._wall = wall
            self._show(result)
        self._objection = objection
        self._show_notes()
        canvas.update()

    def _show_notes(self) -> None:
        canvas, notes = self.canvas, self._notes
        if self._objection:
            reason = self._objection.reason(self.document.units)
            notes = [*notes, Note(f"No farther: {reason}", "warning")]
        if notes:
            beside = canvas.rect_to_widget(self._start.floor, self._beside()).toRect()
            avoid = beside.translated(canvas.mapToGlobal(canvas.rect().topLeft()))
            self.callout.show_at(canvas.mapToGlobal(self._pointer.position).toPoint(), notes, avoid)

    def _show(self, result: Project) -> None:
        self._result, units, placed = result, self.document.units, self.base.layout.by_room
        self.ghost.show_result(result, self._wall.rooms)
        nearest = sorted(
            self._wall.rooms,
            key=lambda r: min(
                distance_to(rect, self._start.point) for rect in placed[r].shape.rects
            ),
        )
        listed = [room for room in self._wall.rooms if room in nearest[:MOST_NOTES]]
        self._notes = [self._figures(result, room) for room in listed]
        self._notes += score_notes(score_changes(self.base, result, units), units)

    def _beside(self) -> Rect:
        """Around the rooms on both sides, which the card should not cover."""
        rects = (self.base.layout.by_room[room].rect for room in self._wall.rooms)
        return Rect.around(tuple(corner for rect in rects for corner in rect.ring))

    def finish(self) -> None:
        self.document.apply("Move wall", self._result)

    def close(self) -> None:
        self._searching.stop()
        self.callout.dismiss()

    def paint(self, painter: QPainter) -> None:
        self.ghost.paint_gaps(painter)
        self.ghost.paint_rooms(painter)

    def _figures(self, project: Project, room: int) -> Note:
        units, asked = self.document.units, project.rooms[room]
        placement = project.layout.by_room[room]
        given = survey_of(project, placement.floor).net_area(room)
        low, high = placement.rect.span(self._wall.axis)
        text = f"{room_title(asked)}: {units.area(given)} of {units.area(asked.area)}"
        short = is_too_small(placement.rect, given, asked.area * placement.scale)
        width = "" if placement.annexes else f", {units.length(high - low)} wide"
        return Note(text + width, "problem" if short else "ink")


def wall_cursor(wall: Partition) -> Qt.CursorShape:
    return Qt.CursorShape.SplitVCursor if wall.axis else Qt.CursorShape.SplitHCursor
