"""The grid: its spacing at each zoom, and its lines."""

import math

from PySide6.QtCore import QLineF, QRectF
from PySide6.QtGui import QPainter, QPen, QTransform

from ...drawing.theme import Theme, faded
from ...model import Units

_INCH, _FOOT = 25.4, 304.8
_STEPS = {
    Units.METRIC: [10.0**power * step for power in range(1, 7) for step in (1, 5)],
    Units.IMPERIAL: [
        _INCH,
        6 * _INCH,
        *(_FOOT * 10**p * step for p in range(5) for step in (1, 5)),
    ],
}
_LEAST_PIXELS = 6


def grid_step(units: Units, module: int | None, mm_per_pixel: float) -> float:
    """The millimetres that drawing snaps to: the finest round step that the mouse can hit."""
    steps = _STEPS[units]
    least = _LEAST_PIXELS * mm_per_pixel
    return module or next((step for step in steps if step >= least), steps[-1])


def paint_grid(
    painter: QPainter, transform: QTransform, step: float, units: Units, theme: Theme
) -> None:
    """Fine lines at each step, and stronger ones at a round multiple of it."""
    steps = _STEPS[units]
    multiples = (s for s in steps if s > 4 * step and math.isclose(s / step, round(s / step)))
    major = next(multiples, 5 * step)
    view = QRectF(painter.window())
    for spacing, alpha in ((step, 0.45), (major, 1.0)):
        pixels = spacing * transform.m11()
        if pixels < _LEAST_PIXELS - 1:
            continue
        painter.setPen(QPen(faded(theme.grid, alpha), 0))
        across = _marks(transform.dx(), pixels, view.width())
        down = _marks(transform.dy(), pixels, view.height())
        painter.drawLines([QLineF(x, 0, x, view.height()) for x in across])
        painter.drawLines([QLineF(0, y, view.width(), y) for y in down])


def _marks(origin: float, spacing: float, length: float) -> list[int]:
    return [round(origin % spacing + k * spacing) for k in range(int(length / spacing) + 1)]
