"""A DXF drawing as thin lines and grey text."""

from collections.abc import Sequence

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF
from PySide6.QtGui import QColor, QPainter, QPen, QTransform

from ...drawing.shapes import pen
from ...drawing.text import LINE_HEIGHT, draw_text
from ...drawing.theme import Theme
from ...files.cad.drawing import Drawing, Label
from ...files.cad.strays import bulk_bounds
from ...geometry.polygons import Floats

_MOST_LINES, _MOST_LABELS = 25_000, 500
"""In one picture. The shortest lines are left out until the view comes closer."""
_LEGIBLE_PIXELS = 3.5
_TEXT_SIZE, _CAP_HEIGHT = 20, 0.72


class LineArt:
    pages = 1

    def __init__(self, drawing: Drawing) -> None:
        self.drawing = drawing
        self.ends = longest_first(drawing.visible)
        self.bounds = bulk_bounds(self.ends)
        self._labels = [label for label in drawing.labels if label.layer not in drawing.hidden]

    def paint(self, painter: QPainter, theme: Theme) -> None:
        paint_lines(painter, self.ends, pen(theme.ink))
        _paint_labels(painter, self._labels, theme.faint_ink)


def longest_first(ends: Floats) -> Floats:
    return ends[np.argsort(-np.abs(ends[:, 1] - ends[:, 0]).sum(axis=1), kind="stable")]


def paint_lines(painter: QPainter, ends: Floats, stroke: QPen) -> None:
    """The pen's width is in pixels."""
    matrix, view = painter.transform(), painter.window()
    x, y = ends[:, :, 0], ends[:, :, 1]
    across = x * matrix.m11() + y * matrix.m21() + matrix.dx()
    down = x * matrix.m12() + y * matrix.m22() + matrix.dy()
    seen = np.ones(len(ends), bool)
    for values, most in ((across, view.width()), (down, view.height())):
        seen &= (values[:, 0] >= 0) | (values[:, 1] >= 0)
        seen &= (values[:, 0] <= most) | (values[:, 1] <= most)
    index = np.flatnonzero(seen)[:_MOST_LINES]
    pixels = np.stack([across[index], down[index]], axis=2).reshape(-1, 4)
    painter.save()
    painter.resetTransform()
    painter.setPen(stroke)
    painter.drawLines([QLineF(*line) for line in pixels.tolist()])
    painter.restore()


def _paint_labels(painter: QPainter, labels: Sequence[Label], colour: QColor) -> None:
    matrix = painter.transform()
    scale = abs(matrix.determinant()) ** 0.5
    view = QRectF(painter.window()).adjusted(-300, -300, 300, 300)
    legible = (label for label in labels if _LEGIBLE_PIXELS <= label.height * scale < 2000)
    shown = [label for label in legible if view.contains(matrix.map(QPointF(label.x, label.y)))]
    for label in shown[:_MOST_LABELS]:
        size = label.height / _CAP_HEIGHT / _TEXT_SIZE
        own = QTransform.fromTranslate(label.x, label.y).rotate(label.degrees).scale(size, -size)
        painter.setTransform(own * matrix)
        lines = label.text.splitlines()
        height = _TEXT_SIZE * (_CAP_HEIGHT + LINE_HEIGHT * (len(lines) - 1))
        for number, line in enumerate(lines):
            y = (label.up - 1) * height + _TEXT_SIZE * (_CAP_HEIGHT / 2 + LINE_HEIGHT * number)
            draw_text(painter, QPointF(0, y), line, _TEXT_SIZE, colour, label.across)
    painter.setTransform(matrix)
