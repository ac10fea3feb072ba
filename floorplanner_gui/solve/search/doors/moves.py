"""The kinds of move. Each only drafts rows; the run decides."""

from ...rows import NOWHERE
from ..compiled import Array, below, inlined
from .board import Board, append, copy_draft, open_draft
from .walking import along_corridor


@inlined
def propose_any(board: Board) -> None:
    """Each kind gets its share of a hundred rolls."""
    door = board.doors[board.rooms[below(board.dice, len(board.rooms))]]
    roll = below(board.dice, 100)
    if roll < 62:
        row, slot = _near_a_mate(board, door)
        if roll < 12:
            swap_with_twin(board, door, row, slot)
        elif row == door.row:
            reorder(board, row, door.slot, slot)
        else:
            exchange(board, door, row, slot)
    elif roll < 80:
        reach = 4 if roll < 74 else board.rows[door.row].count
        slot = door.slot + (1 + below(board.dice, reach)) * (2 * below(board.dice, 2) - 1)
        reorder(board, door.row, door.slot, max(0, min(slot, board.rows[door.row].count - 1)))
    elif roll < 88:
        move_gap(board, door.row)
    elif roll < 93:
        toggle_corner(board, door.row)
    else:
        mirror_both_sides(board, door)


@inlined
def _near_a_mate(board: Board, door: Array) -> tuple[int, int]:
    """A row and a slot in it, mostly close to another room of the group."""
    mate = board.doors[board.rooms[door.first_mate + below(board.dice, door.mates)]]
    roll = below(board.dice, 100)
    if roll < 35:
        return mate.row, mate.slot
    other = board.doors[board.rooms[below(board.dice, len(board.rooms))]]
    if roll < 40:
        return other.row, other.slot
    home = board.rows[mate.row]
    row: int = home.first_on_floor + below(board.dice, home.on_floor)
    rival: int = home.first_on_floor + below(board.dice, home.on_floor)
    slot, metres = _nearest_slot(board, row, mate)
    if rival != mate.row:
        rival_slot, rival_metres = _nearest_slot(board, rival, mate)
        if rival_metres < metres or row == mate.row:
            return rival, rival_slot
    return row, slot


@inlined
def _nearest_slot(board: Board, index: int, door: Array) -> tuple[int, float]:
    """By the first route to the row's wall. An empty row counts as near."""
    row = board.rows[index]
    if not row.count:
        return 0, 0.0
    route = board.routes[board.first_routes[board.walls[door.wall, 0] + row.wall]]
    spot = route[1] + min(max(door.spot - route[0], 0.0), route[2])
    slot = max(0, min(int((spot - row.low) / (row.high - row.low) * row.count), row.count - 1))
    return slot, along_corridor(board, door, board.doors[board.order[index, slot]])


@inlined
def _stretch(board: Board, row: int, slot: int, least: int) -> tuple[int, int]:
    """A few rooms around a slot, or the whole run of its group."""
    count, roll = board.rows[row].count, below(board.dice, 100)
    if roll < 12 and count:
        return _run_at(board, row, slot)
    size = min(count, max(least, int(roll >= 30) + int(roll >= 75) + int(roll >= 92)))
    start = max(0, min(slot + 1 - below(board.dice, size + 2), count - size))
    return start, start + size


@inlined
def _run_at(board: Board, row: int, slot: int) -> tuple[int, int]:
    order, start, stop = board.order[row], slot, slot + 1
    group = board.doors[order[slot]].group
    while start > 0 and board.doors[order[start - 1]].group == group:
        start -= 1
    while stop < board.rows[row].count and board.doors[order[stop]].group == group:
        stop += 1
    return start, stop


@inlined
def exchange(board: Board, door: Array, row: int, slot: int) -> None:
    """Two rows exchange stretches. The second stretch may be empty."""
    own, other = _stretch(board, door.row, door.slot, 1), _stretch(board, row, slot, 0)
    for target, cut, source, piece in (
        (door.row + 0, own, row, other),
        (row, other, door.row + 0, own),
    ):
        index = open_draft(board, target)
        append(board, index, target, 0, cut[0], False)
        append(board, index, source, piece[0], piece[1], below(board.dice, 2) == 0)
        append(board, index, target, cut[1], board.rows[target].count, False)
        draft, size = board.drafts[index], piece[1] - piece[0]
        if cut[0] <= draft.gap <= cut[1]:
            draft.gap = cut[0] + size * below(board.dice, 2)
        elif draft.gap > cut[1]:
            draft.gap += size - (cut[1] - cut[0])


