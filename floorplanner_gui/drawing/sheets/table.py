"""A table that is set in columns of a page, and runs on to further pages."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QPainter

from ...model.plain_text import one_line
from ..palette import GroupStyle, paint_swatch
from ..text import draw_text, text_width, wrapped_within
from ..theme import LIGHT

SIZE = 11
LINE = 14
ROW = 19
GAP = 14
SWATCH = 20
NARROWEST = 44
MOST_LINES = 12


class Column(NamedTuple):
    title: str
    figures: bool = False
    """Figures are set to the right."""
    swatch: bool = False


class TableRow(NamedTuple):
    """A heading has a title and a remark for its cells, and is never left at a column's foot."""

    cells: Sequence[str]
    style: GroupStyle | None = None
    heading: bool = False
    alarming: bool = False


class Table:
    """Columns that are empty in every row are left out. Long texts are wrapped."""

    def __init__(self, columns: Sequence[Column], rows: Sequence[TableRow]) -> None:
        self._rows = [row._replace(cells=[*map(one_line, row.cells)]) for row in rows]
        body = [row.cells for row in self._rows if not row.heading]
        self._columns = {k: c for k, c in enumerate(columns) if any(cells[k] for cells in body)}
        self._widths = {
            k: _indent(column)
            + GAP
            + max(text_width(column.title, SIZE, True), *(text_width(c[k], SIZE) for c in body))
            for k, column in self._columns.items()
        }
        self.width = sum(self._widths.values())
        self._head = ROW + 4 if any(column.title for column in columns) else 0
        self._next = 0

    @property
    def finished(self) -> bool:
        return self._next == len(self._rows)

    @property
    def height(self) -> int:
        return self._head + sum(map(self._height, self._rows))

    def set_width(self, width: float) -> None:
        """What is over is shared by all columns; what is lacking comes off the widest."""
        over = max(0.0, width - self.width) / max(1, len(self._widths))
        left = width
        for done, k in enumerate(sorted(self._widths, key=self._widths.__getitem__)):
            share = self._widths[k] + over if over else left / (len(self._widths) - done)
            self._widths[k] = max(NARROWEST, min(self._widths[k] + over, share))
            left -= self._widths[k]
        self.width = width

    def take(self, height: float) -> tuple[list[TableRow], float]:
        """The next rows that fit, and the height that they take with the titles."""
        start, rows = self._next, self._continued()
        used = self._head + sum(map(self._height, rows))
        while not self.finished:
            row = self._rows[self._next]
            needed = self._height(row)
            if used + needed + ROW * row.heading > height and self._next > start:
                break
            rows.append(row)
            self._next, used = self._next + 1, used + needed
        return rows, used

    def paint(self, rows: list[TableRow], corner: QPointF, painter: QPainter) -> None:
        x, y = corner.x(), corner.y()
        if self._head:
            for k, left in self._lefts(x):
                self._paint_text(painter, k, left, y, self._columns[k].title, bold=True)
            y += self._head
            painter.fillRect(QRectF(x, y - 2, self.width, 1.2), LIGHT.wall)
        for row in rows:
            box = QRectF(x, y, self.width, self._height(row))
            (self._paint_heading if row.heading else self._paint_row)(painter, row, box)
            y = box.bottom()

    def _continued(self) -> list[TableRow]:
        """The last heading again, if its rows run on."""
        if self._rows[self._next].heading:
            return []
        earlier = [row for row in self._rows[: self._next] if row.heading]
        return [TableRow([row.cells[0], "continued"], heading=True) for row in earlier[-1:]]

    def _lefts(self, x: float) -> Iterator[tuple[int, float]]:
        for k, width in self._widths.items():
            yield k, x
            x += width

    def _lines(self, row: TableRow, k: int) -> list[str]:
        width = self._widths[k] - GAP - _indent(self._columns[k])
        return wrapped_within(row.cells[k], SIZE, width, MOST_LINES)

    def _height(self, row: TableRow) -> int:
        if row.heading:
            return ROW + 5
        return ROW + LINE * max(0, *(len(self._lines(row, k)) - 1 for k in self._columns))

    def _paint_heading(self, painter: QPainter, row: TableRow, box: QRectF) -> None:
        (title, remark), y = row.cells, box.center().y()
        painter.fillRect(box, LIGHT.corridor)
        width = box.width() - text_width(remark, SIZE) - 2 * GAP
        at = QPointF(box.left() + GAP / 2, y)
        draw_text(painter, at, title, SIZE + 1, LIGHT.ink, bold=True, width=width)
        draw_text(painter, QPointF(box.right() - GAP / 2, y), remark, SIZE, LIGHT.ink, 1)

    def _paint_row(self, painter: QPainter, row: TableRow, box: QRectF) -> None:
        painter.fillRect(QRectF(box.left(), box.bottom() - 0.6, box.width(), 0.6), LIGHT.core)
        for k, left in self._lefts(box.left()):
            if row.style and self._columns[k].swatch:
                patch = QRectF(left + GAP / 2, box.top() + 3.5, SWATCH, 12)
                paint_swatch(painter, patch, row.style, LIGHT, 6)
            for number, line in enumerate(self._lines(row, k)):
                top = box.top() + number * LINE
                self._paint_text(painter, k, left, top, line, alarming=row.alarming)

    def _paint_text(
        self,
        painter: QPainter,
        k: int,
        left: float,
        top: float,
        text: str,
        bold: bool = False,
        alarming: bool = False,
    ) -> None:
        column, width = self._columns[k], self._widths[k] - GAP
        x = left + GAP / 2 + (width if column.figures else 0 if bold else _indent(column))
        ink = LIGHT.problem if alarming else LIGHT.ink
        draw_text(painter, QPointF(x, top + ROW / 2), text, SIZE, ink, column.figures, bold, width)


def _indent(column: Column) -> int:
    return SWATCH + 6 if column.swatch else 0
