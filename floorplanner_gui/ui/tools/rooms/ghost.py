"""The result of a gesture, painted over the plan as it still is.

Only the rooms that change are painted, so a step costs the same on any floor, and they can glide.
"""

import time
from collections.abc import Collection, Mapping
from typing import TYPE_CHECKING

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt, QTimer
from PySide6.QtGui import QPainter

from ....drawing.labels import paint_label
from ....drawing.lettering import room_wordings
from ....drawing.look import Look
from ....drawing.palette import palette_of
from ....drawing.shapes import pen
from ....drawing.theme import faded, ink_on, mixed
from ....drawing.view import DETAIL_FROM
from ....geometry.symbols import door_in
from ....model import Placement, Project, Rect
from ....review import is_too_small, survey_of
from ....review.survey import Survey

if TYPE_CHECKING:
    from ...canvas import Canvas

HALF_LIFE = 0.028
"""Seconds in which a gliding room goes half of its remaining way."""
FRAME_MS = 16
AT_REST_MM = 15


class Ghost:
    def __init__(self, canvas: "Canvas", base: Project) -> None:
        self._canvas, self._base = canvas, base
        self.project = base
        self._changes: Mapping[int, Placement | None] = {}
        self._marked: Collection[int] = ()
        self._gliding: dict[int, Placement] = {}
        """Where each room is drawn now, if that is not where the base has it."""
        self._surveys: dict[str, Survey] = {}
        self._painted_at = time.monotonic()

    def show(
        self,
        project: Project,
        changes: Mapping[int, Placement | None],
        marked: Collection[int] = (),
    ) -> None:
        """`marked` rooms are outlined, and take their places at once."""
        self.project, self._changes, self._marked = project, changes, marked
        self._surveys.clear()

    def paint_gaps(self, painter: QPainter) -> None:
        """Cover the changed rooms where they were. Comes before `paint_rooms` in each frame."""
        self._glide()
        canvas, before = self._canvas, self._base.layout.by_room
        theme, floors = canvas.look.theme, set(canvas.shown_floors)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
        painter.setPen(pen(theme.grid))
        painter.setBrush(theme.floor)
        for room in self._gliding.keys() | self._changes.keys():
            if (old := before.get(room)) and old.floor in floors:
                painter.drawRect(canvas.rect_to_widget(old.floor, old.rect))

    def paint_rooms(self, painter: QPainter) -> None:
        floors, look = set(self._canvas.shown_floors), self._canvas.look
        for placement in sorted(self._gliding.values(), key=lambda p: p.room in self._marked):
            if placement.floor in floors:
                self._paint_room(painter, placement, look)

    def _glide(self) -> None:
        now = time.monotonic()
        share = 1 - 0.5 ** (min(now - self._painted_at, 2 * HALF_LIFE) / HALF_LIFE)
        self._painted_at, before, moving = now, self._base.layout.by_room, False
        for room in self._gliding.keys() | self._changes.keys():
            goal = self._changes.get(room, before.get(room))
            drawn = self._gliding.pop(room, before.get(room))
            if goal and drawn and drawn.floor == goal.floor and room not in self._marked:
                drawn = goal._replace(rect=_towards(drawn.rect, goal.rect, share))
            else:
                drawn = goal
            moving |= drawn != goal
            if drawn and (drawn != goal or room in self._changes):
                self._gliding[room] = drawn
        if moving:
            QTimer.singleShot(FRAME_MS, self._canvas, self._canvas.update)

    def _paint_room(self, painter: QPainter, drawn: Placement, look: Look) -> None:
        canvas, theme = self._canvas, look.theme
        box = canvas.rect_to_widget(drawn.floor, drawn.rect)
        final = self.project.layout.by_room.get(drawn.room, drawn)
        if final.floor not in self._surveys:
            self._surveys[final.floor] = survey_of(self.project, final.floor)
        survey = self._surveys[final.floor]
        asked = self.project.rooms[drawn.room].area * final.scale
        area = survey.net_area(drawn.room) if drawn.room in survey.row_of else asked
        short = is_too_small(final.rect, area, asked)
        paint_room(painter, canvas, look, box, drawn.room, area, short)
        if _is_detailed(canvas) and drawn.rect == final.rect:
            wall = survey.door_wall(drawn.room) if drawn.room in survey.row_of else None
            if wall:
                self._paint_door(painter, drawn, wall)
        if short or drawn.room in self._marked:
            painter.setPen(pen(theme.problem if short else theme.accent, 3))
            painter.setBrush(Qt.BrushStyle.NoBrush)
            painter.drawRect(box.adjusted(1, 1, -1, -1))

    def _paint_door(self, painter: QPainter, placement: Placement, wall: Rect) -> None:
        door, theme = door_in(placement.rect, wall, placement.door), self._canvas.look.theme
        hinge, shut, tip = (self._canvas.to_widget(placement.floor, point) for point in door)
        radius = QLineF(hinge, shut).length()
        corner = QPointF(radius, radius)
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(pen(faded(theme.wall, 0.75), 0.8))
        painter.drawLine(hinge, tip)
        painter.drawArc(QRectF(hinge - corner, hinge + corner), door.start_degrees * 16, 90 * 16)
        painter.restore()


def paint_room(
    painter: QPainter,
    canvas: "Canvas",
    look: Look,
    box: QRectF,
    room: int,
    area: float,
    short: bool = False,
) -> None:
    """A room in outline: its group's colour, its tag and its area."""
    project = canvas.document.project
    asked, theme = project.rooms[room], look.theme
    style = palette_of(project)[asked.group]
    detailed = _is_detailed(canvas)
    fill = mixed(theme.problem, theme.floor, 0.6) if short else style.fill(theme)
    painter.setPen(pen(theme.wall if detailed else theme.background))
    painter.setBrush(fill)
    painter.drawRect(box)
    if detailed:
        wordings = room_wordings(asked, style.tag, area, 1.0, None, look.units)
        letters = max(9, min(16, round(6.5 + 140 / canvas.mm_per_pixel)))
        paint_label(painter, box, wordings, letters, ink_on(fill))


def _is_detailed(canvas: "Canvas") -> bool:
    return 1000 / canvas.mm_per_pixel >= DETAIL_FROM


def _towards(start: Rect, goal: Rect, share: float) -> Rect:
    if all(abs(a - b) <= AT_REST_MM for a, b in zip(start, goal, strict=True)):
        return goal
    return Rect(*(round(a + (b - a) * share) for a, b in zip(start, goal, strict=True)))
