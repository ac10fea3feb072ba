"""Finds each room's way in: from the corridor, from a passage, or through an open room."""

from ..compiled import Array, inlined, internal
from .records import CLOSED, NONE, OPEN, PASSAGE, VACANT
from .shapes import BROKEN, MISSING
from .state import TreeState, contact, edit_room, gap_between

BODY_WIDTH = 1200
"""Vacant floor is dead unless it can be entered this widely."""
STATION_ERROR = 0.7
"""Metres that an escape may be longer than it seems from the nearest station."""


@internal
def find_doors(state: TreeState) -> None:
    """For the rooms that the move has touched, and for those that depend on them."""
    work = state.work[0]
    for entry in range(work.edited_rooms):
        room = state.rooms[state.room_journal[entry].index]
        for k in range(room.bonds[0], room.bonds[1]):
            if state.rooms[state.features[k].tags[0]].is_movable:
                edit_room(state, state.features[k].tags[0])
    for kind in range(PASSAGE, VACANT + 1):
        for entry in range(work.edited_rooms):
            room = state.rooms[state.room_journal[entry].index]
            if room.kind == kind:
                _find_door(state, room)
            if kind <= OPEN and kind in (room.kind, state.room_journal[entry].kind):
                _touch_guests(state, room)


@inlined
def _touch_guests(state: TreeState, host: Array) -> None:
    is_open = host.kind == OPEN
    for k in range(host.mates[1] - host.mates[0] if is_open else len(state.movable)):
        guest = state.rooms[host.mates[0] + k if is_open else state.movable[k]]
        adjoins = guest.piece == host.piece and contact(guest.bounds, host.bounds) > 0
        if guest.is_movable and (guest.host == host.index or (adjoins and guest.kind > host.kind)):
            edit_room(state, guest.index)


@inlined
def _longest_wall(room: Array, box: Array, best: tuple[int, int, int]) -> tuple[int, int, int]:
    """The length and the middle of the room's longest wall on a box, if that beats `best`."""
    for k in range(room.count):
        rect = room.rects[k]
        length = contact(rect, box)
        if length > best[0]:
            x = (max(rect[0], box[0]) + min(rect[2], box[2])) // 2
            best = length, x, (max(rect[1], box[1]) + min(rect[3], box[3])) // 2
    return best


@inlined
def _wall_between(room: Array, other: Array) -> tuple[int, int, int]:
    best = 0, 0, 0
    if room.floor == other.floor and contact(room.bounds, other.bounds):
        for k in range(other.count):
            best = _longest_wall(room, other.rects[k], best)
    return best


@inlined
def _find_door(state: TreeState, room: Array) -> None:
    work = state.work[0]
    room.host, room.gate, room.has_entrance = NONE, room.index, False
    room.access_fault = room.access_cost = 0.0
    if room.leaf == NONE:
        return
    longest = _enter_from_the_corridor(state, room)
    if room.kind == VACANT:
        if longest < BODY_WIDTH:
            room.access_cost = work.island + work.dead * state.nodes[room.leaf].area
        return
    if room.kind == PASSAGE:
        room.has_entrance = longest >= work.passage_width
        room.access_cost = 0.0 if room.has_entrance else BROKEN
        return
    for k in range(work.passages):
        passage = state.rooms[work.passage_list[k]]
        if passage.kind == PASSAGE and passage.has_entrance:
            longest = _enter_through(room, passage, longest)
    room.has_entrance = longest >= work.min_door
    if room.kind == CLOSED and room.has_open_mates and (room.prefers_host or not room.has_entrance):
        through = work.min_door - 1
        for k in range(room.mates[0], room.mates[1]):
            if state.rooms[k].kind == OPEN:
                through = _enter_through(room, state.rooms[k], through)
        if through >= work.min_door:
            longest, room.access_cost = through, work.via
    if longest < work.min_door:
        room.access_fault = (MISSING * room.area + 2) * (1 - longest / work.min_door / 2)
    room.access_fault += _broken_bonds(state, room) + _past_the_escape_limit(state, room)


@inlined
def _enter_from_the_corridor(state: TreeState, room: Array) -> int:
    """Gives the length of the door's wall. A room with none walks from the nearest corridor
    wall."""
    piece, best, found = state.pieces[room.piece], (0, 0, 0), NONE
    for k in range(piece.corridor[0], piece.corridor[1]):
        if contact(room.bounds, state.features[k].box) > best[0]:
            longer = _longest_wall(room, state.features[k].box, best)
            if longer[0] > best[0]:
                best, found = longer, k
    main, x, y, gap = room.rects[0], best[1], best[2], 0
    if found == NONE:
        for k in range(piece.corridor[0], piece.corridor[1]):
            away = gap_between(main, state.features[k].box)
            if found == NONE or away < gap:
                found, gap = k, away
        x, y = (main[0] + main[2]) // 2, (main[1] + main[3]) // 2
    room.door_x, room.door_y, room.lead = x, y, gap * 1e-3
    if found == NONE:
        room.door_station = piece.stations[0]
        return 0
    wall, tags = state.features[found].box, state.features[found].tags
    along = min(max(x, wall[0]), wall[2]) - wall[0] + min(max(y, wall[1]), wall[3]) - wall[1]
    length = wall[2] - wall[0] + wall[3] - wall[1]
    room.door_station = tags[0] + along * (tags[1] - tags[0]) // (length + 1)
    return best[0]


@inlined
def _enter_through(room: Array, host: Array, to_beat: int) -> int:
    length, x, y = _wall_between(room, host)
    if length <= to_beat:
        return to_beat
    room.host, room.gate, room.door_station = host.index, host.gate, host.door_station
    room.door_x, room.door_y = x, y
    room.lead = host.lead + (abs(x - host.door_x) + abs(y - host.door_y)) * 1e-3
    return length


@inlined
def _broken_bonds(state: TreeState, room: Array) -> float:
    """A bond's tags are a room, and how long a wall this room must share with it."""
    fault = 0.0
    for k in range(room.bonds[0], room.bonds[1]):
        other, least = state.rooms[state.features[k].tags[0]], state.features[k].tags[1]
        if other.floor != NONE and _wall_between(room, other)[0] < least:
            apart = (
                gap_between(room.bounds, other.bounds) * 1e-3 if room.floor == other.floor else 30
            )
            fault += (0.15 * room.area + 1) * (1 + min(apart, 30) / 15)
    return fault


@inlined
def _past_the_escape_limit(state: TreeState, room: Array) -> float:
    limit, bounds = state.work[0].max_escape, room.bounds
    if not limit:
        return 0.0
    inside = max(room.door_x - bounds[0], bounds[2] - room.door_x)
    inside += max(room.door_y - bounds[1], bounds[3] - room.door_y)
    way = inside * 1e-3 + room.lead + state.stations[room.door_station].escape + STATION_ERROR
    return float(min(max(way - limit, 0.0), room.area))
