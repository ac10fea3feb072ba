"""Corridors that are not drawn by their walls: along a centre line, or at a depth."""

from dataclasses import replace
from itertools import pairwise

import shapely
from shapely.geometry.base import BaseGeometry

from ...geometry import geometry_of
from ...geometry.polygons import parts_of, rings_of, union_of, walls_around
from ...geometry.strips import slabs_of
from ...model import InputError, Plan, Project, Rect, Ring, Units
from .shapes import axis_across

_USUAL_DEPTHS = {
    Units.METRIC: [quarters / 4 for quarters in range(24, 7, -1)],
    Units.IMPERIAL: [halves / 2 for halves in range(40, 13, -1)],
}
"""The depths are in metres or feet, the greatest first."""


def centre_line_rects(points: Ring, width: int) -> list[Rect]:
    """Each leg is one rectangle. Bends are square, and the two ends stop at their points."""
    legs = [(a, b) for a, b in pairwise(points) if a != b]
    open_ends = {points[0], points[-1]} if legs and points[0] != points[-1] else set()
    below, above = width // 2, width - width // 2
    rects = []
    for leg in legs:
        (a, b), across = sorted(leg), axis_across(*leg)
        low = a[1 - across] - (0 if a in open_ends else below)
        high = b[1 - across] + (0 if b in open_ends else above)
        rect = Rect.between(a, b).with_span(across, a[across] - below, a[across] + above)
        rects.append(rect.with_span(1 - across, low, high))
    return rects


def add_centre_line(project: Project, floor: str, points: Ring, width: int) -> Project:
    if width <= 0:
        raise InputError("A corridor’s width must be more than zero")
    rings = _as_rings(union_of(centre_line_rects(points, width)))
    if not rings:
        raise InputError("A centre line needs at least two points")
    plan = project.plan_of(floor)
    return project.with_plan(replace(plan, corridors=(*plan.corridors, *rings)))


def centre_guides(plan: Plan, width: int) -> list[Rect]:
    """Where a centre line is likely to run: down a wing or a corridor, or beside the facade."""
    areas, guides = geometry_of(plan).areas, []
    for rect in (*covering_rects(areas.inside), *covering_rects(areas.drawn_corridor)):
        across = int(rect.width > rect.height)
        guides.append(rect.with_span(across, rect.centre[across], rect.centre[across]))
    beside = walls_around(_inset(areas.inside, width // 2))
    return [*guides, *(Rect(*wall) for wall in beside.tolist())]


def corridor_at_depth(project: Project, floor: str, depth: int, width: int | None) -> Project:
    """Replace the corridors by one that keeps `depth` from the outline and the courtyards.

    With a width it is a ring wherever that leaves a core wider than itself; without, it takes
    all the middle of the floor.
    """
    plan = project.plan_of(floor)
    inside = geometry_of(plan).areas.inside
    if inside.is_empty:
        raise InputError("Draw an outline first, with walls that do not cross")
    if depth <= 0 or (width is not None and width <= 0):
        raise InputError("The depth and the width must be more than zero")
    corridor = _inset(inside, depth)
    if corridor.is_empty:
        raise InputError("The building is too narrow for rooms that deep on both sides")
    if width is not None:
        core = _inset(_inset(corridor, 2 * width), -width)
        corridor = corridor.difference(core)
    return project.with_plan(replace(plan, corridors=_as_rings(corridor)))


def usual_width(units: Units) -> int:
    return 2000 if units is Units.METRIC else round(6 * units.mm_per_unit)


def suggested_depth(project: Project, floor: str, width: int, units: Units) -> int:
    """The greatest usual depth that leaves one corridor of that width in every wing."""
    inside = geometry_of(project.plan_of(floor)).areas.inside
    depths = [round(depth * units.mm_per_unit) for depth in _USUAL_DEPTHS[units]]
    for depth in depths:
        reach = depth + width // 2 - 2
        middle = _inset(inside, reach)
        if len(parts_of(middle)) == 1 and _inset(middle, -reach).area >= 0.9 * inside.area:
            return depth
    return depths[-1]


def _inset(area: BaseGeometry, by: int) -> BaseGeometry:
    return shapely.set_precision(area.buffer(-by, join_style="mitre"), 1)


def _as_rings(area: BaseGeometry) -> tuple[Ring, ...]:
    """A plan's corridors have no holes, so a loop is kept as overlapping rectangles."""
    rings: list[Ring] = []
    for part in parts_of(area):
        rings += [rect.ring for rect in covering_rects(part)] if part.interiors else rings_of(part)
    return tuple(rings)


def covering_rects(area: BaseGeometry) -> list[Rect]:
    """Few and long rectangles whose union is the area."""
    if area.is_empty:
        return []
    slabs = [Rect(*map(round, s)) for axis in (0, 1) for s in slabs_of(area, axis).tolist()]
    left, rects = area, []
    for rect in sorted(_joined(slabs), key=lambda rect: (-rect.area, rect)):
        if left.intersection(shapely.box(*rect)).area:
            left = left.difference(shapely.box(*rect))
            rects.append(rect)
    return rects


def _joined(slabs: list[Rect]) -> list[Rect]:
    """Slabs that continue each other become one."""
    for axis in (0, 1):
        rows: list[Rect] = []
        for slab in sorted(slabs, key=lambda rect: (rect.span(1 - axis), rect[axis])):
            last = rows[-1] if rows else None
            if last and last.span(1 - axis) == slab.span(1 - axis) and slab[axis] <= last[axis + 2]:
                rows[-1] = last.with_span(axis, last[axis], max(last[axis + 2], slab[axis + 2]))
            else:
                rows.append(slab)
        slabs = rows
    return slabs
