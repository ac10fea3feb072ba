"""A scale bar of a round length."""

from math import floor, log10

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QPainter

from .look import Look
from .shapes import pen
from .text import draw_text

THICKNESS = 5
HEIGHT = 20


def round_length(most: float) -> tuple[float, int]:
    """The greatest 1, 2 or 5 times a power of ten up to `most`, and the parts it divides into."""
    power = 10.0 ** floor(log10(most))
    digit = max(digit for digit in (1, 2, 5) if digit == 1 or digit * power <= most)
    return digit * power, 4 if digit == 2 else 5


def paint_scale_bar(
    painter: QPainter, bottom_left: QPointF, pixels_per_mm: float, look: Look, longest: float = 180
) -> None:
    """It is HEIGHT pixels high, figures included, and no longer than `longest`."""
    unit, symbol = look.units.mm_per_unit, look.units.length_symbol
    length, parts = round_length(longest / (pixels_per_mm * unit))
    step, ink = length * unit * pixels_per_mm / parts, look.theme.ink
    x, y = bottom_left.x(), bottom_left.y() - THICKNESS
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
    for part in range(parts):
        fill = look.theme.background if part % 2 else ink
        painter.fillRect(QRectF(x + part * step, y, step, THICKNESS), fill)
    painter.setPen(pen(ink))
    painter.setBrush(Qt.BrushStyle.NoBrush)
    painter.drawRect(QRectF(x, y, parts * step, THICKNESS))
    draw_text(painter, QPointF(x, y - 8), "0", 10, ink)
    draw_text(painter, QPointF(x + parts * step, y - 8), f"{length:g} {symbol}", 10, ink, 1)
    painter.restore()
