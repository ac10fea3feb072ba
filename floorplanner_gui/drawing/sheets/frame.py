"""What every sheet has: a border, and a title block along its foot."""

from collections.abc import Callable, Mapping
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QPainter

from ...model.plain_text import one_line
from ..shapes import pen
from ..text import draw_text, text_width, wrapped_within
from ..theme import LIGHT
from .paper import Paper

TITLE_BLOCK = 64
PADDING = 28
FIELD_PADDING = 12
MOST_FOR_FACTS = 0.62
"""The share of the title block that is not kept for the titles."""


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
    widths = [2 * FIELD_PADDING + _field_width(caption, text) for caption, text in facts.items()]
    share = min(1.0, MOST_FOR_FACTS * border.width() / sum(widths))
    widths = [width * share for width in widths]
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


def _field_width(caption: str, text: str) -> float:
    return max(text_width(caption.upper(), 9), min(text_width(one_line(text), 14), 260), 40)


def _paint_field(painter: QPainter, box: QRectF, caption: str, text: str, bold: bool) -> None:
    at, width = box.topLeft() + QPointF(FIELD_PADDING, 16), box.width() - 2 * FIELD_PADDING
    draw_text(painter, at, caption.upper(), 9, LIGHT.faint_ink)
    text, sizes = one_line(text), range(20 if bold else 14, 9, -1)
    size = next((s for s in sizes if text_width(text, s, bold) <= width + 0.01), None)
    lines = [text] if size else wrapped_within(text, 10, width, 3)
    for row, line in enumerate(lines):
        spot = at + QPointF(0, 27 + 12 * (row - (len(lines) - 1) / 2))
        draw_text(painter, spot, line, size or 10, LIGHT.ink, bold=bold and bool(size), width=width)
