"""Proves a plan's proximity optimal, or finds the optimum, by listing each group's cheap sets.

In a plan that beats the best one, no group costs more than its own minimum plus the gap between
that plan and the sum of the minima. With y choosing among those sets, the cost is linear. CBC
cannot close that model whole, since its relaxation spreads each group over all floors. So it gets
one case at a time, in which the floors of every group are fixed.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import islice
from typing import NamedTuple

import numpy as np

from ...arrange.rows.lengths import NO_FIT
from ...geometry.polygons import Ints
from ..problem.floor_costs import group_areas
from ..problem.formulation import Problem
from ..problem.seats import BOTH_CORNERS, HIGH_CORNER
from .cbc import run, total
from .packing import Packing
from .planning import use_sites
from .site_sets import SiteSets

MOST_STEPS = 100_000
MOST_CASES = 1000
MARGIN = 5e-4
"""Distances are whole millimetres, so a better plan is better by more than this."""

Floors = tuple[int, ...]
Costs = dict[tuple[int, ...], float]
"""Of a group's sets of sites."""


class Case(NamedTuple):
    least: float
    floors: tuple[Floors, ...]
    """By group."""


class Step(NamedTuple):
    bound: float
    seats: Ints | None
    """Of a better plan, if this step found one."""


def proof_steps(
    problem: Problem, minima: Sequence[float], to_beat: float, deadline: float
) -> Iterator[Step]:
    """Rising bounds; the last is the optimum if the time suffices. None if there is too much."""
    if (options := _cheap_sets(problem, minima, to_beat)) is None:
        return
    found = list(islice(_cases(problem, options, Case(0.0, ()), to_beat), MOST_STEPS))
    cases = _without_mirror_images(problem, sorted(filter(None, found)))
    if len(found) == MOST_STEPS or len(cases) > MOST_CASES:
        return
    seats = None
    for case in cases:
        if case.least > to_beat - MARGIN:
            break
        yield Step(round(float(case.least), 6), seats)
        sets = [own[floors] for own, floors in zip(options, case.floors, strict=True)]
        packing = _model(problem, sets, to_beat - MARGIN - case.least)
        outcome, seats = run(packing.model, deadline) if packing else None, None
        if packing and outcome and outcome.found:
            to_beat, seats = min(to_beat, packing.model.objective_value), packing.read()[0]
        if outcome and not outcome.finished:
            yield Step(round(float(case.least), 6), seats)
            return
    yield Step(round(to_beat, 6), seats)


def _cheap_sets(
    problem: Problem, minima: Sequence[float], to_beat: float
) -> list[dict[Floors, Costs]] | None:
    sets, options, steps = SiteSets(problem), [], MOST_STEPS
    for group, least in enumerate(minima):
        listed = list(islice(sets.within(group, to_beat - MARGIN - sum(minima) + least), steps))
        if (steps := steps - len(listed)) <= 0:
            return None
        own: dict[Floors, Costs] = defaultdict(dict)
        for sites, cost in filter(None, listed) if len(problem.members[group]) else [((), 0.0)]:
            own[tuple(np.unique(problem.site_floor[list(sites)]).tolist())][sites] = cost
        options.append(own)
    return options


def _cases(
    problem: Problem, options: list[dict[Floors, Costs]], start: Case, to_beat: float
) -> Iterator[Case | None]:
    """None marks a step that completed no case."""
    cheapest = [{floors: min(costs.values()) for floors, costs in own.items()} for own in options]
    minima = [min(own.values(), default=np.inf) for own in cheapest]
    areas, capacity, stack = group_areas(problem), problem.floor_capacities[:, 0], [start]
    while stack:
        case = stack.pop()
        if (group := len(case.floors)) == len(options):
            yield case
            continue
        for floors, cost in cheapest[group].items():
            longer = Case(case.least + cost, (*case.floors, floors))
            if longer.least + sum(minima[group + 1 :]) <= to_beat - MARGIN and all(
                sum(
                    area
                    for area, own in zip(areas, longer.floors, strict=False)
                    if {*own} <= {*some}
                )
                <= capacity[list(some)].sum() + 1e-6
                for some in longer.floors
            ):
                stack.append(longer)
            yield None


def _without_mirror_images(problem: Problem, cases: list[Case]) -> list[Case]:
    floors, top = problem.building.floors, problem.floor_count - 1
    if floors != floors[::-1] or (problem.allowed != problem.allowed[:, ::-1]).any():
        return cases
    return [
        case
        for case in cases
        if case.floors <= tuple(tuple(top - f for f in reversed(own)) for own in case.floors)
    ]


def _model(problem: Problem, sets: list[Costs], slack: float) -> Packing | None:
    """None if some room has no seat in its group's sets."""
    limits = [min(own.values()) + slack for own in sets]
    sets = [
        {sites: cost for sites, cost in own.items() if cost <= limit}
        for own, limit in zip(sets, limits, strict=True)
    ]

    def needs_of(room: int, rows: Ints) -> Ints:
        is_open = np.isin(problem.seat_sites[rows], list(set().union(*sets[problem.group[room]])))
        is_open[:, BOTH_CORNERS] &= is_open[:, HIGH_CORNER]
        return np.where(is_open, problem.needs_of(room, rows), NO_FIT)

    rooms, rows = np.arange(len(problem.rooms)), np.arange(len(problem.rows))
    packing = Packing(problem, rooms, rows, by_group=True, needs_of=needs_of)
    if not packing.place_all():
        return None
    model, costs = packing.model, []
    for group, z in use_sites(packing).items():
        y = {sites: model.add_var(ub=1) for sites in sets[group]}
        model.add_constr(total(y.values()) == 1)
        costs += [cost * y[sites] for sites, cost in sets[group].items()]
        for site, used in z.items():  # Whole z leave y no choice but to be whole too.
            model.add_constr(total(chosen for sites, chosen in y.items() if site in sites) == used)
    model.objective = total(costs)
    model.cutoff = sum(min(own.values()) for own in sets) + slack
    return packing
