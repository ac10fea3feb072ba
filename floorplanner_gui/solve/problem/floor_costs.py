"""What a floor assignment costs, and the least that each group's size allows."""

from itertools import combinations
from typing import NamedTuple

import numpy as np

from ...geometry.polygons import Ints
from .formulation import Problem
from .seats import NOWHERE

EPSILON = 1e-6


class Assigned(NamedTuple):
    floors: Ints
    cost: float
    bound: float

    @property
    def proven(self) -> bool:
        return self.cost <= self.bound + EPSILON


def assignment_cost(problem: Problem, floors: Ints) -> float:
    cost = 0.0
    for group, rooms in enumerate(problem.members):
        used = {*floors[rooms].tolist(), *fixed_floors(problem, group)} - {NOWHERE}
        cost += sum(problem.building.climb(a - b) for a, b in combinations(used, 2))
    return cost


def fixed_floors(problem: Problem, group: int) -> set[int]:
    return {int(problem.site_floor[site]) for site in problem.fixed_sites[group]}


def run_cost(problem: Problem, floors: int) -> float:
    """What so many adjacent floors cost a group. No other set of that many costs less."""
    return sum((floors - apart) * problem.building.climb(apart) for apart in range(1, floors))


def group_areas(problem: Problem) -> list[float]:
    area = problem.footprint * problem.allowed.any(axis=1)
    return [float(area[rooms].sum()) for rooms in problem.members]


def fewest_floors(problem: Problem, area: float) -> int:
    largest_first = np.sort(problem.floor_capacities[:, 0])[::-1]
    return int(np.searchsorted(largest_first.cumsum(), area - EPSILON)) + 1


def own_minima(problem: Problem) -> float:
    """Each group as if it had the building to itself."""
    return sum(run_cost(problem, fewest_floors(problem, area)) for area in group_areas(problem))
