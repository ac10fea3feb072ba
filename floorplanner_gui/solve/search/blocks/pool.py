"""The best block found so far for each set of groups and number of floors."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ....geometry.polygons import Ints
from ...problem.formulation import Problem
from ...problem.seats import BOTH_CORNERS, HIGH_CORNER, NOWHERE, WAYS
from ..dividing import LARGE_FLOOR_ROOMS

MOST_ROOMS, MOST_GROUPS = 1000, 80


class Shape(NamedTuple):
    groups: tuple[int, ...]
    height: int


@dataclass
class Block:
    seats: Ints
    """Of all rooms. Its own sit as if it stood on the lowest floor, and the others nowhere."""
    cost: float = math.inf
    runs: int = 0
    repeats: int = 0
    """How many runs have come to this very cost again."""


def has_blocks(problem: Problem) -> bool:
    alike = len(problem.building.plans) == 1 and bool(problem.allowed.all())
    free = not (problem.fixed.placements or problem.near or problem.request.unlike)
    apart = all(len({*problem.group[chain]}) == 1 for chain in problem.chains)
    most_rooms = min(MOST_ROOMS, LARGE_FLOOR_ROOMS * problem.floor_count)
    small = len(problem.rooms) <= most_rooms and len(problem.members) <= MOST_GROUPS
    return alike and free and apart and small and problem.floor_count > 2


class BlockPool:
    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self.blocks: dict[Shape, Block] = {}
        self.groups: list[int] = np.unique(problem.group).tolist()
        self._floor_seats = len(problem.rows_on[0]) * WAYS
        self._no_seats = np.full(len(problem.rooms), NOWHERE, dtype=np.int64)
        self._proximity = lru_cache(maxsize=50_000)(self._proximity_of)

    def block(self, shape: Shape) -> Block:
        return self.blocks.setdefault(shape, Block(self._no_seats))

    def add(self, seats: Ints) -> list[Shape]:
        """Every block of those seats. Each group must be seated wholly or not at all."""
        found = list(self._shapes(seats))
        for lowest, shape in found:
            own, rooms = self._no_seats.copy(), self.rooms_of(shape)
            own[rooms] = seats[rooms] - lowest * self._floor_seats
            self.offer(shape, own)
        return [shape for _, shape in found]

    def offer(self, shape: Shape, seats: Ints) -> None:
        block = self.block(shape)
        if (cost := self.cost(seats, shape.groups)) < block.cost:
            block.seats, block.cost, block.repeats = seats, cost, 0

    def cost(self, seats: Ints, groups: Iterable[int]) -> float:
        members = self.problem.members
        return sum(self._proximity(frozenset(seats[members[group]].tolist())) for group in groups)

    def stacked(self, shapes: Iterable[Shape]) -> Ints:
        seats, lowest = self._no_seats.copy(), 0
        for shape in shapes:
            rooms = self.rooms_of(shape)
            seats[rooms] = self.blocks[shape].seats[rooms] + lowest * self._floor_seats
            lowest += shape.height
        return seats

    def rooms_of(self, shape: Shape) -> Ints:
        return np.concatenate([self.problem.members[group] for group in shape.groups])

    def _shapes(self, seats: Ints) -> Iterator[tuple[int, Shape]]:
        """Each with its lowest floor."""
        floors = seats // self._floor_seats
        firsts = np.searchsorted(self.problem.group, self.groups)
        ends = (extreme.reduceat(floors, firsts).tolist() for extreme in (np.minimum, np.maximum))
        spans = sorted(span for span in zip(*ends, self.groups, strict=True) if span[0] != NOWHERE)
        while spans:
            lowest, highest, groups = spans[0][0], spans[0][0], []
            while spans and spans[0][0] <= highest:
                _, top, group = spans.pop(0)
                highest = max(highest, top)
                groups.append(group)
            yield lowest, Shape(tuple(sorted(groups)), highest - lowest + 1)

    def _proximity_of(self, seats: frozenset[int]) -> float:
        table, (rows, ways) = self.problem.seat_sites, np.divmod(list(seats), WAYS)
        sites = np.union1d(table[rows, ways], table[rows[ways == BOTH_CORNERS], HIGH_CORNER])
        return float(self.problem.distances_among(sites, sites).sum()) / 2
