"""One run of the annealer for proximity."""

import math

from ....arrange.compiled import Array, inlined, kernel, uniform
from ...problem.seats import NOWHERE, PLAIN, WAYS
from ..pricing import MOVES_PER_STEP, Schedule, overflow_cost, reprice, temperature_at
from .moves import propose_any
from .state import (
    SiteState,
    clear_proposal,
    commit,
    corners_are_free,
    fits,
    propose,
    take_back,
    try_changes,
)


@kernel
def seat_all(state: SiteState, seats: Array, floors: Array) -> float:
    """Empties the tray of a new state, and gives the change in cost.

    A room goes to its seat if it has one, or else to the best of a few seats on its floor.
    """
    cost = 0.0
    for turn in range(2 * len(seats)):
        room, seated = turn % len(seats), turn < len(seats)
        if state.rooms[room].follows or seated != (seats[room] != NOWHERE):
            continue
        seat = seats[room] if seated else _cheap_seat(state, room, floors[room])
        if seat != NOWHERE:
            propose(state, room, seat // WAYS, seat % WAYS)
            if not state.tally[0].void and corners_are_free(state):
                cost += try_changes(state)
                commit(state)
            clear_proposal(state)
    return cost


@inlined
def _cheap_seat(state: SiteState, room: int, floor: int) -> int:
    mover, best, least = state.rooms[room], NOWHERE, math.inf
    for index in range(len(state.rows) - 1):
        row = state.rows[index]
        for way in range(WAYS if row.floor == floor else 0):
            site = row.sites[way]
            if fits(state, room, index, way) and (way == PLAIN or state.holders[site] == NOWHERE):
                load = row.load + state.needs[mover.kind, index, way]
                cost = overflow_cost(row, load) + 10 * uniform(state.dice)
                cost += 0 if state.counts[mover.group, site] else state.pulls[mover.group, site]
                if cost < least:
                    best, least = index * WAYS + way, cost
    return best


@kernel
def anneal(state: SiteState, schedule: Schedule, cost: float, best_seats: Array) -> float:
    """Gives the least cost with no row overfull, with its seats; infinite if there was none.

    The first third does not count, so that a run that finds nothing better still finds another.
    """
    tally, least = state.tally[0], math.inf
    for step in range(schedule.steps):
        if schedule.halt[0]:
            break
        temperature = temperature_at(schedule, step)
        reprice(state.rows, schedule, step, temperature)
        for _ in range(MOVES_PER_STEP):
            propose_any(state)
            if tally.changes and not tally.void and corners_are_free(state):
                change = try_changes(state)
                if _accepts(state.dice, change + tally.overflow, temperature):
                    commit(state)
                    cost += change
                else:
                    take_back(state)
            clear_proposal(state)
            if not tally.overfull and cost < least - 1e-9 and 3 * step >= schedule.steps - 1:
                least = cost
                for room in range(len(state.rooms)):
                    best_seats[room] = state.rooms[room].row * WAYS + state.rooms[room].way
    return least


@inlined
def _accepts(dice: Array, change: float, temperature: float) -> bool:
    if change <= 0 or change > 12 * temperature:
        return change <= 0
    return uniform(dice) < math.exp(-change / temperature)
