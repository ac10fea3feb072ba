"""Gives the nodes that a move has flagged their boxes. All other cuts stand still.

Cuts lie only on lines where a wall may end, so no room ever has a wall in a window or off the grid.
"""

from ..compiled import Array, inlined, internal
from .records import CLEAN, CLOSED, FRESH, LEAF, MOST_CHILDREN, NONE, PITCH, PUSHING, VACANT
from .state import TreeState, copy_box, edit_node, edit_room

BESIDE_VACANCY = 1.04
"""Where a row has vacant floor, its rooms are made at most this much larger than asked."""


@internal
def cut_again(state: TreeState) -> None:
    """Works down from the roots that `sum_up` has listed."""
    work = state.work[0]
    while work.pending and not work.failed:
        work.pending -= 1
        node = state.nodes[work.stack[work.pending]]
        if node.axis == LEAF:
            edit_room(state, node.owner).reshaped = True
        elif node.mark != CLEAN:
            _cut_row(state, node)
        node.mark = CLEAN


@internal
def keep_to_the_facade(state: TreeState, node: Array) -> None:
    """Fits a node's children into its box, and moves each cut that may not end where it does."""
    axis, child = node.axis, node.first
    _survey_box(state, node)
    start, high = node.box[axis], node.box[axis + 2]
    while child != NONE:
        inner = state.nodes[child]
        end = high if inner.next == NONE else inner.box[axis + 2]
        line = line_index(state, node, end)
        before = (
            line - 1 if state.lines[line].at > end > state.pieces[node.piece].bounds[axis] else line
        )
        if end < high and (state.lines[line].mask | state.lines[before].mask) & state.work[0].mask:
            end = nearest_line(state, node, end)
        copy_box(node.box, inner.box)
        inner.box[axis], inner.box[axis + 2] = start, min(max(end, start), high)
        start, child = inner.box[axis + 2], inner.next


@inlined
def _cut_row(state: TreeState, node: Array) -> None:
    work, axis, count, child = state.work[0], node.axis, 0, node.first
    cuts, low, high = work.cuts, node.box[axis], node.box[axis + 2]
    is_resized, pushes = node.mark == FRESH, False
    while child != NONE and count < MOST_CHILDREN:
        inner = state.nodes[child]
        work.children[count], cuts[count] = child, inner.box[axis]
        is_resized |= inner.box[1 - axis] != node.box[1 - axis]
        is_resized |= inner.box[3 - axis] != node.box[3 - axis]
        pushes |= inner.mark >= PUSHING
        child, count = inner.next, count + 1
    work.failed |= child != NONE or work.pending + count > len(work.stack)
    if work.failed:
        return
    pushes |= cuts[0] != low or state.nodes[work.children[count - 1]].box[axis + 2] != high
    cuts[0], cuts[count] = low, high
    if count > 1 and (pushes or is_resized):
        _survey_box(state, node)
        if node.mark == FRESH:
            _share_out(state, node, count)
        for k in range(1, count):
            if work.mask or node.mark == FRESH or state.nodes[work.children[k]].mark >= PUSHING:
                cuts[k] = nearest_line(state, node, cuts[k])
            cuts[k] = min(max(cuts[k], cuts[k - 1]), high)
        _make_space(state, node, count, is_resized)
    for k in range(count):
        inner = state.nodes[work.children[k]]
        moved = inner.box[axis] != cuts[k] or inner.box[axis + 2] != cuts[k + 1]
        if moved or is_resized or inner.mark != CLEAN or inner.piece != node.piece:
            edit_node(state, inner.index)
            inner.box[axis], inner.box[axis + 2], inner.piece = cuts[k], cuts[k + 1], node.piece
            inner.box[1 - axis], inner.box[3 - axis] = node.box[1 - axis], node.box[3 - axis]
            inner.mark = FRESH if node.mark == FRESH else max(inner.mark, PUSHING)
            work.stack[work.pending] = inner.index
            work.pending += 1


@inlined
def _make_space(state: TreeState, node: Array, count: int, is_resized: bool) -> None:
    """Each child that has too little pushes the next cut on, first one way and then back.

    If the row is too short even so, the third sweep leaves the whole lack to one child. So one
    room is at fault and not all of them, and the row is sound once that room is taken out.
    """
    work, axis = state.work[0], node.axis
    cuts, way, victim = work.cuts, work.direction, int(work.victim * count)
    low, high = cuts[0], cuts[count]
    for sweep in range(3):
        overflows = False
        for step in range(count):
            k = step if way > 0 else count - 1 - step
            if sweep == 2 and k == victim:
                break
            inner = state.nodes[work.children[k]]
            moved = inner.box[axis] != cuts[k] or inner.box[axis + 2] != cuts[k + 1]
            if moved or is_resized or inner.mark >= PUSHING:
                near, far = (k, k + 1) if way > 0 else (k + 1, k)
                needed = _reach(state, inner, axis, cuts[near], way)
                if (needed - cuts[far]) * way > 0:
                    if step == count - 1:
                        overflows = True
                    else:
                        cuts[far] = min(max(next_line(state, node, needed, way), low), high)
        if not overflows:
            break
        way = -way
    for k in range(1, count):
        cuts[k] = max(cuts[k], cuts[k - 1])


