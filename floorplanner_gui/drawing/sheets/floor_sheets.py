"""A sheet for each floor, all at one standard scale."""

from functools import partial

from PySide6.QtCore import QPointF, QRectF, QSizeF
from PySide6.QtGui import QPainter, QTransform

from ...files.exports.summary import floor_totals
from ...model import Project, Rect
from ..drafting import paint_north_arrow
from ..floor import fitting, floor_bounds, paint_floor
from ..legend import Legend
from ..look import Look
from ..scale_bar import paint_scale_bar
from ..text import draw_text
from .annotations import DIMENSION_SPACE, paint_dimensions
from .frame import Page, body_of
from .paper import USUAL_PIXEL, Paper

HEADING = 56
KEY = QSizeF(270, 44)
"""Of the scale bar and the north arrow."""
GAP = 24


def floor_sheets(project: Project, look: Look, paper: Paper) -> "FloorSheets":
    """With the legend below the plan, unless the plan comes out larger with it at the side."""
    choices = [FloorSheets(project, look, paper, at_side) for at_side in (False, True)]
    return min(choices, key=lambda sheets: (sheets.left_out, sheets.scale.ratio))


class FloorSheets:
    def __init__(self, project: Project, look: Look, paper: Paper, at_side: bool) -> None:
        self._project, self._look, self._paper, self._at_side = project, look, paper, at_side
        self._body = body = body_of(paper)
        names = list(project.floor_index)
        if at_side:
            space = QSizeF(KEY.width(), body.height() - HEADING - KEY.height() - GAP)
            self._legends = {name: Legend(project, look, space, name) for name in names}
            self._space = body.adjusted(0, 0, -KEY.width() - GAP, 0)
        else:
            width = body.width() - KEY.width() - GAP
            self._legends = {name: Legend.across(project, look, width, 10, name) for name in names}
            foot = max(KEY.height(), *(legend.size.height() for legend in self._legends.values()))
            self._space = body.adjusted(0, HEADING, 0, -foot - GAP / 2)
        self._space.adjust(DIMENSION_SPACE, 0, 0, -DIMENSION_SPACE)
        self.left_out = max(legend.left_out + legend.squeezed for legend in self._legends.values())
        self._bounds = {n: b for n in names if (b := floor_bounds(project.plan_of(n)))}
        width = max((bounds.width for bounds in self._bounds.values()), default=0)
        height = max((bounds.height for bounds in self._bounds.values()), default=0)
        self.scale = paper.largest_scale(QSizeF(width, height), self._space.size(), look.units)

    def pages(self) -> list[Page]:
        names = self._project.floor_index
        return [Page(name, partial(self._paint, name), self.scale.text) for name in names]

    def _paint(self, floor: str, painter: QPainter) -> None:
        look, corner = self._look, self._body.bottomRight()
        if floor in self._bounds:
            transform = self._transform(floor)
            self._paint_plan(painter, floor, transform)
            paint_dimensions(painter, self._project.plan_of(floor), transform, look)
        else:
            text = "Nothing is drawn on this floor yet"
            draw_text(painter, self._space.center(), text, 14, look.theme.faint_ink, 0.5)
        self._paint_heading_and_legend(painter, floor)
        scale, start = self._paper.pixels_per_mm(self.scale), corner - QPointF(KEY.width(), 4)
        paint_scale_bar(painter, start, scale, look, KEY.width() - 56)
        paint_north_arrow(
            painter, corner - QPointF(16, 16), look.theme, self._project.plan_of(floor).north
        )

    def _paint_plan(self, painter: QPainter, floor: str, transform: QTransform) -> None:
        """Larger paper has larger pixels, but a plan's lettering and lines stay as fine."""
        rect, factor = self._paper.rect, max(1.0, self._paper.mm_per_pixel / USUAL_PIXEL)
        width, height = round(rect.width() * factor), round(rect.height() * factor)
        painter.save()
        painter.setWindow(0, 0, width, height)
        finer = QTransform.fromScale(width / rect.width(), height / rect.height())
        painter.setWorldTransform(transform * finer)
        paint_floor(painter, self._project, floor, self._look)
        painter.restore()

    def _paint_heading_and_legend(self, painter: QPainter, floor: str) -> None:
        theme, legend, area = self._look.theme, self._legends[floor], QRectF(self._body)
        if self._at_side:
            area.setLeft(area.right() - KEY.width())
        top = area.top() + HEADING if self._at_side else area.bottom() - legend.size.height()
        legend.paint(painter, QPointF(area.left(), top))
        at, totals = area.topLeft(), floor_totals(self._project, floor, self._look.units)
        draw_text(painter, at + QPointF(0, 8), floor, 22, theme.ink, bold=True, width=area.width())
        draw_text(painter, at + QPointF(0, 33), totals, 13, theme.faint_ink, width=area.width())

    def _transform(self, floor: str) -> QTransform:
        """Where the sheet has space for it, floors lie over each other as they do when built."""
        scale = self._paper.pixels_per_mm(self.scale)
        whole = Rect.around(tuple(p for bounds in self._bounds.values() for p in bounds.ring))
        needed = QRectF(self._space.topLeft(), QSizeF(whole.width, whole.height) * scale)
        bounds = whole if self._space.contains(needed) else self._bounds[floor]
        return fitting(bounds, self._space, scale)
