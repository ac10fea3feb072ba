"""What tools paint over a floor, in widget pixels: tags, dimensions, handles and guides."""

from collections.abc import Iterable

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen, QTransform

from ...drawing.shapes import pen, qline
from ...drawing.text import draw_text, text_width
from ...drawing.theme import Theme, faded, ink_on
from ...edit.building.snapping import Snap
from ...model import Point, Rect

TAG_SIZE, TAG_HEIGHT = 11, 18
STAND_OFF = 20
"""From a wall to the line of its dimension."""


def tag_box(centre: QPointF, text: str) -> QRectF:
    box = QRectF(0, 0, text_width(text, TAG_SIZE, bold=True) + 10, TAG_HEIGHT)
    box.moveCenter(centre)
    return box


def paint_tag(
    painter: QPainter, centre: QPointF, text: str, theme: Theme, colour: QColor | None = None
) -> None:
    """Filled with the colour, or quiet without one. It never leaves the view."""
    box, view = tag_box(centre, text), QRectF(painter.window()).adjusted(2, 2, -2, -2)
    box.moveLeft(max(min(box.left(), view.right() - box.width()), view.left()))
    box.moveTop(max(min(box.top(), view.bottom() - box.height()), view.top()))
    painter.setPen(pen(colour or faded(theme.faint_ink, 0.45)))
    painter.setBrush(colour or theme.background)
    painter.drawRoundedRect(box, 4, 4)
    ink = ink_on(colour) if colour else theme.ink
    draw_text(painter, box.center(), text, TAG_SIZE, ink, 0.5, bold=colour is not None)


def dimension_line(transform: QTransform, measured: Rect, side: int) -> QLineF:
    """`side` is 1 for east or north of what is measured, -1 for the other side, 0 for on it."""
    line, offset = transform.map(qline(measured)), side * STAND_OFF
    return line.translated(0, -offset) if measured.width else line.translated(offset, 0)


def label_centre(line: QLineF, side: int, text: str) -> QPointF:
    """Beside an upright wall, the label keeps clear of it however long the text is."""
    spare = max(tag_box(line.center(), text).width() / 2 - STAND_OFF + 10, 0)
    return line.center() + QPointF(0 if line.dx() else side * spare, 0)


def paint_dimension(
    painter: QPainter, line: QLineF, side: int, text: str, theme: Theme, lit: QColor | None = None
) -> None:
    painter.setPen(pen(lit or theme.faint_ink))
    tick = QPointF(3, -3)
    painter.drawLines([line, *(QLineF(end - tick, end + tick) for end in (line.p1(), line.p2()))])
    paint_tag(painter, label_centre(line, side, text), text, theme, lit)


def paint_handles(
    painter: QPainter, corners: Iterable[QPointF], theme: Theme, lit: bool = False
) -> None:
    half = 4.5 if lit else 3
    painter.setPen(pen(theme.accent, 1.5))
    painter.setBrush(theme.accent if lit else theme.background)
    for corner in corners:
        painter.drawRect(QRectF(corner.x() - half, corner.y() - half, 2 * half, 2 * half))


def paint_guides(
    painter: QPainter, transform: QTransform, point: Point, snaps: Iterable[Snap], theme: Theme
) -> None:
    """Mark the lines that the point snapped to, and lead from each to the point."""
    for line in (snap.line for snap in snaps if snap.line):
        painter.setPen(pen(faded(theme.good, 0.8), 2))
        painter.drawLine(transform.map(qline(line)))
        painter.setPen(QPen(theme.good, 1, Qt.PenStyle.DotLine))
        nearest = min(max(point[0], line.x0), line.x1), min(max(point[1], line.y0), line.y1)
        painter.drawLine(transform.map(QLineF(*nearest, *point)))
