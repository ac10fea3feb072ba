"""Changes to the shape of a tree. They leave the cuts to `cutting.py`."""

from ..compiled import below, inlined, internal
from .records import FREED, FRESH, LEAF, NONE, ON_PATH, PASSAGE, PUSHING, VACANT
from .state import TreeState, copy_box, edit_node, edit_room, flag, free_node, new_node


@inlined
def link(state: TreeState, index: int, parent: int, before: int) -> None:
    """Makes a node the child that follows `before`, or the first child if that is NONE."""
    node = edit_node(state, index)
    after = state.nodes[parent].first if before == NONE else state.nodes[before].next
    node.parent, node.before, node.next = parent, before, after
    if before == NONE:
        edit_node(state, parent).first = index
    else:
        edit_node(state, before).next = index
    if after != NONE:
        edit_node(state, after).before = index


@inlined
def unlink(state: TreeState, index: int) -> None:
    node = state.nodes[index]
    if node.before == NONE:
        edit_node(state, node.parent).first = node.next
    else:
        edit_node(state, node.before).next = node.next
    if node.next != NONE:
        edit_node(state, node.next).before = node.before


@internal
def wrap(state: TreeState, first: int, last: int) -> int:
    """Puts a run of siblings under a new node of their parent's axis, which takes their place."""
    index, start = new_node(state), state.nodes[first]
    node, parent = state.nodes[index], state.nodes[start.parent]
    node.axis, node.piece = parent.axis, parent.piece
    copy_box(start.box, node.box)
    node.box[node.axis + 2] = state.nodes[last].box[node.axis + 2]
    link(state, index, start.parent, start.before)
    tail = NONE
    while tail != last:
        child = node.next
        unlink(state, child)
        link(state, child, index, tail)
        node.want += state.nodes[child].want
        tail = child
    return index


@internal
def trade_places(state: TreeState, one: int, other: int) -> None:
    """Two nodes, of which neither is below the other, take each other's place and box."""
    a, b = edit_node(state, one), edit_node(state, other)
    marker = new_node(state)
    link(state, marker, a.parent, one)
    unlink(state, one)
    link(state, one, b.parent, other)
    unlink(state, other)
    link(state, other, state.nodes[marker].parent, marker)
    unlink(state, marker)
    free_node(state, marker)
    for side in range(4):
        a.box[side], b.box[side] = b.box[side], a.box[side]


@internal
def give(state: TreeState, leaf: int, owner: int) -> None:
    """Takes a leaf from its room, and gives it to another, or to none."""
    node = edit_node(state, leaf)
    if node.owner != NONE:
        room = edit_room(state, node.owner)
        room.reshaped = True
        if room.leaf == leaf:
            room.leaf = node.next_leaf
        else:
            earlier = room.leaf
            while state.nodes[earlier].next_leaf != leaf:
                earlier = state.nodes[earlier].next_leaf
            edit_node(state, earlier).next_leaf = node.next_leaf
    node.owner, node.next_leaf = owner, NONE
    if owner != NONE:
        room = edit_room(state, owner)
        node.next_leaf, room.leaf, room.reshaped = room.leaf, leaf, True


@inlined
def vacate(state: TreeState, leaf: int, kind: int) -> None:
    """Gives a leaf to its stand-in, as vacant floor or as a passage."""
    work = state.work[0]
    owner = work.listed + leaf
    give(state, leaf, owner)
    room, node = state.rooms[owner], state.nodes[leaf]
    room.kind, room.width = kind, work.passage_width if kind == PASSAGE else 0
    node.want, node.least[0], node.least[1] = 0.0, room.width, room.width
    if kind == PASSAGE:
        work.failed |= work.passages == len(work.passage_list)
        if not work.failed:
            work.passage_list[work.passages] = owner
            work.passages += 1


@internal
def share_wants(state: TreeState, index: int, mark: int) -> None:
    """Divides what a room needs among its leaves, as they now divide its floor."""
    room, total, leaf = state.rooms[index], 0.0, state.rooms[index].leaf
    while leaf != NONE:
        total += state.nodes[leaf].area + 1e-3
        leaf = state.nodes[leaf].next_leaf
    leaf = room.leaf
    while leaf != NONE:
        node = edit_node(state, leaf)
        share = (node.area + 1e-3) / total
        node.want = room.want * share
        for axis in range(2):
            extent = node.box[axis + 2] - node.box[axis]
            node.least[axis] = room.width if share > 0.5 else min(room.width, extent)
        if mark:
            flag(state, leaf, mark)
        leaf = node.next_leaf


@internal
def split(state: TreeState, target: int, axis: int, end: int, length: int) -> int:
    """A new leaf without an owner, which takes that length from one end of the target's box."""
    row, leaf = wrap(state, target, target), new_node(state)
    node, old = state.nodes[leaf], state.nodes[target]
    state.nodes[row].axis, node.axis, node.piece = axis, LEAF, old.piece
    copy_box(old.box, node.box)
    length = min(length, old.box[axis + 2] - old.box[axis])
    at = old.box[axis + 2] - length if end else old.box[axis] + length
    node.box[axis + 2 - 2 * end] = old.box[axis + 2 * end] = at
    link(state, leaf, row, target if end else NONE)
    flag(state, target, PUSHING)
    flag(state, leaf, PUSHING)
    return leaf


