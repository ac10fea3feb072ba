"""The kinds of move. Each only proposes changes; the run decides."""

from ....arrange.compiled import below, inlined
from ...problem.seats import BOTH_CORNERS, LOW_CORNER, NOWHERE, PLAIN
from .state import SiteState, fits, propose


@inlined
def propose_any(state: SiteState) -> None:
    """Each kind gets its share of a hundred rolls."""
    room = below(state.dice, len(state.rooms))
    row = _target_row(state, room)
    count, roll = state.rows[row].count, below(state.dice, 100)
    if row == state.rooms[room].row or not count or roll < 21:
        shift(state, room, row)
        return
    other = state.occupants[row, below(state.dice, count)]
    if roll < 54:
        swap(state, room, other)
    elif roll < 68:
        swap_for_two(state, room, other)
    elif roll < 80:
        trade_shares(state, room, other)
    elif roll < 85:
        move_share(state, room, row)
    elif roll < 95:
        trade_equal_rooms(state, room, other)
    elif roll < 99:
        swap_rows(state, state.rooms[room].row, row)
    else:
        exchange_groups(state, room, other)


@inlined
def _target_row(state: SiteState, room: int) -> int:
    """Mostly where the room's group already is, or on such a floor."""
    roll, mover = below(state.dice, 100), state.rooms[room]
    if roll < 4:
        return below(state.dice, len(state.rows))
    row: int = state.rooms[mover.first_mate + below(state.dice, mover.mates)].row
    if roll < 55 and row != mover.row:
        return row
    return int(state.rows[row].first_on_floor + below(state.dice, state.rows[row].on_floor))


@inlined
def shift(state: SiteState, room: int, row: int) -> None:
    """To a plain seat or a corner. Whoever holds that corner steps aside or takes its seat."""
    mover, way = state.rooms[room], below(state.dice, 5) % 4
    if not fits(state, room, row, way):
        way = PLAIN
    if row == mover.row and way == mover.way:
        return
    propose(state, room, row, way)
    if way != PLAIN:
        holder = state.holders[state.rows[row].sites[LOW_CORNER if way == BOTH_CORNERS else way]]
        if holder != NOWHERE and holder != room:
            aside = below(state.dice, 2)
            target = state.rooms[holder].row if aside else mover.row
            propose(state, holder, target, PLAIN if aside else mover.way)


@inlined
def swap(state: SiteState, first: int, second: int) -> None:
    a, b = state.rooms[first], state.rooms[second]
    if a.group != b.group or a.kind != b.kind:
        propose(state, first, b.row, b.way)
        propose(state, second, a.row, a.way)


@inlined
def swap_for_two(state: SiteState, room: int, other: int) -> None:
    row = state.rooms[other].row
    third = state.occupants[row, below(state.dice, state.rows[row].count)]
    swap(state, room, other)
    if third != other:
        propose(state, third, state.rooms[room].row, PLAIN)


@inlined
def move_share(state: SiteState, room: int, target: int) -> None:
    """All the rooms that the group has in plain seats of this row."""
    row, group = state.rooms[room].row, state.rooms[room].group
    for slot in range(state.rows[row].count):
        mate = state.occupants[row, slot]
        if state.rooms[mate].group == group and state.rooms[mate].way == PLAIN:
            propose(state, mate, target, PLAIN)


@inlined
def trade_shares(state: SiteState, first: int, second: int) -> None:
    move_share(state, first, state.rooms[second].row)
    move_share(state, second, state.rooms[first].row)


@inlined
def trade_equal_rooms(state: SiteState, room: int, other: int) -> None:
    """A group leaves a row to another, for rooms of the same sizes in rows that it also uses."""
    row, group = state.rooms[room].row, state.rooms[room].group
    if group == state.rooms[other].group:
        return
    for slot in range(state.rows[row].count):
        mate = state.occupants[row, slot]
        if state.rooms[mate].group == group and state.rooms[mate].way == PLAIN:
            twin = _twin(state, mate, other, True)
            if twin == NOWHERE:
                propose(state, mate, state.rooms[other].row, PLAIN)
            else:
                swap(state, mate, twin)


@inlined
def exchange_groups(state: SiteState, first: int, second: int) -> None:
    """Two groups swap every pair of equal rooms."""
    a = state.rooms[first]
    if a.group != state.rooms[second].group:
        for mate in range(a.first_mate, a.first_mate + a.mates):
            twin = _twin(state, mate, second, False)
            if twin != NOWHERE:
                swap(state, mate, twin)


@inlined
def _twin(state: SiteState, room: int, other: int, beside_mates: bool) -> int:
    """A room of the same kind in the other's group, in another row, that is not moving yet."""
    mover, partner = state.rooms[room], state.rooms[other]
    start = below(state.dice, partner.mates)
    for step in range(start, start + partner.mates):
        index: int = partner.first_mate + (step if step < partner.mates else step - partner.mates)
        twin = state.rooms[index]
        if twin.kind == mover.kind and not twin.moving and twin.row != mover.row:
            known = state.counts[mover.group, state.rows[twin.row].sites[twin.way]] > 0
            if known or twin.row == partner.row or not beside_mates:
                return index
    return NOWHERE


@inlined
def swap_rows(state: SiteState, first: int, second: int) -> None:
    for row, target in ((first + 0, second + 0), (second + 0, first + 0)):
        for slot in range(state.rows[row].count):
            room = state.occupants[row, slot]
            if state.rooms[room].way == PLAIN and not state.rooms[room].follows:
                propose(state, room, target, PLAIN)
