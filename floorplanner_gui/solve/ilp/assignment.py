"""Floor assignment: the constraints that every model shares, and the paper's printed ILP."""

from collections import defaultdict

import numpy as np

from ...geometry.polygons import Ints
from ..problem.floor_costs import fixed_floors
from ..problem.formulation import Problem
from ..problem.seats import NOWHERE
from .cbc import Expression, Variable, integer, new_model, total
from .kinds import keep_chains_together, keep_groups_on_one_floor, kinds_of
from .planning import anchor_costs, pair_costs


class Assignment:
    """x[kind][floor] counts rooms. Every room that some floor can take gets one."""

    def __init__(self, problem: Problem) -> None:
        self.problem, self.model = problem, new_model(problem.request.seed)
        rooms = np.flatnonzero(problem.allowed.any(axis=1))
        self.kinds = kinds_of(problem, rooms, by_group=True)
        self.x: list[dict[int, Variable]] = []
        self.kinds_of_group: dict[int, list[int]] = defaultdict(list)
        loads: dict[tuple[int, int], list[Expression]] = defaultdict(list)
        for index, kind in enumerate(self.kinds):
            floors = np.flatnonzero(problem.allowed[kind[0]]).tolist()
            self.x.append({floor: integer(self.model, len(kind)) for floor in floors})
            self.kinds_of_group[int(problem.group[kind[0]])].append(index)
            self.model.add_constr(total(self.x[-1].values()) == len(kind))
            for floor, count in self.x[-1].items():
                for lit in range(1 + problem.daylight[kind[0]]):
                    loads[floor, lit].append(float(problem.footprint[kind[0]]) * count)
        for (floor, lit), load in loads.items():
            capacities = problem.floor_capacities[floor]
            if not lit or capacities[1] < capacities[0]:
                self.model.add_constr(total(load) <= float(capacities[lit]) + 1e-7)
        keep_chains_together(self.model, problem, self.kinds, self.x)
        keep_groups_on_one_floor(self.model, problem, self.kinds, self.x)

    def allow_only(self, group: int, z: dict[int, Expression]) -> None:
        """The group has rooms on a floor only if that floor's z is 1."""
        for kind in self.kinds_of_group[group]:
            for floor, count in self.x[kind].items():
                self.model.add_constr(count <= len(self.kinds[kind]) * z.get(floor, 0))

    def near_cost(self) -> Expression:
        floors, climb = range(self.problem.floor_count), self.problem.building.climb
        return total(
            weight * cost
            for first, second, weight in self.problem.near
            for cost in anchor_costs(
                self.model,
                [self._shares(first), self._shares(second)],
                lambda start: np.array([climb(floor - start) for floor in floors]),
            )
        )

    def read(self) -> Ints:
        floors = np.full(len(self.problem.rooms), NOWHERE, dtype=np.int64)
        for rooms, x in zip(self.kinds, self.x, strict=True):
            floors[rooms] = [floor for floor, count in x.items() for _ in range(round(count.x))]
        return floors

    def _shares(self, group: int) -> dict[int, Expression]:
        fixed = self.problem.site_floor[self.problem.fixed_sites[group]].tolist()
        counts: dict[int, list[Expression]] = defaultdict(list)
        for floor in fixed:
            counts[floor].append(1)
        for kind in self.kinds_of_group.get(group, []):
            for floor, count in self.x[kind].items():
                counts[floor].append(count)
        rooms = len(fixed) + sum(len(self.kinds[k]) for k in self.kinds_of_group.get(group, []))
        return {floor: total(terms) / rooms for floor, terms in counts.items()}


def printed_assignment(problem: Problem) -> Assignment:
    """The model as the paper gives it. Its relaxation is weak, as every z can be fractional."""
    assignment = Assignment(problem)
    model, terms = assignment.model, []
    for group in list(assignment.kinds_of_group):
        z = {floor: integer(model) for floor in range(problem.floor_count)}
        for floor in fixed_floors(problem, group):
            z[floor].lb = 1
        assignment.allow_only(group, z)
        terms += pair_costs(model, z, lambda a, b: problem.building.climb(a - b))
    model.objective = total(terms)
    return assignment
