"""What every sheet has: a border, and a title block along its foot."""

from collections.abc import Callable, Mapping
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QPainter

from ...model.plain_text import one_line
from ..shapes import pen
from ..text import draw_text, text_width
from ..theme import LIGHT
from .paper import Paper

TITLE_BLOCK = 64
PADDING = 28
FIELD_PADDING = 14


class Page(NamedTuple):
    title: str
    paint: Callable[[QPainter], None]
    scale: str = "–"


def body_of(paper: Paper) -> QRectF:
    return paper.rect.adjusted(PADDING, PADDING, -PADDING, -TITLE_BLOCK - PADDING)


def paint_frame(
    painter: QPainter, paper: Paper, titles: Mapping[str, str], facts: Mapping[str, str]
) -> None:
    """Both hold texts by their captions. The titles share the width that the facts leave."""
    border = paper.rect.adjusted(1, 1, -1, -1)
    top, left = border.bottom() - TITLE_BLOCK, border.left()
    widths = [2 * FIELD_PADDING + max(84, text_width(text, 14)) for text in facts.values()]
    widths[:0] = [(border.width() - sum(widths)) / len(titles)] * len(titles)
    for (caption, text), width in zip({**titles, **facts}.items(), widths, strict=True):
        painter.setPen(pen(LIGHT.wall, 0.8))
        painter.drawLine(QPointF(left, top), QPointF(left, border.bottom()))
        _paint_field(
            painter, QRectF(left, top, width, TITLE_BLOCK), caption, text, caption in titles
        )
        left += width
    painter.setPen(pen(LIGHT.wall, 2))
    painter.setBrush(Qt.BrushStyle.NoBrush)
    painter.drawRect(border)
    painter.setPen(pen(LIGHT.wall, 1.2))
    painter.drawLine(QPointF(border.left(), top), QPointF(border.right(), top))


def _paint_field(painter: QPainter, box: QRectF, caption: str, text: str, bold: bool) -> None:
    at, width = box.topLeft() + QPointF(FIELD_PADDING, 16), box.width() - 2 * FIELD_PADDING
    draw_text(painter, at, caption.upper(), 9, LIGHT.faint_ink)
    sizes = range(20 if bold else 14, 10, -1)
    size = next((s for s in sizes if text_width(one_line(text), s, bold) <= width + 0.01), 10)
    draw_text(painter, at + QPointF(0, 25), text, size, LIGHT.ink, bold=bold, width=width)
