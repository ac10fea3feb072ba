"""The moves that take rooms to other places."""

import math

from ..compiled import Array, below, inlined, internal, uniform
from .nodes import (
    give,
    mirror,
    remove_leaf,
    share_wants,
    split,
    trade_places,
    transpose,
    vacate,
    widened,
    wrap,
)
from .records import (
    FRESH,
    LEAF,
    NONE,
    ON_PATH,
    PASSAGE,
    PUSHING,
    VACANT,
)
from .state import TreeState, edit_node, edit_room, flag
from .targets import any_leaf


@inlined
def swap(state: TreeState, room: Array, target: int) -> None:
    """Two rooms take each other's leaves."""
    other = state.rooms[state.nodes[target].owner]
    if other.kind == PASSAGE or (other.kind != VACANT and not 0.4 < other.area / room.area < 2.5):
        return
    if other.kind == VACANT:
        while room.leaf != NONE:
            flag(state, room.leaf, ON_PATH)
            vacate(state, room.leaf, VACANT)
        give(state, target, room.index)
    else:
        edit_room(state, room.index).reshaped = edit_room(state, other.index).reshaped = True
        room.leaf, other.leaf = other.leaf, room.leaf
        for owner in (room, other):
            leaf = owner.leaf
            while leaf != NONE:
                edit_node(state, leaf).owner = owner.index
                leaf = state.nodes[leaf].next_leaf
        share_wants(state, other.index, PUSHING)
    share_wants(state, room.index, PUSHING)


@inlined
def exchange(state: TreeState, room: Array, target: int) -> None:
    """Two runs of about the same area take each other's place."""
    dice = state.dice
    group = room.group if state.work[0].victim < 0.15 else NONE
    area = (
        max(room.want, state.nodes[target].want)
        * (1.0, 1.0, 1.0, 2.0, 2.0, 3.0, 5.0)[below(dice, 7)]
    )
    first, last, want = _run_around(state, any_leaf(state, room), area, group)
    start, end, _ = _run_around(state, target, want, NONE)
    if _holds(state, first, last, start) or _holds(state, start, end, first):
        return
    one, other = wrap(state, first, last), wrap(state, start, end)
    trade_places(state, one, other)
    turned = state.nodes[one].axis != state.nodes[other].axis
    for index in (one, other):
        for axis in range(2):
            if below(dice, 2):
                mirror(state, index, axis)
        if turned:
            transpose(state, index)
        flag(state, index, FRESH)


@internal
def _run_around(state: TreeState, leaf: int, area: float, group: int) -> tuple[int, int, float]:
    """A run of siblings, at or above a leaf, that wants about that area; or all of one group."""
    first, last, want = leaf, leaf, max(state.nodes[leaf].want, state.nodes[leaf].area * 0.9)
    forwards, turns = below(state.dice, 2) == 0, 0
    while turns < 2:
        other = state.nodes[last].next if forwards else state.nodes[first].before
        parent = state.nodes[state.nodes[first].parent]
        if other == NONE and parent.first == first and state.nodes[last].next == NONE:
            if parent.parent == NONE:
                break
            first = last = parent.index
            turns = 0
            continue
        if other == NONE:
            joins = False
        elif group == NONE:
            joins = want + state.nodes[other].want / 2 < area
        else:
            inner = other
            while state.nodes[inner].axis != LEAF:
                inner = state.nodes[inner].first
            joins = state.rooms[state.nodes[inner].owner].group == group
        if joins:
            want += state.nodes[other].want
            first, last = (first, other) if forwards else (other, last)
        else:
            forwards, turns = not forwards, turns + 1
    return first, last, want


@inlined
def _holds(state: TreeState, first: int, last: int, index: int) -> bool:
    """Whether a node is in a run of siblings, or below one of them."""
    while index != NONE and state.nodes[index].parent != state.nodes[first].parent:
        index = state.nodes[index].parent
    while index != NONE and first != index and first != last:
        first = state.nodes[first].next
    return first == index


@inlined
def relocate(state: TreeState, room: Array, target: int, carves: bool) -> None:
    """A room comes beside a node, or takes a corner of a leaf, which leaves that room an annex."""
    dice, owner = state.dice, state.nodes[target].owner
    lift(state, room)
    axis, depth = below(dice, 2), math.sqrt(room.want) * 1e3 * 1.35 ** (2 * uniform(dice) - 1)
    node = state.nodes[target]
    if carves and node.area > 1.8 * room.want and state.rooms[owner].kind != PASSAGE:
        target = split(state, target, axis, below(dice, 2), int(max(depth, room.width)))
        strip = state.nodes[target]
        strip.area = (strip.box[2] - strip.box[0]) * (strip.box[3] - strip.box[1]) * 1e-6
        node.area, strip.area = max(node.area - strip.area, 0.0), max(strip.area - room.want, 0.0)
        if state.rooms[owner].kind == VACANT:
            vacate(state, target, VACANT)
        else:
            give(state, target, owner)
            share_wants(state, owner, PUSHING)
        axis = 1 - axis
    elif below(dice, 4):
        axis = state.nodes[node.parent].axis if below(dice, 4) else axis
    else:
        target = widened(state, target)
    box = state.nodes[target].box
    length = room.want * 1e6 / max(box[3 - axis] - box[1 - axis], 1)
    leaf = split(state, target, axis, below(dice, 2), int(min(length, 1e8)))
    give(state, leaf, room.index)
    share_wants(state, room.index, PUSHING)


@internal
def lift(state: TreeState, room: Array) -> None:
    """Takes a room out. Its floor goes to its siblings, to an open room beside it, or to nobody."""
    while room.leaf != NONE:
        leaf, roll = room.leaf, below(state.dice, 8)
        node = state.nodes[leaf]
        beside = (
            node.next if node.before == NONE or (roll & 1 and node.next != NONE) else node.before
        )
        heir = room.host if roll < 5 else NONE
        if roll == 5 and beside != NONE:
            heir = state.nodes[beside].owner
        if heir != NONE and heir != room.index and state.rooms[heir].is_movable:
            give(state, leaf, heir)
            share_wants(state, heir, ON_PATH)
        elif roll == 7:
            vacate(state, leaf, VACANT)
            flag(state, leaf, ON_PATH)
        else:
            remove_leaf(state, leaf)
