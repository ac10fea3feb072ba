"""Chooses where a room might go."""

from ..compiled import Array, below, inlined
from .nodes import (
    leaf_at,
)
from .records import EXCHANGE, NEARBY, NONE, SWAP, VACANT
from .state import TreeState
from .walking import walks_from

HOPE = 3.0
"""A move is given up untried if its rooms' new walks alone cost this much more than is allowed."""


@inlined
def any_leaf(state: TreeState, room: Array) -> int:
    leaf: int = room.leaf
    chosen, seen = leaf, 0
    while leaf != NONE:
        seen += 1
        if seen > 1 and below(state.dice, seen) == 0:
            chosen = leaf
        leaf = state.nodes[leaf].next_leaf
    return chosen


@inlined
def neighbour(state: TreeState, leaf: int, axis: int, end: int) -> int:
    """A leaf that touches one side of this one, or this one itself if there is none."""
    node = state.nodes[leaf]
    at = node.box[axis + 2] if end else node.box[axis] - 1
    across = node.box[1 - axis] + below(state.dice, node.box[3 - axis] - node.box[1 - axis] + 1)
    return leaf_at(state, node.piece, across if axis else at, at if axis else across)


@inlined
def any_spare(state: TreeState) -> int:
    """A vacant leaf or a passage, if the one that is drawn is still there."""
    work = state.work[0]
    return (
        int(state.rooms[work.spare_list[below(state.dice, work.spares)]].leaf)
        if work.spares
        else NONE
    )


@inlined
def target_for(state: TreeState, room: Array, kind: int) -> int:
    """A leaf to go to: mostly at or near another room of the group."""
    dice, roll = state.dice, below(state.dice, 100)
    mate = state.rooms[room.mates[0] + below(dice, room.mates[1] - room.mates[0])]
    if roll < 6:
        return any_spare(state)
    if roll < 10 or (room.leaf == NONE and (roll < 30 or mate.floor == NONE)):
        return _anywhere(state, room)
    if roll < 25 or mate.floor == NONE or (roll < 50 and room.shape_fault + room.access_fault > 0):
        mate = state.rooms[state.movable[below(dice, len(state.movable))]]
        if kind == SWAP:
            for _ in range(3):
                other = state.rooms[state.movable[below(dice, len(state.movable))]]
                if (
                    abs(other.area - room.area) < abs(mate.area - room.area)
                    and other.index != room.index
                ):
                    mate = other
        roll = 0
    elif roll < 35 and room.bonds[0] < room.bonds[1]:
        bond = state.features[room.bonds[0] + below(dice, room.bonds[1] - room.bonds[0])]
        mate = state.rooms[bond.tags[0]]
    if roll < 55 and mate.is_movable and mate.leaf != NONE and mate.index != room.index:
        return any_leaf(state, mate)
    if mate.floor == NONE:
        return NONE
    return _leaf_behind(
        state, mate.floor, state.stations[mate.door_station].nearby[below(dice, NEARBY)]
    )


@inlined
def _anywhere(state: TreeState, room: Array) -> int:
    work = state.work[0]
    for _ in range(2 * work.floors):
        floor = work.floor_list[below(state.dice, work.floors)]
        if state.allowed[room.index, floor]:
            stations = state.pieces[work.first_pieces[floor]].stations
            leaf = _leaf_behind(
                state, floor, stations[0] + below(state.dice, stations[1] - stations[0])
            )
            return (
                neighbour(state, leaf, below(state.dice, 2), below(state.dice, 2))
                if leaf != NONE and below(state.dice, 3) == 0
                else leaf
            )
    return NONE


@inlined
def _leaf_behind(state: TreeState, floor: int, index: int) -> int:
    station = state.stations[index]
    piece = state.work[0].first_pieces[floor] + station.piece
    if station.piece == NONE or state.pieces[piece].root == NONE:
        return NONE
    return leaf_at(state, piece, station.x, station.y)


@inlined
def _is_bound(room: Array) -> bool:
    """Whether it matters where this room is, rather than just some room like it."""
    return bool(room.bonds[0] < room.bonds[1] or room.home_floor != NONE or room.leaf == NONE)


@inlined
def is_promising(state: TreeState, room: Array, target: int, kind: int) -> bool:
    """Most moves fail on their walks, and those can be guessed before anything is cut."""
    other, work = state.rooms[state.nodes[target].owner], state.work[0]
    if other.index == room.index or not state.allowed[room.index, other.floor]:
        return False
    is_twin = other.group == room.group and other.area == room.area and other.kind == room.kind
    if kind == SWAP and is_twin and other.daylight == room.daylight and not _is_bound(room):
        return False
    if room.leaf == NONE or other.kind == VACANT or (kind == EXCHANGE and work.victim < 0.15):
        return True
    here, there = state.doors[room.index], state.doors[other.index]
    change = -room.price * (room.shape_fault + room.access_fault) - work.care * room.shape_cost
    change -= other.price * (other.shape_fault + other.access_fault)
    skipped = other.index if kind == SWAP else NONE
    change += walks_from(state, room, there, skipped) - walks_from(state, room, here, skipped)
    if kind <= EXCHANGE and other.group != room.group:
        change += walks_from(state, other, here, NONE) - walks_from(state, other, there, NONE)
    elif kind <= EXCHANGE:
        return True
    return bool(change < work.allowance + HOPE)
