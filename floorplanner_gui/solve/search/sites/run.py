"""One run of the annealer for proximity."""

import math

from ...rows import NOWHERE, PLAIN, WAYS
from ..compiled import Array, inlined, kernel, uniform
from ..pricing import MOVES_PER_STEP, Schedule, overflow_cost, reprice, temperature_at
from .board import (
    Board,
    clear_proposal,
    commit,
    corners_are_free,
    fits,
    propose,
    take_back,
    try_changes,
)
from .moves import propose_any


@kernel
def seat_all(board: Board, seats: Array, floors: Array) -> float:
    """Empties the tray of a new board, and gives the change in cost.

    A room goes to its seat if it has one, or else to the best of a few seats on its floor.
    """
    cost = 0.0
    for turn in range(2 * len(seats)):
        room, seated = turn % len(seats), turn < len(seats)
        if board.rooms[room].follows or seated != (seats[room] != NOWHERE):
            continue
        seat = seats[room] if seated else _cheap_seat(board, room, floors[room])
        if seat != NOWHERE:
            propose(board, room, seat // WAYS, seat % WAYS)
            if not board.tally[0].void and corners_are_free(board):
                cost += try_changes(board)
                commit(board)
            clear_proposal(board)
    return cost


@inlined
def _cheap_seat(board: Board, room: int, floor: int) -> int:
    mover, best, least = board.rooms[room], NOWHERE, math.inf
    for index in range(len(board.rows) - 1):
        row = board.rows[index]
        for way in range(WAYS if row.floor == floor else 0):
            site = row.sites[way]
            if fits(board, room, index, way) and (way == PLAIN or board.holders[site] == NOWHERE):
                load = row.load + board.needs[mover.kind, index, way]
                cost = overflow_cost(row, load) + 10 * uniform(board.dice)
                cost += 0 if board.counts[mover.group, site] else board.pulls[mover.group, site]
                if cost < least:
                    best, least = index * WAYS + way, cost
    return best


@kernel
def anneal(board: Board, schedule: Schedule, cost: float, best_seats: Array) -> float:
    """Gives the least cost with no row overfull, with its seats; infinite if there was none.

    The first third does not count, so that a run that finds nothing better still finds another.
    """
    tally, least = board.tally[0], math.inf
    for step in range(schedule.steps):
        if schedule.halt[0]:
            break
        temperature = temperature_at(schedule, step)
        reprice(board.rows, schedule, step, temperature)
        for _ in range(MOVES_PER_STEP):
            propose_any(board)
            if tally.changes and not tally.void and corners_are_free(board):
                change = try_changes(board)
                if _accepts(board.dice, change + tally.overflow, temperature):
                    commit(board)
                    cost += change
                else:
                    take_back(board)
            clear_proposal(board)
            if not tally.overfull and cost < least - 1e-9 and 3 * step >= schedule.steps - 1:
                least = cost
                for room in range(len(board.rooms)):
                    best_seats[room] = board.rooms[room].row * WAYS + board.rooms[room].way
    return least


@inlined
def _accepts(dice: Array, change: float, temperature: float) -> bool:
    if change <= 0 or change > 12 * temperature:
        return change <= 0
    return uniform(dice) < math.exp(-change / temperature)
