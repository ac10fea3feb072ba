"""Windows, which are stretches of the facade, and how they keep to it when it changes."""

from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from ...geometry.symbols import axis_of
from ...model import InputError, Plan, Point, Project, Rect, Ring, Units, walls_of
from .picking import distance_to
from .shapes import Shape, inward_sides, tidy, with_item

NARROWEST = 300
"""A window of which a shortened wall leaves fewer millimetres than this is removed."""
MULLION = {Units.METRIC: 100, Units.IMPERIAL: 102}
"""In millimetres: what a window that fills a bay of the grid leaves for a partition to end on."""


class FacadeWall(NamedTuple):
    line: Rect
    inward: int
    """This is 1 if the floor lies east or north of the wall, and else -1."""

    @property
    def axis(self) -> int:
        """The axis along which it runs."""
        return axis_of(self.line)

    def holds(self, window: Rect) -> bool:
        return self.line.common(window) == window

    def stretch(self, low: int, high: int) -> Rect:
        """The part of the wall between two coordinates. It has no length if there is none."""
        start, end = self.line.span(self.axis)
        low, high = (min(max(at, start), end) for at in sorted((low, high)))
        return self.line.with_span(self.axis, low, high)

    def window(self, middle: int, width: int) -> Rect:
        """A window of that width, as near to that middle as the wall's ends allow."""
        start, end = self.line.span(self.axis)
        low = max(min(middle - width // 2, end - width), start)
        return self.stretch(low, low + width)


def width_of(window: Rect) -> int:
    return window.width + window.height


def facade_walls(plan: Plan) -> tuple[FacadeWall, ...]:
    """They are read from the rings as drawn, so a plan with a fault still has them."""
    return _facade_walls(plan.outline, plan.courtyards)


@lru_cache(maxsize=16)
def _facade_walls(outline: Ring, courtyards: tuple[Ring, ...]) -> tuple[FacadeWall, ...]:
    rings = [(tidy(outline), 1), *((tidy(ring), -1) for ring in courtyards)]
    return tuple(
        FacadeWall(Rect.between(a, b), inward * sign)
        for ring, sign in rings
        for (a, b), inward in zip(walls_of(ring), inward_sides(ring), strict=True)
        if (a[0] == b[0]) != (a[1] == b[1])
    )


def nearest_wall(plan: Plan, point: Point) -> FacadeWall:
    if not (walls := facade_walls(plan)):
        raise InputError("Draw an outline first: windows go in its walls")
    return min(walls, key=lambda wall: distance_to(wall.line, point))


def wall_of(plan: Plan, window: Rect) -> FacadeWall | None:
    return next((wall for wall in facade_walls(plan) if wall.holds(window)), None)


def usual_window_width(plan: Plan, units: Units) -> int:
    """The width of the plan's last window, or else one that fills a bay of its grid."""
    if plan.windows and width_of(plan.windows[-1]):
        return width_of(plan.windows[-1])
    if plan.grid and plan.grid.module >= NARROWEST + MULLION[units]:
        return round(plan.grid.module) - MULLION[units]
    return 1200 if units is Units.METRIC else round(4 * units.mm_per_unit)


def set_window(project: Project, floor: str, shape: Shape | None, window: Rect) -> Project:
    """Replace a window, or add one if `shape` is None."""
    plan = project.plan_of(floor)
    shape = shape or Shape("window", len(plan.windows))
    plan = with_item(plan, shape, window)
    check_window(plan, shape.number)
    return project.with_plan(plan)


def check_window(plan: Plan, number: int) -> None:
    window = plan.windows[number]
    if not width_of(window):
        raise InputError("A window’s width must be more than zero")
    if wall_of(plan, window) is None:
        raise InputError("A window must lie in one wall of the outline or of a courtyard")
    if any(k != number and window.adjoins(other) for k, other in enumerate(plan.windows)):
        raise InputError("Another window is in the way")


def windows_kept(before: Plan, after: Plan) -> Plan:
    """The changed plan, with each window in the wall that has taken the place of its own.

    That is the nearest new stretch of facade that faces the same way and lies straight before or
    behind the window. One rule thus serves a moved wall, a recess, a wing and a cut. A window is
    cut short where its wall now ends, and removed if it has no wall left.
    """
    old, new = facade_walls(before), facade_walls(after)
    if old == new or not after.windows:
        return after
    built = [stretch for wall in new for stretch in _new_stretches(wall, old)]
    kept, moving = {}, []
    for number, window in enumerate(after.windows):
        was_in = wall_of(before, window)
        if was_in is None or any(w.inward == was_in.inward and w.holds(window) for w in new):
            kept[number] = window
        elif successor := _successor(window, was_in, new, built):
            moving.append((distance_to(successor, window.centre), number, successor))
    # A wing may cover two walls that lay one behind the other. The nearer one's windows win.
    for _, number, successor in sorted(moving):
        if not any(map(successor.adjoins, kept.values())):
            kept[number] = successor
    return replace(after, windows=tuple(kept[number] for number in sorted(kept)))


def _new_stretches(wall: FacadeWall, old: tuple[FacadeWall, ...]) -> Iterator[FacadeWall]:
    low, high = wall.line.span(wall.axis)
    same = (o.line for o in old if o.inward == wall.inward and o.line.adjoins(wall.line))
    for start, end in [*sorted(line.span(wall.axis) for line in same), (high, high)]:
        if start > low:
            yield wall._replace(line=wall.stretch(low, start))
        low = max(low, end)


def _successor(
    window: Rect, was_in: FacadeWall, new: tuple[FacadeWall, ...], built: list[FacadeWall]
) -> Rect | None:
    axis = was_in.axis
    walls = [*(wall for wall in new if wall.line.adjoins(window)), *built]
    facing = (wall for wall in walls if (wall.axis, wall.inward) == (axis, was_in.inward))
    parts = (wall.stretch(*window.span(axis)) for wall in facing)
    return min(
        (part for part in parts if width_of(part) >= min(NARROWEST, width_of(window))),
        key=lambda part: (-width_of(part), abs(part[1 - axis] - window[1 - axis])),
        default=None,
    )
