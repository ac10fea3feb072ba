"""Where the walls of a room or a passage go that is drawn by hand."""

from ....model import Point, Project, Rect
from ..draft import Draft
from ..holding import STEP
from .patches import touches, widened
from .site import band_of, site_of

SIGHT = 8000
"""A new wall snaps into line with others that are no farther than this, in millimetres."""


def snapped_level(project: Project, floor: str, wall: Rect, axis: int, magnet: float) -> int:
    """The level along an axis for a new wall that lies across it, or for a point.

    Within `magnet` it is drawn into line with a wall nearby, or else onto the grid. If it meets the
    facade, it goes to the nearest place where a wall may. With no magnet it stays where it is.
    """
    level = wall[axis]
    if not magnet:
        return level
    site, around = site_of(Draft.of(project), floor), widened(wall, SIGHT)
    rects = [*site.solid, *(rect for p in project.layout.on(floor) for rect in p.shape.rects)]
    marks = (at for rect in rects if touches(rect, around) for at in rect.span(axis))
    nearest = min(marks, key=lambda at: abs(at - level), default=None)
    if nearest is None or abs(nearest - level) > magnet:
        nearest = round(level / STEP) * STEP
        if grid := site.geometry.plan.grid:
            bays = round((level - grid.origin[axis]) / grid.module)
            line = round(grid.origin[axis] + bays * grid.module)
            nearest = line if abs(line - level) <= 2 * magnet else nearest
    return band_of(site, wall.with_span(axis, *site.bounds.span(axis)), axis).nearest_stop(nearest)


def snapped_corners(
    project: Project, floor: str, start: Point, end: Point, magnet: float
) -> tuple[Point, Point]:
    """Two opposite corners of a rectangle, with each of its four walls snapped."""
    # The first round finds which walls reach the facade, and the second puts those on its stops.
    rect = Rect.between(start, end)
    for _ in range(2):
        a, b = (
            (
                snapped_level(project, floor, rect.with_span(0, x, x), 0, magnet),
                snapped_level(project, floor, rect.with_span(1, y, y), 1, magnet),
            )
            for x, y in (start, end)
        )
        rect = Rect.between(a, b)
    return a, b


def snapped_shift(project: Project, floor: str, rect: Rect, by: Point, magnet: float) -> Rect:
    """The rectangle shifted along the axis of the longer way, with its leading wall snapped."""
    axis = int(abs(by[1]) > abs(by[0]))
    if abs(by[axis]) <= magnet:
        return rect
    low, high = rect.span(axis)
    leading = high if by[axis] > 0 else low
    wall = rect.with_span(axis, leading + by[axis], leading + by[axis])
    way = snapped_level(project, floor, wall, axis, magnet) - leading
    return rect.with_span(axis, low + way, high + way)