@internal
def remove_leaf(state: TreeState, leaf: int) -> None:
    """One of its siblings gets its floor. The last leaf of a row becomes vacant instead."""
    node = state.nodes[leaf]
    if node.before == NONE and node.next == NONE:
        vacate(state, leaf, VACANT)
        flag(state, leaf, ON_PATH)
        return
    give(state, leaf, NONE)
    axis = state.nodes[node.parent].axis
    if node.next != NONE and (node.before == NONE or below(state.dice, 2)):
        edit_node(state, node.next).box[axis] = node.box[axis]
        flag(state, node.next, ON_PATH)
    else:
        edit_node(state, node.before).box[axis + 2] = node.box[axis + 2]
        flag(state, node.before, ON_PATH)
    unlink(state, leaf)
    free_node(state, leaf)


@internal
def mirror(state: TreeState, top: int, axis: int) -> None:
    """Reflects all that is below a node within its box."""
    work, box = state.work[0], state.nodes[top].box
    twice_middle, depth = box[axis] + box[axis + 2], 1
    work.stack[0] = top
    while depth:
        depth -= 1
        node = edit_node(state, work.stack[depth])
        node.mark = max(node.mark, PUSHING)
        low, high = node.box[axis], node.box[axis + 2]
        node.box[axis], node.box[axis + 2] = twice_middle - high, twice_middle - low
        child = node.first
        while child != NONE:
            work.stack[depth] = child
            depth += 1
            inner = edit_node(state, child)
            after = inner.next
            if node.axis == axis:
                node.first, inner.next, inner.before = child, inner.before, after
            child = after


@inlined
def leaf_at(state: TreeState, piece: int, x: int, y: int) -> int:
    index: int = state.pieces[piece].root
    while state.nodes[index].axis != LEAF:
        axis = state.nodes[index].axis
        index = state.nodes[index].first
        while state.nodes[index].next != NONE and state.nodes[index].box[axis + 2] <= (
            y if axis else x
        ):
            index = state.nodes[index].next
    return index


@internal
def sum_up(state: TreeState) -> None:
    """Adds up the wants from each flagged node to its root, and lists the roots to cut again."""
    work = state.work[0]
    for entry in range(work.flagged):
        index, level = work.flags[entry], 0
        if state.nodes[index].parent == FREED:
            continue
        while True:
            node = edit_node(state, index)
            node.mark = max(node.mark, PUSHING if 0 < level <= work.levels else ON_PATH)
            if node.axis != LEAF:
                _add_children(state, index)
            if node.parent == NONE:
                break
            index, level = node.parent, level + 1
        if not work.pending or work.stack[work.pending - 1] != index:
            work.stack[work.pending] = index
            work.pending += 1


@inlined
def _add_children(state: TreeState, index: int) -> None:
    """A child that runs the same way, or has only one child, gives way to its children."""
    node = state.nodes[index]
    axis, child, want, along, across = node.axis, node.first, 0.0, 0, 0
    while child != NONE:
        inner = state.nodes[child]
        if inner.axis == axis or (inner.axis != LEAF and state.nodes[inner.first].next == NONE):
            child = _dissolve(state, child, axis)
            continue
        want, along = want + inner.want, along + inner.least[axis]
        across, child = max(across, inner.least[1 - axis]), inner.next
    node.want, node.least[axis], node.least[1 - axis] = want, along, across


@internal
def _dissolve(state: TreeState, index: int, axis: int) -> int:
    node = edit_node(state, index)
    first: int = node.first
    child, before, total, so_far = first, index, 0.0, 0.0
    while child != NONE:
        total += state.nodes[child].want + 1e-3
        child = state.nodes[child].next
    child = first
    while child != NONE:
        inner = edit_node(state, child)
        if node.mark == FRESH or child == first:
            inner.box[axis] = (
                node.box[axis] + (node.box[axis + 2] - node.box[axis]) * so_far / total
            )
            inner.mark = max(inner.mark, node.mark, ON_PATH)
        so_far += inner.want + 1e-3
        after = inner.next
        link(state, child, node.parent, before)
        before, child = child, after
    unlink(state, index)
    free_node(state, index)
    return first


@internal
def transpose(state: TreeState, top: int) -> None:
    work, depth = state.work[0], 1
    work.stack[0] = top
    while depth:
        depth -= 1
        node = edit_node(state, work.stack[depth])
        node.least[0], node.least[1] = node.least[1], node.least[0]
        node.axis = LEAF if node.axis == LEAF else 1 - node.axis
        child = node.first
        while child != NONE:
            work.stack[depth] = child
            child, depth = state.nodes[child].next, depth + 1


@internal
def widened(state: TreeState, index: int) -> int:
    """A node around this one: its parent, or a new one with a few of its siblings."""
    node = state.nodes[index]
    if below(state.dice, 3) == 0 and state.nodes[node.parent].parent != NONE:
        index = node.parent
        if below(state.dice, 2):
            return wrap(state, index, index)
    first = last = index
    for _ in range(1 + below(state.dice, 2) * (1 + below(state.dice, 2) * below(state.dice, 6))):
        before, after = state.nodes[first].before, state.nodes[last].next
        if after != NONE and (before == NONE or below(state.dice, 2)):
            last = after
        elif before != NONE:
            first = before
    return wrap(state, first, last)
