"""The chains of dimensions around a plan."""

from collections.abc import Sequence
from itertools import pairwise

from PySide6.QtCore import QLineF, QMarginsF, QPointF, QRectF
from PySide6.QtGui import QPainter, QTransform

from ...geometry.dimension_chains import Chain
from ..look import Look
from ..scene import Scene
from ..shapes import pen
from ..text import draw_text, text_width

STEP = 20
SIZE = 9
TICK = QPointF(2.5, -2.5)


def space_for(scenes: Sequence[Scene]) -> QMarginsF:
    """The pixels that the chains of any of these floors need on each side."""
    most = (max((len(s.chains[side]) for s in scenes), default=0) for side in (2, 1, 0, 3))
    return QMarginsF(*(count * STEP + 10 * bool(count) for count in most))


def paint_dimensions(
    painter: QPainter, scene: Scene, transform: QTransform, box: QRectF, whole: QRectF, look: Look
) -> None:
    """Around `box`, the pixels that the sheet shows of the `whole` plan, but not along a cut."""
    edges = ((rect.right(), rect.top(), rect.left(), rect.bottom()) for rect in (box, whole))
    for side, (edge, outer) in enumerate(zip(*edges, strict=True)):
        if abs(edge - outer) > 1:
            continue
        painter.save()
        if side % 2:
            painter.translate(transform.dx(), edge)
            shown = box.left() - transform.dx(), box.right() - transform.dx()
        else:
            # Turned so that the chain runs from left to right, as those below and above do.
            painter.translate(edge, transform.dy())
            painter.rotate(-90)
            shown = transform.dy() - box.bottom(), transform.dy() - box.top()
        for number, chain in enumerate(scene.chains[side], 1):
            level = 8 - number * STEP if side in (1, 2) else number * STEP + 4
            _paint_chain(painter, chain, transform.m11(), level, shown, look)
        painter.restore()


def _paint_chain(
    painter: QPainter,
    stops: Chain,
    scale: float,
    level: float,
    shown: tuple[float, float],
    look: Look,
) -> None:
    def clamped(stop: int) -> float:
        return max(shown[0], min(stop * scale, shown[1]))

    spots = [QPointF(stop * scale, level) for stop in stops if clamped(stop) == stop * scale]
    painter.setPen(pen(look.theme.faint_ink, 0.5))
    painter.drawLine(QLineF(clamped(stops[0]) - 5, level, clamped(stops[-1]) + 5, level))
    for spot in spots:
        painter.setPen(pen(look.theme.faint_ink, 0.5))
        painter.drawLine(spot - QPointF(0, 5), spot + QPointF(0, 5))
        painter.setPen(pen(look.theme.ink, 1.0))
        painter.drawLine(spot - TICK, spot + TICK)
    for low, high in pairwise(stops):
        start, end, figure = clamped(low), clamped(high), look.units.length(high - low)
        for text, size in ((figure, SIZE), (figure.removesuffix(" m"), SIZE - 1)):
            if text_width(text, size) + 3 <= end - start:
                at = QPointF((start + end) / 2, level - 7)
                draw_text(painter, at, text, size, look.theme.ink, 0.5)
                break
