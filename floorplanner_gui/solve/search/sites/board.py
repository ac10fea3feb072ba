"""The state of a run, and the change that a move proposes to it."""

from typing import NamedTuple

from ....geometry import NO_FIT
from ...rows import BOTH_CORNERS, HIGH_CORNER, LOW_CORNER, NOWHERE, PLAIN
from ..compiled import Array, inlined
from ..pricing import overflow_cost

MOST_CHANGES = 64


class Board(NamedTuple):
    """Rooms, groups, rows and sites are numbered within one window. The last row is the tray."""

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
def fits(board: Board, room: int, row: int, way: int) -> bool:
    return bool(board.needs[board.rooms[room].kind, row, way] != NO_FIT)


@inlined
def propose(board: Board, room: int, row: int, way: int) -> None:
    """Adds to the move. A room that cannot take the corner sits plainly; its chain follows it."""
    tally = board.tally[0]
    if not fits(board, room, row, way):
        way = PLAIN
    tally.void |= board.rooms[room].follows
    while room != NOWHERE and not tally.void:
        mover = board.rooms[room]
        if mover.moving or tally.changes == MOST_CHANGES or not fits(board, room, row, way):
            tally.void = True
            return
        change = board.changes[tally.changes]
        change.room, change.row, change.way = room, row, way
        mover.moving = True
        tally.changes += 1
        room, way = mover.next, PLAIN


@inlined
def corners_are_free(board: Board) -> bool:
    for index in range(board.tally[0].changes):
        change = board.changes[index]
        for end in range(2):
            if change.way >> end & 1:
                corner = board.rows[change.row].sites[LOW_CORNER + end]
                holder = board.holders[corner]
                if holder != NOWHERE and not board.rooms[holder].moving:
                    return False
                if _claimed_before(board, index, corner):
                    return False
    return True


@inlined
def _claimed_before(board: Board, index: int, corner: int) -> bool:
    for earlier in range(index):
        change = board.changes[earlier]
        for end in range(2):
            if change.way >> end & 1 and board.rows[change.row].sites[LOW_CORNER + end] == corner:
                return True
    return False


@inlined
def try_changes(board: Board) -> float:
    """Enters the changes in the loads and counts, and gives the change in the score.

    The change in the price of overflow is left in the tally.
    """
    tally = board.tally[0]
    tally.flips, tally.overflow, gain = 0, 0.0, 0.0
    for index in range(tally.changes):
        change = board.changes[index]
        room = board.rooms[change.room]
        gain += _count(board, room, change.row, change.way, 1)
        gain += _count(board, room, room.row, room.way, -1)
    for index in range(tally.flips):
        flip = board.flips[index]
        gain += flip.sign * board.pulls[flip.group, flip.site]
        for earlier in range(index):
            other = board.flips[earlier]
            if other.group == flip.group:
                gain += flip.sign * other.sign * board.distances[flip.site, other.site]
    return gain + (_near_among_changes(board) if tally.has_near else 0.0)


@inlined
def _count(board: Board, room: Array, index: int, way: int, sign: int) -> float:
    row, tally = board.rows[index], board.tally[0]
    load = row.load + sign * board.needs[room.kind, index, way]
    tally.overflow += overflow_cost(row, load) - overflow_cost(row, row.load)
    tally.overfull += int(load > row.length) - int(row.load > row.length)
    row.load = load
    _count_site(board, room.group, row.sites[way], sign)
    if way == BOTH_CORNERS:
        _count_site(board, room.group, row.sites[HIGH_CORNER], sign)
    return float(sign * (board.tolls[room.group, row.sites[way]] + row.rent * room.area))


@inlined
def _count_site(board: Board, group: int, site: int, sign: int) -> None:
    board.counts[group, site] += sign
    if board.counts[group, site] == (sign > 0):
        flip = board.flips[board.tally[0].flips]
        flip.group, flip.site, flip.sign = group, site, sign
        board.tally[0].flips += 1


@inlined
def _near_among_changes(board: Board) -> float:
    """The tolls assume that the other room of each pair stays where it is."""
    correction, distances = 0.0, board.distances
    for index in range(board.tally[0].changes):
        group, old, new = _sites_of_change(board, index)
        for earlier in range(index):
            other, other_old, other_new = _sites_of_change(board, earlier)
            both = distances[new, other_new] + distances[old, other_old]
            either = distances[new, other_old] + distances[old, other_new]
            correction += board.affinities[group, other] * (both - either)
    return correction


@inlined
def _sites_of_change(board: Board, index: int) -> tuple[int, int, int]:
    change = board.changes[index]
    room = board.rooms[change.room]
    return (
        room.group,
        board.rows[room.row].sites[room.way],
        board.rows[change.row].sites[change.way],
    )


@inlined
def take_back(board: Board) -> None:
    board.tally[0].flips = 0
    for index in range(board.tally[0].changes):
        change = board.changes[index]
        room = board.rooms[change.room]
        _count(board, room, room.row, room.way, 1)
        _count(board, room, change.row, change.way, -1)


@inlined
def commit(board: Board) -> None:
    tally = board.tally[0]
    for index in range(tally.flips):
        flip = board.flips[index]
        for site in range(len(board.holders)):
            board.pulls[flip.group, site] += flip.sign * board.distances[flip.site, site]
    for index in range(tally.changes):
        if tally.has_near:
            _update_tolls(board, index)
        _leave(board, board.changes[index].room)
    for index in range(tally.changes):
        change = board.changes[index]
        _enter(board, change.room, change.row, change.way)


@inlined
def _update_tolls(board: Board, index: int) -> None:
    group, old, new = _sites_of_change(board, index)
    for other in range(len(board.affinities)):
        affinity = board.affinities[group, other]
        if affinity > 0:
            for site in range(len(board.holders)):
                further = board.distances[new, site] - board.distances[old, site]
                board.tolls[other, site] += affinity * further


@inlined
def _leave(board: Board, index: int) -> None:
    room = board.rooms[index]
    row = board.rows[room.row]
    row.count -= 1
    last = board.occupants[room.row, row.count]
    board.occupants[room.row, room.slot] = last
    board.rooms[last].slot = room.slot
    _hold_corners(board, row, room.way, NOWHERE)


@inlined
def _enter(board: Board, index: int, target: int, way: int) -> None:
    room, row = board.rooms[index], board.rows[target]
    room.row, room.way, room.slot = target, way, row.count
    board.occupants[target, row.count] = index
    row.count += 1
    _hold_corners(board, row, way, index)


@inlined
def _hold_corners(board: Board, row: Array, way: int, holder: int) -> None:
    for end in range(2):
        if way >> end & 1:
            board.holders[row.sites[LOW_CORNER + end]] = holder


@inlined
def clear_proposal(board: Board) -> None:
    tally = board.tally[0]
    for index in range(tally.changes):
        board.rooms[board.changes[index].room].moving = False
    tally.changes, tally.void = 0, False
