"""The floors together: their faults, and the way from one to another."""

from collections.abc import Iterator
from functools import cached_property, lru_cache
from itertools import combinations
from typing import NamedTuple

import networkx as nx
import numpy as np

from ..model import Floor, Plan, Point, Project, Rules
from .contact import Frontage
from .faults import Fault
from .plan_geometry import geometry_of
from .polygons import Floats


class Link(NamedTuple):
    """A way between two floors. The stairs are indices into each floor's own plan."""

    leave_by: int
    arrive_by: int
    metres: float


class Building:
    """Floors are given by index, lowest first."""

    def __init__(self, plans: tuple[Plan, ...], floors: tuple[Floor, ...], rules: Rules) -> None:
        used = {floor.plan for floor in floors}
        self.plans = {plan.name: geometry_of(plan) for plan in plans if plan.name in used}
        self.names = [floor.name for floor in floors]
        self.floors = [self.plans[floor.plan] for floor in floors]
        self.climb = rules.climb
        self._stairs = [
            {stairs.name: k for k, stairs in enumerate(floor.plan.stairs)} for floor in self.floors
        ]
        self._changes: dict[tuple[int, int], dict[tuple[int, int], float]] = {}

    @cached_property
    def faults(self) -> list[Fault]:
        faults = [fault for geometry in self.plans.values() for fault in geometry.faults]
        bare = [name for name, geometry in self.plans.items() if not geometry.plan.stairs]
        for name in bare:
            if self.plans[name].plan.outline:
                faults.append(Fault(name, "there are no stairs", blocking=len(self.floors) > 1))
        return faults if bare else [*faults, *self._unreached_floors()]

    @cached_property
    def capacity(self) -> float:
        return sum(floor.cut.capacity for floor in self.floors)

    def links(self, start: int, end: int) -> list[Link]:
        """The stairs that two floors share; failing those, ways that change stairs."""
        here, there = self._stairs[start], self._stairs[end]
        climb = self.climb(end - start)
        shared = [Link(k, there[name], climb) for name, k in here.items() if name in there]
        return shared or [
            Link(leave, arrive, lengths[end, arrive])
            for leave in here.values()
            for lengths in [self._with_changes(start, leave)]
            for arrive in there.values()
            if (end, arrive) in lengths
        ]

    def across(self, start: int, to_stairs: Floats, end: int, from_stairs: Floats) -> Floats:
        """Walks between spots on two floors, given each spot's walk to its floor's stairs."""
        walks = np.full((len(to_stairs), len(from_stairs)), np.inf)
        for leave, arrive, metres in self.links(start, end):
            walks = np.minimum(walks, to_stairs[:, leave, None] + from_stairs[:, arrive] + metres)
        return walks

    def place_distances(self, start: int, end: int) -> Floats:
        """From each place of one floor to each place of the same or another."""
        if start == end:
            count = len(self.floors[start].cut.places)
            return self.floors[start].distances.matrix[:count, :count]
        return self.across(start, self.places_to_stairs(start), end, self.places_to_stairs(end))

    def places_to_stairs(self, floor: int) -> Floats:
        count = len(self.floors[floor].cut.places)
        return self.floors[floor].distances.matrix[:count, count:]

    def route(
        self, start: int, origin: Frontage | Point, end: int, goal: Frontage | Point
    ) -> dict[int, list[Point]]:
        """A shortest walk between frontages or doors: its corners on the first and last floor."""
        here, there = self.floors[start], self.floors[end]
        if start == end:
            return {start: here.path(origin, goal)}
        ways = []
        for leave, arrive, metres in self.links(start, end):
            first = here.path(origin, here.stairs_frontages[leave])
            last = there.path(there.stairs_frontages[arrive], goal)
            if first and last:
                ways.append((_metres(first) + _metres(last) + metres, first, last))
        return dict(zip((start, end), min(ways)[1:], strict=True)) if ways else {}

    def _with_changes(self, floor: int, stairs: int) -> dict[tuple[int, int], float]:
        if (floor, stairs) not in self._changes:
            lengths = nx.single_source_dijkstra_path_length(self._landings, (floor, stairs))
            self._changes[floor, stairs] = dict(lengths)
        return self._changes[floor, stairs]

    @cached_property
    def _landings(self) -> "nx.Graph[tuple[int, int]]":
        graph: nx.Graph[tuple[int, int]] = nx.Graph()
        for floor, geometry in enumerate(self.floors):
            first = len(geometry.cut.places)
            graph.add_nodes_from((floor, k) for k in self._stairs[floor].values())
            for a, b in combinations(self._stairs[floor].values(), 2):
                walk = geometry.distances.matrix[first + a, first + b]
                graph.add_edge((floor, a), (floor, b), weight=walk)
            for below in range(floor):
                for name in self._stairs[floor].keys() & self._stairs[below].keys():
                    landings = [(f, self._stairs[f][name]) for f in (floor, below)]
                    graph.add_edge(landings[0], landings[1], weight=self.climb(floor - below))
        return graph

    def _unreached_floors(self) -> Iterator[Fault]:
        graph: nx.Graph[int | str] = nx.Graph()
        graph.add_edges_from((f, name) for f, names in enumerate(self._stairs) for name in names)
        reached = nx.node_connected_component(graph, 0)
        for floor, name in enumerate(self.names):
            if floor not in reached:
                plan = self.floors[floor].plan
                text = (
                    f"the floor “{name}” cannot be reached from “{self.names[0]}”; "
                    "stairs join floors only if they have the same name"
                )
                yield Fault(plan.name, text, plan.stairs[0].rect)


def _metres(path: list[Point]) -> float:
    return float(np.abs(np.diff(path, axis=0)).sum()) / 1000


def building_of(project: Project) -> Building:
    return _building(project.plans, project.floors, project.rules)


_building = lru_cache(maxsize=8)(Building)
