"""Draws a corridor as a centre line with a width."""

from functools import lru_cache

from PySide6.QtWidgets import QWidget

from ....edit.building.corridors import (
    add_centre_line,
    centre_guides,
    centre_line_rects,
    usual_width,
)
from ....edit.building.shapes import axis_across, with_coordinate
from ....edit.building.sketching import closed
from ....edit.building.snapping import Snapper
from ....model import Point, Project, Rect, Ring
from ..options import Options
from .sketch import SketchTool
from .sketch_marks import Aim, SketchMarks
from .snaps import snapper_on

WIDEST = 100_000
_guides = lru_cache(maxsize=2)(centre_guides)


class CentreLineTool(SketchTool):
    kind, noun = "centre line", "corridor"
    opening = "Click along the middle of the corridor, or drag a straight piece. Pieces merge."
    _width: int | None = None

    @property
    def width(self) -> int:
        return self._width or usual_width(self.document.units)

    def add(self, project: Project, corners: Ring) -> Project:
        return add_centre_line(project, self.document.floor, corners, self.width)

    def finished(self, corners: Ring) -> Ring:
        if len(corners) > 3 and corners[0] == corners[-1] and len(ring := closed(corners)) > 3:
            return (*ring, ring[0])
        return corners

    def dragged(self, start: Point, end: Point) -> Ring:
        across = axis_across(start, end)
        return start, with_coordinate(end, across, start[across])

    def snapper(self, floor: str, suspended: bool) -> Snapper:
        guides = _guides(self.document.project.plan_of(floor), self.width)
        return snapper_on(
            self.canvas,
            floor,
            suspended,
            self.corners,
            guides,
            subject="corridor",
            width=self.width,
        )

    def paint_aim(self, marks: SketchMarks, aim: Aim) -> None:
        if aim.dragged_from is not None:
            start, end = self.dragged(aim.dragged_from, aim.point)
            aim = aim._replace(corners=(start,), point=end)
        legs = centre_line_rects(self.finished((*aim.corners, aim.point)), self.width)
        if legs:
            marks.fill([leg.ring for leg in legs], dashed=True)
            across = axis_across(aim.corners[-1], aim.point)
            near_end = (aim.corners[-1][1 - across] + 3 * aim.point[1 - across]) // 4
            marks.gaps(legs[-1].with_span(1 - across, near_end, near_end), (across,))
        else:
            (x, y), half = aim.point, self.width // 2
            square = Rect(x - half, y - half, x + half, y + half)
            marks.fill([square.ring], dashed=True)
            marks.position(square)
        if aim.corners:
            marks.walls(aim)

    def options(self) -> QWidget:
        options = Options(self.canvas)

        def set_width(width: int) -> None:
            if 0 < width <= WIDEST:
                self._width = width
            else:
                most = self.document.units.compact_length(WIDEST)
                self.document.told.emit(f"A corridor’s width must be above zero and at most {most}")
                field.set_value(self.width)

        field = options.add_length("Width", "The corridor’s width", self.width, set_width)
        return options
