"""All floors on one picture, under a title and a legend: what PNG and SVG show."""

from math import ceil, sqrt

from PySide6.QtCore import QPointF, QRectF, QSize
from PySide6.QtGui import QPainter, QTransform

from ..files.exports.summary import floor_totals, scores
from ..model import Project, Rect
from ..model.plain_text import one_line
from . import scale_bar
from .captions import floor_title, subtitle
from .drafting import NORTH_REACH, drawn_bounds, paint_north_arrow
from .floor import fitting, paint_floor
from .legend import Legend
from .look import Look
from .text import draw_text, text_width

MARGIN, GAP = 40, 36
HEADING, CAPTION = 64, 28
NARROWEST, NARROWEST_CELL = 760, 240
USUAL_SIDE = 1100
LEAST_SCALE, MOST_SCALE = 0.024, 0.05
"""Pixels to the millimetre. At the least, an office has space for its name and area."""
LONGEST_SIDE, MOST_PIXELS = 14_000, 36_000_000
BLANK = Rect(0, 0, 10_000, 3_000)


class Board:
    """Floors run in reading order, lowest first, all at one scale."""

    def __init__(self, project: Project, look: Look) -> None:
        self._project, self._look = project, look
        plans = (project.plan_of(floor.name) for floor in project.floors)
        self._bounds = [drawn_bounds(plan, LEAST_SCALE) or BLANK for plan in plans]
        count = len(self._bounds)
        width = max(bounds.width for bounds in self._bounds)
        height = max(bounds.height for bounds in self._bounds)
        self._columns = _columns(count, width / height)
        rows = ceil(count / self._columns)
        self._scale = min(
            max(LEAST_SCALE, min(MOST_SCALE, USUAL_SIDE / max(width, height))),
            LONGEST_SIDE / max(self._columns * width, rows * height),
            sqrt(MOST_PIXELS / (count * width * height)),
        )
        self._cell_width = max(NARROWEST_CELL, ceil(width * self._scale) + 2 * NORTH_REACH)
        self._width = max(NARROWEST, self._columns * (self._cell_width + GAP) - GAP)
        self._legend = Legend.across(project, look, self._width, most_rows=40)
        self._tops = [MARGIN + HEADING + ceil(self._legend.size.height()) + GAP // 2]
        for first in range(0, count, self._columns):
            tallest = max(bounds.height for bounds in self._bounds[first : first + self._columns])
            self._tops.append(self._tops[-1] + CAPTION + ceil(tallest * self._scale) + GAP)
        self.size = QSize(self._width + 2 * MARGIN, self._tops[-1] + scale_bar.HEIGHT + MARGIN // 2)

    def transform(self, level: int) -> QTransform:
        """From the plan of the floor with that index to the board."""
        return fitting(self._bounds[level], self._frame(level), self._scale)

    def paint(self, painter: QPainter) -> None:
        painter.fillRect(0, 0, self.size.width(), self.size.height(), self._look.theme.background)
        self._paint_heading(painter)
        self._legend.paint(painter, QPointF(MARGIN, MARGIN + HEADING))
        for level, floor in enumerate(self._project.floors):
            self._paint_caption(painter, floor.name, self._frame(level).topLeft())
            painter.setWorldTransform(self.transform(level))
            paint_floor(painter, self._project, floor.name, self._look)
            painter.setWorldTransform(QTransform())
            plan = self._project.plan_of(floor.name)
            if plan.outline and plan.drafting.north_at is None:
                centre = self._frame(level).topRight() + QPointF(NORTH_REACH + 4, NORTH_REACH)
                paint_north_arrow(painter, centre, self._look.theme, plan.north)
        corner = QPointF(MARGIN, self._tops[-1] + scale_bar.HEIGHT / 2)
        scale_bar.paint_scale_bar(painter, corner, self._scale, self._look, longest=320)

    def _frame(self, level: int) -> QRectF:
        (row, column), bounds = divmod(level, self._columns), self._bounds[level]
        left, top = MARGIN + column * (self._cell_width + GAP), self._tops[row] + CAPTION
        return QRectF(left, top, bounds.width * self._scale, bounds.height * self._scale)

    def _paint_heading(self, painter: QPainter) -> None:
        project, theme, width = self._project, self._look.theme, self._width
        at = QPointF(MARGIN, MARGIN + 6)
        draw_text(painter, at, project.name, 24, theme.ink, bold=True, width=width)
        remarks = scores(project, self._look.units) if project.sheet_setup.solver_remarks else {}
        line = "  ·  ".join([*map(" ".join, remarks.items()), subtitle(project)])
        draw_text(painter, at + QPointF(0, 30), line, 13, theme.faint_ink, width=width)

    def _paint_caption(self, painter: QPainter, floor: str, corner: QPointF) -> None:
        theme, at, width = self._look.theme, corner - QPointF(0, CAPTION / 2), self._cell_width
        draw_text(painter, at, floor_title(floor), 15, theme.ink, bold=True, width=width)
        indent = text_width(one_line(floor_title(floor)), 15, bold=True) + 12
        figures = floor_totals(self._project, floor, self._look.units)
        at += QPointF(indent, 1)
        draw_text(painter, at, figures, 12, theme.faint_ink, width=width - indent)


def _columns(count: int, aspect: float) -> int:
    """As many as bring the board nearest to the shape of a sheet, with few empty cells."""

    def misfit(columns: int) -> float:
        rows = ceil(count / columns)
        shape = columns * aspect / rows / 1.3
        return max(shape, 1 / shape) * (columns * rows / count) ** 2

    return min(range(1, count + 1), key=misfit)
