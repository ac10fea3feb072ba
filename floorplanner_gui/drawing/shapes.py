"""The model's shapes as Qt's, and pens."""

from collections.abc import Iterable

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainterPath, QPen, QPolygonF

from ..model import Rect, Ring


def qrect(rect: Rect) -> QRectF:
    return QRectF(rect.x0, rect.y0, rect.width, rect.height)


def qline(wall: Rect) -> QLineF:
    return QLineF(*wall)


def path_of(rings: Iterable[Ring], closed: bool = True) -> QPainterPath:
    path = QPainterPath()
    for ring in rings:
        path.addPolygon(QPolygonF([QPointF(x, y) for x, y in ring]))
        if closed:
            path.closeSubpath()
    return path


def hatching(rect: Rect, step: int) -> list[QLineF]:
    """Diagonals that run on from one rectangle into the next.

    They are lines, not a brush pattern, so that they stay sharp in PDF and SVG.
    """
    while rect.width + rect.height > 400 * step:
        step *= 2
    lines = []
    for offset in range((rect.x0 - rect.y1) // step * step + step, rect.x1 - rect.y0, step):
        low, high = max(rect.x0, rect.y0 + offset), min(rect.x1, rect.y1 + offset)
        lines.append(QLineF(low, low - offset, high, high - offset))
    return lines


def pen(colour: QColor, width: float = 1.0, dashed: bool = False) -> QPen:
    style = Qt.PenStyle.DashLine if dashed else Qt.PenStyle.SolidLine
    return QPen(colour, width, style, Qt.PenCapStyle.SquareCap, Qt.PenJoinStyle.MiterJoin)
