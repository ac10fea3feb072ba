"""Lettering. The font is shipped, so a drawing is the same on every machine and on one without."""

import re
import threading
from functools import cache, lru_cache

from PySide6.QtCore import QPointF
from PySide6.QtGui import QColor, QFont, QFontDatabase, QFontMetricsF, QPainter

from ..files.resources import resource
from ..model.plain_text import one_line

FAMILY = "Liberation Sans"
"""It has Arial's widths, so labels also fit where an SVG viewer puts Arial in its place."""
LINE_HEIGHT = 1.18
MIDDLE_TO_BASELINE = 0.35
_MEASURING_SIZE = 100


def font(size: int, bold: bool = False) -> QFont:
    """`size` is in pixels."""
    return _font(threading.get_ident(), size, bold)


@cache
def _load_fonts() -> None:
    for style in ("Regular", "Bold"):
        QFontDatabase.addApplicationFont(str(resource("fonts", f"LiberationSans-{style}.ttf")))


@lru_cache(maxsize=256)
def _font(thread: int, size: int, bold: bool) -> QFont:
    _load_fonts()
    made = QFont(FAMILY)
    made.setPixelSize(size)
    made.setBold(bold)
    # Without hinting, a text's width is proportional to its size on every device.
    made.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    made.setStyleStrategy(QFont.StyleStrategy.NoSubpixelAntialias)
    return made


@lru_cache(maxsize=65536)
def _width_per_pixel(text: str, bold: bool) -> float:
    return QFontMetricsF(font(_MEASURING_SIZE, bold)).horizontalAdvance(text) / _MEASURING_SIZE


def text_width(text: str, size: int, bold: bool = False) -> float:
    return _width_per_pixel(text, bold) * size


def elided(text: str, size: int, width: float, bold: bool = False) -> str:
    """As much as fits, with an ellipsis; nothing if not even a letter does."""
    if text_width(text, size, bold) <= width + 0.01:
        return text
    for end in range(min(len(text) - 1, int(4 * width / size)), 0, -1):
        if text_width(short := text[:end].rstrip() + "…", size, bold) <= width:
            return short
    return ""


def wrapped(text: str, size: int, width: float, bold: bool = False) -> list[str]:
    """Broken between words, but not before the 1 of Team 1. A word may exceed the width."""
    lines: list[str] = []
    for word in filter(None, re.split(r"\s+(?!(?:\w\w?|\d{1,4})$)", text.strip())):
        if lines and text_width(f"{lines[-1]} {word}", size, bold) <= width:
            lines[-1] += f" {word}"
        else:
            lines.append(word)
    return lines


def wrapped_within(text: str, size: int, width: float, most_lines: int) -> list[str]:
    """A word longer than the width is broken too. The last line takes all that is left."""
    if text_width(text, size) <= width + 0.01:
        return [text]
    lines: list[str] = []
    for line in wrapped(text, size, width):
        while len(lines) < most_lines and len(line) > 1 and text_width(line, size) > width:
            end = max(1, len(elided(line, size, width)) - 1)
            lines.append(line[:end])
            line = line[end:]
        lines.append(line)
    return [*lines[: most_lines - 1], " ".join(lines[most_lines - 1 :])][: len(lines)]


def draw_text(
    painter: QPainter,
    at: QPointF,
    text: str,
    size: int,
    colour: QColor,
    align: float = 0.0,
    bold: bool = False,
    width: float | None = None,
) -> None:
    """One line, with `at` at its middle height, and `align` of the way from its left end."""
    text = one_line(text)
    if width is not None:
        text = elided(text, size, width, bold)
    if text:
        painter.setFont(font(size, bold))
        painter.setPen(colour)
        left = at.x() - align * text_width(text, size, bold)
        painter.drawText(QPointF(left, at.y() + MIDDLE_TO_BASELINE * size), text)
