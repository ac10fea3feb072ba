"""The floors in 3D: a parallel projection of the stack, with each room a block in its colour."""

from collections.abc import Iterator
from functools import cached_property, lru_cache
from itertools import accumulate
from math import cos, radians, sin
from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPainterPath, QPolygonF, QTransform

from ..files.exports.siting import storey_heights
from ..geometry.footprints import room_walls
from ..geometry.symbols import facade_of, label_space
from ..model import Footprint, Project, Rect, Wall
from ..model.plain_text import one_line
from .captions import floor_title
from .look import Look
from .rooms import FADE, OPEN
from .scene import Scene, scene_of
from .shapes import outline_of, pen, qrect
from .text import draw_text, text_width
from .theme import LIGHT, faded, mixed

SLAB = 300
"""Its thickness in millimetres. The rooms take the rest of a floor's height."""
SIZE = 11
WIDEST_NAME = 130
VACANT, CORE = QColor("#f1f1ef"), QColor("#c9ccd1")
SHADES = (0.3, 0.14)
"""How much darker than the top the walls along y and along x are."""


class Camera(NamedTuple):
    turn: float = 30.0
    """Degrees by which the plan is turned anticlockwise."""
    tilt: float = 30.0
    """Degrees above the horizon."""
    spread: float | None = None
    """At 0 floors stand on each other, and at 1 none hides another. None suits the space."""


class Block(NamedTuple):
    shape: Footprint
    top: QColor
    side: QColor
    """The colour of its walls, before they are shaded."""
    room: int | None = None


