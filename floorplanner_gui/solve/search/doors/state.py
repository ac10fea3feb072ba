"""The state of a run, and the drafts in which a move rewrites one or two rows."""

from typing import NamedTuple

from ....arrange.compiled import Array, inlined
from ....arrange.rows.lengths import NO_FIT
from ...problem.seats import BOTH_CORNERS, HIGH_CORNER, LOW_CORNER, NOWHERE, PLAIN


class DoorState(NamedTuple):
    """Numbered within one sector. Doors are in the order of their groups."""

    doors: Array
    """Of the sector's rooms, and of the rooms outside that they walk to."""
    rooms: Array
    """The doors that can move."""
    rows: Array
    order: Array
    """By row: its rooms, from the low end."""
    needs: Array
    """By kind of room, row and way."""
    holders: Array
    """By corner: the row whose room takes it, or NOWHERE."""
    tolls: Array
    """By group and row: what each room there pays for being unoriginal."""
    ties: Array
    """Ranges of doors with a weight. Each door has some: its own group, and those it is near."""
    walks: Array
    """By two doors that are tied."""
    fresh_walks: Array
    """The same under the drafts, for the doors that moved."""
    to_stairs: Array
    walls: Array
    first_routes: Array
    routes: Array
    first_links: Array
    links: Array
    drafts: Array
    draft_order: Array
    moved: Array
    """The doors that the drafts move, with where they were."""
    tally: Array
    dice: Array


@inlined
def open_draft(state: DoorState, row: int) -> int:
    """An empty draft that keeps the row's gap and corners."""
    index: int = state.tally[0].drafts
    draft, present = state.drafts[index], state.rows[row]
    draft.row, draft.count, draft.gap, draft.ends = row, 0, present.gap, present.ends
    state.tally[0].drafts += 1
    return index


@inlined
def append(state: DoorState, index: int, row: int, start: int, stop: int, backwards: bool) -> None:
    """Adds a stretch of a row to a draft."""
    draft = state.drafts[index]
    for slot in range(start, stop):
        room = state.order[row, start + stop - 1 - slot if backwards else slot]
        state.draft_order[index, draft.count] = room
        draft.count += 1


@inlined
def copy_draft(state: DoorState, row: int) -> int:
    index = open_draft(state, row)
    append(state, index, row, 0, state.rows[row].count, False)
    return index


@inlined
def way_at(draft: Array, slot: int) -> int:
    low = draft.ends & LOW_CORNER if slot == 0 else PLAIN
    return int(low | (draft.ends & HIGH_CORNER if slot == draft.count - 1 else PLAIN))


@inlined
def settle_draft(state: DoorState, index: int) -> bool:
    """Gives up corners that their new rooms cannot fill, and adds up the load. False if invalid."""
    draft, order = state.drafts[index], state.draft_order[index]
    if draft.count == 0:
        draft.ends = PLAIN
    elif draft.ends:
        for slot in (draft.count - 1, draft.count * 0):
            way = way_at(draft, slot)
            if state.needs[state.doors[order[slot]].kind, draft.row, way] == NO_FIT:
                draft.ends &= ~(HIGH_CORNER if way == BOTH_CORNERS and draft.ends == way else way)
    most = draft.count - (draft.ends >> 1)
    draft.gap = max(draft.ends & LOW_CORNER, min(draft.gap, most))
    draft.load = 0
    for slot in range(draft.count):
        need = state.needs[state.doors[order[slot]].kind, draft.row, way_at(draft, slot)]
        if need == NO_FIT:
            return False
        draft.load += need
    return not state.tally[0].has_chains or _chains_hold(state, index)


@inlined
def _chains_hold(state: DoorState, index: int) -> bool:
    draft, order = state.drafts[index], state.draft_order[index]
    missing = 0
    for slot in range(draft.count):
        door = state.doors[order[slot]]
        missing += int(door.next != NOWHERE) + int(door.follows)
        if slot and slot != draft.gap:
            before = order[slot - 1]
            missing -= 2 * int(door.next == before or state.doors[before].next == order[slot])
    return missing == 0


@inlined
def count_breaks(state: DoorState, index: int) -> int:
    """How often the group changes along the draft, or the gap parts a group."""
    draft, order = state.drafts[index], state.draft_order[index]
    breaks = 0
    for slot in range(1, draft.count):
        other = state.doors[order[slot]].group != state.doors[order[slot - 1]].group
        breaks += int(other or slot == draft.gap)
    return breaks


@inlined
def commit_drafts(state: DoorState) -> None:
    tally = state.tally[0]
    for index in range(tally.drafts):
        _hold_corners(state, state.drafts[index].row, NOWHERE)
    for index in range(tally.drafts):
        draft = state.drafts[index]
        row = state.rows[draft.row]
        tally.overfull += int(draft.load > row.length) - int(row.load > row.length)
        row.count, row.gap, row.ends, row.load = draft.count, draft.gap, draft.ends, draft.load
        row.fees = draft.fees
        _hold_corners(state, draft.row, draft.row)
        for slot in range(draft.count):
            room = state.draft_order[index, slot]
            state.order[draft.row, slot] = room
            state.doors[room].row, state.doors[room].slot = draft.row, slot


@inlined
def _hold_corners(state: DoorState, row: int, holder: int) -> None:
    for end in range(2):
        if state.rows[row].ends >> end & 1:
            state.holders[state.rows[row].corners[end]] = holder