@inlined
def _reach(state: TreeState, node: Array, axis: int, start: int, way: int) -> int:
    """How far a node must reach from `start` for its area, its width and its proportions."""
    work, want, least, aspect = state.work[0], node.want * 1e6, node.least[axis], 1e9
    if node.axis == LEAF:
        room = state.rooms[node.owner]
        if room.leaf != node.index or node.next_leaf != NONE:
            if work.annexes_yield and 2 * node.want < room.want:
                return start
        elif room.kind == CLOSED:
            aspect = room.aspect
    end, depth = _end_of_area(work, start, want, way)
    length = max((end - start) * way, least, int(depth / aspect + 0.999))
    return int(start + length * way)


@inlined
def _end_of_area(work: Array, start: int, area: float, way: int) -> tuple[int, int]:
    """Where so many square millimetres of the surveyed box end, and its greatest depth on the
    way."""
    deepest = 0
    if area <= 0:
        return start, deepest
    for step in range(work.steps - 1):
        k = step if way > 0 else work.steps - 2 - step
        near = max(start, work.step_at[k]) if way > 0 else min(start, work.step_at[k + 1])
        length, depth = (work.step_at[k + (way > 0)] - near) * way, work.step_depth[k]
        if length > 0 and depth > 0:
            deepest = max(deepest, depth)
            if length * depth >= area:
                return near + way * int(area / depth + 0.99), deepest
            area -= length * depth
    return start + way * 1_000_000_000, deepest


@inlined
def _survey_box(state: TreeState, node: Array) -> None:
    """Notes how deep the floor in the box is along its axis, and which facades its cuts may
    meet."""
    work, piece, axis, box = state.work[0], state.pieces[node.piece], node.axis, node.box
    work.steps = work.mask = 0
    for k in range(piece.parts[0], piece.columns[1]):
        part = state.features[k].box
        low, high = max(part[axis], box[axis]), min(part[axis + 2], box[axis + 2])
        depth = min(part[3 - axis], box[3 - axis]) - max(part[1 - axis], box[1 - axis])
        if low < high and depth > 0 and work.steps + 2 <= len(work.step_at):
            depth = depth if k < piece.parts[1] else -depth
            _add_step(work, low, depth)
            _add_step(work, high, -depth)
    for k in range(1, work.steps):
        work.step_depth[k] += work.step_depth[k - 1]
    for k in range(piece.facade[0], piece.facade[1]):
        wall = state.features[k]
        if box[1 - axis] <= wall.box[1 - axis] == wall.box[3 - axis] <= box[3 - axis]:
            work.mask |= 1 << wall.tags[0]


@inlined
def _add_step(work: Array, at: int, change: int) -> None:
    k = work.steps
    while k and work.step_at[k - 1] > at:
        work.step_at[k], work.step_depth[k] = work.step_at[k - 1], work.step_depth[k - 1]
        k -= 1
    work.step_at[k], work.step_depth[k] = at, change
    work.steps += 1


@inlined
def _share_out(state: TreeState, node: Array, count: int) -> None:
    """Cuts in proportion to the wants. Vacant leaves get what the rooms can spare."""
    work, area, wanted, vacancies = state.work[0], 0.0, 1e-3, 0
    for k in range(work.steps - 1):
        area += (work.step_at[k + 1] - work.step_at[k]) * work.step_depth[k]
    for k in range(count):
        inner = state.nodes[work.children[k]]
        wanted += inner.want
        vacancies += inner.axis == LEAF and state.rooms[inner.owner].kind == VACANT
    scale = min(area / wanted, BESIDE_VACANCY * 1e6) if vacancies else area / wanted
    so_far = 0.0
    for k in range(count - 1):
        inner = state.nodes[work.children[k]]
        so_far += inner.want * scale
        if inner.axis == LEAF and state.rooms[inner.owner].kind == VACANT:
            so_far += (area - wanted * scale) / vacancies
        work.cuts[k + 1] = min(_end_of_area(work, work.cuts[0], so_far, 1)[0], work.cuts[count])


@inlined
def line_index(state: TreeState, node: Array, at: int) -> int:
    """The first line of the node's piece and axis that is not below the coordinate."""
    piece, axis = state.pieces[node.piece], node.axis
    at = min(max(at, piece.bounds[axis]), piece.bounds[axis + 2])
    index: int = state.first_lines[piece.line_offsets[axis] + at // PITCH]
    while state.lines[index].at < at:
        index += 1
    return index


@inlined
def next_line(state: TreeState, node: Array, at: int, way: int) -> int:
    """The first coordinate, from `at` on that way, on which the surveyed box may be cut."""
    index = line_index(state, node, at)
    if way < 0 and state.lines[index].at > max(at, state.pieces[node.piece].bounds[node.axis]):
        index -= 1
    while state.lines[index].mask & state.work[0].mask:
        index = state.lines[index].skips[int(way > 0)]
    return int(state.lines[index].at)


@inlined
def nearest_line(state: TreeState, node: Array, at: int) -> int:
    lower, upper = next_line(state, node, at, -1), next_line(state, node, at, 1)
    return lower if at - lower < upper - at else upper
