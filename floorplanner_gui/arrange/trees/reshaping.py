"""The moves that change the cuts and the leaves around a room."""

from ..compiled import below, inlined, uniform
from .cutting import line_index
from .nodes import (
    give,
    leaf_at,
    mirror,
    remove_leaf,
    share_wants,
    split,
    transpose,
    vacate,
    widened,
)
from .records import FRESH, NONE, OPEN, PASSAGE, PUSHING, REFLECT, TURN, VACANT
from .state import TreeState, edit_node, flag
from .targets import any_spare, neighbour


@inlined
def rearrange(state: TreeState, leaf: int, kind: int) -> None:
    """Turns the cuts between some siblings, reflects them, or shares out their floor anew."""
    index = widened(state, leaf)
    node = state.nodes[index]
    if kind == REFLECT:
        mirror(state, index, node.axis if below(state.dice, 4) else 1 - node.axis)
    elif kind == TURN:
        if below(state.dice, 2):
            mirror(state, index, node.axis)
        if below(state.dice, 2):
            transpose(state, index)
        else:
            node.axis = 1 - node.axis
    flag(state, index, PUSHING if kind == REFLECT else FRESH)


@inlined
def shift_cut(state: TreeState, leaf: int, aligns: bool) -> None:
    """Moves one side of a leaf: a little, to something that is built, or in line with a
    neighbour."""
    dice, axis, end, index = state.dice, below(state.dice, 2), below(state.dice, 2), leaf
    while state.nodes[index].parent != NONE:
        node = state.nodes[index]
        if state.nodes[node.parent].axis == axis and (node.next if end else node.before) != NONE:
            break
        index = node.parent
    if state.nodes[index].parent == NONE:
        return
    index = state.nodes[index].next if end else index
    node, row = edit_node(state, index), state.nodes[state.nodes[index].parent]
    at, way, roll = node.box[axis], state.work[0].direction, below(dice, 10)
    if aligns or roll < 1:
        across = row.box[3 - axis] + 1 if below(dice, 2) else row.box[1 - axis] - 1
        box = state.nodes[
            leaf_at(state, row.piece, across if axis else at, at if axis else across)
        ].box
        to = box[axis] if at - box[axis] < box[axis + 2] - at else box[axis + 2]
        if aligns and abs(to - at) > 450:
            return
    elif roll < 4:
        line = line_index(state, row, at)
        for _ in range(60):
            if not row.box[axis] < state.lines[line].at < row.box[axis + 2]:
                break
            line += way
            if state.lines[line].is_built:
                break
        to = state.lines[line].at
    else:
        to = at + way * int(50 * 40 ** uniform(dice))
    if to != at:
        node.box[axis] = edit_node(state, node.before).box[axis + 2] = to
        state.work[0].direction, state.work[0].levels = 1 if to > at else -1, 0
        flag(state, index, PUSHING)
        flag(state, node.before, PUSHING)


@inlined
def cede(state: TreeState, leaf: int) -> None:
    """A room takes a leaf beside it, or a slice of that leaf, as an annex."""
    dice, axis, end = state.dice, below(state.dice, 2), below(state.dice, 2)
    other = neighbour(state, leaf, axis, end)
    taker, node = state.nodes[leaf].owner, state.nodes[other]
    giver, own = state.rooms[node.owner], state.nodes[leaf].box
    if giver.index == taker or giver.kind == PASSAGE:
        return
    is_spare = giver.kind == VACANT or giver.leaf != other or node.next_leaf != NONE
    if not is_spare or below(dice, 2):
        if state.rooms[taker].kind != OPEN and below(dice, 3):
            return
        side = below(dice, 2)
        length = max(state.rooms[taker].width, state.work[0].min_door) + below(dice, 2) * below(
            dice, 1500
        )
        if below(dice, 3) == 0:
            other = split(state, other, axis, 1 - end, int(300 * 10 ** uniform(dice)))
        else:
            flush = (
                node.box[3 - axis] - own[1 - axis] if side else own[3 - axis] - node.box[1 - axis]
            )
            other = split(
                state, other, 1 - axis, side, flush if flush > 0 and below(dice, 2) else length
            )
        box = state.nodes[other].box
        state.nodes[other].area = min((box[2] - box[0]) * (box[3] - box[1]) * 1e-6, node.area)
    give(state, other, taker)
    share_wants(state, taker, PUSHING)
    if giver.kind != VACANT:
        share_wants(state, giver.index, PUSHING)


@inlined
def drop(state: TreeState, leaf: int) -> None:
    """Takes out an annex, or a vacant leaf or a passage beside the room."""
    room = state.rooms[state.nodes[leaf].owner]
    if room.leaf == leaf and state.nodes[leaf].next_leaf == NONE:
        leaf = neighbour(state, leaf, below(state.dice, 2), below(state.dice, 2))
        if below(state.dice, 2):
            leaf = any_spare(state)
        if leaf == NONE or state.nodes[leaf].owner < state.work[0].listed:
            return
        remove_leaf(state, leaf)
    else:
        remove_leaf(state, leaf)
        share_wants(state, room.index, PUSHING)


@inlined
def add_spare(state: TreeState, leaf: int) -> None:
    """A passage beside the room, or a vacant leaf that takes all that the rooms there can spare."""
    dice, work, axis, end = state.dice, state.work[0], below(state.dice, 2), below(state.dice, 2)
    room = state.rooms[state.nodes[leaf].owner]
    if work.passage_width and (room.access_fault > 0 or below(dice, 4) == 0):
        target = widened(state, leaf) if below(dice, 4) else leaf
        passage = split(state, target, axis, end, work.passage_width)
        vacate(state, passage, PASSAGE)
        box = state.nodes[passage].box
        state.nodes[passage].want = (box[3 - axis] - box[1 - axis]) * work.passage_width * 9e-7
        work.levels = max(work.levels, 1)
    else:
        target = widened(state, leaf) if below(dice, 2) else leaf
        vacate(state, split(state, target, axis, end, 10**8), VACANT)
        work.direction = 2 * end - 1
