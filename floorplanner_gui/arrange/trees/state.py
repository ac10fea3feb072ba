"""The arrays that one run works on, and the journal that takes a move back.

Coordinates are millimetres from the corner of the floor's plan, and a box is (x0, y0, x1, y1).
Areas are square metres. Costs are metres of one room's mean walk.
"""

from typing import NamedTuple

from ..compiled import Array, inlined
from .records import FREED, NONE, ON_PATH


class TreeState(NamedTuple):
    nodes: Array
    rooms: Array
    """The rooms of the list, by group. Then a stand-in for each node, which owns that node while
    it is vacant or a passage."""
    doors: Array
    """By room: its door as the walks were last counted."""
    pieces: Array
    features: Array
    """Boxes of several kinds, each with two tags. Pieces and rooms name ranges of them."""
    lines: Array
    first_lines: Array
    """By a coordinate's step of `PITCH`: the first line that is not below that step."""
    stations: Array
    walks: Array
    """Between the stations of one floor, row after row."""
    to_stairs: Array
    climbs: Array
    ties: Array
    allowed: Array
    """By room and floor."""
    movable: Array
    """The rooms of this run, the smallest first."""
    node_journal: Array
    room_journal: Array
    work: Array
    """One record: what the move under way has touched, and space for sums."""
    dice: Array


@inlined
def edit_node(state: TreeState, index: int) -> Array:
    """The node, noted in the journal so that it may be changed."""
    node, work = state.nodes[index], state.work[0]
    if node.stamp != work.stamp:
        state.node_journal[work.edited_nodes] = node
        work.edited_nodes += 1
        node.stamp = work.stamp
    return node


@inlined
def edit_room(state: TreeState, index: int) -> Array:
    """The same for a room. Its way in will be looked for again."""
    room, work = state.rooms[index], state.work[0]
    if room.stamp != work.stamp:
        state.room_journal[work.edited_rooms] = room
        work.edited_rooms += 1
        room.stamp, room.reshaped = work.stamp, False
    return room


@inlined
def flag(state: TreeState, index: int, mark: int) -> None:
    """Has the node, and the way to it from the root, cut again at the end of the move."""
    node, work = edit_node(state, index), state.work[0]
    node.mark = max(node.mark, mark, ON_PATH)
    if work.flagged < len(work.flags):
        work.flags[work.flagged] = index
        work.flagged += 1
    else:
        work.failed = True


@inlined
def begin_move(state: TreeState) -> None:
    work = state.work[0]
    work.stamp += 1
    work.edited_nodes = work.edited_rooms = work.flagged = work.pending = 0
    work.free_before, work.spare_before, work.failed = work.free, work.spare, False


@inlined
def take_back(state: TreeState) -> None:
    work = state.work[0]
    for entry in range(work.edited_nodes):
        state.nodes[state.node_journal[entry].index] = state.node_journal[entry]
    for entry in range(work.edited_rooms):
        state.rooms[state.room_journal[entry].index] = state.room_journal[entry]
    work.free, work.spare = work.free_before, work.spare_before


@inlined
def new_node(state: TreeState) -> int:
    work = state.work[0]
    index: int = work.free
    node = edit_node(state, index)
    work.free, work.spare = node.next, work.spare - 1
    node.parent = node.first = node.next = node.before = node.owner = node.next_leaf = NONE
    node.mark, node.want, node.area = ON_PATH, 0.0, 0.0
    node.least[0] = node.least[1] = 0
    return index


@inlined
def free_node(state: TreeState, index: int) -> None:
    node, work = edit_node(state, index), state.work[0]
    node.parent, node.next = FREED, work.free
    work.free, work.spare = index, work.spare + 1


@inlined
def contact(one: Array, other: Array) -> int:
    """How long a wall two boxes share that do not overlap. Either may be a wall itself."""
    width = min(one[2], other[2]) - max(one[0], other[0])
    height = min(one[3], other[3]) - max(one[1], other[1])
    return int(width + height) if width >= 0 and height >= 0 else 0


@inlined
def shared_area(one: Array, other: Array) -> float:
    width = min(one[2], other[2]) - max(one[0], other[0])
    height = min(one[3], other[3]) - max(one[1], other[1])
    return float(width * height * 1e-6) if width > 0 and height > 0 else 0.0


@inlined
def gap_between(one: Array, other: Array) -> int:
    across = max(one[0] - other[2], other[0] - one[2], 0)
    return int(across + max(one[1] - other[3], other[1] - one[3], 0))


@inlined
def copy_box(source: Array, target: Array) -> None:
    for side in range(4):
        target[side] = source[side]
