"""The sets of sites that could hold a group if it had the building to itself."""

import heapq
import math
from collections import Counter
from collections.abc import Iterator
from functools import cache, cached_property
from typing import NamedTuple

import numpy as np

from ...arrange.rows.lengths import NO_FIT
from ...geometry.polygons import Floats, Ints
from ..problem.formulation import Problem
from ..problem.seats import PLAIN, WAYS

EPSILON = 1e-6
MOST_LOADS = 500
MOST_NEIGHBOURS = 40


class _Node(NamedTuple):
    """The sets that have the chosen sites and any of the open ones."""

    bound: float
    missing: float
    """The area that the chosen sites cannot hold."""
    cost: float
    chosen: tuple[int, ...]
    open: Ints
    pulls: Floats
    """By open site: its distances to the chosen ones."""

    def __lt__(self, other: tuple[object, ...]) -> bool:
        return self[:2] < other[:2]


class SiteSets:
    """A set counts if its sites' capacities add up, so every real plan's set is among them."""

    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self._distances = cache(problem.site_distances)

    def least(self, group: int, most_nodes: int) -> float:
        """The cheapest set's cost or, if the nodes run out, a lower bound on it."""
        capacities = self.capacities(group)
        heap = list(self._roots(group, capacities, self._first_sites(group)))
        heapq.heapify(heap)
        for _ in range(most_nodes):
            if not heap or heap[0].missing <= EPSILON:
                break
            for child in self._children(heapq.heappop(heap), capacities):
                heapq.heappush(heap, child)
        return heap[0].bound if heap else math.inf

    def within(self, group: int, limit: float) -> Iterator[tuple[tuple[int, ...], float] | None]:
        """Each set up to that cost. None marks a step that found none, for the caller to count."""
        capacities, rooms = self.capacities(group), len(self.problem.members[group])
        most = rooms * (1 + self.problem.project.rules.two_corners)
        stack = list(self._roots(group, capacities, self.problem.first_site[-1]))
        while stack:
            node = stack.pop()
            if node.bound > limit or len(node.chosen) > most:
                continue
            near = node.cost + node.pulls <= limit
            if near.any():
                narrowed = node._replace(open=node.open[near], pulls=node.pulls[near])
                stack += self._children(narrowed, capacities)
                yield None
            elif node.missing <= EPSILON:
                yield node.chosen, node.cost

    def capacities(self, group: int) -> Floats:
        """By site: the most area of the group's rooms that can count there."""
        problem, rooms = self.problem, self.problem.members[group]
        table, shapes = problem.needs
        capacities = np.zeros(problem.first_site[-1])
        known: dict[tuple[int, bytes], list[float]] = {}
        for row, shape in zip(problem.rows, shapes.tolist(), strict=True):
            allowed = problem.allowed[rooms, row.floor]
            if (key := (shape, allowed.tobytes())) not in known:
                needs = table[problem.size[rooms[allowed]], shape]
                areas = problem.area[rooms[allowed]]
                known[key] = [areas[needs[:, way] != NO_FIT].max(initial=0) for way in range(WAYS)]
                known[key][PLAIN] = _most_area(needs[:, PLAIN], areas, row.length)
            # An edge that a shaft divides has several rows; a corner holds one room.
            capacities[row.site] += known[key][PLAIN]
            for way, area in enumerate(known[key]):
                for corner in row.corners_of(way) if area else ():
                    capacities[corner] = max(capacities[corner], area)
        return capacities

    def _first_sites(self, group: int) -> int:
        """If all floors are the same to the group, a set costs no more moved to the bottom."""
        problem = self.problem
        allowed = problem.allowed[problem.members[group]]
        same = len(problem.building.plans) == 1 and (allowed == allowed[:, :1]).all()
        return problem.first_site[1 if same else -1]

    def _roots(self, group: int, capacities: Floats, first_sites: int) -> Iterator[_Node]:
        """One for each lowest site of a set."""
        sites = np.flatnonzero(capacities)
        area = self.problem.area[self.problem.members[group]].sum()
        for position, site in enumerate(sites[sites < first_sites].tolist()):
            later = sites[position + 1 :]
            node = _Node(
                0, area - capacities[site], 0, (site,), later, self._distances(site)[later]
            )
            yield from self._bounded(node, capacities)

    def _children(self, node: _Node, capacities: Floats) -> Iterator[_Node]:
        """Without the most promising open site, and with it."""
        best = int(((node.pulls + 1) / capacities[node.open]).argmin())
        site, rest = int(node.open[best]), np.arange(len(node.open)) != best
        without = node._replace(open=node.open[rest], pulls=node.pulls[rest])
        yield from self._bounded(without, capacities)
        yield from self._bounded(
            _Node(
                node.bound, node.missing - capacities[site], node.cost + node.pulls[best],
                (*node.chosen, site), without.open,
                without.pulls + self._distances(site)[without.open],
            ),
            capacities,
        )  # fmt: skip

    def _bounded(self, node: _Node, capacities: Floats) -> Iterator[_Node]:
        """Each further site costs its pull, and half the way to its nearest neighbours."""
        if node.missing <= EPSILON:
            yield node._replace(bound=node.cost)
            return
        own, missing = capacities[node.open], node.missing - EPSILON
        further = int(np.searchsorted(np.sort(own)[::-1].cumsum(), missing)) + 1
        if further > len(own):
            return
        prices = node.pulls + self._nearest[node.open, min(further, self._nearest.shape[1]) - 1] / 2
        order = (prices / own).argsort()
        shares = ((missing - own[order].cumsum()) / own[order] + 1).clip(0, 1)
        least = max(prices[order] @ shares, np.partition(prices, further - 1)[:further].sum())
        yield node._replace(bound=max(node.bound, node.cost + float(least)))

    @cached_property
    def _nearest(self) -> Floats:
        """By site and k: the sum of the distances to its k nearest other sites."""
        problem, tables = self.problem, []
        for floor in range(problem.floor_count):
            own = problem.building.place_distances(floor, floor)
            # No site of another floor is nearer than the stairs and one climb.
            away = problem.building.places_to_stairs(floor).min(axis=1, initial=1e6)
            others = np.repeat(away[:, None] + problem.building.climb(1), MOST_NEIGHBOURS, axis=1)
            tables.append(np.sort(np.hstack([own, others]))[:, :MOST_NEIGHBOURS].cumsum(axis=1))
        return np.vstack(tables)


def _most_area(needs: Ints, areas: Floats, length: int) -> float:
    """Of some rooms in one row: exactly, unless they can fill it in very many ways."""
    fitting = Counter(
        pair for pair in zip(needs.tolist(), areas.tolist(), strict=True) if pair[0] != NO_FIT
    )
    loads = {0: 0.0}
    for (need, area), count in fitting.items():
        for load, held in list(loads.items()):
            for taken in range(1, min(count, (length - load) // need) + 1):
                more = load + taken * need
                loads[more] = max(loads.get(more, 0.0), held + taken * area)
        if len(loads) > MOST_LOADS:
            return float(length * max(area / need for need, area in fitting))
    return max(loads.values())


def least_proximities(problem: Problem, most_nodes: int) -> list[float]:
    """A lower bound for each group. The problem must have no rooms that stay."""
    sets, known = SiteSets(problem), dict[tuple[int, ...], float]()
    keys = [tuple(sorted(problem.kind[rooms].tolist())) for rooms in problem.members]
    for group, key in enumerate(keys):
        if key not in known:
            known[key] = sets.least(group, most_nodes // len(keys)) if key else 0.0
    return [known[key] for key in keys]
