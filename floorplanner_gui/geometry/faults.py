"""What is wrong with a drawn plan, in words and with the place."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

import shapely
from shapely import Polygon

from ..model import Plan, Point, Rect, Ring, to_metres, walls_of
from .polygons import Areas, bounds_of, is_sound, parts_of


@dataclass(frozen=True)
class Fault:
    plan: str
    text: str
    """Without the plan's name."""
    where: Rect | None = None
    """What to mark on the canvas. It may be a wall or a point."""
    blocking: bool = True
    """Whether the building cannot be solved with it."""

    @property
    def message(self) -> str:
        return f"Plan “{self.plan}”: {self.text}"


def at(point: Point) -> str:
    return f"({to_metres(point[0]):.12g}, {to_metres(point[1]):.12g}) m"


def plan_faults(plan: Plan, areas: Areas) -> list[Fault]:
    """The faults of the plan alone; `Building.faults` adds those between floors."""
    faults = list(_ring_faults(plan))
    if not faults:
        faults += [*_corridor_faults(plan, areas), *_block_faults(plan, areas)]
        faults += _window_faults(plan, areas)
    if plan.sketch and plan.sketch.points:
        text = f"a shape begun at {at(plan.sketch.points[0])} is not closed"
        faults.append(Fault(plan.name, text, Rect.around(plan.sketch.points), blocking=False))
    return faults


def _ring_faults(plan: Plan) -> Iterator[Fault]:
    if not plan.outline:
        yield Fault(plan.name, "there is no outline")
        return
    rings = [("the outline", plan.outline)]
    rings += [(f"courtyard {n}", ring) for n, ring in enumerate(plan.courtyards, 1)]
    rings += [(f"corridor {n}", ring) for n, ring in enumerate(plan.corridors, 1)]
    for name, ring in rings:
        if not is_sound(ring):
            text, where = _what_is_wrong(ring)
            yield Fault(plan.name, f"{name} {text}", where)


def _what_is_wrong(ring: Ring) -> tuple[str, Rect | None]:
    for a, b in walls_of(ring):
        if a[0] != b[0] and a[1] != b[1]:
            text = f"has a skew wall from {at(a)} to {at(b)}; walls must run along x or y"
            return text, Rect.between(a, b)
    if len(set(ring)) < 4 or not Rect.around(ring).area:
        return "encloses no area", Rect.around(ring) if ring else None
    # GEOS gives the place only in its text: "Self-intersection[3000 4000]".
    x, y = shapely.is_valid_reason(Polygon(ring)).rstrip("]").split("[")[1].split()[:2]
    point = round(float(x)), round(float(y))
    return f"has walls that cross or touch at {at(point)}", Rect.between(point, point)


def _corridor_faults(plan: Plan, areas: Areas) -> Iterator[Fault]:
    outline = Polygon(plan.outline)
    for number, ring in enumerate(plan.courtyards, 1):
        if not outline.covers(Polygon(ring)):
            text = f"courtyard {number} at {at(ring[0])} is not inside the outline"
            yield Fault(plan.name, text, Rect.around(ring))
    if not plan.corridors:
        yield Fault(plan.name, "there is no corridor")
        return
    shapely.prepare(areas.inside)
    for number, ring in enumerate(plan.corridors, 1):
        if not areas.inside.covers(Polygon(ring)):
            outside = bounds_of(parts_of(Polygon(ring).difference(areas.inside))[0])
            text = f"corridor {number} is outside the outline at {at(outside.centre)}"
            yield Fault(plan.name, text, outside)
    pieces = sorted(parts_of(areas.corridor), key=lambda piece: -piece.area)
    if not pieces and not areas.drawn_corridor.is_empty:
        yield Fault(plan.name, "stairs and blocked areas cover the whole corridor")
    for piece in pieces[1:]:
        where = bounds_of(piece)
        text = f"the piece of corridor at {at(where.centre)} cannot be reached from the rest"
        yield Fault(plan.name, text, where)


def _block_faults(plan: Plan, areas: Areas) -> Iterator[Fault]:
    uses = Counter(stairs.name for stairs in plan.stairs)
    for stairs in plan.stairs:
        name = f"the stairs “{stairs.name}” at {at(stairs.rect.centre)}"
        if not stairs.rect.area:
            yield Fault(plan.name, f"{name} have no area", stairs.rect)
        elif uses[stairs.name] > 1:
            yield Fault(plan.name, f"{name} share their name with other stairs", stairs.rect)
        elif plan.corridors and not areas.corridor.intersects(shapely.box(*stairs.rect)):
            yield Fault(plan.name, f"{name} touch no corridor", stairs.rect)


def _window_faults(plan: Plan, areas: Areas) -> Iterator[Fault]:
    facade = areas.inside.boundary
    shapely.prepare(facade)
    for window in plan.windows:
        if window.area or not facade.covers(shapely.LineString([window[:2], window[2:]])):
            text = f"the window from {at(window[:2])} to {at(window[2:])} is not on the facade"
            yield Fault(plan.name, text, window, blocking=False)
