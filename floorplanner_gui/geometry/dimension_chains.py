"""What is dimensioned round a floor. The sheets and the DXF share this."""

from collections.abc import Iterable

from ..model import Footprint, Rect, walls_of
from .footprints import lines_of, room_walls, stretches_on
from .plan_geometry import PlanGeometry
from .polygons import bounds_of
from .symbols import facade_of

Chain = tuple[int, ...]
"""The coordinates between which figures are given, in order."""


def chains_on(geometry: PlanGeometry, rooms: Iterable[Footprint], side: int) -> list[Chain]:
    """What is dimensioned on one side of the plan, as in `Wall`, from the plan outwards.

    Every side has the walls that meet its facade. The south and the west also have the steps of the
    outline and the courtyards, and the overall size.
    """
    plan, axis = geometry.plan, 1 - side % 2
    if geometry.areas.inside.is_empty:
        return []
    overall, facade = bounds_of(geometry.areas.inside).span(axis), facade_of(geometry)
    if plan.courtyards:
        outer = [Rect.between(a, b) for a, b in walls_of(plan.outline)]
        facade = [wall for wall in facade if any(map(wall.line.adjoins, outer))]
    facing = (wall for shape in rooms for wall in room_walls(shape) if wall.side == side)
    ends = {end for wall in stretches_on(facing, lines_of(facade)) for end in wall.line.span(axis)}
    chains = [tuple(sorted({*ends, *overall}))] if ends - {*overall} else []
    if side > 1:
        corners = {point[axis] for ring in (plan.outline, *plan.courtyards) for point in ring}
        chains += [tuple(sorted(corners)), overall]
    return list(dict.fromkeys(chains))
