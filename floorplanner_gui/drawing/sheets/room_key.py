"""A sheet's list of the rooms that are too small to show their names."""

from math import ceil

from PySide6.QtCore import QPointF, QRectF, QSizeF
from PySide6.QtGui import QPainter

from ...model import Units
from ...model.plain_text import one_line
from ..text import draw_text, text_width
from ..theme import LIGHT
from .room_stamps import Stamp

ROW, SIZE, GAP = 13, 9, 6
CAPTION = 20
WIDEST_NAME = 165


class RoomKey:
    """It fills columns from the top. Rooms that find no space are counted in the last row."""

    def __init__(self, stamps: list[Stamp], units: Units, space: QSizeF, across: bool) -> None:
        """With `across` it takes as few rows as it can, and else as few columns."""
        self._rows = [_cells(stamp, units) for stamp in stamps if stamp.keyed]
        self._widths = [
            min(
                WIDEST_NAME, max((text_width(row[k], SIZE, not k) for row in self._rows), default=0)
            )
            for k in range(4)
        ]
        self._step = sum(self._widths) + 6 * GAP
        columns = max(1, int((space.width() + 3 * GAP) / self._step))
        self._length = max(0, int((space.height() - CAPTION) / ROW))
        count, cells = len(self._rows), columns * self._length
        self.left_out = count - max(0, cells - 1) if count > cells else 0
        if count and not self.left_out:
            self._length = ceil(count / (columns if across else ceil(count / self._length)))
        used = ceil(min(count, cells) / max(self._length, 1))
        self.width = used * self._step - 3 * GAP
        self.height = CAPTION + ROW * self._length if count else 0

    def paint(self, painter: QPainter, corner: QPointF) -> None:
        if not self._rows:
            return
        shown = self._rows[: len(self._rows) - self.left_out]
        title = "Small rooms" if shown else "The room schedule names the small rooms"
        draw_text(painter, corner + QPointF(0, 7), title, 11, LIGHT.ink, bold=bool(shown))
        for index, row in enumerate(shown):
            at = self._spot(corner, index)
            rule = QRectF(at.x(), at.y() + ROW / 2, self._step - 3 * GAP, 0.4)
            painter.fillRect(rule, LIGHT.core)
            for k, (text, width) in enumerate(zip(row, self._widths, strict=True)):
                is_area = k == 3
                start = at + QPointF(width * is_area, 0)
                draw_text(painter, start, text, SIZE, LIGHT.ink, is_area, not k, width)
                at += QPointF(width + GAP, 0)
        if shown and self.left_out:
            text = f"{self.left_out} more in the room schedule"
            draw_text(painter, self._spot(corner, len(shown)), text, SIZE, LIGHT.faint_ink)

    def _spot(self, corner: QPointF, index: int) -> QPointF:
        column, row = divmod(index, self._length)
        return corner + QPointF(column * self._step, CAPTION + (row + 0.5) * ROW)


def _cells(stamp: Stamp, units: Units) -> tuple[str, str, str, str]:
    shape = stamp.shape
    name = one_line(shape.room.name or shape.room.group)
    return stamp.reference, name, shape.style.tag, units.area(shape.area)
