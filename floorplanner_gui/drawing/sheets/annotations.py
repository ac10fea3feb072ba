"""The chains of dimensions around a plan."""

from collections.abc import Sequence
from itertools import pairwise

from PySide6.QtCore import QLineF, QPointF
from PySide6.QtGui import QPainter, QTransform

from ...model import Plan
from ..floor import floor_bounds
from ..look import Look
from ..shapes import pen, qrect
from ..text import draw_text, text_width

STEP = 24
DIMENSION_SPACE = 2 * STEP + 16
SIZE = 10
TICK = QPointF(3, -3)


def paint_dimensions(painter: QPainter, plan: Plan, transform: QTransform, look: Look) -> None:
    """Below and left of the plan: from wall to wall of the outline and courtyards, and overall."""
    bounds = floor_bounds(plan)
    if bounds is None or not plan.outline:
        return
    box = transform.mapRect(qrect(bounds))
    for axis in (0, 1):
        stops = sorted({point[axis] for ring in (plan.outline, *plan.courtyards) for point in ring})
        chains = dict.fromkeys([tuple(stops), (stops[0], stops[-1])])
        painter.save()
        if axis:
            # Turned so that the chain runs from left to right, as the one below the plan does.
            painter.translate(box.left(), transform.dy())
            painter.rotate(-90)
        else:
            painter.translate(transform.dx(), box.bottom())
        for number, chain in enumerate(chains, 1):
            level = (10 - number * STEP - STEP / 2 - 4) if axis else number * STEP + 4
            _paint_chain(painter, chain, transform.m11(), level, look)
        painter.restore()


def _paint_chain(
    painter: QPainter, stops: Sequence[int], scale: float, level: float, look: Look
) -> None:
    spots = [QPointF(stop * scale, level) for stop in stops]
    painter.setPen(pen(look.theme.faint_ink, 0.6))
    painter.drawLine(spots[0] - QPointF(6, 0), spots[-1] + QPointF(6, 0))
    painter.drawLines([QLineF(spot - QPointF(0, 7), spot + QPointF(0, 7)) for spot in spots])
    painter.setPen(pen(look.theme.ink, 1.2))
    painter.drawLines([QLineF(spot - TICK, spot + TICK) for spot in spots])
    for low, high in pairwise(stops):
        text = look.units.length(high - low)
        if text_width(text, SIZE) + 6 <= (high - low) * scale:
            at = QPointF((low + high) / 2 * scale, level - 8)
            draw_text(painter, at, text, SIZE, look.theme.ink, 0.5)
