"""The stacking chart: a bar for each floor, the lowest at the bottom, split by group."""

from math import ceil
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QPainter

from ..files.exports.summary import floor_areas
from ..model import Placement, Project
from ..model.plain_text import one_line
from ..review import review
from .look import Look
from .palette import paint_swatch, palette_of
from .shapes import pen
from .text import draw_text, text_width
from .theme import LIGHT, faded

ROW = 38
TALLEST_ROW = 46
SIZE = 11
SMALLEST = 8
GAP = 8
NARROW, CAPTION = 450, 15
"""A narrow chart has each floor's name above its bar, which can then take the whole width."""


class StackBlock(NamedTuple):
    """A group's rooms on one floor. The area is net, as in the schedules; the bar is gross."""

    floor: str
    group: str
    area: float
    rooms: tuple[int, ...]
    rect: QRectF


def chart_height(project: Project) -> int:
    return ROW * len(project.floors)


class StackingChart:
    """The same rectangles serve painting and the pointer."""

    def __init__(self, project: Project, area: QRectF, look: Look) -> None:
        self._project, self._look, self._palette = project, look, palette_of(project)
        self._order = {name: position for position, name in enumerate(self._palette)}
        names = [floor.name for floor in project.floors]
        height = min(TALLEST_ROW, area.height() / len(names))
        self._size = max(SMALLEST, min(SIZE, int(height) - 2))
        self._named = set(names[:: ceil(SMALLEST / max(height, 0.01))])
        self.rows = {
            name: QRectF(area.left(), area.top() + height * row, area.width(), height)
            for row, name in enumerate(reversed(names))
        }
        areas = floor_areas(project)
        self.spare = {name: areas[name].spare for name in names}
        taken = {name: sum(p.shape.area for p in project.layout.on(name)) for name in names}
        self._usable = {name: taken[name] + self.spare[name] for name in names}
        self._caption = CAPTION if area.width() < NARROW and height >= ROW - 4 else 0
        self._left = right = GAP / 2
        if not self._caption:
            self._left = GAP + min(area.width() / 4, self._widest([*map(one_line, names)]))
            right = GAP + self._widest([*map(self._spare_text, names)])
        largest = max(*self._usable.values(), 1e-9)
        self._pixels_per_m2 = max(1.0, area.width() - self._left - right) / largest
        self.blocks = [block for name in names for block in self._blocks_on(name)]

    def block_at(self, point: QPointF) -> StackBlock | None:
        return next((block for block in self.blocks if block.rect.contains(point)), None)

    def floor_at(self, point: QPointF) -> str | None:
        return next((name for name, row in self.rows.items() if row.contains(point)), None)

    def paint(self, painter: QPainter) -> None:
        painter.save()
        for floor in self.rows:
            self._paint_row(painter, floor)
        for block in self.blocks:
            self._paint_block(painter, block)
        painter.restore()

    def _widest(self, texts: list[str]) -> float:
        return max(text_width(text, self._size) for text in texts)

    def _spare_text(self, floor: str) -> str:
        return f"{self._look.units.area(self.spare[floor])} spare"

    def _bar(self, floor: str, start: float, area: float) -> QRectF:
        row, scale = self.rows[floor].adjusted(0, self._caption, 0, 0), self._pixels_per_m2
        margin = min(2.0, row.height() / 12)
        left = row.left() + self._left + start * scale
        return QRectF(left, row.top() + margin, area * scale, row.height() - 2 * margin)

    def _blocks_on(self, floor: str) -> list[StackBlock]:
        groups: dict[str, list[Placement]] = {}
        for placement in self._project.layout.on(floor):
            groups.setdefault(self._project.rooms[placement.room].group, []).append(placement)
        survey = review(self._project, self._look.units).surveys[self._project.floor_index[floor]]
        blocks, start = [], 0.0
        for group in sorted(groups, key=self._order.__getitem__):
            area = sum(placement.shape.area for placement in groups[group])
            rooms = tuple(placement.room for placement in groups[group])
            net = sum(map(survey.net_area, rooms))
            blocks.append(StackBlock(floor, group, net, rooms, self._bar(floor, start, area)))
            start += area
        return blocks

    def _paint_row(self, painter: QPainter, floor: str) -> None:
        theme, row = self._look.theme, self.rows[floor]
        painter.fillRect(self._bar(floor, 0, self._usable[floor]), theme.corridor)
        if floor not in self._named:
            return
        spare, size = self._spare_text(floor), self._size
        if self._caption:
            line = QRectF(row.left(), row.top() + 1, row.width(), CAPTION)
            line.adjust(self._left, 0, -self._left, 0)
            x, align, width = line.left(), 0, line.width() - text_width(spare, size) - GAP
        else:
            line, width = row, self._left - GAP
            x, align = row.left() + width, 1
        y = line.center().y()
        draw_text(painter, QPointF(x, y), floor, size, theme.ink, align, width=width)
        draw_text(painter, QPointF(line.right(), y), spare, size, theme.faint_ink, 1)

    def _paint_block(self, painter: QPainter, block: StackBlock) -> None:
        look, style, rect = self._look, self._palette[block.group], block.rect
        band = min(6.0, rect.height() / 4)
        paint_swatch(painter, rect, style, look.theme, band)
        name, area = one_line(block.group), look.units.compact_area(block.area)
        texts = f"{name} · {area}", name, style.tag
        text = next((t for t in texts if text_width(t, self._size) <= rect.width() - 6), "")
        if rect.height() - band >= 7:
            size = min(self._size, int(rect.height() - band))
            at = rect.center() - QPointF(0, band / 2)
            draw_text(painter, at, text, size, LIGHT.ink, 0.5)
        dimmed = look.highlighted_group not in (None, block.group)
        painter.setPen(pen(look.theme.background, min(1.0, rect.height() / 10)))
        painter.setBrush(faded(look.theme.background, 0.7) if dimmed else Qt.BrushStyle.NoBrush)
        painter.drawRect(rect)
