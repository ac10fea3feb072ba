"""The kinds of move. Each only drafts rows; the run decides."""

from ....arrange.compiled import Array, below, inlined
from ...problem.seats import NOWHERE
from .state import DoorState, append, copy_draft, open_draft
from .walking import along_corridor


@inlined
def propose_any(state: DoorState) -> None:
    """Each kind gets its share of a hundred rolls."""
    door = state.doors[state.rooms[below(state.dice, len(state.rooms))]]
    roll = below(state.dice, 100)
    if roll < 62:
        row, slot = _near_a_mate(state, door)
        if roll < 12:
            swap_with_twin(state, door, row, slot)
        elif row == door.row:
            reorder(state, row, door.slot, slot)
        else:
            exchange(state, door, row, slot)
    elif roll < 80:
        reach = 4 if roll < 74 else state.rows[door.row].count
        slot = door.slot + (1 + below(state.dice, reach)) * (2 * below(state.dice, 2) - 1)
        reorder(state, door.row, door.slot, max(0, min(slot, state.rows[door.row].count - 1)))
    elif roll < 88:
        move_gap(state, door.row)
    elif roll < 93:
        toggle_corner(state, door.row)
    else:
        mirror_both_sides(state, door)


@inlined
def _near_a_mate(state: DoorState, door: Array) -> tuple[int, int]:
    """A row and a slot in it, mostly close to another room of the group."""
    mate = state.doors[state.rooms[door.first_mate + below(state.dice, door.mates)]]
    roll = below(state.dice, 100)
    if roll < 35:
        return mate.row, mate.slot
    other = state.doors[state.rooms[below(state.dice, len(state.rooms))]]
    if roll < 40:
        return other.row, other.slot
    home = state.rows[mate.row]
    row: int = home.first_on_floor + below(state.dice, home.on_floor)
    rival: int = home.first_on_floor + below(state.dice, home.on_floor)
    slot, metres = _nearest_slot(state, row, mate)
    if rival != mate.row:
        rival_slot, rival_metres = _nearest_slot(state, rival, mate)
        if rival_metres < metres or row == mate.row:
            return rival, rival_slot
    return row, slot


@inlined
def _nearest_slot(state: DoorState, index: int, door: Array) -> tuple[int, float]:
    """By the first route to the row's wall. An empty row counts as near."""
    row = state.rows[index]
    if not row.count:
        return 0, 0.0
    route = state.routes[state.first_routes[state.walls[door.wall, 0] + row.wall]]
    spot = route[1] + min(max(door.spot - route[0], 0.0), route[2])
    slot = max(0, min(int((spot - row.low) / (row.high - row.low) * row.count), row.count - 1))
    return slot, along_corridor(state, door, state.doors[state.order[index, slot]])


@inlined
def _stretch(state: DoorState, row: int, slot: int, least: int) -> tuple[int, int]:
    """A few rooms around a slot, or the whole run of its group."""
    count, roll = state.rows[row].count, below(state.dice, 100)
    if roll < 12 and count:
        return _run_at(state, row, slot)
    size = min(count, max(least, int(roll >= 30) + int(roll >= 75) + int(roll >= 92)))
    start = max(0, min(slot + 1 - below(state.dice, size + 2), count - size))
    return start, start + size


@inlined
def _run_at(state: DoorState, row: int, slot: int) -> tuple[int, int]:
    order, start, stop = state.order[row], slot, slot + 1
    group = state.doors[order[slot]].group
    while start > 0 and state.doors[order[start - 1]].group == group:
        start -= 1
    while stop < state.rows[row].count and state.doors[order[stop]].group == group:
        stop += 1
    return start, stop


@inlined
def exchange(state: DoorState, door: Array, row: int, slot: int) -> None:
    """Two rows exchange stretches. The second stretch may be empty."""
    own, other = _stretch(state, door.row, door.slot, 1), _stretch(state, row, slot, 0)
    for target, cut, source, piece in (
        (door.row + 0, own, row, other),
        (row, other, door.row + 0, own),
    ):
        index = open_draft(state, target)
        append(state, index, target, 0, cut[0], False)
        append(state, index, source, piece[0], piece[1], below(state.dice, 2) == 0)
        append(state, index, target, cut[1], state.rows[target].count, False)
        draft, size = state.drafts[index], piece[1] - piece[0]
        if cut[0] <= draft.gap <= cut[1]:
            draft.gap = cut[0] + size * below(state.dice, 2)
        elif draft.gap > cut[1]:
            draft.gap += size - (cut[1] - cut[0])


