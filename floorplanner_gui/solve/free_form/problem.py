"""A request for rooms of any shape. Its floors are known by their free area, not by rows."""

from copy import copy
from functools import cached_property

import numpy as np

from ...arrange.trees.pieces import FreeFloor, Piece
from ...geometry.polygons import Bools, Floats
from ...model import MM_PER_M, Needs, Point
from ...review import Survey, review
from ..problem.formulation import Problem

COMFORTABLE_FILL = 0.85
PARTITION_RUN = 2.2
"""Half the way round a usual room, in roots of its area. It loses half a partition all round."""


class FreeFormProblem(Problem):
    """The methods that choose floors work on this as they do on rows."""

    IN_ROWS = False

    @property
    def moves_few(self) -> bool:
        """Whether rooms pay for leaving their places."""
        return self.request.place_the_rest or bool(self.request.near)

    @cached_property
    def fixed_surveys(self) -> list[Survey]:
        return review(self.project.with_layout(self.fixed)).surveys

    @cached_property
    def free_floors(self) -> list[FreeFloor]:
        known: dict[object, FreeFloor] = {}
        floors = []
        for survey in self.fixed_surveys:
            taken = [rect for placement in survey.placements for rect in placement.shape.rects]
            gates: list[Point] = [(round(x), round(y)) for x, y in survey.doors[survey.gates]]
            key = survey.circulation, tuple(taken), tuple(gates)
            if key not in known:
                known[key] = FreeFloor(survey.circulation, taken, gates)
            floors.append(known[key])
        return floors

    @cached_property
    def open_floors(self) -> list[int]:
        """Those that the request lets change, and that have floor to give."""
        named = self.request.floors
        return [
            floor
            for floor, name in enumerate(self.building.names)
            if (named is None or name in named) and self.free_floors[floor].pieces
        ]

    def fits_by_size(self) -> Bools:
        fits = {
            free: [
                any(self._could_hold(piece, needs) for piece in free.pieces) for needs in self.sizes
            ]
            for free in set(self.free_floors)
        }
        table = np.zeros((len(self.sizes), self.floor_count), dtype=bool)
        for floor in self.open_floors:
            table[:, floor] = fits[self.free_floors[floor]]
        return table

    def _could_hold(self, piece: Piece, needs: Needs) -> bool:
        rules = self.project.rules
        if piece.area < needs.area or (needs.daylight and not piece.glass):
            return False
        if needs.open:
            return True
        width, aspect = needs.least_width(rules), needs.aspect_limit(rules) or np.inf
        return any(
            short >= width and min(long, short * aspect) * short >= needs.area * 2 / 3 * MM_PER_M**2
            for short, long in piece.largest_sizes
        )

    @cached_property
    def floor_capacities(self) -> Floats:
        capacities = np.zeros((self.floor_count, 2))
        for floor in self.open_floors:
            for piece in self.free_floors[floor].pieces:
                capacities[floor] += piece.area, piece.area * bool(piece.glass)
        return capacities

    def evenly_filled(self) -> "FreeFormProblem":
        """A copy whose floors may be only a little fuller than the building as a whole."""
        capacities, even = self.floor_capacities, copy(self)
        fill = self.footprint.sum() / max(capacities[:, 0].sum(), 1e-9)
        even.floor_capacities = capacities * min(
            1.0, max(fill + (1 - fill) * 0.3, COMFORTABLE_FILL)
        )
        return even

    @cached_property
    def footprint(self) -> Floats:
        partition = self.project.rules.partition / MM_PER_M
        footprint: Floats = self.area + PARTITION_RUN * partition * np.sqrt(self.area)
        return footprint
