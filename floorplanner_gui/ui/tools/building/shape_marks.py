"""Paints picked shapes with their handles and dimensions, and says where each figure is."""

from collections.abc import Sequence
from functools import lru_cache
from typing import TYPE_CHECKING, NamedTuple

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QPainter, QPen

from ....drawing import drafting
from ....drawing.shapes import path_of, pen
from ....drawing.theme import faded
from ....edit.building.dimensions import Dimension, dimensions_of
from ....edit.building.picking import Pick
from ....edit.building.shapes import Shape, ring_of
from ....model import Plan, Point, walls_of
from ..marks import dimension_line, label_centre, paint_dimension, paint_handles, tag_box
from .picks import box_of

if TYPE_CHECKING:
    from ...canvas import Canvas

WINDOW_MARK = 6
"""In pixels: the thickness of the bar that marks a window."""
SHORTEST_GAP = 26
"""In pixels. The figure of a shorter one would hide the walls."""
_dimensions = lru_cache(maxsize=4)(dimensions_of)


class Figure(NamedTuple):
    dimension: Dimension
    line: QLineF
    side: int
    """The dimension's own, or the other if there is no space."""
    text: str
    box: QRectF


def figures_of(canvas: "Canvas", plan: Plan, pick: Pick) -> list[Figure]:
    """The dimensions that are in view and find space; the more important come first."""
    transform, view = canvas.transform(canvas.document.floor), QRectF(canvas.rect())
    figures: list[Figure] = []
    seen = transform.inverted()[0].mapRect(view)
    x0, y0, x1, y1 = seen.left(), seen.top(), seen.right(), seen.bottom()
    for dimension in _dimensions(plan, pick):
        measured = dimension.measured
        if measured.x1 < x0 or measured.x0 > x1 or measured.y1 < y0 or measured.y0 > y1:
            continue
        text = canvas.document.units.length(dimension.length)
        for side in dict.fromkeys((dimension.side, -dimension.side)):
            line = _in_view(dimension_line(transform, dimension.measured, side), view)
            box = tag_box(label_centre(line, side, text), text)
            clear = canvas.is_clear(box) and not any(box.intersects(f.box) for f in figures)
            if clear and line.length() >= (1 if side else SHORTEST_GAP):
                figures.append(Figure(dimension, line, side, text, box))
                break
    return figures


def _in_view(line: QLineF, view: QRectF) -> QLineF:
    """Cut to just beyond the view, so that the figure of a long wall stays in sight."""
    view = view.adjusted(-8, -8, 8, 8)
    ends = (
        QPointF(
            min(max(p.x(), view.left()), view.right()), min(max(p.y(), view.top()), view.bottom())
        )
        for p in (line.p1(), line.p2())
    )
    return QLineF(*ends)


def paint_figures(
    painter: QPainter, canvas: "Canvas", figures: list[Figure], lit: Dimension | None, typed: str
) -> None:
    theme = canvas.look.theme
    for dimension, line, side, text, _ in sorted(
        figures, key=lambda figure: figure.dimension == lit
    ):
        if dimension == lit:
            colour = theme.ink if typed else theme.accent
            paint_dimension(painter, line, side, typed or text, theme, colour)
        else:
            paint_dimension(painter, line, side, text, theme)


def paint_pick(
    painter: QPainter, canvas: "Canvas", floor: str, plan: Plan, pick: Pick, selected: bool
) -> None:
    """A pick that is not selected is the one under the pointer."""
    ring, transform, theme = ring_of(plan, pick.shape), canvas.transform(floor), canvas.look.theme
    if pick.number >= len(ring):
        return
    if selected or pick != Pick(Shape("outline")):
        paint_shapes(painter, canvas, floor, plan, [pick.shape], 1 if selected else 0.55)
    a, b = (transform.map(QPointF(*end)) for end in walls_of(ring)[pick.number])
    if pick.part == "wall":
        painter.setPen(pen(faded(theme.accent, 1 if selected else 0.7), 4))
        painter.drawLine(a, b)
    # Handles would hide a column that is no larger than they are.
    is_tiny = pick.shape.kind == "column" and QLineF(a, b).length() < SHORTEST_GAP
    if selected and len(ring) > 1 and not is_tiny:
        paint_handles(painter, (transform.map(QPointF(*corner)) for corner in ring), theme)
    if pick.part == "corner":
        paint_handles(painter, [a], theme, lit=True)


def paint_shapes(
    painter: QPainter,
    canvas: "Canvas",
    floor: str,
    plan: Plan,
    shapes: Sequence[Shape],
    strength: float = 1,
    ghost: bool = False,
) -> None:
    """Mark whole shapes in the accent colour. A `ghost` is not in the plan that is painted yet."""
    transform, look = canvas.transform(floor), canvas.look
    colour, windows = faded(look.theme.accent, strength), []

    def spot(point: Point) -> QPointF:
        return transform.map(QPointF(*point))

    for shape in shapes:
        ring = ring_of(plan, shape)
        if shape.kind == "window":
            windows.append(QLineF(*map(spot, ring)))
        elif shape.kind == "dimension":
            line = plan.drafting.dimensions[shape.number]
            drafting.paint_dimension(painter, line, spot, look, colour)
            painter.setPen(pen(colour, 2))
            painter.drawLine(QLineF(*map(spot, drafting.dimension_ends(line))))
        elif len(ring) == 1:
            if ghost:
                note = plan.drafting.notes[shape.number]
                drafting.paint_note(painter, note, spot(note.at), look.theme)
            painter.setPen(pen(colour, 1.5))
            painter.setBrush(faded(look.theme.accent, 0.1 * strength))
            painter.drawRoundedRect(box_of(canvas, floor, plan, shape), 3, 3)
        else:
            path = transform.map(path_of([ring]))
            share = {"outline": 0, "column": 0.6}.get(shape.kind, 0.14)
            painter.fillPath(path, faded(look.theme.accent, share * strength))
            painter.strokePath(path, pen(colour, 1.5, dashed=ghost and shape.kind != "column"))
    painter.setPen(QPen(colour, WINDOW_MARK, Qt.PenStyle.SolidLine, Qt.PenCapStyle.FlatCap))
    painter.drawLines(windows)
