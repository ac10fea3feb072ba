"""One run of simulated annealing on the trees.

A room may break a rule during a run. It then pays for the size of its fault and a step more, at a
price that rises for as long as it stays at fault.
"""

import math

from ..compiled import Array, below, inlined, internal, kernel, uniform
from .access import find_doors
from .cutting import cut_again, keep_to_the_facade
from .moves import propose
from .nodes import give, link, share_wants, sum_up, vacate
from .records import (
    ALIGN,
    AXIS,
    BOX,
    CARVE,
    CLEAN,
    DEPTH,
    LEAF,
    NO_OWNER,
    NONE,
    OWNER,
    PASSAGE,
    PASSAGE_OWNER,
    PIECE_OF,
    PREFERS_HOST,
    RELOCATE,
    VACANT,
)
from .shapes import measure
from .state import TreeState, begin_move, edit_room, new_node, take_back
from .walking import note_door, share_of_walks, walk_change

LEAST_SPARE_NODES = 12
ATTENTION, MOST_ATTENTION = 0.08, 0.4
"""The share of the moves that goes to each room at fault, and to all of them together."""
ALIGNING_BONUS = 1.5
"""What it is worth to bring a wall in line with one that it nearly continues."""
LOSS_PER_ROOM = 3.0
"""Square metres. Of two plans that leave out the same area, that with fewer rooms out is better."""


@kernel
def plant(state: TreeState, trees: Array) -> None:
    """Builds the trees of a table in a state that has none. Movable rooms in no tree are left
    out."""
    work = state.work[0]
    begin_move(state)
    for index in state.movable:
        room = edit_room(state, index)
        room.leaf, room.reshaped = NONE, True
    last = NONE
    for row in range(len(trees)):
        entry, index = trees[row], new_node(state)
        node = state.nodes[index]
        node.piece, node.axis = entry[PIECE_OF], entry[AXIS]
        for side in range(4):
            node.box[side] = entry[BOX + side]
        if not entry[DEPTH]:
            state.pieces[node.piece].root = index
        elif entry[DEPTH] > trees[row - 1, DEPTH]:
            link(state, index, last, NONE)
        else:
            for _ in range(trees[row - 1, DEPTH] - entry[DEPTH]):
                last = state.nodes[last].parent
            link(state, index, state.nodes[last].parent, last)
        if entry[OWNER] >= 0:
            give(state, index, entry[OWNER])
            state.rooms[entry[OWNER]].prefers_host = entry[PREFERS_HOST]
        elif node.axis == LEAF:
            vacate(state, index, PASSAGE if entry[OWNER] == PASSAGE_OWNER else VACANT)
        node.mark, last = CLEAN, index
    for index in range(len(trees)):
        if state.nodes[index].axis != LEAF:
            keep_to_the_facade(state, state.nodes[index])
    for entry in range(work.edited_rooms):
        measure(state, state.rooms[state.room_journal[entry].index])
    find_doors(state)
    for entry in range(work.edited_rooms):
        note_door(state, state.rooms[state.room_journal[entry].index])
    for index in state.movable:
        share_wants(state, index, CLEAN)
    for index in range(len(trees) - 1, -1, -1):
        _add_wants(state, index)


@kernel
def write_trees(state: TreeState, trees: Array) -> int:
    """The reverse of `plant`. Gives the number of rows."""
    rows = 0
    for piece in range(len(state.pieces)):
        index, depth = state.pieces[piece].root, 0
        while index != NONE:
            node, entry = state.nodes[index], trees[rows]
            entry[PIECE_OF], entry[DEPTH], entry[AXIS], entry[OWNER] = (
                piece,
                depth,
                node.axis,
                node.owner,
            )
            entry[PREFERS_HOST] = node.owner != NONE and state.rooms[node.owner].prefers_host
            if node.owner >= state.work[0].listed:
                is_passage = state.rooms[node.owner].kind == PASSAGE
                entry[OWNER] = PASSAGE_OWNER if is_passage else NO_OWNER
            for side in range(4):
                entry[BOX + side] = node.box[side]
            rows += 1
            if node.first != NONE:
                index, depth = node.first, depth + 1
                continue
            while state.nodes[index].next == NONE and depth:
                index, depth = state.nodes[index].parent, depth - 1
            index = state.nodes[index].next
    return rows


