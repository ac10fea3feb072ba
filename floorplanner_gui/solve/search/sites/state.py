"""The state of a run, and the change that a move proposes to it."""

from typing import NamedTuple

from ....arrange.compiled import Array, inlined
from ....arrange.rows.lengths import NO_FIT
from ...problem.seats import BOTH_CORNERS, HIGH_CORNER, LOW_CORNER, NOWHERE, PLAIN
from ..pricing import overflow_cost

MOST_CHANGES = 64


class SiteState(NamedTuple):
    """Rooms, groups, rows and sites are numbered within one sector. The last row is the tray."""

    rooms: Array
    rows: Array
    occupants: Array
    """By row: its rooms, in no order."""
    needs: Array
    """By kind of room, row and way."""
    holders: Array
    """By site: the room in that corner, or NOWHERE."""
    counts: Array
    """By group and site: its rooms there."""
    distances: Array
    pulls: Array
    """By group and site: the sum of the distances to the sites that the group uses."""
    tolls: Array
    """By group and site: what each room there pays for `near` rules and for being unoriginal."""
    affinities: Array
    """By two groups: the weight of the distance between any two of their rooms."""
    changes: Array
    flips: Array
    """The sites that a group starts or ceases to use under the proposed changes."""
    tally: Array
    dice: Array


@inlined
def fits(state: SiteState, room: int, row: int, way: int) -> bool:
    return bool(state.needs[state.rooms[room].kind, row, way] != NO_FIT)


@inlined
def propose(state: SiteState, room: int, row: int, way: int) -> None:
    """Adds to the move. A room that cannot take the corner sits plainly; its chain follows it."""
    tally = state.tally[0]
    if not fits(state, room, row, way):
        way = PLAIN
    tally.void |= state.rooms[room].follows
    while room != NOWHERE and not tally.void:
        mover = state.rooms[room]
        if mover.moving or tally.changes == MOST_CHANGES or not fits(state, room, row, way):
            tally.void = True
            return
        change = state.changes[tally.changes]
        change.room, change.row, change.way = room, row, way
        mover.moving = True
        tally.changes += 1
        room, way = mover.next, PLAIN


@inlined
def corners_are_free(state: SiteState) -> bool:
    for index in range(state.tally[0].changes):
        change = state.changes[index]
        for end in range(2):
            if change.way >> end & 1:
                corner = state.rows[change.row].sites[LOW_CORNER + end]
                holder = state.holders[corner]
                if holder != NOWHERE and not state.rooms[holder].moving:
                    return False
                if _claimed_before(state, index, corner):
                    return False
    return True


@inlined
def _claimed_before(state: SiteState, index: int, corner: int) -> bool:
    for earlier in range(index):
        change = state.changes[earlier]
        for end in range(2):
            if change.way >> end & 1 and state.rows[change.row].sites[LOW_CORNER + end] == corner:
                return True
    return False


@inlined
def try_changes(state: SiteState) -> float:
    """Enters the changes in the loads and counts, and gives the change in the score.

    The change in the price of overflow is left in the tally.
    """
    tally = state.tally[0]
    tally.flips, tally.overflow, gain = 0, 0.0, 0.0
    for index in range(tally.changes):
        change = state.changes[index]
        room = state.rooms[change.room]
        gain += _count(state, room, change.row, change.way, 1)
        gain += _count(state, room, room.row, room.way, -1)
    for index in range(tally.flips):
        flip = state.flips[index]
        gain += flip.sign * state.pulls[flip.group, flip.site]
        for earlier in range(index):
            other = state.flips[earlier]
            if other.group == flip.group:
                gain += flip.sign * other.sign * state.distances[flip.site, other.site]
    return gain + (_near_among_changes(state) if tally.has_near else 0.0)