@inlined
def swap_with_twin(board: Board, door: Array, row: int, slot: int) -> None:
    """With the nearest room of the same size and another group, so that nothing else shifts."""
    for step in range(7):
        at = slot + (step + 1) // 2 * (1 - 2 * (step & 1))
        if 0 <= at < board.rows[row].count:
            twin = board.doors[board.order[row, at]]
            if twin.size == door.size and twin.group != door.group:
                first = copy_draft(board, door.row)
                second = first if row == door.row else copy_draft(board, row)
                board.draft_order[first, door.slot] = board.order[row, at]
                board.draft_order[second, at] = board.order[door.row, door.slot]
                return


@inlined
def reorder(board: Board, row: int, one: int, other: int) -> None:
    """Within a row: swap the ends of a stretch, reverse it, or rotate it."""
    if one == other:
        return
    start, stop, roll = min(one, other), max(one, other) + 1, below(board.dice, 100)
    if roll < 10:
        start, stop = _run_at(board, row, start)[0], _run_at(board, row, stop - 1)[1]
    index = open_draft(board, row)
    append(board, index, row, 0, start, False)
    if roll & 3 == 0:
        append(board, index, row, start, stop, True)
    elif roll & 3 == 1:
        append(board, index, row, stop - 1, stop, False)
        append(board, index, row, start + 1, stop - 1, False)
        append(board, index, row, start, start + 1, False)
    else:
        middle = start + 1 if one < other else stop - 1
        if roll < 30:
            middle = (
                _run_at(board, row, start)[1]
                if roll < 10
                else start + 1 + below(board.dice, stop - start - 1)
            )
        append(board, index, row, min(middle, stop), stop, False)
        append(board, index, row, start, min(middle, stop), False)
    append(board, index, row, stop, board.rows[row].count, False)


@inlined
def move_gap(board: Board, row: int) -> None:
    draft = board.drafts[copy_draft(board, row)]
    if below(board.dice, 2):
        draft.gap = below(board.dice, draft.count + 1)
    else:
        draft.gap += 2 * below(board.dice, 2) - 1


@inlined
def toggle_corner(board: Board, row: int) -> None:
    """The room at one end leaves its corner, or takes it, from another row if need be."""
    end = below(board.dice, 2)
    corner = board.rows[row].corners[end]
    if corner == NOWHERE:
        return
    board.drafts[copy_draft(board, row)].ends ^= 1 << end
    holder = board.holders[corner]
    if holder != NOWHERE and holder != row:
        held = int(board.rows[holder].corners[1] == corner)
        board.drafts[copy_draft(board, holder)].ends &= ~(1 << held)


@inlined
def mirror_both_sides(board: Board, door: Array) -> None:
    """Reverses a length of corridor, so that groups on both its sides change places whole."""
    mate = board.doors[board.rooms[door.first_mate + below(board.dice, door.mates)]]
    if mate.row == door.row or mate.floor != door.floor:
        return
    direction, runs = 2 * below(board.dice, 2) - 1, 1 + below(board.dice, 3)
    for side in (door, mate):
        row = board.rows[side.row]
        start, stop = _run_at(board, side.row, side.slot)
        for _ in range(runs - 1):
            if direction > 0 and stop < row.count:
                stop = _run_at(board, side.row, stop)[1]
            elif direction < 0 and start > 0:
                start = _run_at(board, side.row, start - 1)[0]
        index = open_draft(board, side.row)
        append(board, index, side.row, 0, start, False)
        append(board, index, side.row, start, stop, True)
        append(board, index, side.row, stop, row.count, False)
        if start <= row.gap <= stop:
            board.drafts[index].gap = start + stop - row.gap
