"""One run of the annealer for walk."""

import math

from ...rows import WAYS
from ..compiled import Array, inlined, kernel, uniform
from ..pricing import MOVES_PER_STEP, Schedule, overflow_cost, reprice, temperature_at
from .board import Board, commit_drafts, copy_draft, count_breaks, settle_draft, way_at
from .moves import propose_any
from .walking import door_change, keep_walks, place_doors, put_doors_back, walk_change

GAIN_PER_METRE_PUSHED = 0.5
"""A move is given up if it would fail even though pushing doors aside gained this much."""


@kernel
def count_all(board: Board) -> float:
    """Places the doors of a new board, and gives its cost."""
    tally, cost = board.tally[0], 0.0
    for row in range(len(board.rows)):
        tally.drafts = tally.moved = 0
        index = copy_draft(board, row)
        settle_draft(board, index)
        place_doors(board, index)
        cost += _fees(board, index)
        commit_drafts(board)
    tally.moved = len(board.rooms)
    for index, room in enumerate(board.rooms):
        board.moved[index].door = room
        cost += door_change(board, room)
    keep_walks(board)
    return cost


@kernel
def anneal(board: Board, schedule: Schedule, cost: float, best: Array, best_gaps: Array) -> float:
    """Gives the least cost with no row overfull; infinite if there was none.

    `best` gets each door's seat and slot. The first third does not count.
    """
    tally, least = board.tally[0], math.inf
    for step in range(schedule.steps):
        if schedule.halt[0]:
            break
        temperature = temperature_at(schedule, step)
        reprice(board.rows, schedule, step, temperature)
        for _ in range(MOVES_PER_STEP):
            tally.drafts, tally.moved, tally.pushed = 0, 0, 0.0
            propose_any(board)
            if tally.drafts:
                cost += _judge(board, -temperature * math.log(uniform(board.dice)))
            if not tally.overfull and cost < least - 1e-4 and 3 * step >= schedule.steps - 1:
                least = cost
                _remember(board, best, best_gaps)
    return least


@inlined
def _judge(board: Board, allowance: float) -> float:
    """Makes the drafted move if it costs no more than the allowance. Gives the change in cost."""
    tally, change = board.tally[0], 0.0
    for index in range(tally.drafts):
        if not settle_draft(board, index):
            return 0.0
        row = board.rows[board.drafts[index].row]
        allowance -= overflow_cost(row, board.drafts[index].load) - overflow_cost(row, row.load)
        if tally.has_fees:
            change += _fees(board, index) - row.fees
    for index in range(tally.drafts):
        place_doors(board, index)
    for turn in range(2):
        change += walk_change(board, turn == 0)
        if change - (1 - turn) * GAIN_PER_METRE_PUSHED * tally.pushed > allowance:
            put_doors_back(board)
            return 0.0
    keep_walks(board)
    commit_drafts(board)
    return change


@inlined
def _fees(board: Board, index: int) -> float:
    draft = board.drafts[index]
    draft.fees = board.tally[0].break_fee * count_breaks(board, index)
    for slot in range(draft.count):
        draft.fees += board.tolls[board.doors[board.draft_order[index, slot]].group, draft.row]
    return float(draft.fees)


@inlined
def _remember(board: Board, best: Array, best_gaps: Array) -> None:
    for index, room in enumerate(board.rooms):
        door = board.doors[room]
        best[index, 0] = door.row * WAYS + way_at(board.rows[door.row], door.slot)
        best[index, 1] = door.slot
    for row in range(len(board.rows)):
        best_gaps[row] = board.rows[row].gap