@inlined
def _count(state: SiteState, room: Array, index: int, way: int, sign: int) -> float:
    row, tally = state.rows[index], state.tally[0]
    load = row.load + sign * state.needs[room.kind, index, way]
    tally.overflow += overflow_cost(row, load) - overflow_cost(row, row.load)
    tally.overfull += int(load > row.length) - int(row.load > row.length)
    row.load = load
    _count_site(state, room.group, row.sites[way], sign)
    if way == BOTH_CORNERS:
        _count_site(state, room.group, row.sites[HIGH_CORNER], sign)
    return float(sign * (state.tolls[room.group, row.sites[way]] + row.rent * room.area))


@inlined
def _count_site(state: SiteState, group: int, site: int, sign: int) -> None:
    state.counts[group, site] += sign
    if state.counts[group, site] == (sign > 0):
        flip = state.flips[state.tally[0].flips]
        flip.group, flip.site, flip.sign = group, site, sign
        state.tally[0].flips += 1


@inlined
def _near_among_changes(state: SiteState) -> float:
    """The tolls assume that the other room of each pair stays where it is."""
    correction, distances = 0.0, state.distances
    for index in range(state.tally[0].changes):
        group, old, new = _sites_of_change(state, index)
        for earlier in range(index):
            other, other_old, other_new = _sites_of_change(state, earlier)
            both = distances[new, other_new] + distances[old, other_old]
            either = distances[new, other_old] + distances[old, other_new]
            correction += state.affinities[group, other] * (both - either)
    return correction


@inlined
def _sites_of_change(state: SiteState, index: int) -> tuple[int, int, int]:
    change = state.changes[index]
    room = state.rooms[change.room]
    return (
        room.group,
        state.rows[room.row].sites[room.way],
        state.rows[change.row].sites[change.way],
    )


@inlined
def take_back(state: SiteState) -> None:
    state.tally[0].flips = 0
    for index in range(state.tally[0].changes):
        change = state.changes[index]
        room = state.rooms[change.room]
        _count(state, room, room.row, room.way, 1)
        _count(state, room, change.row, change.way, -1)


@inlined
def commit(state: SiteState) -> None:
    tally = state.tally[0]
    for index in range(tally.flips):
        flip = state.flips[index]
        for site in range(len(state.holders)):
            state.pulls[flip.group, site] += flip.sign * state.distances[flip.site, site]
    for index in range(tally.changes):
        if tally.has_near:
            _update_tolls(state, index)
        _leave(state, state.changes[index].room)
    for index in range(tally.changes):
        change = state.changes[index]
        _enter(state, change.room, change.row, change.way)


@inlined
def _update_tolls(state: SiteState, index: int) -> None:
    group, old, new = _sites_of_change(state, index)
    for other in range(len(state.affinities)):
        affinity = state.affinities[group, other]
        if affinity > 0:
            for site in range(len(state.holders)):
                further = state.distances[new, site] - state.distances[old, site]
                state.tolls[other, site] += affinity * further


@inlined
def _leave(state: SiteState, index: int) -> None:
    room = state.rooms[index]
    row = state.rows[room.row]
    row.count -= 1
    last = state.occupants[room.row, row.count]
    state.occupants[room.row, room.slot] = last
    state.rooms[last].slot = room.slot
    _hold_corners(state, row, room.way, NOWHERE)


@inlined
def _enter(state: SiteState, index: int, target: int, way: int) -> None:
    room, row = state.rooms[index], state.rows[target]
    room.row, room.way, room.slot = target, way, row.count
    state.occupants[target, row.count] = index
    row.count += 1
    _hold_corners(state, row, way, index)


@inlined
def _hold_corners(state: SiteState, row: Array, way: int, holder: int) -> None:
    for end in range(2):
        if way >> end & 1:
            state.holders[row.sites[LOW_CORNER + end]] = holder


@inlined
def clear_proposal(state: SiteState) -> None:
    tally = state.tally[0]
    for index in range(tally.changes):
        state.rooms[state.changes[index].room].moving = False
    tally.changes, tally.void = 0, False
