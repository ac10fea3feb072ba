"""Orders each row: a group's rooms in one run, at the end nearest the rest of the group."""

from collections import Counter, defaultdict
from functools import lru_cache

import numpy as np

from ...geometry import Edge, PlanGeometry
from ...geometry.polygons import Floats, Ints
from ..problem.formulation import Problem
from ..problem.seating import Seating
from ..problem.seats import HIGH_CORNER, NOWHERE, PLAIN, WAYS, FreeRow


def ordered(problem: Problem, seats: Ints) -> Seating:
    seating = Seating(seats, np.zeros_like(seats), np.zeros(len(problem.rows), dtype=np.int64))
    sites = [Counter(fixed) for fixed in problem.fixed_sites]
    for group, seat in zip(problem.group.tolist(), seats.tolist(), strict=True):
        if seat != NOWHERE:
            sites[group].update(problem.rows[seat // WAYS].sites_of(seat % WAYS))
    chains = {chain[0]: chain for chain in problem.chains}
    for index, rooms in list(seating.rows()):
        runs: dict[int, list[list[int]]] = defaultdict(list)
        for room in sorted(rooms, key=lambda room: (room in chains, problem.area[room])):
            if problem.leader[room] == room:
                runs[int(problem.group[room])].append(chains.get(room, [room]))
        pulls = {group: _pull(problem, problem.rows[index], sites[group]) for group in runs}
        low, high = _halves(runs, pulls, seats)
        seating.ranks[low + high[::-1]] = range(len(rooms))
        seating.gaps[index] = len(low)
    return seating


def _halves(
    runs: dict[int, list[list[int]]], pulls: dict[int, float], seats: Ints
) -> tuple[list[int], list[int]]:
    """The rooms at the low and at the high end, each from that end inwards."""
    halves: tuple[list[int], list[int]] = ([], [])
    for group, units in runs.items():
        for unit in units:
            if (way := seats[unit[0]] % WAYS) != PLAIN:
                halves[int(way == HIGH_CORNER)].extend(unit)
                pulls[group] = np.inf if way == HIGH_CORNER else -np.inf
    for group in sorted(runs, key=lambda group: -abs(pulls[group])):
        plain = (unit for unit in runs[group] if seats[unit[0]] % WAYS == PLAIN)
        halves[int(pulls[group] > 0)].extend(room for unit in plain for room in unit)
    return halves


def _pull(problem: Problem, row: FreeRow, sites: Counter[int]) -> float:
    """How much nearer the high end is than the low end to the group's other rooms, on average."""
    geometry = problem.building.floors[row.floor]
    walks = _walks_from_ends(geometry, row.edge, row.low, row.high)
    places = len(geometry.cut.places)
    pull, others = 0.0, 0
    for site, count in sites.items():
        floor = int(problem.site_floor[site])
        place = site - problem.first_site[floor]
        if floor != row.floor:
            beyond = problem.building.places_to_stairs(floor)[place, None]
            low, high = problem.building.across(row.floor, walks[:, places:], floor, beyond)[:, 0]
        elif site != row.site:
            low, high = walks[:, place]
        else:
            continue
        pull, others = pull + count * (low - high), others + count
    return pull / max(1, others)


@lru_cache(maxsize=1024)
def _walks_from_ends(geometry: PlanGeometry, edge: Edge, low: int, high: int) -> Floats:
    ends = np.full((2, 2), float(edge.rect.span(1 - edge.axis)[edge.door_side]))
    ends[:, edge.axis] = low, high
    return geometry.place_walks(ends)
