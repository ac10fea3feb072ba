"""One run of the annealer for walk."""

import math

from ....arrange.compiled import Array, inlined, kernel, uniform
from ...problem.seats import WAYS
from ..pricing import MOVES_PER_STEP, Schedule, overflow_cost, reprice, temperature_at
from .moves import propose_any
from .state import DoorState, commit_drafts, copy_draft, count_breaks, settle_draft, way_at
from .walking import door_change, keep_walks, place_doors, put_doors_back, walk_change

GAIN_PER_METRE_PUSHED = 0.5
"""A move is given up if it would fail even though pushing doors aside gained this much."""


@kernel
def count_all(state: DoorState) -> float:
    """Places the doors of a new state, and gives its cost."""
    tally, cost = state.tally[0], 0.0
    for row in range(len(state.rows)):
        tally.drafts = tally.moved = 0
        index = copy_draft(state, row)
        settle_draft(state, index)
        place_doors(state, index)
        cost += _fees(state, index)
        commit_drafts(state)
    tally.moved = len(state.rooms)
    for index, room in enumerate(state.rooms):
        state.moved[index].door = room
        cost += door_change(state, room)
    keep_walks(state)
    return cost


@kernel
def anneal(
    state: DoorState, schedule: Schedule, cost: float, best: Array, best_gaps: Array
) -> float:
    """Gives the least cost with no row overfull; infinite if there was none.

    `best` gets each door's seat and slot. The first third does not count.
    """
    tally, least = state.tally[0], math.inf
    for step in range(schedule.steps):
        if schedule.halt[0]:
            break
        temperature = temperature_at(schedule, step)
        reprice(state.rows, schedule, step, temperature)
        for _ in range(MOVES_PER_STEP):
            tally.drafts, tally.moved, tally.pushed = 0, 0, 0.0
            propose_any(state)
            if tally.drafts:
                cost += _judge(state, -temperature * math.log(uniform(state.dice)))
            if not tally.overfull and cost < least - 1e-4 and 3 * step >= schedule.steps - 1:
                least = cost
                _remember(state, best, best_gaps)
    return least


@inlined
def _judge(state: DoorState, allowance: float) -> float:
    """Makes the drafted move if it costs no more than the allowance. Gives the change in cost."""
    tally, change = state.tally[0], 0.0
    for index in range(tally.drafts):
        if not settle_draft(state, index):
            return 0.0
        row = state.rows[state.drafts[index].row]
        allowance -= overflow_cost(row, state.drafts[index].load) - overflow_cost(row, row.load)
        if tally.has_fees:
            change += _fees(state, index) - row.fees
    for index in range(tally.drafts):
        place_doors(state, index)
    for turn in range(2):
        change += walk_change(state, turn == 0)
        if change - (1 - turn) * GAIN_PER_METRE_PUSHED * tally.pushed > allowance:
            put_doors_back(state)
            return 0.0
    keep_walks(state)
    commit_drafts(state)
    return change


@inlined
def _fees(state: DoorState, index: int) -> float:
    draft = state.drafts[index]
    draft.fees = state.tally[0].break_fee * count_breaks(state, index)
    for slot in range(draft.count):
        draft.fees += state.tolls[state.doors[state.draft_order[index, slot]].group, draft.row]
    return float(draft.fees)


@inlined
def _remember(state: DoorState, best: Array, best_gaps: Array) -> None:
    for index, room in enumerate(state.rooms):
        door = state.doors[room]
        best[index, 0] = door.row * WAYS + way_at(state.rows[door.row], door.slot)
        best[index, 1] = door.slot
    for row in range(len(state.rows)):
        best_gaps[row] = state.rows[row].gap
