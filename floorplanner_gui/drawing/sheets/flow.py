"""Fills columns of pages with tables, one after the other."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QPainter

from ..text import draw_text
from ..theme import LIGHT
from .frame import Page
from .table import Table

GUTTER = 36
CAPTION = 30
LEAST_HEIGHT = 110
Part = Callable[[QPainter], None]


class Flow:
    """The first page may have columns of its own, beside something else."""

    def __init__(
        self, title: str, columns: list[QRectF], first: list[QRectF] | None = None
    ) -> None:
        self._title, self._columns = title, columns
        self._free = [*map(QRectF, first or columns)]
        self._parts: list[list[Part]] = [[]]

    def put(self, part: Part) -> None:
        """On the page that is being filled."""
        self._parts[-1].append(part)

    def add(self, table: Table, caption: str = "") -> None:
        table.set_width(self._columns[0].width())
        while not table.finished:
            space = self._space()
            if caption:
                self.put(partial(paint_caption, caption, space.topLeft()))
                space.setTop(space.top() + CAPTION)
            rows, height = table.take(space.height())
            self.put(partial(table.paint, rows, space.topLeft()))
            space.setTop(space.top() + height + GUTTER if table.finished else space.bottom())

    def add_if_it_fits(self, table: Table, caption: str) -> None:
        """For a table that is not worth another page."""
        table.set_width(self._columns[0].width())
        needed = max(LEAST_HEIGHT, CAPTION + table.height)
        if roomy := [space for space in self._free if space.height() >= needed]:
            self._free = roomy
            self.add(table, caption)

    def pages(self) -> list[Page]:
        return [Page(self._title, partial(_paint_all, parts)) for parts in self._parts if parts]

    def _space(self) -> QRectF:
        self._free = [space for space in self._free if space.height() >= LEAST_HEIGHT]
        if not self._free:
            self._free = [*map(QRectF, self._columns)]
            self._parts.append([])
        return self._free[0]


def columns_of(area: QRectF, count: int) -> list[QRectF]:
    width = (area.width() - (count - 1) * GUTTER) / count
    lefts = (area.left() + k * (width + GUTTER) for k in range(count))
    return [QRectF(left, area.top(), width, area.height()) for left in lefts]


def paint_caption(text: str, corner: QPointF, painter: QPainter) -> None:
    draw_text(painter, corner + QPointF(0, 10), text, 15, LIGHT.ink, bold=True)


def _paint_all(parts: list[Part], painter: QPainter) -> None:
    for part in parts:
        part(painter)
