"""The paper's three-step heuristic for floor assignment."""

from collections.abc import Sequence
from statistics import mode

import numpy as np

from ...geometry.polygons import Ints
from ..problem.formulation import Problem
from ..problem.seats import NOWHERE

EPSILON = 1e-9


def unreserved(capacities: Sequence[float], asked: float) -> list[float]:
    """Step 1: every floor keeps back an equal share of the building's spare area.

    A floor smaller than that share is left empty, and the others keep back more.
    """
    spare = sum(capacities) - asked
    for smaller, capacity in enumerate(sorted(capacities)):
        reserve = spare / (len(capacities) - smaller)
        if capacity >= reserve:
            break
        spare -= capacity
    return [max(0.0, capacity - reserve) for capacity in capacities]


def allocate(space: Sequence[float], groups: Sequence[float]) -> list[dict[int, float]]:
    """Step 2: the groups take up the floors in order. Gives each group's area by floor."""
    left, floor, shares = list(space), 0, []
    for wanted in groups:
        share: dict[int, float] = {}
        while wanted > EPSILON and floor < len(left):
            if (taken := min(wanted, left[floor])) > EPSILON:
                share[floor] = taken
            wanted, left[floor] = wanted - taken, left[floor] - taken
            floor += left[floor] <= EPSILON
        shares.append(share)
    return shares


def distribute(rooms: Sequence[float], share: dict[int, float]) -> list[int]:
    """Step 3: the floor of each of a group's rooms.

    A floor gets the largest rooms that fit the group's area there and then, if some of that area
    is left, the smallest room, which reaches into the reserve.
    """
    floors = [max(share, default=0)] * len(rooms)
    waiting = sorted(range(len(rooms)), key=lambda room: -rooms[room])
    for floor in sorted(share)[:-1]:
        left = share[floor]
        for room in list(waiting):
            if rooms[room] <= left + EPSILON:
                floors[room], left = floor, left - rooms[room]
                waiting.remove(room)
        if waiting and left > EPSILON:
            floors[waiting.pop()] = floor
    return floors


def assign_greedily(problem: Problem, overfill: bool) -> Ints:
    """The floor of each room. With `overfill`, a room that finds no space still gets a floor.

    Rooms under a rule that the heuristic knows nothing of go first, wherever there is most space.
    Where there are inner edges, the three steps share out the facade, and the rooms that need no
    daylight then follow their groups.
    """
    stack, area = _Stack(problem, overfill), problem.footprint
    plain = np.ones(len(area), dtype=bool)
    for unit in _ruled_units(problem):
        stack.put(unit, NOWHERE)
        plain[unit] = False
    has_inner_edges = bool(np.ptp(problem.floor_capacities, axis=1).max() > EPSILON)
    following = plain & ~problem.daylight & has_inner_edges
    groups = [rooms[(plain & ~following)[rooms]] for rooms in problem.members]
    areas = [float(area[rooms].sum()) for rooms in groups]
    shares = allocate(unreserved(stack.free.min(axis=1).clip(0).tolist(), sum(areas)), areas)
    for rooms, share in zip(groups, shares, strict=True):
        for room, floor in zip(rooms, distribute(area[rooms].tolist(), share), strict=True):
            stack.put(np.array([room]), floor)
    for room in np.flatnonzero(following):
        used = stack.floors[problem.members[problem.group[room]]]
        stack.put(np.array([room]), mode(used[used != NOWHERE].tolist() or [NOWHERE]))
    return stack.floors


class _Stack:
    def __init__(self, problem: Problem, overfill: bool) -> None:
        self.problem, self.overfill = problem, overfill
        self.floors = np.full(len(problem.rooms), NOWHERE)
        self.free = problem.floor_capacities.copy()

    def put(self, rooms: Ints, wanted: int) -> None:
        """On the floor nearest to the wanted one that has space; if none is wanted, most space."""
        area, daylight = self.problem.footprint[rooms], self.problem.daylight[rooms]
        left = self.free - (area.sum(), area[daylight].sum())
        spare = left.min(axis=1) if daylight.any() else left[:, 0]
        allowed = self.problem.allowed[rooms].all(axis=0)
        roomy = allowed & (spare >= -EPSILON)
        if roomy.any() and wanted != NOWHERE:
            floor = min(np.flatnonzero(roomy), key=lambda floor: abs(floor - wanted))
        elif roomy.any() or (self.overfill and allowed.any()):
            floor = np.where(allowed, spare, -np.inf).argmax()
        else:
            return
        self.floors[rooms], self.free[floor] = floor, left[floor]


def _ruled_units(problem: Problem) -> list[Ints]:
    """Rooms that must share a floor or may not take every floor; those with least choice first."""
    unit = problem.leader.copy()
    ruled = (unit != np.arange(len(unit))) | ~problem.allowed[:, problem.row_floor].all(axis=1)
    for group in problem.one_floor_groups:
        rooms = problem.members[group][problem.allowed[problem.members[group]].any(axis=1)]
        if len(rooms):
            unit[np.isin(unit, unit[rooms])] = unit[rooms[0]]
            ruled[rooms] = True
    units = [np.flatnonzero(unit == leader) for leader in np.unique(unit[ruled])]
    return sorted(units, key=lambda u: (problem.allowed[u].all(axis=0).sum(), -len(u)))
