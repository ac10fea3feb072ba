"""A sheet for each floor, all at one scale. A floor that is too large for it is cut into parts."""

from functools import cached_property, partial
from math import ceil
from typing import NamedTuple

from PySide6.QtCore import QMarginsF, QPointF, QRectF, QSizeF
from PySide6.QtGui import QPainter, QTransform

from ...files.exports.summary import counted, floor_totals
from ...model import InputError, Project, Rect
from ..captions import floor_title
from ..drafting import NORTH_REACH, drawn_bounds, paint_north_arrow
from ..floor import fitting, paint_floor
from ..legend import Legend
from ..look import Look
from ..scale_bar import paint_scale_bar
from ..scene import scene_of
from ..shapes import pen, qrect
from ..text import draw_text
from ..theme import faded
from .annotations import paint_dimensions, space_for
from .frame import Page, body_of
from .paper import Paper, Scale, scale_of, standard_scales
from .room_key import CAPTION, RoomKey
from .room_stamps import Stamp, paint_stamps, stamps_of

HEADING = 52
CORNER = QSizeF(270, 2 * NORTH_REACH)
"""Of the scale bar and the north arrow, at the bottom right."""
KEY_PLAN = QSizeF(110, 44)
GAP = 24
OVERLAP = 100
"""Pixels of the plan that neighbouring parts both show, so that a label is whole on one."""
MOST_PARTS = 36


class Part(NamedTuple):
    """What one sheet shows."""

    floor: str
    window: Rect | None = None
    """The part of the plan, if it is not all of it."""
    caption: str = ""


