"""Where the drafts put the doors, and what that does to the walks."""

import math

import numpy as np

from ....arrange.compiled import Array, inlined, signed
from ...problem.seats import HIGH_CORNER, LOW_CORNER
from .state import DoorState, way_at

METRES_PER_UM = 1e-6
JUMP_METRES = 4.0
"""A door that moves less than this along its wall has only been pushed aside."""


@inlined
def place_doors(state: DoorState, index: int) -> None:
    """Moves the doors of a settled draft, and lists those that moved."""
    draft = state.drafts[index]
    row = state.rows[draft.row]
    at = 0
    for slot in range(draft.count):
        if slot == draft.gap:
            at += row.length - draft.load
        room, way = state.draft_order[index, slot], way_at(draft, slot)
        end = at + state.needs[state.doors[room].kind, draft.row, way]
        low = row.low + at * METRES_PER_UM - (row.runs[0] if way & LOW_CORNER else 0.0)
        high = row.low + end * METRES_PER_UM + (row.runs[1] if way & HIGH_CORNER else 0.0)
        wall, spot, longest = row.wall, (low + high) / 2, high - low
        if slot == 0 and at < 1000 and row.other_lengths[way & 1] > longest:
            other = way & 1
            wall, spot, longest = (
                row.other_walls[other],
                row.other_spots[other],
                row.other_lengths[other],
            )
        other = 2 + (way >> 1)
        if (
            slot == draft.count - 1
            and end > row.length - 1000
            and row.other_lengths[other] > longest
        ):
            wall, spot = row.other_walls[other], row.other_spots[other]
        _move_door(state, room, row.floor, wall, np.float32(spot))
        at = end


@inlined
def _move_door(state: DoorState, room: int, floor: int, wall: int, spot: Array) -> None:
    door, tally = state.doors[room], state.tally[0]
    if door.spot != spot or door.wall != wall or door.floor != floor:
        note = state.moved[tally.moved]
        note.door, note.floor, note.wall, note.spot = room, door.floor, door.wall, door.spot
        push = abs(door.spot - spot)
        note.jumped = door.wall != wall or door.floor != floor or push > JUMP_METRES
        tally.pushed += 0.0 if note.jumped else push
        tally.moved += 1
        door.floor, door.wall, door.spot, door.knows_stairs = floor, wall, spot, False


@inlined
def put_doors_back(state: DoorState) -> None:
    for index in range(state.tally[0].moved):
        note = state.moved[index]
        door = state.doors[note.door]
        door.floor, door.wall, door.spot = note.floor, note.wall, note.spot
        door.knows_stairs = door.counted = False


@inlined
def walk_change(state: DoorState, jumped: bool) -> float:
    """For the doors that jumped, or for the others. Each pair counts once."""
    change = 0.0
    for index in range(state.tally[0].moved):
        if state.moved[index].jumped == jumped:
            change += door_change(state, state.moved[index].door)
    return change


@inlined
def door_change(state: DoorState, room: int) -> float:
    door, change = state.doors[room], 0.0
    known, fresh = state.walks[room], state.fresh_walks[room]
    for index in range(door.first_tie, door.last_tie):
        tie, longer = state.ties[index], np.float32(0)
        for other in range(np.uint64(tie.start), np.uint64(tie.stop)):
            mate = state.doors[other]
            if mate.floor == door.floor:
                metres = along_corridor(state, door, mate)
            else:
                metres = _by_stairs(state, room, signed(other))
            fresh[other] = metres
            longer += np.float32(0) if mate.counted else (metres - known[other]) * mate.weight
        change += tie.weight * longer
    door.counted = True
    return change


@inlined
def keep_walks(state: DoorState) -> None:
    for index in range(state.tally[0].moved):
        room = state.moved[index].door
        door = state.doors[room]
        door.counted = False
        for tie in range(door.first_tie, door.last_tie):
            for other in range(state.ties[tie].start, state.ties[tie].stop):
                state.walks[room, other] = state.walks[other, room] = state.fresh_walks[room, other]


@inlined
def along_corridor(state: DoorState, door: Array, other: Array) -> Array:
    pair = np.uint64(state.walls[np.uint64(door.wall), 0] + other.wall)
    route, last = (
        np.uint64(state.first_routes[pair]),
        np.uint64(state.first_routes[pair + np.uint64(1)]),
    )
    metres = np.float32(math.inf)
    while route < last:
        start = door.spot - state.routes[route, 0]
        leave = min(max(start, np.float32(0)), state.routes[route, 2])
        ends = abs(start - leave) + abs(other.spot - state.routes[route, 1] - leave)
        metres = min(metres, ends + state.routes[route, 3])
        route += np.uint64(1)
    return metres


@inlined
def _by_stairs(state: DoorState, first: int, second: int) -> Array:
    for room in (first, second):
        if not state.doors[room].knows_stairs:
            _find_stairs(state, room)
    floors = state.doors[first].floor, state.doors[second].floor
    metres = np.float32(math.inf)
    for index in range(state.first_links[floors][0], state.first_links[floors][1]):
        link = state.links[index]
        ends = state.to_stairs[first, link.leave_by] + state.to_stairs[second, link.arrive_by]
        metres = min(metres, ends + link.metres)
    return metres


@inlined
def _find_stairs(state: DoorState, room: int) -> None:
    door = state.doors[room]
    for stairs in range(state.first_links[door.floor, door.floor, 2]):
        pair, metres = state.walls[door.wall, 1] + stairs, math.inf
        for route in range(state.first_routes[pair], state.first_routes[pair + 1]):
            start = door.spot - state.routes[route, 0]
            outside = max(-start, start - state.routes[route, 2], 0.0)
            metres = min(metres, outside + state.routes[route, 3])
        state.to_stairs[room, stairs] = metres
    door.knows_stairs = True
