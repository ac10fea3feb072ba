"""The model's shapes as Qt's, and pens."""

from collections.abc import Iterable, Sequence

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPainterPath, QPen, QPolygonF

from ..geometry.footprints import rings_around
from ..model import Footprint, Rect, Ring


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


def outline_of(shape: Footprint) -> QPainterPath:
    """A room of any shape as one outline, with no line where its rectangles meet."""
    return path_of(rings_around(shape))


class Patches:
    """Shapes that are painted alike. Plain rectangles are kept apart, since Qt is quicker so."""

    def __init__(self, shapes: Sequence[Footprint]) -> None:
        self._rects = [qrect(shape.rect) for shape in shapes if not shape.annexes]
        self._paths = [outline_of(shape) for shape in shapes if shape.annexes]

    def draw(self, painter: QPainter) -> None:
        """With the painter's own pen and brush."""
        if self._rects:
            painter.drawRects(self._rects)
        for path in self._paths:
            painter.drawPath(path)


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
