"""The kinds of move. Each only proposes changes; the run decides."""

from ...rows import BOTH_CORNERS, LOW_CORNER, NOWHERE, PLAIN
from ..compiled import below, inlined
from .board import Board, fits, propose


@inlined
def propose_any(board: Board) -> None:
    """Each kind gets its share of a hundred rolls."""
    room = below(board.dice, len(board.rooms))
    row = _target_row(board, room)
    count, roll = board.rows[row].count, below(board.dice, 100)
    if row == board.rooms[room].row or not count or roll < 21:
        shift(board, room, row)
        return
    other = board.occupants[row, below(board.dice, count)]
    if roll < 54:
        swap(board, room, other)
    elif roll < 68:
        swap_for_two(board, room, other)
    elif roll < 80:
        trade_shares(board, room, other)
    elif roll < 85:
        move_share(board, room, row)
    elif roll < 95:
        trade_equal_rooms(board, room, other)
    elif roll < 99:
        swap_rows(board, board.rooms[room].row, row)
    else:
        exchange_groups(board, room, other)


@inlined
def _target_row(board: Board, room: int) -> int:
    """Mostly where the room's group already is, or on such a floor."""
    roll, mover = below(board.dice, 100), board.rooms[room]
    if roll < 4:
        return below(board.dice, len(board.rows))
    row: int = board.rooms[mover.first_mate + below(board.dice, mover.mates)].row
    if roll < 55 and row != mover.row:
        return row
    return int(board.rows[row].first_on_floor + below(board.dice, board.rows[row].on_floor))


@inlined
def shift(board: Board, room: int, row: int) -> None:
    """To a plain seat or a corner. Whoever holds that corner steps aside or takes its seat."""
    mover, way = board.rooms[room], below(board.dice, 5) % 4
    if not fits(board, room, row, way):
        way = PLAIN
    if row == mover.row and way == mover.way:
        return
    propose(board, room, row, way)
    if way != PLAIN:
        holder = board.holders[board.rows[row].sites[LOW_CORNER if way == BOTH_CORNERS else way]]
        if holder != NOWHERE and holder != room:
            aside = below(board.dice, 2)
            target = board.rooms[holder].row if aside else mover.row
            propose(board, holder, target, PLAIN if aside else mover.way)


@inlined
def swap(board: Board, first: int, second: int) -> None:
    a, b = board.rooms[first], board.rooms[second]
    if a.group != b.group or a.kind != b.kind:
        propose(board, first, b.row, b.way)
        propose(board, second, a.row, a.way)


@inlined
def swap_for_two(board: Board, room: int, other: int) -> None:
    row = board.rooms[other].row
    third = board.occupants[row, below(board.dice, board.rows[row].count)]
    swap(board, room, other)
    if third != other:
        propose(board, third, board.rooms[room].row, PLAIN)


@inlined
def move_share(board: Board, room: int, target: int) -> None:
    """All the rooms that the group has in plain seats of this row."""
    row, group = board.rooms[room].row, board.rooms[room].group
    for slot in range(board.rows[row].count):
        mate = board.occupants[row, slot]
        if board.rooms[mate].group == group and board.rooms[mate].way == PLAIN:
            propose(board, mate, target, PLAIN)


@inlined
def trade_shares(board: Board, first: int, second: int) -> None:
    move_share(board, first, board.rooms[second].row)
    move_share(board, second, board.rooms[first].row)


@inlined
def trade_equal_rooms(board: Board, room: int, other: int) -> None:
    """A group leaves a row to another, for rooms of the same sizes in rows that it also uses."""
    row, group = board.rooms[room].row, board.rooms[room].group
    if group == board.rooms[other].group:
        return
    for slot in range(board.rows[row].count):
        mate = board.occupants[row, slot]
        if board.rooms[mate].group == group and board.rooms[mate].way == PLAIN:
            twin = _twin(board, mate, other, True)
            if twin == NOWHERE:
                propose(board, mate, board.rooms[other].row, PLAIN)
            else:
                swap(board, mate, twin)


@inlined
def exchange_groups(board: Board, first: int, second: int) -> None:
    """Two groups swap every pair of equal rooms."""
    a = board.rooms[first]
    if a.group != board.rooms[second].group:
        for mate in range(a.first_mate, a.first_mate + a.mates):
            twin = _twin(board, mate, second, False)
            if twin != NOWHERE:
                swap(board, mate, twin)


@inlined
def _twin(board: Board, room: int, other: int, beside_mates: bool) -> int:
    """A room of the same kind in the other's group, in another row, that is not moving yet."""
    mover, partner = board.rooms[room], board.rooms[other]
    start = below(board.dice, partner.mates)
    for step in range(start, start + partner.mates):
        index: int = partner.first_mate + (step if step < partner.mates else step - partner.mates)
        twin = board.rooms[index]
        if twin.kind == mover.kind and not twin.moving and twin.row != mover.row:
            known = board.counts[mover.group, board.rows[twin.row].sites[twin.way]] > 0
            if known or twin.row == partner.row or not beside_mates:
                return index
    return NOWHERE


@inlined
def swap_rows(board: Board, first: int, second: int) -> None:
    for row, target in ((first + 0, second + 0), (second + 0, first + 0)):
        for slot in range(board.rows[row].count):
            room = board.occupants[row, slot]
            if board.rooms[room].way == PLAIN and not board.rooms[room].follows:
                propose(board, room, target, PLAIN)
