"""Fitting a label into a box: wrap it, make it smaller, turn it, shorten it, or leave it out."""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QColor, QPainter

from ..model.plain_text import one_line
from .text import LINE_HEIGHT, draw_text, elided, text_width, wrapped

SMALLEST = 8
MARGIN = 2
LEAST_LETTERS = 14
"""A name cut shorter than this says less than a tag."""


class Line(NamedTuple):
    text: str
    bold: bool = False
    flexible: bool = False
    """Whether it may be wrapped."""
    shortens: bool = False
    """Whether it may end in an ellipsis."""
    turns: bool = True


Wording = tuple[Line, ...]


class Label(NamedTuple):
    lines: Wording
    size: int
    turned: bool

    def box_around(self, centre: QPointF) -> QRectF:
        """What the lettering covers."""
        width = 2 * MARGIN + max(text_width(ln.text, self.size, ln.bold) for ln in self.lines)
        height = self.size * LINE_HEIGHT * len(self.lines)
        box = QRectF(0, 0, *((height, width) if self.turned else (width, height)))
        box.moveCenter(centre)
        return box


@lru_cache(maxsize=16384)
def fit_label(wordings: tuple[Wording, ...], width: int, height: int, size: int) -> Label | None:
    """The fullest of the wordings that lies wholly inside a box of that many pixels."""
    margin = max(MARGIN, min(width, height) // 16)
    width, height = width - 2 * margin, height - 2 * margin
    if min(width, height) < SMALLEST:
        return None
    for wording in wordings:
        ways = (False, width, height), (True, height, width)
        for turned, along, across in ways if all(line.turns for line in wording) else ways[:1]:
            for smaller in range(size, SMALLEST - 1, -1):
                if lines := _set(wording, along, across, smaller):
                    return Label(lines, smaller, turned)
    return None


def _set(wording: Wording, width: int, height: int, size: int) -> Wording:
    """The lines as they are to be drawn, or none if they do not fit."""
    given = [line._replace(text=one_line(line.text)) for line in wording if line.text]
    spare_rows = int(height / (size * LINE_HEIGHT)) - len(given)
    if spare_rows < 0:
        return ()
    lines: list[Line] = []
    for line in given:
        parts = list(_rows(line, width, size, 1 + min(spare_rows, 3)))
        if any(not part or text_width(part, size, line.bold) > width for part in parts):
            return ()
        lines += [line._replace(text=part) for part in parts]
        spare_rows -= len(parts) - 1
    return tuple(lines)


def _rows(line: Line, width: int, size: int, most: int) -> Iterator[str]:
    rows = wrapped(line.text, size, width, line.bold) if line.flexible else [line.text]
    if len(rows) > most:
        rows[most - 1 :] = [" ".join(rows[most - 1 :])]
    for row in rows:
        short = elided(row, size, width, line.bold) if line.shortens else row
        yield short if short == row or len(short) > LEAST_LETTERS else ""


def paint_label(
    painter: QPainter,
    box: QRectF,
    wordings: tuple[Wording, ...],
    size: int,
    ink: QColor,
    plate: QColor | None = None,
) -> bool:
    """In the middle of the box, on a patch of the `plate` colour. False if nothing fitted."""
    label = fit_label(wordings, int(box.width()), int(box.height()), size)
    if label is not None:
        draw_label(painter, label, box.center(), ink, plate)
    return label is not None


def draw_label(
    painter: QPainter, label: Label, centre: QPointF, ink: QColor, plate: QColor | None = None
) -> None:
    if plate:
        painter.fillRect(label.box_around(centre), plate)
    x, y = centre.x(), centre.y()
    if label.turned:
        painter.save()
        painter.translate(x, y)
        painter.rotate(-90)
        x = y = 0
    step = label.size * LINE_HEIGHT
    for row, line in enumerate(label.lines):
        at = QPointF(x, y + step * (row - (len(label.lines) - 1) / 2))
        draw_text(painter, at, line.text, label.size, ink, 0.5, line.bold)
    if label.turned:
        painter.restore()
