"""Floor assignment with a variable for each group and set of floors, which CBC can close."""

import time
from collections import defaultdict
from collections.abc import Iterator
from itertools import islice
from random import Random

import numpy as np

from ...geometry.polygons import Ints
from ..clock import share_of
from ..heuristics.greedy_assignment import assign_greedily
from ..heuristics.stacking import Stacker
from ..problem.floor_costs import (
    EPSILON,
    Assigned,
    assignment_cost,
    fewest_floors,
    fixed_floors,
    group_areas,
    own_minima,
    run_cost,
)
from ..problem.formulation import Problem
from ..problem.seats import NOWHERE
from ..processes.link import Link
from ..processes.messages import Job
from .assignment import Assignment
from .assignment_bounds import cluster_bound
from .cbc import integer, run, total

MOST_SETS = 40_000


def send_assignments(job: Job, link: Link) -> None:
    for assigned in improving_assignments(Problem(job.project, job.request), job.deadline):
        link.send(assigned)


def improving_assignments(problem: Problem, deadline: float) -> Iterator[Assigned]:
    """Ever better assignments and bounds, until they meet. Nothing if the rooms cannot all fit."""
    bound, best = own_minima(problem), _quick_assignment(problem, share_of(deadline, 0.1))
    cost = np.inf if best is None else assignment_cost(problem, best)
    if best is not None:
        yield Assigned(best, cost, bound)
    if problem.near:
        yield from _with_near_rules(problem, bound, deadline)
        return
    if cost > bound + EPSILON:
        bound = cluster_bound(problem, share_of(deadline, 0.3))
    step = max(problem.building.climb(1), EPSILON)
    # With no excess at all, CBC is slower to find a first solution.
    excess = max(bound - own_minima(problem), step)
    while cost > bound + EPSILON and time.monotonic() < deadline:
        # A plan with a set beyond `excess` over its group's own minimum costs more than this.
        covered = own_minima(problem) + excess
        sets = _cheap_sets(problem, excess)
        if sets is None:
            break
        last = covered >= min(cost - EPSILON, _dearest(problem))
        assignment = _set_model(problem, sets, bound, cost)
        outcome = run(assignment.model, deadline if last else share_of(deadline, 0.7))
        if outcome.found and assignment_cost(problem, found := assignment.read()) < cost:
            best, cost = found, assignment_cost(problem, found)
        bound = max(bound, min(round(outcome.bound, 6), cost, np.inf if last else covered))
        if best is not None:
            yield Assigned(best, cost, bound)
        if last:
            return
        excess = min(2 * excess + step, cost - own_minima(problem))
    if best is not None:
        yield Assigned(best, cost, bound)


def _dearest(problem: Problem) -> float:
    """Beyond this, every set is listed."""
    return own_minima(problem) + run_cost(problem, problem.floor_count)


def _with_near_rules(problem: Problem, bound: float, deadline: float) -> Iterator[Assigned]:
    for excess in (2, 8):
        if sets := _cheap_sets(problem, excess * problem.building.climb(1)):
            assignment = _set_model(problem, sets, bound, np.inf)
            assignment.model.objective += assignment.near_cost()
            if run(assignment.model, share_of(deadline, 0.8)).found:
                floors = assignment.read()
                yield Assigned(floors, assignment_cost(problem, floors), bound)
                return


def _quick_assignment(problem: Problem, deadline: float) -> Ints | None:
    """The best valid one among the paper's heuristic and random stackings."""
    rooms = np.flatnonzero(problem.allowed.any(axis=1))
    stacker, random, least = Stacker(problem), Random(problem.request.seed), own_minima(problem)
    floors, best, best_cost = assign_greedily(problem, overfill=False), None, np.inf
    for _ in range(100 * len(problem.members)):
        if (cost := assignment_cost(problem, floors)) < best_cost and _is_valid(problem, floors):
            best, best_cost = floors.copy(), cost
        if best_cost <= least + EPSILON or time.monotonic() > deadline:
            break
        floors[rooms] = stacker.stack(rooms, range(problem.floor_count), random, tries=1)
    return best


def _is_valid(problem: Problem, floors: Ints) -> bool:
    rooms = np.flatnonzero(problem.allowed.any(axis=1))
    if (floors[rooms] == NOWHERE).any() or not problem.allowed[rooms, floors[rooms]].all():
        return False
    if any(len({*floors[problem.members[g]]} - {NOWHERE}) > 1 for g in problem.one_floor_groups):
        return False
    if (floors != floors[problem.leader]).any():
        return False
    loads = [
        np.bincount(floors[rooms], area[rooms], problem.floor_count)
        for area in (problem.footprint, problem.footprint * problem.daylight)
    ]
    return bool((np.column_stack(loads) <= problem.floor_capacities + EPSILON).all())


def _cheap_sets(problem: Problem, excess: float) -> list[dict[tuple[int, ...], float]] | None:
    """For each group, the sets that hold it and cost at most `excess` over its own minimum."""
    sets, room = [], MOST_SETS
    capacity = problem.floor_capacities[:, 0]
    for group, area in enumerate(group_areas(problem)):
        limit = run_cost(problem, fewest_floors(problem, area)) + excess + EPSILON
        found = list(islice(_sets_within(problem, limit, (), 0.0), room + 1))
        if (room := room - len(found)) < 0:
            return None
        fixed = fixed_floors(problem, group)
        sets.append(
            {
                floors: cost
                for floors, cost in found
                if capacity[list(floors)].sum() >= area - EPSILON and fixed.issubset(floors)
            }
        )
    return sets


def _sets_within(
    problem: Problem, limit: float, floors: tuple[int, ...], cost: float
) -> Iterator[tuple[tuple[int, ...], float]]:
    for floor in range(floors[-1] + 1 if floors else 0, problem.floor_count):
        more = cost + sum(problem.building.climb(floor - other) for other in floors)
        if more > limit:
            return
        yield (*floors, floor), more
        yield from _sets_within(problem, limit, (*floors, floor), more)


def _set_model(
    problem: Problem, sets: list[dict[tuple[int, ...], float]], bound: float, to_beat: float
) -> Assignment:
    assignment = Assignment(problem)
    model, areas, costs = assignment.model, group_areas(problem), []
    capacity = problem.floor_capacities[:, 0]
    forced = defaultdict(list)
    for group, options in enumerate(sets):
        chosen = {floors: integer(model) for floors in options}
        # With no set to choose, a variable fixed at zero keeps the constraint and fails it.
        model.add_constr(total([*chosen.values(), integer(model, 0)]) == 1)
        uses = defaultdict(list)
        for floors, variable in chosen.items():
            costs.append(options[floors] * variable)
            for floor in floors:
                uses[floor].append(variable)
                least = areas[group] - capacity[list(floors)].sum() + capacity[floor]
                forced[floor].append(max(0.0, float(least)) * variable)
        assignment.allow_only(group, {floor: total(terms) for floor, terms in uses.items()})
    for floor, terms in forced.items():
        model.add_constr(total(terms) <= float(capacity[floor]) + EPSILON)
    # As a variable with the known bound below it, the cost lets CBC stop on reaching that bound.
    cost = model.add_var(lb=bound, ub=to_beat - 1e-3 if np.isfinite(to_beat) else 1e12)
    model.add_constr(total(costs) <= cost)
    model.objective = total([cost])
    return assignment
