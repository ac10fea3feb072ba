"""Everything that follows from one plan, worked out when first asked for and then kept."""

from dataclasses import replace
from functools import cached_property, lru_cache

import numpy as np

from ..model import Plan, Point, Rect, Ring
from .contact import Frontage, touching
from .cutting import cut_areas
from .distances import Distances, with_own_figures
from .facade import Facade
from .faults import Fault, plan_faults
from .footprints import rects_of
from .places import Cut
from .polygons import (
    Floats,
    Ints,
    areas_of,
    bounds_of,
    parts_of,
    polygons_only,
    rings_of,
    union_of,
    walls_around,
)
from .walks import Walks


class PlanGeometry:
    """Works on any plan: a faulty one gives what its sound parts allow."""

    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        self.areas = areas_of(plan)

    @cached_property
    def faults(self) -> list[Fault]:
        faults = plan_faults(self.plan, self.areas)
        if self.plan.distances and not any(fault.blocking for fault in faults):
            faults += self.distances.meaningless.values()
        return faults

    @cached_property
    def cut(self) -> Cut:
        return cut_areas(self.areas)

    @cached_property
    def corridor_rings(self) -> list[Ring]:
        """The merged corridor, holes included, for an odd-even fill."""
        return rings_of(self.areas.corridor)

    @cached_property
    def corridor_walls(self) -> Ints:
        return walls_around(self.areas.corridor)

    @cached_property
    def facade(self) -> Facade:
        return Facade(self.plan, self.areas)

    @property
    def facade_walls(self) -> Ints:
        return self.facade.walls

    @cached_property
    def columns(self) -> Ints:
        """The floor that the columns take, as rows (x0, y0, x1, y1) that do not overlap."""
        rects = [
            rect
            for part in parts_of(union_of(self.plan.columns))
            for bounds in [bounds_of(part)]
            for rect in ([bounds] if part.area == bounds.width * bounds.height else rects_of(part))
        ]
        return np.array(rects, dtype=np.int64).reshape(-1, 4)

    def with_passages(self, passages: tuple[Rect, ...]) -> "PlanGeometry":
        """The plan with a layout's passages as part of its corridor."""
        return _with_passages(self, passages) if passages else self

    @cached_property
    def stairs_frontages(self) -> list[Frontage]:
        return touching([stairs.rect for stairs in self.plan.stairs], self.corridor_walls)

    @cached_property
    def frontages(self) -> list[Frontage]:
        """In the order of the distance matrix."""
        return [*(place.frontage for place in self.cut.places), *self.stairs_frontages]

    @cached_property
    def distances(self) -> Distances:
        if self._walks is None:
            computed = np.full((len(self.frontages), len(self.frontages)), np.inf)
        else:
            computed = self._walks.among(self.frontages)
        return with_own_figures(self.plan, self.cut, computed)

    def door_walks(self, doors: Floats) -> tuple[Floats, Floats]:
        """Among points (x, y) on the corridor's walls, and from each to each of the stairs."""
        if self._walks is None:
            count = len(doors)
            return np.full((count, count), np.inf), np.full((count, len(self.plan.stairs)), np.inf)
        spots = np.hstack([doors, doors])
        return self._walks.table(spots, spots), self._walks.between(spots, self.stairs_frontages)

    def place_walks(self, doors: Floats) -> Floats:
        """From points (x, y) on the corridor's walls to each place, and then to each stairs."""
        if self._walks is None:
            return np.full((len(doors), len(self.frontages)), np.inf)
        return self._walks.between(np.hstack([doors, doors]), self.frontages)

    def path(self, start: Frontage | Point, end: Frontage | Point) -> list[Point]:
        """The corners of a shortest walk between frontages or doors; empty if there is none."""
        return self._walks.path(_frontage(start), _frontage(end)) if self._walks else []

    @cached_property
    def _walks(self) -> Walks | None:
        return None if self.areas.corridor.is_empty else Walks(self.areas.corridor)


class _WithPassages(PlanGeometry):
    """The places and the ways into the stairs stay those of the plan as it is drawn."""

    def __init__(self, drawn: PlanGeometry, passages: tuple[Rect, ...]) -> None:
        added, areas = union_of(passages), drawn.areas
        corridor, free = areas.corridor.union(added), areas.free.difference(added)
        self.plan = drawn.plan
        self.areas = replace(areas, corridor=polygons_only(corridor), free=polygons_only(free))
        self.cut, self.stairs_frontages = drawn.cut, drawn.stairs_frontages
        self.facade, self.columns = drawn.facade, drawn.columns


_with_passages = lru_cache(maxsize=256)(_WithPassages)


def _frontage(spot: Frontage | Point) -> Frontage:
    match spot:
        case (int(x), int(y)):
            return (Rect(x, y, x, y),)
    return tuple(wall for wall in spot if isinstance(wall, Rect))


@lru_cache(maxsize=256)
def geometry_of(plan: Plan) -> PlanGeometry:
    return PlanGeometry(plan)