class Axonometric:
    """It fits the whole building into `area`, with the floors' names and levels at the left."""

    def __init__(
        self, project: Project, area: QRectF, look: Look, camera: Camera | None = None
    ) -> None:
        self._project, self._look, self._camera = project, look, camera or Camera()
        self._scenes = [scene_of(project, floor.name) for floor in project.floors]
        self._heights = storey_heights(project)
        self._levels = [0, *accumulate(self._heights)]
        turn, tilt = radians(self._camera.turn), radians(self._camera.tilt)
        self._flat = QTransform(
            cos(turn), -sin(turn) * sin(tilt), -sin(turn), -cos(turn) * sin(tilt), 0, 0
        )
        """From the plan to the picture, before it is scaled. Height goes up by `_rise`."""
        self._rise = cos(tilt)
        self._towards = (1 if sin(turn) >= 0 else -1, 1 if cos(turn) >= 0 else -1)
        """Whether x and y grow (1) or shrink (-1) away from the eye."""
        slabs = {id(scene.shell): scene.shell.slab for scene in self._scenes}.values()
        plan, self._seen = QRectF(), QRectF()
        for slab in slabs:
            plan |= slab.boundingRect()
            self._seen |= self._flat.map(slab).boundingRect()
        names = (
            text_width(one_line(floor_title(floor.name)), SIZE, bold=True)
            for floor in project.floors
        )
        self._names_width = min(WIDEST_NAME, max(56, *names), area.width() / 4)
        space = area.adjusted(self._names_width + 24, 4, -4, -4)
        # This is the longest stretch of a floor that a vertical line in the picture passes over.
        depth = min(plan.width() / (abs(sin(turn)) + 1e-9), plan.height() / (abs(cos(turn)) + 1e-9))
        apart = 1.04 * depth * sin(tilt)
        spread = self._camera.spread
        self.spread = self._suitable_spread(space, apart) if spread is None else spread
        self._gap = self.spread * apart
        height = self._height(self._gap)
        self._scale = max(
            1e-9, min(space.width() / max(self._seen.width(), 1), space.height() / height)
        )
        middle = QPointF(self._seen.center().x(), self._seen.bottom() - height / 2)
        self._origin = space.center() - middle * self._scale

    def paint(self, painter: QPainter) -> None:
        """Floors are painted from the lowest, since the eye is above all of them."""
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        window, named = QRectF(painter.window()), float("inf")
        for level, scene in enumerate(self._scenes):
            if scene.shell.slab.isEmpty() or not window.intersects(self._box(level)):
                continue
            self._paint_slab(painter, level, scene)
            self._paint_blocks(painter, level)
            self._paint_tags(painter, level, scene)
            named = self._paint_name(painter, level, named)
        painter.restore()

    def at(self, point: QPointF) -> tuple[str, int | None] | None:
        """The floor that is seen at a point of the picture, and the room's id if it is a room."""
        for level in reversed(range(len(self._scenes))):
            # The line of sight enters the floor at its ceiling, and leaves it under the slab.
            for height in np.linspace(self._heights[level], 0, 12).tolist():
                spot = self.transform(level, height).inverted()[0].map(point)
                for block in self._blocks[level] if height > SLAB else ():
                    if block.shape.covers((round(spot.x()), round(spot.y()))):
                        return self._project.floors[level].name, block.room
                if height <= SLAB and self._scenes[level].shell.slab.contains(spot):
                    return self._project.floors[level].name, None
        return None

    def transform(self, level: int, height: float) -> QTransform:
        """From the plan to the picture, that many millimetres above the underside of a slab."""
        lift = (self._levels[level] + height) * self._rise + level * self._gap
        x, y = self._origin.x(), self._origin.y() - lift * self._scale
        return self._flat * QTransform(self._scale, 0, 0, self._scale, x, y)

    def _height(self, gap: float) -> float:
        stacked = self._levels[-1] * self._rise + (len(self._scenes) - 1) * gap
        return max(1.0, self._seen.height() + stacked)

    def _suitable_spread(self, space: QRectF, apart: float) -> float:
        """Floors are drawn fully apart, unless a tower would then be too thin to read."""
        tallest = space.height() * self._seen.width() / max(0.3 * space.width(), 1)
        gaps = (len(self._scenes) - 1) * apart
        return max(0.0, min(1.0, (tallest - self._height(0)) / gaps)) if gaps else 1.0

    def _box(self, level: int) -> QRectF:
        slab = self._scenes[level].shell.slab.boundingRect()
        low, high = (self.transform(level, z).mapRect(slab) for z in (0, self._heights[level]))
        return low | high

    @cached_property
    def _blocks(self) -> list[list[Block]]:
        return [list(self._blocks_of(scene)) for scene in self._scenes]

    def _blocks_of(self, scene: Scene) -> Iterator[Block]:
        look, plan = self._look, scene.geometry.plan
        for core in (*plan.stairs, *plan.blocked):
            yield Block(Footprint(core.rect), CORE, CORE)
        yield from (Block(shape, VACANT, VACANT) for shape in scene.vacant)
        for placement in scene.survey.placements:
            room = self._project.rooms[placement.room]
            top, side = _colours(
                scene.palette[room.group].colour.rgb(),
                room.needs.open,
                look.highlighted_group not in (None, room.group),
            )
            if room.id in look.selection:
                top = side = LIGHT.accent
            yield Block(placement.shape, top, side, room.id)

    def _paint_slab(self, painter: QPainter, level: int, scene: Scene) -> None:
        under, top = self.transform(level, 0), self.transform(level, SLAB)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(LIGHT.faint_ink)
        for wall in facade_of(scene.geometry):
            if _faces_the_eye(wall, self._towards):
                painter.drawPolygon(_upright(wall.line, under, top))
        painter.setPen(pen(LIGHT.faint_ink, 0.6))
        painter.setBrush(LIGHT.floor)
        painter.drawPath(top.map(scene.shell.slab))
        painter.fillPath(top.map(scene.corridor), LIGHT.corridor)

    def _paint_blocks(self, painter: QPainter, level: int) -> None:
        """All blocks of a floor are equally high, so that no wall can hide a top."""
        blocks = self._blocks[level]
        foot, head = self.transform(level, SLAB), self.transform(level, self._heights[level])
        # Lines are left out where they would blacken the rooms.
        line = min(0.7, self._scale * 110)
        edge = pen(faded(LIGHT.wall, 0.7), line)
        edge.setJoinStyle(Qt.PenJoinStyle.BevelJoin)
        painter.setPen(edge if line > 0.25 else Qt.PenStyle.NoPen)
        for index, wall in _far_to_near(tuple(block.shape for block in blocks), self._towards):
            painter.setBrush(_shaded(blocks[index].side.rgb(), wall.side % 2))
            painter.drawPolygon(_upright(wall.line, foot, head))
        for block in blocks:
            painter.setBrush(block.top)
            if block.shape.annexes:
                painter.drawPath(head.map(outline_of(block.shape)))
            else:
                painter.drawPolygon(head.map(QPolygonF(qrect(block.shape.rect))))

    def _paint_tags(self, painter: QPainter, level: int, scene: Scene) -> None:
        """Each group's tag stands on its largest room, so that colour is not the only key."""
        head, rooms = self.transform(level, self._heights[level]), self._project.rooms
        by_size = sorted(scene.survey.placements, key=lambda placement: placement.rect.area)
        for group, placement in {rooms[p.room].group: p for p in by_size}.items():
            tag, rect = scene.palette[group].tag, label_space(placement.shape)
            box = QRectF(0, 0, text_width(tag, 9, bold=True), 6)
            box.moveCenter(head.map(QPointF(*rect.centre)))
            top = QPainterPath()
            top.addPolygon(head.map(QPolygonF(qrect(rect))))
            if top.contains(box) and self._look.highlighted_group in (None, group):
                draw_text(painter, box.center(), tag, 9, LIGHT.ink, 0.5, bold=True)

    def _paint_name(self, painter: QPainter, level: int, below: float) -> float:
        """`below` is the height of the last name. Returns this one's, or that if it is left out."""
        theme, slab = self._look.theme, self._scenes[level].shell.slab
        outline = self.transform(level, SLAB).map(slab)
        corners = (outline.elementAt(k) for k in range(outline.elementCount()))
        x, y = min((corner.x, corner.y) for corner in corners)
        if below - y < 2 * SIZE + 6:
            return below
        left = self._origin.x() + self._seen.left() * self._scale - self._names_width - 20
        painter.setPen(pen(faded(theme.faint_ink, 0.6), 0.6))
        painter.drawLine(QLineF(left, y, x - 3, y))
        name, width = floor_title(self._project.floors[level].name), self._names_width + 16
        draw_text(painter, QPointF(left, y - 8), name, SIZE, theme.ink, bold=True, width=width)
        # A level is stated only if the heights that add up to it are the user's.
        floors = self._project.floors
        if all(floor.height for floor in floors[: max(level, 1)]):
            figure = ("+" if level else "±") + self._look.units.length(self._levels[level])
            draw_text(painter, QPointF(left, y + 8), figure, SIZE - 1, theme.faint_ink)
        return y


