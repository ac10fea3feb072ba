"""Places the rest by moving as few placed rooms as it can.

A clearing is the stretch that taking a run of neighbours off an edge would leave, with the gaps
beside them. CBC chooses clearings that hold the unplaced rooms and the rooms that they displace.
"""

import time
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from itertools import product
from typing import NamedTuple

import numpy as np

from ...model import Layout, Placement
from ..clock import share_of
from ..heuristics.ordering import ordered
from ..problem.formulation import Problem
from ..problem.seating import layout_of
from ..problem.seats import WAYS, FreeRow
from ..remedies import seat_most
from .cbc import Variable, integer, run, total
from .packing import Packing

RUN_LENGTHS = (1, 2, 4, 8, 16, 40)
MOST_MOVABLE = 350


class Clearing(NamedTuple):
    row: FreeRow
    displaced: tuple[int, ...]
    """Room ids."""


def layouts_with_space_made(problem: Problem, deadline: float) -> Iterator[Layout]:
    """`problem` has only the unplaced rooms. Later layouts may clear longer runs."""
    waiting, movable = frozenset(room.id for room in problem.rooms), _movable(problem)
    for longest in RUN_LENGTHS:
        if time.monotonic() > deadline or not problem.allowed.size:
            return
        clearings = list(_clearings(problem, movable, longest))
        displaced = _choose(problem, waiting, clearings, share_of(deadline, 0.4))
        if displaced is None:
            continue
        freed = _with_free_rooms(problem, waiting | displaced)
        layout = layout_of(freed, ordered(freed, seat_most(freed, share_of(deadline, 0.3))))
        if displaced <= layout.by_room.keys():
            yield layout
            # To move fewer rooms than that, no longer run could be cleared.
            if waiting <= layout.by_room.keys() and len(displaced) <= longest + 1:
                return


def _with_free_rooms(problem: Problem, rooms: frozenset[int]) -> Problem:
    request = replace(problem.request, rooms=rooms, place_the_rest=False)
    return Problem(problem.project, request)


def _movable(problem: Problem) -> set[int]:
    """In a large building, only those on the floors nearest to the groups that wait."""
    project, names = problem.project, problem.building.names
    chained = {room for pair in project.rules.side_by_side for room in pair}
    homes = [
        problem.site_floor[s] for g in np.unique(problem.group) for s in problem.fixed_sites[g]
    ]
    free_area = problem.floor_capacities[:, 0]
    movable: set[int] = set()
    for floor in sorted(
        range(len(names)),
        key=lambda floor: (
            min((abs(floor - home) for home in homes), default=0),
            -free_area[floor],
        ),
    ):
        if len(movable) < MOST_MOVABLE:
            movable |= {p.room for p in project.layout.on(names[floor]) if not p.pinned} - chained
    return movable


def _clearings(problem: Problem, movable: set[int], longest: int) -> Iterator[Clearing]:
    yield from (Clearing(row, ()) for row in problem.rows)
    for floor, name in enumerate(problem.building.names):
        here = problem.fixed.on(name)
        for edge in problem.building.floors[floor].cut.edges:
            line = sorted((p for p in here if p.rect.overlap(edge.rect)), key=lambda p: p.rect)
            for start, size in product(range(len(line)), range(1, longest + 1)):
                taken_off = line[start : start + size]
                if len(taken_off) == size and all(p.room in movable for p in taken_off):
                    yield from _clearing(problem, floor, here, taken_off)


def _clearing(
    problem: Problem, floor: int, here: tuple[Placement, ...], taken_off: list[Placement]
) -> Iterator[Clearing]:
    ids = tuple(placement.room for placement in taken_off)
    for row in problem.rows_around(floor, [p.room for p in here if p.room not in ids]):
        if all(row.edge.stretch(row.low, row.high).overlap(p.rect) for p in taken_off):
            yield Clearing(row, ids)
            return


def _choose(
    problem: Problem, waiting: frozenset[int], clearings: list[Clearing], deadline: float
) -> frozenset[int] | None:
    """The rooms to move."""
    clearings.sort(key=lambda clearing: clearing.row.floor)
    offered = _with_free_rooms(problem, waiting.union(*(c.displaced for c in clearings)))
    offered.offer_only([clearing.row for clearing in clearings])
    _keep_groups_on_their_floor(offered)
    packing = Packing(offered, np.arange(len(offered.rooms)), np.arange(len(clearings)), False)
    model = packing.model
    chosen = [integer(model) for _ in clearings]
    _keep_apart(packing, clearings, chosen)
    cleared = defaultdict(list)
    for clearing, variable in zip(clearings, chosen, strict=True):
        for room in clearing.displaced:
            cleared[room].append(variable)
    left_out = []
    for kind, x in zip(packing.kinds, packing.x, strict=True):
        ids = [offered.rooms[room].id for room in kind]
        count = len(waiting.intersection(ids))
        missing, moving = integer(model, count), total(v for room in ids for v in cleared[room])
        model.add_constr(total(x.values()) + missing == count + moving)
        left_out.append(float(offered.area[kind[0]]) * missing)
    moved = total(variable for variables in cleared.values() for variable in variables)
    remote = total(
        share * variable
        for share, variable in zip(_remoteness(problem, clearings), chosen, strict=True)
    )
    model.objective = len(offered.rooms) * total(left_out) + moved + remote / (len(waiting) + 1)
    if not run(model, deadline).found:
        return None
    return frozenset(room for room, own in cleared.items() if any(v.x > 0.5 for v in own))


def _remoteness(problem: Problem, clearings: list[Clearing]) -> list[float]:
    """From 0 to 1, to break ties: how far a clearing is from the nearest group that waits."""
    sites = np.array([clearing.row.site for clearing in clearings], dtype=np.int64)
    homes = (problem.fixed_sites[group] for group in np.unique(problem.group))
    means = [problem.distances_among(np.array(own), sites).mean(axis=0) for own in homes if own]
    metres = np.min(means, axis=0) if means else np.zeros(len(sites))
    shares = metres / max(1.0, metres.max(initial=0))
    return [float(s) * bool(c.displaced) for s, c in zip(shares, clearings, strict=True)]


def _keep_groups_on_their_floor(problem: Problem) -> None:
    placed, index = problem.project.layout.by_room, problem.project.floor_index
    for rooms in (problem.members[group] for group in problem.one_floor_groups):
        ids = [problem.rooms[room].id for room in rooms]
        if floors := [index[placed[room].floor] for room in ids if room in placed]:
            problem.allowed[rooms] &= np.arange(problem.floor_count) == floors[0]


def _keep_apart(packing: Packing, clearings: list[Clearing], chosen: list[Variable]) -> None:
    """Only a chosen clearing takes rooms, and no two chosen ones overlap."""
    model, loads, counts = packing.model, defaultdict(list), defaultdict(list)
    for x, needs in zip(packing.x, packing.needs, strict=True):
        for seat, count in x.items():
            index = seat // WAYS
            loads[index].append(needs[seat] / clearings[index].row.length * count)
            if not needs[seat]:
                counts[index].append(count)
    on_edge = defaultdict(list)
    for index, (row, _) in enumerate(clearings):
        for amount in (total(loads[index]), *counts[index]):
            model.add_constr(amount <= chosen[index])
        on_edge[row.floor, row.edge].append((row.low, row.high, chosen[index]))
    for spans in on_edge.values():
        for point in {low for low, _, _ in spans}:
            model.add_constr(total(y for low, high, y in spans if low <= point < high) <= 1)
