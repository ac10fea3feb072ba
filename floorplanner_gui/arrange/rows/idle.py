"""Area that no room of the list can use."""

from functools import lru_cache

from ...geometry.plan_geometry import PlanGeometry, geometry_of
from ...geometry.polygons import union_of
from ...model import MM2_PER_M2, Needs, Project, Rect, Rules
from .lengths import NO_FIT, length_on, length_with_corner, spans_both_corners

Sizes = frozenset[Needs]


def unusable_rects(project: Project, floor: str) -> tuple[Rect, ...]:
    """What belongs to no place, and the corners and edges that no room of the list fits."""
    if project.is_free_form:
        return ()
    return _unusable(geometry_of(project.plan_of(floor)), _sizes(project), project.rules)


def usable_areas(project: Project) -> list[float]:
    """The area that rooms can take on each floor, lowest first."""
    if project.is_free_form:
        return [_free_area(geometry_of(project.plan_named[floor.plan])) for floor in project.floors]
    sizes, areas = _sizes(project), {}
    for name in {floor.plan for floor in project.floors}:
        geometry = geometry_of(project.plan_named[name])
        lost = sum(rect.area for rect in _unusable(geometry, sizes, project.rules))
        areas[name] = round(geometry.cut.capacity + geometry.cut.unusable_area - lost, 6)
    return [areas[floor.plan] for floor in project.floors]


@lru_cache(maxsize=256)
def _free_area(geometry: PlanGeometry) -> float:
    return round(
        geometry.areas.free.difference(union_of(geometry.plan.columns)).area / MM2_PER_M2, 6
    )


def _sizes(project: Project) -> Sizes:
    lines = (line for group in project.groups for line in group.lines)
    return frozenset(line.needs for line in lines if line.count)


@lru_cache(maxsize=256)
def _unusable(geometry: PlanGeometry, sizes: Sizes, rules: Rules) -> tuple[Rect, ...]:
    cut = geometry.cut
    if not sizes:
        return cut.unusable
    needs = list(sizes)
    idle, used_corners = [], set()
    for edge in cut.edges:
        spanned = (spans_both_corners(edge, needs, rules) != NO_FIT).any()
        corners = {
            joint.place
            for end, joint in enumerate(edge.joints)
            if joint and (spanned or (length_with_corner(edge, end, needs, rules) != NO_FIT).any())
        }
        used_corners |= corners
        if not corners and (length_on(edge, needs, rules) == NO_FIT).all():
            idle.append(edge.rect)
    idle += [
        place.rect
        for index, place in enumerate(cut.places)
        if place.kind == "corner" and index not in used_corners
    ]
    return (*cut.unusable, *idle)
