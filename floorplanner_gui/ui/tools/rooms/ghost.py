"""The result of a gesture, painted over the plan as it still is.

Only the rooms that change are painted, so a step costs the same on any floor, and they can glide.
"""

import time
from collections.abc import Collection, Mapping
from typing import TYPE_CHECKING

from PySide6.QtCore import QRectF, QTimer
from PySide6.QtGui import QPainter, QPainterPath

from ....drawing.labels import paint_label
from ....drawing.lettering import room_wordings
from ....drawing.look import Look
from ....drawing.palette import palette_of
from ....drawing.rooms import OPEN
from ....drawing.scene import door_path
from ....drawing.shapes import outline_of, pen
from ....drawing.theme import LIGHT, faded, ink_on, mixed
from ....drawing.view import DETAIL_FROM
from ....geometry.symbols import door_of, label_space
from ....model import Footprint, Placement, Project, Rect, Wall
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

    def show_result(self, project: Project, marked: Collection[int] = ()) -> None:
        """Show every room that differs from the base, and the marked ones."""
        was, now = self._base.layout.by_room, project.layout.by_room
        rooms = (r for r in was.keys() | now.keys() if was.get(r) != now.get(r) or r in marked)
        self.show(project, {room: now.get(room) for room in rooms}, marked)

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
                painter.drawPath(outline_in(canvas, old.floor, old.shape))
        was, now = self._base.layout, self.project.layout
        for passage in set(was.passages) - set(now.passages):
            painter.drawPath(outline_in(canvas, passage.floor, Footprint(passage.rect)))
        for vacant in set(was.vacant) - set(now.vacant):
            painter.drawPath(outline_in(canvas, vacant.floor, vacant.shape))

    def paint_rooms(self, painter: QPainter) -> None:
        floors, look = set(self._canvas.shown_floors), self._canvas.look
        for placement in sorted(self._gliding.values(), key=lambda p: p.room in self._marked):
            if placement.floor in floors:
                self._paint_room(painter, placement, look)
        painter.setPen(pen(look.theme.accent, 2))
        painter.setBrush(look.theme.corridor)
        for passage in set(self.project.layout.passages) - set(self._base.layout.passages):
            if passage.floor in floors:
                painter.drawRect(self._canvas.rect_to_widget(passage.floor, passage.rect))

    def _glide(self) -> None:
        now = time.monotonic()
        share = 1 - 0.5 ** (min(now - self._painted_at, 2 * HALF_LIFE) / HALF_LIFE)
        self._painted_at, before, moving = now, self._base.layout.by_room, False
        for room in self._gliding.keys() | self._changes.keys():
            goal = self._changes.get(room, before.get(room))
            drawn = self._gliding.pop(room, before.get(room))
            plain = goal and drawn and not (goal.annexes or drawn.annexes)
            if plain and goal and drawn and drawn.floor == goal.floor and room not in self._marked:
                drawn = goal._replace(rect=_towards(drawn.rect, goal.rect, share))
            else:
                drawn = goal
            moving |= drawn != goal
            if drawn and (drawn != goal or room in self._changes):
                self._gliding[room] = drawn
        if moving:
            QTimer.singleShot(FRAME_MS, self._canvas, self._canvas.update)

    def _paint_room(self, painter: QPainter, drawn: Placement, look: Look) -> None:
        canvas, theme, project = self._canvas, look.theme, self.project
        if drawn.room not in project.rooms:
            return
        outline = outline_in(canvas, drawn.floor, drawn.shape)
        final, room = project.layout.by_room.get(drawn.room, drawn), project.rooms[drawn.room]
        if final.floor not in self._surveys:
            self._surveys[final.floor] = survey_of(project, final.floor)
        survey, asked = self._surveys[final.floor], room.area * final.scale
        area = survey.net_area(drawn.room) if drawn.room in survey.row_of else asked
        short = is_too_small(final.rect, area, asked)
        label = canvas.rect_to_widget(drawn.floor, label_space(drawn.shape))
        paint_room(painter, canvas, project, outline, label, drawn.room, area, short)
        if _is_detailed(canvas):
            for column in project.plan_of(drawn.floor).columns:
                if any(map(column.overlap, drawn.shape.rects)):
                    painter.fillRect(canvas.rect_to_widget(drawn.floor, column), theme.wall)
            at_rest = drawn.rect == final.rect and drawn.room in survey.row_of
            if at_rest and not room.needs.open and (wall := survey.drawn_door(drawn.room)):
                self._paint_door(painter, drawn, wall)
        if short or drawn.room in self._marked:
            painter.strokePath(outline, pen(theme.problem if short else theme.accent, 3))

    def _paint_door(self, painter: QPainter, placement: Placement, wall: Wall) -> None:
        canvas = self._canvas
        columns = self.project.plan_of(placement.floor).columns
        swing = canvas.transform(placement.floor).map(
            door_path([door_of(placement, wall, columns)])
        )
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.strokePath(swing, pen(faded(canvas.look.theme.wall, 0.75), 0.8))
        painter.restore()


def outline_in(canvas: "Canvas", floor: str, shape: Footprint) -> QPainterPath:
    """In widget pixels."""
    return canvas.transform(floor).map(outline_of(shape))


def paint_room(
    painter: QPainter,
    canvas: "Canvas",
    project: Project,
    outline: QPainterPath,
    label: QRectF,
    room: int,
    area: float,
    short: bool = False,
) -> None:
    """Paint a room in its group's colour, with its tag and its area in the box `label`."""
    asked, look = project.rooms[room], canvas.look
    style, theme, detailed = palette_of(project)[asked.group], look.theme, _is_detailed(canvas)
    fill = mixed(theme.problem, theme.floor, 0.6) if short else style.fill(theme)
    if asked.needs.open and not short:
        fill = mixed(fill, LIGHT.floor, OPEN)
    painter.setPen(pen(theme.wall if detailed else theme.background))
    painter.setBrush(fill)
    painter.drawPath(outline)
    if detailed:
        wordings = room_wordings(asked, style.tag, area, 1.0, None, look.units)
        letters = max(9, min(16, round(6.5 + 140 / canvas.mm_per_pixel)))
        paint_label(painter, label, wordings, letters, ink_on(fill))


def _is_detailed(canvas: "Canvas") -> bool:
    return 1000 / canvas.mm_per_pixel >= DETAIL_FROM


def _towards(start: Rect, goal: Rect, share: float) -> Rect:
    if all(abs(a - b) <= AT_REST_MM for a, b in zip(start, goal, strict=True)):
        return goal
    return Rect(*(round(a + (b - a) * share) for a, b in zip(start, goal, strict=True)))
