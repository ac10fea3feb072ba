"""Paints a shape while it is being drawn, with its live figures."""

from collections.abc import Sequence
from itertools import pairwise
from typing import TYPE_CHECKING, NamedTuple

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QPainter, QPainterPath, QPen

from ....drawing.shapes import path_of, pen, qline
from ....drawing.theme import faded
from ....edit.building.dimensions import Dimension, gaps_around, wall_lengths, window_dimensions
from ....edit.building.grids import grid_lines
from ....edit.building.sketching import closed
from ....edit.building.snapping import Snap, wall_lines
from ....edit.building.windows import FacadeWall
from ....model import Grid, Plan, Point, Rect, Ring
from ..marks import dimension_line, paint_dimension, paint_guides, paint_handles, paint_tag, tag_box
from .shape_marks import WINDOW_MARK

if TYPE_CHECKING:
    from ...canvas import Canvas

DENSEST_GRID = 4
"""In pixels. Lines that lie closer than this would only tint the floor."""
SHORTEST_LABELLED = 20
"""In pixels."""


class Aim(NamedTuple):
    """What a click would do."""

    floor: str
    corners: Ring
    point: Point
    """The next corner, or the one across a rectangle."""
    snaps: Sequence[Snap] = ()
    dragged_from: Point | None = None
    closes: bool = False


class SketchMarks:
    def __init__(self, painter: QPainter, canvas: "Canvas", floor: str) -> None:
        self._painter, self._theme = painter, canvas.look.theme
        self._transform, self._units = canvas.transform(floor), canvas.document.units
        self._walls = wall_lines(canvas.document.shown.plan_of(floor))

    def guides(self, aim: Aim) -> None:
        paint_guides(self._painter, self._transform, aim.point, aim.snaps, self._theme)

    def facade_grid(self, grid: Grid, within: Rect, strength: float, dashed: bool = False) -> None:
        if grid.module * self._transform.m11() >= DENSEST_GRID:
            self._painter.setPen(pen(faded(self._theme.accent, strength), 1, dashed))
            lines = grid_lines(grid, within)
            self._painter.drawLines([self._transform.map(qline(line)) for line in lines])

    def fill(self, rings: Sequence[Ring], dashed: bool = False) -> None:
        path = path_of(rings)
        path.setFillRule(Qt.FillRule.WindingFill)
        path = self._transform.map(path.simplified() if len(rings) > 1 else path)
        self._painter.fillPath(path, faded(self._theme.accent, 0.1))
        self._painter.strokePath(path, pen(self._theme.accent, 1 if dashed else 2, dashed))

    def area(self, corners: Ring) -> None:
        """The shape as it would be if it were closed now."""
        if len(set(corners)) > 2:
            self.fill([closed(corners)], dashed=True)

    def rectangle(self, rect: Rect) -> None:
        self.fill([rect.ring])
        self.gaps(rect)
        for side in wall_lengths(rect.ring):
            if side.side == 1:
                self._dimension(side, lit=True)

    def walls(self, aim: Aim) -> None:
        """Those drawn so far and the next, each with its length."""
        points = aim.corners if aim.closes and not _in_line(aim) else (*aim.corners, aim.point)
        path: QPainterPath = self._transform.map(path_of([points], closed=False))
        self._painter.strokePath(path, pen(self._theme.accent, 2))
        sides = {length.wall: length.side for length in wall_lengths(points)}
        for number, (a, b) in enumerate(pairwise(points)):
            if a != b:
                wall = Dimension(Rect.between(a, b), sides.get(number, 1))
                self._dimension(wall, lit=number == len(aim.corners) - 1)
        paint_handles(self._painter, map(self._spot, aim.corners), self._theme)

    def window(self, plan: Plan, window: Rect, wall: FacadeWall) -> None:
        """A window that is about to be placed, with its width and the piers beside it."""
        for dimension in window_dimensions(plan, window, wall):
            self._dimension(dimension, lit=dimension.wall is not None)
        flat = Qt.PenCapStyle.FlatCap
        self._painter.setPen(QPen(self._theme.accent, WINDOW_MARK, Qt.PenStyle.SolidLine, flat))
        self._painter.drawLine(self._transform.map(qline(window)))

    def gaps(self, rect: Rect, axes: tuple[int, ...] = (0, 1)) -> None:
        for gap in gaps_around(rect, self._walls, axes):
            self._dimension(gap)

    def section(self, corridor: Rect) -> None:
        """Across a piece of corridor: the depth on each side, and its own width."""
        across = int(corridor.width > corridor.height)
        middle = corridor.centre[1 - across]
        cut = corridor.with_span(1 - across, middle, middle)
        low, high = cut.span(across)
        self.gaps(cut.with_span(across, low, low), (across,))
        self.gaps(cut.with_span(across, high, high), (across,))

    def position(self, rect: Rect) -> None:
        """How far it is from the nearer wall on each axis."""
        for axis in (0, 1):
            if gaps := gaps_around(rect, self._walls, (axis,)):
                self._dimension(min(gaps, key=lambda gap: gap.length))

    def target(self, aim: Aim, typed: str) -> None:
        spot = self._spot(aim.point)
        paint_handles(self._painter, [spot], self._theme, lit=True)
        if text := typed or ("Close" if aim.closes else ""):
            beside = QPointF(tag_box(spot, text).width() / 2 + 14, 22)
            paint_tag(self._painter, spot + beside, text, self._theme, self._theme.ink)

    def _dimension(self, dimension: Dimension, lit: bool = False) -> None:
        line = dimension_line(self._transform, dimension.measured, dimension.side)
        if lit or line.length() >= SHORTEST_LABELLED:
            text, colour = self._units.length(dimension.length), self._theme.accent if lit else None
            paint_dimension(self._painter, line, dimension.side, text, self._theme, colour)

    def _spot(self, point: Point) -> QPointF:
        return self._transform.map(QPointF(*point))


def _in_line(aim: Aim) -> bool:
    return any(aim.corners[-1][axis] == aim.point[axis] for axis in (0, 1))
