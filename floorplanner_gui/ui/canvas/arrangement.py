"""Where each floor lies on the sheet: one alone, or all of them in rows."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

from ...drawing.drafting import drawn_bounds
from ...model import Point, Project, Rect

BLANK_SHEET = Rect(-2000, -2000, 52_000, 32_000)
"""What is in view before anything is drawn."""
NAME_PIXELS = 17
USUAL_SCALE = 0.015
"""Pixels to the millimetre. Notes are given the space that they need at this scale."""


@dataclass(frozen=True)
class Arrangement:
    origins: Mapping[str, Point]
    """By floor: where its plan's origin is on the sheet."""
    frame: Rect
    """In plan coordinates: what each of these floors fits in."""
    headroom: int = 0
    """Between the rows, for the floors' names."""

    @property
    def bounds(self) -> Rect:
        origins = Rect.around(tuple(self.origins.values()))
        return Rect(*(a + b for a, b in zip(origins, self.frame, strict=True)))

    def on_sheet(self, floor: str, rect: Rect) -> Rect:
        x, y = self.origins[floor]
        return Rect(rect.x0 + x, rect.y0 + y, rect.x1 + x, rect.y1 + y)

    def floor_near(self, point: tuple[float, float]) -> str:
        x, y = point[0] - self.frame.centre[0], point[1] - self.frame.centre[1]
        return min(self.origins, key=lambda floor: math.dist(self.origins[floor], (x, y)))


def one_floor(project: Project, floor: str, underlay: Rect | None) -> Arrangement:
    """The frame is that of the whole building, so that the view holds still between floors."""
    return Arrangement({floor: (0, 0)}, _frame(project, underlay))


def all_floors(project: Project, view_width: float, view_height: float) -> Arrangement:
    """Lowest at the bottom left, in as many columns as fill a view of that size best."""
    frame, count = _frame(project), len(project.floors)
    gap = max(3000, (frame.width + frame.height) // 16)
    width = frame.width + gap

    def scale(columns: int) -> float:
        rows = math.ceil(count / columns)
        for_plans = max(view_height - (rows - 1) * NAME_PIXELS, view_height / 2)
        return max(min(view_width / (columns * width), for_plans / (rows * frame.height)), 1e-6)

    columns = max(range(1, count + 1), key=scale)
    headroom = max(gap, math.ceil(NAME_PIXELS / scale(columns)))
    height = frame.height + headroom
    origins = {
        floor.name: (level % columns * width, level // columns * height)
        for level, floor in enumerate(project.floors)
    }
    return Arrangement(origins, frame, headroom)


def _frame(project: Project, underlay: Rect | None = None) -> Rect:
    """An underlay counts until an outline lies on it: a sheet is often far the larger."""
    plans = [project.plan_named[name] for name in {floor.plan for floor in project.floors}]
    extents = [drawn_bounds(plan, USUAL_SCALE) for plan in plans]
    outlines = [Rect.around(plan.outline) for plan in plans if plan.outline]
    if not outlines or (underlay and not any(map(underlay.overlap, outlines))):
        extents.append(underlay or BLANK_SHEET)
    return Rect.around(tuple(corner for rect in extents if rect for corner in rect.ring))
