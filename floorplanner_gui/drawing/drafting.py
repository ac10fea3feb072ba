"""What is drawn on a plan for its readers: text notes, dimension lines and the north arrow.

Their lettering and arrows are sized in pixels, as the rooms' labels are. The canvas's tools use the
same functions to preview them and to find them under the pointer.
"""

from collections.abc import Callable
from math import atan2, degrees, dist

from PySide6.QtCore import QLineF, QPointF, QRectF, QSizeF, Qt
from PySide6.QtGui import QColor, QPainter, QTransform

from ..geometry.symbols import floor_bounds
from ..model import Plan, Point, Rect
from ..model.plain_text import one_line
from ..model.plan import DimensionLine, TextNote
from .look import Look
from .shapes import pen, qrect
from .text import LINE_HEIGHT, draw_text, text_width, wrapped_within
from .theme import Theme, faded

NOTE_SIZE, FIGURE_SIZE = 12, 10
NOTE_WIDTH, MOST_NOTE_LINES = 260, 40
TICK, OVERSHOOT = 3, 5
NORTH_RADIUS = 14
NORTH_REACH = NORTH_RADIUS + 16
"""From the middle of the north arrow to the far side of its letter."""
LEAST_SCALE = 0.002
"""Pixels to the millimetre. On a smaller plan, notes and dimensions would hide the rooms."""
ToPixels = Callable[[Point], QPointF]


def paint_drafting(painter: QPainter, plan: Plan, to_pixels: ToPixels, look: Look) -> None:
    """The painter works in pixels."""
    for line in plan.drafting.dimensions:
        paint_dimension(painter, line, to_pixels, look)
    for note in plan.drafting.notes:
        paint_note(painter, note, to_pixels(note.at), look.theme)
    if plan.drafting.north_at is not None:
        paint_north_arrow(painter, to_pixels(plan.drafting.north_at), look.theme, plan.north)


def note_box(note: TextNote, spot: QPointF) -> QRectF:
    """The pixels that a note covers. `spot`, its own point, is at the left of its first line."""
    lines, step = _note_lines(note.text), NOTE_SIZE * LINE_HEIGHT
    width = max(text_width(line, NOTE_SIZE) for line in lines)
    size = QSizeF(min(width, NOTE_WIDTH), step * len(lines))
    return QRectF(spot - QPointF(0, step / 2), size).adjusted(-3, -1, 3, 1)


def paint_note(painter: QPainter, note: TextNote, spot: QPointF, theme: Theme) -> None:
    painter.fillRect(note_box(note, spot), faded(theme.background, 0.85))
    for row, line in enumerate(_note_lines(note.text)):
        at = spot + QPointF(0, row * NOTE_SIZE * LINE_HEIGHT)
        draw_text(painter, at, line, NOTE_SIZE, theme.ink, width=NOTE_WIDTH)


def _note_lines(text: str) -> list[str]:
    lines = [
        line
        for typed in text.splitlines()[:MOST_NOTE_LINES]
        for line in wrapped_within(one_line(typed), NOTE_SIZE, NOTE_WIDTH, MOST_NOTE_LINES)
    ]
    return lines or [""]


def dimension_ends(line: DimensionLine) -> tuple[Point, Point]:
    """The ends of the line as it is drawn, beside the two points that it measures."""
    (x0, y0), (x1, y1) = line.start, line.end
    share = line.offset / (dist(line.start, line.end) or 1)
    x, y = round((y0 - y1) * share), round((x1 - x0) * share)
    return (x0 + x, y0 + y), (x1 + x, y1 + y)


def paint_dimension(
    painter: QPainter,
    line: DimensionLine,
    to_pixels: ToPixels,
    look: Look,
    colour: QColor | None = None,
) -> None:
    """With witness lines, oblique ticks, and a figure that reads from below or from the right."""
    ink, ends = colour or look.theme.ink, [*map(to_pixels, dimension_ends(line))]
    painter.setPen(pen(ink, 0.6))
    for measured, end in zip((line.start, line.end), ends, strict=True):
        witness = QLineF(to_pixels(measured), end)
        if witness.length() > 1:
            witness.setLength(witness.length() + OVERSHOOT)
            painter.drawLine(witness)
    first, last = sorted(ends, key=lambda end: (round(end.x(), 3), -end.y()))
    half, way = QLineF(first, last).length() / 2, last - first
    painter.save()
    painter.translate((first + last) / 2)
    painter.rotate(degrees(atan2(way.y(), way.x())))
    painter.drawLine(QLineF(-half - OVERSHOOT, 0, half + OVERSHOOT, 0))
    painter.setPen(pen(ink, 1.2))
    painter.drawLines([QLineF(x - TICK, TICK, x + TICK, -TICK) for x in (-half, half)])
    text = look.units.length(dist(line.start, line.end))
    width = text_width(text, FIGURE_SIZE) + 4
    # A figure that is longer than its line stands beside it.
    x = 0 if width + 2 * TICK <= 2 * half else half + OVERSHOOT + width / 2
    plate = QRectF(x - width / 2, -FIGURE_SIZE - 4, width, FIGURE_SIZE + 2)
    painter.fillRect(plate, faded(look.theme.background, 0.85))
    draw_text(painter, plate.center(), text, FIGURE_SIZE, ink, 0.5)
    painter.restore()


def paint_north_arrow(painter: QPainter, centre: QPointF, theme: Theme, north: float = 0) -> None:
    """`north` is in degrees anticlockwise from up. The letter stays upright."""
    turn, radius = QTransform().rotate(-north), NORTH_RADIUS
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.translate(centre)
    painter.setPen(pen(theme.ink, 0.8))
    painter.setBrush(theme.background)
    painter.drawEllipse(QPointF(), radius, radius)
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(theme.ink)
    needle = (0, -radius), (6, radius - 4), (0, 5), (-6, radius - 4)
    painter.drawPolygon([turn.map(QPointF(*point)) for point in needle])
    draw_text(painter, turn.map(QPointF(0, -radius - 9)), "N", 11, theme.ink, 0.5, bold=True)
    painter.restore()


def drafting_boxes(plan: Plan, transform: QTransform) -> list[QRectF]:
    """The pixels that each note, each dimension line and a placed north arrow may cover."""
    drafting = plan.drafting

    def around(reach: float, *points: Point) -> QRectF:
        return transform.mapRect(qrect(Rect.around(points))).adjusted(-reach, -reach, reach, reach)

    boxes = [note_box(note, transform.map(QPointF(*note.at))) for note in drafting.notes]
    for line in drafting.dimensions:
        is_short = dist(line.start, line.end) * transform.m11() < 7 * FIGURE_SIZE
        reach = 7 * FIGURE_SIZE if is_short else FIGURE_SIZE + OVERSHOOT
        boxes += [around(reach, *dimension_ends(line)), around(1, line.start), around(1, line.end)]
    if drafting.north_at is not None:
        boxes.append(around(NORTH_REACH, drafting.north_at))
    return boxes


def drawn_bounds(plan: Plan, scale: float) -> Rect | None:
    """Around a plan and its drafting, at that many pixels to the millimetre."""
    bounds = floor_bounds(plan)
    corners = list(bounds.ring) if bounds else []
    for box in drafting_boxes(plan, QTransform.fromScale(scale, -scale)):
        ends = box.topLeft(), box.bottomRight()
        corners += [(round(end.x() / scale), round(-end.y() / scale)) for end in ends]
    return Rect.around(tuple(corners)) if corners else None
