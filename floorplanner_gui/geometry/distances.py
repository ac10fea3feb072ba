"""The distances of one plan: among its places and to its stairs, the planner's figures first."""

from collections.abc import Mapping
from dataclasses import dataclass

from ..model import OwnDistance, Plan, Rect
from .faults import Fault, at
from .places import Cut
from .polygons import Floats


@dataclass(frozen=True, eq=False)
class Distances:
    """Rows and columns are the cut's places, followed by the plan's stairs. In metres."""

    computed: Floats
    matrix: Floats
    own: Mapping[tuple[int, int], OwnDistance]
    """The cells that the planner set, with the smaller index first."""
    meaningless: Mapping[OwnDistance, Fault]
    """Figures that no longer name a cell."""


def with_own_figures(plan: Plan, cut: Cut, computed: Floats) -> Distances:
    points = {end for own in plan.distances for end in (own.start, own.end)}
    index = {end: cut.place_at(end) for end in points if not isinstance(end, str)}
    stairs = {block.name: len(cut.places) + k for k, block in enumerate(plan.stairs)}
    matrix, cells, meaningless = computed.copy(), {}, {}
    for own in plan.distances:
        start = index[own.start]
        end = stairs.get(own.end) if isinstance(own.end, str) else index[own.end]
        if start is None or end is None:
            gone = own.end if start is not None else own.start
            why = "those stairs are gone" if isinstance(gone, str) else f"{at(gone)} is in no place"
        elif start == end:
            why = "both are now in the same place"
        elif (cell := (min(start, end), max(start, end))) in cells:
            why = "another of your figures is now for the same two places"
        else:
            cells[cell] = own
            matrix[start, end] = matrix[end, start] = own.metres
            continue
        goal = f"the stairs “{own.end}”" if isinstance(own.end, str) else at(own.end)
        text = f"your distance from {at(own.start)} to {goal} is not used: {why}"
        where = Rect.between(own.start, own.start)
        meaningless[own] = Fault(plan.name, text, where, blocking=False)
    return Distances(computed, matrix, cells, meaningless)
