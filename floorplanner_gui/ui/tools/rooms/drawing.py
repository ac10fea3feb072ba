"""The tools that put new walls on a free-form plan: draw a room, draw a passage, split a room."""

from abc import ABC, abstractmethod
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt
from PySide6.QtGui import QPainter

from ....drawing.shapes import pen
from ....edit.rooms.deep import making, passages
from ....edit.rooms.deep.snapping import snapped_corners, snapped_level
from ....edit.rooms.holding import room_at
from ....model import Point, Project, Rect, Units
from ....review import survey_of
from ...canvas.tool import Pointer, Tool
from .trial import Trial
from .wording import room_title

if TYPE_CHECKING:
    from ...canvas import Canvas

MAGNET_PIXELS = 7


def magnet_for(canvas: "Canvas", pointer: Pointer) -> float:
    """How far a wall is drawn to another, in millimetres. Alt turns that off."""
    return 0 if pointer.alt else MAGNET_PIXELS * canvas.mm_per_pixel


def size_text(rect: Rect, units: Units) -> str:
    return f"{units.length(rect.width)} by {units.length(rect.height)}"


def area_text(project: Project, room: int, units: Units) -> str:
    area = survey_of(project, project.layout.by_room[room].floor).net_area(room)
    return f"{room_title(project.rooms[room])}: {units.area(area)}"


class _TrialTool(Tool):
    """It shows its result as a ghost until the button comes up."""

    def __init__(self, canvas: "Canvas") -> None:
        super().__init__(canvas)
        self.trial: Trial | None = None
        self.document.changed.connect(self.abort)

    @property
    def cursor(self) -> Qt.CursorShape:
        return Qt.CursorShape.CrossCursor

    def deactivate(self) -> None:
        self.abort()

    def abort(self) -> None:
        self._end_trial()

    def paint(self, painter: QPainter) -> None:
        if self.trial:
            self.trial.paint(painter)

    def _end_trial(self) -> Trial | None:
        ended, self.trial = self.trial, None
        if ended:
            ended.close()
        return ended


class _BoxTool(_TrialTool, ABC):
    """A rectangle is dragged from corner to corner, or clicked at both."""

    def __init__(self, canvas: "Canvas") -> None:
        super().__init__(canvas)
        self._start: Pointer | None = None
        self._box: Rect | None = None

    @property
    def busy(self) -> bool:
        return self._start is not None

    def press(self, pointer: Pointer) -> None:
        self._start = self._start or pointer

    def move(self, pointer: Pointer) -> None:
        start = self._start
        if start is None or not (self.trial or pointer.has_left(start)):
            return
        end, magnet = (
            self.canvas.to_plan(pointer.position, start.floor)[1],
            magnet_for(self.canvas, pointer),
        )
        corners = snapped_corners(self.document.project, start.floor, start.point, end, magnet)
        self.trial, self._box = self.trial or Trial(self.canvas), Rect.between(*corners)
        self._try(self.trial, pointer, start.floor, corners)

    def release(self, pointer: Pointer) -> None:
        self.move(pointer)
        if trial := self._end_trial():
            self.abort()
            self._keep(trial)

    def abort(self) -> None:
        super().abort()
        self._start = self._box = None

    def paint(self, painter: QPainter) -> None:
        super().paint(painter)
        if self._start and self._box and self.trial and self.trial.result is None:
            painter.setPen(pen(self.canvas.look.theme.problem, 1.5, dashed=True))
            painter.setBrush(Qt.BrushStyle.NoBrush)
            painter.drawRect(self.canvas.rect_to_widget(self._start.floor, self._box))

    @abstractmethod
    def _try(
        self, trial: Trial, pointer: Pointer, floor: str, corners: tuple[Point, Point]
    ) -> None:
        """Show what the rectangle between the corners would give."""

    @abstractmethod
    def _keep(self, trial: Trial) -> None:
        """The rectangle is complete."""


class DrawRoomTool(_BoxTool):
    @property
    def hint(self) -> str:
        if (room := self._from_tray()) is None:
            return "Drag a rectangle for a new room. Select a room in the tray to draw that one."
        return f"Drag a rectangle for {self.document.project.rooms[room].label}, from the tray."

    def _from_tray(self) -> int | None:
        return min(
            self.document.selection - self.document.project.layout.by_room.keys(), default=None
        )

    def _try(
        self, trial: Trial, pointer: Pointer, floor: str, corners: tuple[Point, Point]
    ) -> None:
        project, units, rect = self.document.project, self.document.units, Rect.between(*corners)
        chosen = self._from_tray()
        room = project.next_room_id if chosen is None else chosen
        trial.show(
            pointer,
            floor,
            rect,
            lambda: making.draw_room(project, floor, rect, chosen).project,
            lambda result: [
                area_text(result, room, units),
                size_text(result.layout.by_room[room].rect, units),
            ],
        )

    def _keep(self, trial: Trial) -> None:
        room, new = self._from_tray(), self.document.project.next_room_id
        if trial.apply("Draw room") and room is None and new in self.document.project.rooms:
            self.document.select([new])


class PassageTool(_BoxTool):
    @property
    def hint(self) -> str:
        return "Drag from the corridor along one wall of the passage. It gets the rules’ width."

    def _try(
        self, trial: Trial, pointer: Pointer, floor: str, corners: tuple[Point, Point]
    ) -> None:
        project, units = self.document.project, self.document.units
        trial.show(
            pointer,
            floor,
            corners,
            lambda: passages.add_passage(
                project, floor, passages.passage_between(project, floor, *corners)
            ),
            lambda result: [f"Passage, {size_text(result.layout.passages[-1].rect, units)}"],
        )

    def _keep(self, trial: Trial) -> None:
        trial.apply("Draw passage")


class SplitTool(_TrialTool):
    """The new wall runs through the pointer, at right angles to the nearest wall of the room."""

    @property
    def hint(self) -> str:
        return (
            "Click in a room to split it. The new wall stands on the wall nearest to the pointer."
        )

    def move(self, pointer: Pointer) -> None:
        project, units = self.document.project, self.document.units
        under = room_at(project.layout.on(pointer.floor), pointer.point)
        if under is None:
            self.abort()
            return
        axis, wall = making.wall_through(under, pointer.point)
        level = snapped_level(project, pointer.floor, wall, axis, magnet_for(self.canvas, pointer))
        self.trial = self.trial or Trial(self.canvas)
        self.trial.show(
            pointer,
            pointer.floor,
            (under.room, axis, level),
            lambda: making.split_room(project, under.room, axis, level).project,
            lambda result: [
                area_text(result, room, units) for room in (under.room, project.next_room_id)
            ],
        )

    def release(self, pointer: Pointer) -> None:
        self.move(pointer)
        new = self.document.project.next_room_id
        if (trial := self._end_trial()) and trial.apply("Split room"):
            self.document.select({new} & self.document.project.rooms.keys())

    def leave(self) -> None:
        self.abort()