@inlined
def swap_with_twin(state: DoorState, door: Array, row: int, slot: int) -> None:
    """With the nearest room of the same size and another group, so that nothing else shifts."""
    for step in range(7):
        at = slot + (step + 1) // 2 * (1 - 2 * (step & 1))
        if 0 <= at < state.rows[row].count:
            twin = state.doors[state.order[row, at]]
            if twin.size == door.size and twin.group != door.group:
                first = copy_draft(state, door.row)
                second = first if row == door.row else copy_draft(state, row)
                state.draft_order[first, door.slot] = state.order[row, at]
                state.draft_order[second, at] = state.order[door.row, door.slot]
                return


@inlined
def reorder(state: DoorState, row: int, one: int, other: int) -> None:
    """Within a row: swap the ends of a stretch, reverse it, or rotate it."""
    if one == other:
        return
    start, stop, roll = min(one, other), max(one, other) + 1, below(state.dice, 100)
    if roll < 10:
        start, stop = _run_at(state, row, start)[0], _run_at(state, row, stop - 1)[1]
    index = open_draft(state, row)
    append(state, index, row, 0, start, False)
    if roll & 3 == 0:
        append(state, index, row, start, stop, True)
    elif roll & 3 == 1:
        append(state, index, row, stop - 1, stop, False)
        append(state, index, row, start + 1, stop - 1, False)
        append(state, index, row, start, start + 1, False)
    else:
        middle = start + 1 if one < other else stop - 1
        if roll < 30:
            middle = (
                _run_at(state, row, start)[1]
                if roll < 10
                else start + 1 + below(state.dice, stop - start - 1)
            )
        append(state, index, row, min(middle, stop), stop, False)
        append(state, index, row, start, min(middle, stop), False)
    append(state, index, row, stop, state.rows[row].count, False)


@inlined
def move_gap(state: DoorState, row: int) -> None:
    draft = state.drafts[copy_draft(state, row)]
    if below(state.dice, 2):
        draft.gap = below(state.dice, draft.count + 1)
    else:
        draft.gap += 2 * below(state.dice, 2) - 1


@inlined
def toggle_corner(state: DoorState, row: int) -> None:
    """The room at one end leaves its corner, or takes it, from another row if need be."""
    end = below(state.dice, 2)
    corner = state.rows[row].corners[end]
    if corner == NOWHERE:
        return
    state.drafts[copy_draft(state, row)].ends ^= 1 << end
    holder = state.holders[corner]
    if holder != NOWHERE and holder != row:
        held = int(state.rows[holder].corners[1] == corner)
        state.drafts[copy_draft(state, holder)].ends &= ~(1 << held)


@inlined
def mirror_both_sides(state: DoorState, door: Array) -> None:
    """Reverses a length of corridor, so that groups on both its sides change places whole."""
    mate = state.doors[state.rooms[door.first_mate + below(state.dice, door.mates)]]
    if mate.row == door.row or mate.floor != door.floor:
        return
    direction, runs = 2 * below(state.dice, 2) - 1, 1 + below(state.dice, 3)
    for side in (door, mate):
        row = state.rows[side.row]
        start, stop = _run_at(state, side.row, side.slot)
        for _ in range(runs - 1):
            if direction > 0 and stop < row.count:
                stop = _run_at(state, side.row, stop)[1]
            elif direction < 0 and start > 0:
                start = _run_at(state, side.row, start - 1)[0]
        index = open_draft(state, side.row)
        append(state, index, side.row, 0, start, False)
        append(state, index, side.row, start, stop, True)
        append(state, index, side.row, stop, row.count, False)
        if start <= row.gap <= stop:
            state.drafts[index].gap = start + stop - row.gap
