"""The empty plan: slab, corridor, stairs, blocked areas, columns, grid and outer walls."""

from collections.abc import Iterator

from PySide6.QtGui import QPainterPath

from ..geometry import PlanGeometry
from ..geometry.polygons import is_sound, rings_of
from ..geometry.symbols import (
    GRID_TICK,
    OUTER_WALL,
    beyond,
    entry_of,
    facade_of,
    grid_lines,
    outer_walls,
    sides_of,
    stairs_lines,
    stairs_opening,
    wall_pieces,
)
from ..model import Block, Rect
from .shapes import path_of, qline, qrect
from .theme import LIGHT, faded
from .view import View

CORE_WALL = 200
GRID_FROM = 7
"""A grid whose lines are fewer pixels apart than this is left out."""


class Shell:
    """Made once for each plan, and shared by the floors that have it."""

    def __init__(self, geometry: PlanGeometry) -> None:
        plan = geometry.plan
        self.slab = path_of(rings_of(geometry.areas.inside))
        self.corridor = path_of(geometry.corridor_rings)
        self.walls = path_of(rings_of(outer_walls(geometry)))
        self.cores = [qrect(block.rect) for block in (*plan.stairs, *plan.blocked)]
        self.core_walls = [qline(side) for block in plan.blocked for side in sides_of(block.rect)]
        self.names = [(block.name, block.rect) for block in plan.blocked]
        self.columns = [*map(qrect, plan.columns)]
        self.grid_ticks = [*map(qline, _grid_ticks(geometry))]
        self._module = plan.grid.module if plan.grid else 0
        self.treads, self.arrows = QPainterPath(), QPainterPath()
        for stairs, frontage in zip(plan.stairs, geometry.stairs_frontages, strict=True):
            self._add_stairs(stairs, entry_of(frontage))
        rings = [ring for ring in (plan.outline, *plan.courtyards, *plan.corridors) if ring]
        self.as_drawn = path_of(ring for ring in rings if not is_sound(ring))
        if any(fault.blocking for fault in geometry.faults):
            self.as_drawn.addPath(path_of(ring for ring in rings[1:] if is_sound(ring)))
        self.sketch = path_of([plan.sketch.points] if plan.sketch else [], closed=False)

    def _add_stairs(self, stairs: Block, entry: Rect | None) -> None:
        rect, opening = stairs.rect, stairs_opening(stairs.rect, entry)
        for side in sides_of(rect):
            self.core_walls += map(qline, wall_pieces(side, opening) if opening else [side])
        if rect.area:
            treads, arrows, landing = stairs_lines(rect, entry)
            self.names.append((stairs.name, landing))
            self.treads.addPath(path_of(treads, closed=False))
            self.arrows.addPath(path_of(arrows, closed=False))

    def paint_ground(self, view: View, corridor: QPainterPath) -> None:
        """`corridor` is this plan's own, together with any passages of the floor."""
        painter, theme = view.painter, view.theme
        if not view.look.see_through:
            painter.fillPath(self.slab, theme.floor)
        painter.fillPath(corridor, theme.corridor)
        view.fill(self.cores, theme.core)
        painter.strokePath(corridor, view.pen(faded(theme.faint_ink, 0.3)))

    def paint_walls(self, view: View) -> None:
        painter, theme = view.painter, view.theme
        if view.detailed:
            painter.strokePath(self.treads, view.pen(theme.faint_ink, 0.8))
            painter.strokePath(self.arrows, view.pen(theme.ink))
        if self.core_walls:
            painter.setPen(view.wall_pen(theme.wall, CORE_WALL))
            painter.drawLines(self.core_walls)
        painter.fillPath(self.walls, theme.wall)
        # A column mostly stands on a room's fill, which is pale in both themes.
        view.smooth(not view.detailed)  # Else only some of the smallest would cover a pixel.
        view.fill(self.columns, LIGHT.wall)
        view.smooth(False)
        if theme.dark and self.columns and view.detailed:
            painter.setPen(view.pen(theme.wall))
            painter.drawRects(self.columns)
        wanted = view.detailed or view.look.see_through
        if self.grid_ticks and wanted and self._module * view.scale >= GRID_FROM:
            painter.setPen(view.pen(faded(theme.faint_ink, 0.7), 0.7))
            painter.drawLines(self.grid_ticks)
        if not view.detailed:
            painter.strokePath(self.slab, view.pen(theme.wall))

    def paint_unfinished(self, view: View) -> None:
        """Rings that enclose nothing, or less than they seem to, and the shape not yet closed."""
        if not self.as_drawn.isEmpty():
            view.painter.strokePath(self.as_drawn, view.pen(view.theme.wall, 1.5))
        if not self.sketch.isEmpty():
            view.painter.strokePath(self.sketch, view.pen(view.theme.warning, 1.5, dashed=True))

    def paint_ghost(self, view: View) -> None:
        painter, colour = view.painter, view.theme.faint_ink
        painter.fillPath(self.walls, faded(colour, 0.3))
        painter.fillPath(self.corridor, faded(colour, 0.1))
        view.fill(self.cores, faded(colour, 0.15))
        view.fill(self.columns, faded(colour, 0.3))
        for path in (self.corridor, self.treads, self.as_drawn):
            painter.strokePath(path, view.pen(faded(colour, 0.4)))


def _grid_ticks(geometry: PlanGeometry) -> Iterator[Rect]:
    """A short line outside the outer wall, wherever the grid lets a wall meet the facade."""
    if grid := geometry.plan.grid:
        for wall in facade_of(geometry):
            face = beyond(wall, OUTER_WALL)
            strip = beyond(wall._replace(line=sides_of(face)[wall.side]), GRID_TICK)
            yield from (strip.with_span(1 - wall.side % 2, at, at) for at in grid_lines(grid, wall))