@kernel
def standing(state: TreeState) -> tuple[float, float]:
    """The area of the movable rooms that a plan would lose, and what all else about them costs."""
    lost, cost, work = 0.0, 0.0, state.work[0]
    for index in state.movable:
        room = state.rooms[index]
        if _fault(room) > 0 or (room.host != NONE and _fault(state.rooms[room.host]) > 0):
            lost += room.area + LOSS_PER_ROOM
        cost += room.shape_cost + room.access_cost
        cost += share_of_walks(state, room)
    for index in range(work.listed, len(state.rooms)):
        cost += state.rooms[index].shape_cost + state.rooms[index].access_cost
    return lost, cost


@kernel
def insert(state: TreeState, rooms: Array, tries: int, pricing: Array) -> None:
    """Puts each room where it costs least, of so many places that are tried."""
    dice = state.dice
    for index in rooms:
        _set_prices(state, pricing)
        least, best = math.inf, dice[0]
        for attempt in range(tries + 1):
            is_last, onward = attempt == tries, dice[0]
            if is_last:
                dice[0] = best
            rolls = dice[0]
            kind = CARVE if below(dice, 4) == 0 else RELOCATE
            change = _try(state, kind, state.rooms[index], least + is_last, is_last)
            if change < least:
                least, best = change, rolls
            if is_last:
                dice[0] = onward


@kernel
def anneal(
    state: TreeState,
    steps: int,
    temperature: float,
    pricing: Array,
    kinds: Array,
    best: Array,
    best_trees: Array,
) -> None:
    """Each step tries a move for each room, and then sets the prices.

    `pricing` is the lowest price, the factors by which one rises and falls in a step, and the
    highest. `kinds` lists kinds of move as often as they are to be tried. `best` holds the standing
    of `best_trees` and their number of rows; both are replaced by any trees that stand better.
    """
    work, dice = state.work[0], state.dice
    for _ in range(steps):
        _set_prices(state, pricing)
        for _ in range(max(len(state.movable), 32)):
            index = state.movable[below(dice, len(state.movable))]
            if work.faulty and uniform(dice) < min(MOST_ATTENTION, ATTENTION * work.faulty):
                index = work.faulty_list[below(dice, work.faulty)]
            kind = kinds[below(dice, len(kinds))]
            allowance = -temperature * math.log(uniform(dice)) + ALIGNING_BONUS * (kind == ALIGN)
            _try(state, kind, state.rooms[index], allowance, True)
        if _loss(state) <= best[0] + 1e-6:
            lost, cost = standing(state)
            if lost < best[0] - 1e-6 or (lost <= best[0] + 1e-6 and cost < best[1]):
                best[0], best[1], best[2] = lost, cost, write_trees(state, best_trees)


@inlined
def _fault(room: Array) -> float:
    fault = room.shape_fault + room.access_fault
    return float(fault + 0.5 + 0.02 * room.area) if fault > 0 else 0.0


@inlined
def _cost(state: TreeState, room: Array) -> float:
    return float(
        state.work[0].care * (room.shape_cost + room.access_cost) + room.price * _fault(room)
    )


@inlined
def _loss(state: TreeState) -> float:
    lost = 0.0
    for index in state.movable:
        lost += (state.rooms[index].area + LOSS_PER_ROOM) * (_fault(state.rooms[index]) > 0)
    return lost