class FloorSheets:
    """The legend and the key of small rooms stand either at the side of the plan or below it."""

    def __init__(self, project: Project, look: Look, paper: Paper, at_side: bool) -> None:
        self._project, self._look, self.paper, self._at_side = project, look, paper, at_side
        self._body = body = body_of(paper)
        self._names = names = list(project.floor_index)
        if at_side:
            space = QSizeF(CORNER.width(), body.height() - HEADING - CORNER.height() - GAP)
            self._legends = {name: Legend(project, look, space, name) for name in names}
            room = body.adjusted(0, 0, -CORNER.width() - GAP, 0)
        else:
            width = body.width() - CORNER.width() - GAP
            self._legends = {name: Legend.across(project, look, width, 10, name) for name in names}
            foot = max(CORNER.height(), *(one.size.height() for one in self._legends.values()))
            room = body.adjusted(0, HEADING, 0, -foot - GAP / 2)
        self.groups_left_out = max(one.left_out + one.squeezed for one in self._legends.values())
        scenes = [scene_of(project, name) for name in names]
        self._margins = space_for(scenes) if project.sheet_setup.dimensions else QMarginsF()
        self._space = room.marginsRemoved(self._margins)
        self.scale = self._chosen_scale()
        self._pixels_per_mm = paper.pixels_per_mm(self.scale)
        self._bounds = self._bounds_at(self.scale)
        self.most_parts = max((x * y for x, y in map(self._division, self._bounds)), default=1)
        """Into how many sheets the largest floor is cut."""

    @cached_property
    def rooms_left_out(self) -> int:
        """How many small rooms of one sheet its key has no space for, at most."""
        return max(self._key(part).left_out for part in self._parts)

    @cached_property
    def unmarked(self) -> int:
        """How many rooms are so crowded at this scale that not even a leader finds space."""
        return sum(not stamp.label for stamps in self._stamps.values() for stamp in stamps)

    def pages(self) -> list[Page]:
        return [
            Page(
                floor_title(part.floor) + part.caption, partial(self._paint, part), self.scale.text
            )
            for part in self._parts
        ]

    # The scale, and the parts

    def _chosen_scale(self) -> Scale:
        if ratio := self._project.sheet_setup.scale:
            return scale_of(ratio, self._look.units)
        for scale in standard_scales(self._look.units):
            sizes = (self._size(bounds, scale) for bounds in self._bounds_at(scale).values())
            # Notes keep their size on paper, so that a vast one would fit at no scale.
            if scale.ratio > 10**8 or all(map(self._fits, sizes)):
                break
        return scale

    def _bounds_at(self, scale: Scale) -> dict[str, Rect]:
        fine, plans = self.paper.pixels_per_mm(scale) * self.paper.fineness, self._project.plan_of
        return {name: bounds for name in self._names if (bounds := drawn_bounds(plans(name), fine))}

    def _size(self, bounds: Rect, scale: Scale) -> QSizeF:
        return QSizeF(bounds.width, bounds.height) * self.paper.pixels_per_mm(scale)

    def _fits(self, size: QSizeF) -> bool:
        return size.width() <= self._space.width() and size.height() <= self._space.height()

    def _division(self, floor: str) -> tuple[int, int]:
        """How many sheets the floor needs from west to east, and from north to south."""
        size, space = self._size(self._bounds[floor], self.scale), self._space
        sides = (size.width(), space.width()), (size.height(), space.height())
        x, y = (max(1, ceil((need - OVERLAP) / max(has - OVERLAP, 1))) for need, has in sides)
        return x, y

    @cached_property
    def _parts(self) -> list[Part]:
        if self.most_parts > MOST_PARTS:
            raise InputError(
                f"At {self.scale.text} a floor needs {self.most_parts} sheets of {self.paper.name},"
                f" and at most {MOST_PARTS} are made. Choose a smaller scale or larger paper in the"
                " sheet setup"
            )
        return [part for floor in self._names for part in self._parts_of(floor)]

    def _parts_of(self, floor: str) -> list[Part]:
        if floor not in self._bounds or self._division(floor) == (1, 1):
            return [Part(floor)]
        bounds, overlap, spans = self._bounds[floor], OVERLAP / self._pixels_per_mm, []
        for axis, count in enumerate(self._division(floor)):
            low, high = bounds.span(axis)
            step = (high - low - overlap) / count
            starts = (low + k * step for k in range(count))
            spans.append([(round(start), round(start + step + overlap)) for start in starts])
        windows = [Rect(x0, y0, x1, y1) for y0, y1 in reversed(spans[1]) for x0, x1 in spans[0]]
        captions = (f", part {k + 1} of {len(windows)}" for k in range(len(windows)))
        return [Part(floor, *both) for both in zip(windows, captions, strict=True)]

    @cached_property
    def _extent(self) -> Rect | None:
        """Around all floors, if they can lie over each other on the sheets as they are built."""
        if not self._bounds:
            return None
        whole = Rect.around(tuple(p for bounds in self._bounds.values() for p in bounds.ring))
        return whole if self._fits(self._size(whole, self.scale)) else None

    @cached_property
    def _slack(self) -> QSizeF:
        """What the largest plan leaves of its space. The key may take it."""
        shown = (self._shown(part) for part in self._parts if part.floor in self._bounds)
        used = QSizeF(0, 0)
        for bounds in shown:
            used = used.expandedTo(self._size(bounds, self.scale))
        return (self._space.size() - used).expandedTo(QSizeF(0, 0))

    def _shown(self, part: Part) -> Rect:
        return part.window or self._extent or self._bounds[part.floor]

    # The key

    @cached_property
    def _stamps(self) -> dict[str, list[Stamp]]:
        scale, units = self._pixels_per_mm * self.paper.fineness, self._look.units
        return {name: stamps_of(self._project, name, scale, units) for name in self._names}

    def _stamps_on(self, part: Part) -> list[Stamp]:
        stamps, window = self._stamps[part.floor], part.window
        return [s for s in stamps if not window or window.overlap(s.shape.parts.clear)]

    def _key(self, part: Part) -> RoomKey:
        """It may take all that the plan leaves, across the side or along the foot."""
        if self._at_side:
            above = HEADING + self._legends[part.floor].size.height() + GAP / 2
            height = self._body.height() - above - CORNER.height() - GAP / 2
            space = QSizeF(CORNER.width() + self._slack.width(), height)
        else:
            space = QSizeF(self._body.width(), self._slack.height() - GAP / 2)
        return RoomKey(self._stamps_on(part), self._look.units, space, not self._at_side)

    @cached_property
    def _plan_space(self) -> QRectF:
        """What the largest key leaves to the plan."""
        keys, slack = [*map(self._key, self._parts)], self._slack
        if self._at_side:
            beyond = max(0.0, max(key.width for key in keys) - CORNER.width())
            return self._space.adjusted(0, 0, -min(beyond, slack.width()), 0)
        return self._space.adjusted(0, 0, 0, -min(max(key.height for key in keys), slack.height()))

    # Painting

    def _paint(self, part: Part, painter: QPainter) -> None:
        look, corner, plan = self._look, self._body.bottomRight(), self._project.plan_of(part.floor)
        if part.floor in self._bounds:
            self._paint_plan(painter, part)
        else:
            text = "Nothing is drawn on this floor yet"
            draw_text(painter, self._space.center(), text, 14, look.theme.faint_ink, 0.5)
        self._paint_heading_and_keys(painter, part)
        start, longest = corner - QPointF(CORNER.width(), 4), CORNER.width() - 2 * NORTH_REACH - 8
        paint_scale_bar(painter, start, self._pixels_per_mm, look, longest)
        if plan.drafting.north_at is None or part.window:
            centre = corner - QPointF(NORTH_REACH, NORTH_REACH - 8)
            paint_north_arrow(painter, centre, look.theme, plan.north)

    def _paint_plan(self, painter: QPainter, part: Part) -> None:
        transform = fitting(self._shown(part), self._plan_space, self._pixels_per_mm)
        box = transform.mapRect(qrect(part.window or self._bounds[part.floor]))
        rect, factor = self.paper.rect, self.paper.fineness
        width, height = round(rect.width() * factor), round(rect.height() * factor)
        finer = transform * QTransform.fromScale(width / rect.width(), height / rect.height())
        painter.save()
        if part.window:
            painter.setClipRect(box)
        painter.setWindow(0, 0, width, height)
        painter.setWorldTransform(finer)
        paint_floor(painter, self._project, part.floor, self._look)
        # The stamps were laid out at the exact scale, from which the rounded window differs.
        exact = self._pixels_per_mm * factor
        stretch = QTransform.fromScale(1 / exact, -1 / exact)
        painter.setWorldTransform(stretch * finer)
        paint_stamps(painter, self._stamps_on(part))
        painter.restore()
        if self._project.sheet_setup.dimensions:
            scene = scene_of(self._project, part.floor)
            whole = transform.mapRect(qrect(self._bounds[part.floor]))
            paint_dimensions(painter, scene, transform, box, whole, self._look)

    def _paint_heading_and_keys(self, painter: QPainter, part: Part) -> None:
        theme, legend, area = self._look.theme, self._legends[part.floor], QRectF(self._body)
        if self._at_side:
            area.setLeft(self._plan_space.right() + self._margins.right() + GAP)
            top = area.top() + HEADING
            key_top = top + legend.size.height() + GAP / 2
        else:
            top = area.bottom() - legend.size.height()
            key_top = self._plan_space.bottom() + self._margins.bottom()
            key_top -= CAPTION / 2 * (self._slack.height() < CAPTION)
        legend.paint(painter, QPointF(area.left(), top))
        self._key(part).paint(painter, QPointF(area.left(), key_top))
        if part.window:
            area.setRight(area.right() - KEY_PLAN.width())
            self._paint_key_plan(
                painter, part.floor, part.window, QRectF(area.topRight(), KEY_PLAN)
            )
        totals = floor_totals(self._project, part.floor, self._look.units)
        if unmarked := sum(not stamp.label for stamp in self._stamps_on(part)):
            totals += f" · {counted(unmarked, 'room')} too small to mark"
        at, width, title = area.topLeft(), area.width(), floor_title(part.floor)
        draw_text(painter, at + QPointF(0, 8), title, 22, theme.ink, bold=True, width=width)
        draw_text(painter, at + QPointF(0, 33), totals, 13, theme.faint_ink, width=width)

    def _paint_key_plan(self, painter: QPainter, floor: str, window: Rect, box: QRectF) -> None:
        """The whole floor in outline, with the part that this sheet shows."""
        theme, transform = self._look.theme, fitting(self._bounds[floor], box)
        painter.setPen(pen(theme.ink, 0.8))
        painter.setBrush(theme.corridor)
        painter.drawPath(transform.map(scene_of(self._project, floor).shell.slab))
        painter.fillRect(transform.mapRect(qrect(window)), faded(theme.ink, 0.4))
