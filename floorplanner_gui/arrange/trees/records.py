"""The fields of the records that compiled code works on. Importing this does not load Numba."""

from typing import Any

import numpy as np

from .taste import Taste

NONE = -1
FREED = -2
"""The parent of a node that is not in use."""
LEAF = -1
"""The axis of a node that has no children."""
CLEAN, ON_PATH, PUSHING, FRESH = 0, 1, 2, 3
"""What a move asks for a node: nothing; to visit it; to push its siblings aside until it has what
it wants; and also to share out its box anew."""
PASSAGE, OPEN, CLOSED, VACANT = 0, 1, 2, 3
"""Kinds of room. One of an earlier kind may be the way into one of a later kind."""
PITCH = 50
"""A cut lies on a multiple of this, in millimetres, or in line with something that is built."""
MOST_RECTS = 6
MOST_CELLS = 60
"""Along one axis of a room's shape, so that a column of cells fits the bits of a number."""
MOST_CHILDREN = 1024
NEARBY = 16


def _record(**fields: Any) -> np.dtype[np.void]:
    return np.dtype(list(fields.items()), align=True)


_BOX, _RANGE = ("i4", 4), ("i4", 2)

NODE = _record(
    index="i4", parent="i4", first="i4", next="i4", before="i4", axis="i4", piece="i4", mark="i4",
    box=_BOX, stamp="i8",
    # A leaf's room, and that room's next leaf.
    owner="i4", next_leaf="i4",
    # The floor that it has and that it needs, and the least that it can measure along each axis.
    area="f4", want="f4", least=_RANGE,
)  # fmt: skip

DOOR = _record(
    floor="i4", station="i4", x="i4", y="i4",
    # Where the station's row of `walks` starts, and the station's column there.
    row="i4", column="i4",
    # Doors of one gate reach each other without the corridor, which is `lead` metres away.
    gate="i4", lead="f4",
)  # fmt: skip

ROOM = _record(
    index="i4", kind="i4", group="i4", stamp="i8", reshaped="?", is_movable="?",
    # Its needs. `want` is the area with partitions.
    daylight="?", area="f4", want="f4", width="i4", aspect="f4",
    # Ranges: of rooms, of `ties`, and of the features that are rooms to adjoin and floor to shun.
    mates=_RANGE, ties=_RANGE, bonds=_RANGE, shunned=_RANGE, has_open_mates="?",
    # It pays `stay` for leaving `home`, and `pull` for each metre from the middle of that.
    home=_BOX, home_floor="i4", stay="f4", pull="f4",
    # Where it is. `rects` are the largest rectangles that one can walk in, the main one first.
    leaf="i4", floor="i4", piece="i4", bounds=_BOX, rects=("i4", (MOST_RECTS, 4)), count="i4",
    host="i4", prefers_host="?", has_entrance="?",
    door_station="i4", door_x="i4", door_y="i4", gate="i4", lead="f4",
    # A fault is in square metres, or what is as bad, and is paid for at the room's own price.
    shape_fault="f4", access_fault="f4", shape_cost="f4", access_cost="f4", price="f4",
)  # fmt: skip

PIECE = _record(
    floor="i4", root="i4", bounds=_BOX,
    # Ranges of features. Parts do not overlap. A corridor wall's tags are its range of stations,
    # and a facade wall's first tag is its bit in the lines' masks.
    parts=_RANGE, columns=_RANGE, corridor=_RANGE, glass=_RANGE, facade=_RANGE, corners=_RANGE,
    has_windows="?",
    # By axis: where the piece's entries in `first_lines` start, less its first step.
    line_offsets=_RANGE,
    # The floor's range of stations.
    stations=_RANGE,
)  # fmt: skip

FEATURE = _record(box=_BOX, tags=_RANGE)

LINE = _record(
    at="i4", is_built="?",
    # The facade walls on which no cut may end here, and the next lines down and up with others.
    mask="i8", skips=_RANGE,
)  # fmt: skip

STATION = _record(
    # A point just inside the piece, which is counted from the floor's first.
    x="i4", y="i4", piece="i4", row="i4", column="i4", escape="f4", nearby=("i4", NEARBY),
)  # fmt: skip

TIE = _record(start="i4", stop="i4", weight="f4")

WORK = _record(
    stamp="i8", edited_nodes="i4", edited_rooms="i4", failed="?",
    free="i4", spare="i4", free_before="i4", spare_before="i4",
    flagged="i4", flags=("i4", 256), pending="i4", stack=("i4", 65_536),
    # How the move under way cuts: how many levels up it may push, which way first, who goes short
    # if there is too little, and whether annexes give way.
    levels="i4", direction="i4", victim="f8", annexes_yield="?", allowance="f8",
    # The project's rules.
    listed="i4", min_door="i4", min_window="i4", passage_width="i4", partition="i4",
    max_escape="f4", most_corners="i4", may_grow="?",
    floors="i4", floor_list=("i4", 256), first_pieces=("i4", 256),
    spares="i4", spare_list=("i4", 1024), passages="i4", passage_list=("i4", 256),
    faulty="i4", faulty_list=("i4", 256),
    children=("i4", MOST_CHILDREN), cuts=("i4", MOST_CHILDREN + 1),
    steps="i4", step_at=("i4", 512), step_depth=("i8", 512), mask="i8",
    rects=("i4", (MOST_CELLS, 4)), cells=("i4", (MOST_CELLS, 4)), edges=("i4", (2, MOST_CELLS + 2)),
    columns=("i8", MOST_CELLS + 2),
    # The share of the prices of taste that counts at present.
    care="f8",
    **dict.fromkeys(Taste._fields, "f8"),
)  # fmt: skip

PIECE_OF, PREFERS_HOST, DEPTH, OWNER, AXIS, BOX = range(6)
TREE_COLUMNS = BOX + 4
"""Outside a run, trees are a table with a row for each node, parents before their children. These
are its columns. The owner is a room, `NO_OWNER` or `PASSAGE_OWNER`."""
NO_OWNER, PASSAGE_OWNER = -1, -2

SWAP, EXCHANGE, RELOCATE, CARVE, TURN, REFLECT, SHIFT, EVEN, CEDE, DROP = range(10)
SPARE, OTHER_DOOR, TRAY, ALIGN = range(10, 14)
"""Kinds of move. The first four take a room to another place."""