@inlined
def _set_prices(state: TreeState, pricing: Array) -> None:
    """Also lists the rooms that are at fault, and the vacant leaves and the passages."""
    work = state.work[0]
    work.faulty = work.passages = work.spares = 0
    for index in state.movable:
        room = state.rooms[index]
        factor = pricing[1] if _fault(room) > 0 else pricing[2]
        room.price = min(max(room.price * factor, pricing[0]), pricing[3])
        if _fault(room) > 0 and work.faulty < len(work.faulty_list):
            work.faulty_list[work.faulty] = index
            work.faulty += 1
    for index in range(len(state.nodes)):
        owner = state.nodes[index].owner
        if owner >= work.listed and work.spares < len(work.spare_list):
            work.spare_list[work.spares] = owner
            work.spares += 1
        is_passage = owner >= work.listed and state.rooms[owner].kind == PASSAGE
        if is_passage and work.passages < len(work.passage_list):
            work.passage_list[work.passages] = owner
            work.passages += 1


@internal
def _try(state: TreeState, kind: int, room: Array, allowance: float, keeps: bool) -> float:
    """Gives the change in cost of one move, or infinity. It is kept if it is within the
    allowance."""
    work = state.work[0]
    begin_move(state)
    work.allowance, passages, change = allowance, work.passages, math.inf
    if work.spare >= LEAST_SPARE_NODES:
        propose(state, kind, room)
    walked = False
    if (work.flagged or work.edited_rooms) and not work.failed:
        sum_up(state)
        cut_again(state)
        change = _shape_change(state)
        if change - _hope(state) < allowance:
            find_doors(state)
            change = 0.0
            for entry in range(work.edited_rooms):
                before = state.room_journal[entry]
                change += _cost(state, state.rooms[before.index]) - _cost(state, before)
            walked = change - _hope(state) < allowance
        change = change + walk_change(state) if walked else math.inf
    if keeps and change < allowance:
        _keep(state)
    else:
        take_back(state)
        work.passages = passages
        for entry in range(work.edited_rooms if walked else 0):
            note_door(state, state.room_journal[entry])
    return change


@inlined
def _shape_change(state: TreeState) -> float:
    """Measures the rooms that have new leaves. At best, all faults of their doors are gone too."""
    work, change = state.work[0], 0.0
    for entry in range(work.edited_rooms):
        before = state.room_journal[entry]
        room = state.rooms[before.index]
        if room.reshaped and not work.failed:
            measure(state, room)
            room.access_fault = room.access_cost = 0.0
            change += _cost(state, room) - _cost(state, before)
    return math.inf if work.failed else change


@inlined
def _hope(state: TreeState) -> float:
    """About the most that a move can save in walks, from how far its rooms have gone."""
    hope = 1.0
    for entry in range(state.work[0].edited_rooms):
        before = state.room_journal[entry]
        room = state.rooms[before.index]
        if room.index < state.work[0].listed:
            gone = 0
            for side in range(4):
                gone += abs(room.bounds[side] - before.bounds[side])
            hope += 150.0 if room.floor != before.floor else gone * 1e-3 + 2 * before.lead
            hope += 20.0 * room.has_open_mates
    return hope


@inlined
def _keep(state: TreeState) -> None:
    """The leaves of a room with annexes want their new shares from now on."""
    for entry in range(state.work[0].edited_rooms):
        room = state.rooms[state.room_journal[entry].index]
        if room.reshaped and room.leaf != NONE and state.nodes[room.leaf].next_leaf != NONE:
            share_wants(state, room.index, CLEAN)
            leaf = room.leaf
            while leaf != NONE:
                index = state.nodes[leaf].parent
                while index != NONE:
                    _add_wants(state, index)
                    index = state.nodes[index].parent
                leaf = state.nodes[leaf].next_leaf


@inlined
def _add_wants(state: TreeState, index: int) -> None:
    node = state.nodes[index]
    if node.axis != LEAF:
        axis, child = node.axis, node.first
        node.want, node.least[0], node.least[1] = 0.0, 0, 0
        while child != NONE:
            inner = state.nodes[child]
            node.want += inner.want
            node.least[axis] += inner.least[axis]
            node.least[1 - axis] = max(node.least[1 - axis], inner.least[1 - axis])
            child = inner.next