@lru_cache(maxsize=1024)
def _colours(rgb: int, is_open: bool, dimmed: bool) -> tuple[QColor, QColor]:
    """The colours of a room's top and of its walls."""
    top, side = (mixed(QColor(rgb), LIGHT.background, share) for share in (0.45, 0.3))
    if is_open:
        top = mixed(top, LIGHT.floor, OPEN)
    if dimmed:
        top, side = mixed(top, LIGHT.floor, FADE), mixed(side, LIGHT.floor, FADE)
    return top, side


@lru_cache(maxsize=2048)
def _shaded(rgb: int, across: int) -> QColor:
    return mixed(QColor(rgb), LIGHT.wall, SHADES[across])


def _faces_the_eye(wall: Wall, towards: tuple[int, int]) -> bool:
    return (wall.side > 1) == (towards[wall.side % 2] > 0)


def _upright(line: Rect, foot: QTransform, head: QTransform) -> QPolygonF:
    start, end = QPointF(line.x0, line.y0), QPointF(line.x1, line.y1)
    return QPolygonF([foot.map(start), foot.map(end), head.map(end), head.map(start)])


@lru_cache(maxsize=512)
def _far_to_near(shapes: tuple[Footprint, ...], towards: tuple[int, int]) -> list[tuple[int, Wall]]:
    """The walls that can be seen, each with its shape's index, in an order for painting them.

    With x and y growing away from the eye, a wall can hide another only if it has a point that is
    less in both than some point of the other. That holds for every view from the same quarter, so
    the order is worked out once for all of them.
    """
    every = [(index, wall) for index, shape in enumerate(shapes) for wall in room_walls(shape)]
    backs = {wall.line for _, wall in every if not _faces_the_eye(wall, towards)}
    walls = [(k, w) for k, w in every if _faces_the_eye(w, towards) and w.line not in backs]
    ends = np.array([wall.line for _, wall in walls], dtype=np.int64).reshape(-1, 2, 2) * towards
    near, far = ends.min(axis=1), ends.max(axis=1)
    hides = (near[:, None] < far).all(axis=2)
    waiting = hides.sum(axis=1).astype(float)
    order: list[int] = []
    while len(order) < len(walls):
        # Rooms that overlap can hide each other in a circle; then the least entangled go first.
        ready = np.flatnonzero(waiting == waiting.min())
        order += ready.tolist()
        waiting -= hides[:, ready].sum(axis=1)
        waiting[ready] = np.inf
    return [walls[index] for index in order]
