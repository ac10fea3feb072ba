"""Where the drafts put the doors, and what that does to the walks."""

import math

import numpy as np

from ...rows import HIGH_CORNER, LOW_CORNER
from ..compiled import Array, inlined, signed
from .board import Board, way_at

METRES_PER_UM = 1e-6
JUMP_METRES = 4.0
"""A door that moves less than this along its wall has only been pushed aside."""


@inlined
def place_doors(board: Board, index: int) -> None:
    """Moves the doors of a settled draft, and lists those that moved."""
    draft = board.drafts[index]
    row = board.rows[draft.row]
    at = 0
    for slot in range(draft.count):
        if slot == draft.gap:
            at += row.length - draft.load
        room, way = board.draft_order[index, slot], way_at(draft, slot)
        end = at + board.needs[board.doors[room].kind, draft.row, way]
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
        _move_door(board, room, row.floor, wall, np.float32(spot))
        at = end


@inlined
def _move_door(board: Board, room: int, floor: int, wall: int, spot: Array) -> None:
    door, tally = board.doors[room], board.tally[0]
    if door.spot != spot or door.wall != wall or door.floor != floor:
        note = board.moved[tally.moved]
        note.door, note.floor, note.wall, note.spot = room, door.floor, door.wall, door.spot
        push = abs(door.spot - spot)
        note.jumped = door.wall != wall or door.floor != floor or push > JUMP_METRES
        tally.pushed += 0.0 if note.jumped else push
        tally.moved += 1
        door.floor, door.wall, door.spot, door.knows_stairs = floor, wall, spot, False


@inlined
def put_doors_back(board: Board) -> None:
    for index in range(board.tally[0].moved):
        note = board.moved[index]
        door = board.doors[note.door]
        door.floor, door.wall, door.spot = note.floor, note.wall, note.spot
        door.knows_stairs = door.counted = False


@inlined
def walk_change(board: Board, jumped: bool) -> float:
    """For the doors that jumped, or for the others. Each pair counts once."""
    change = 0.0
    for index in range(board.tally[0].moved):
        if board.moved[index].jumped == jumped:
            change += door_change(board, board.moved[index].door)
    return change


@inlined
def door_change(board: Board, room: int) -> float:
    door, change = board.doors[room], 0.0
    known, fresh = board.walks[room], board.fresh_walks[room]
    for index in range(door.first_tie, door.last_tie):
        tie, longer = board.ties[index], np.float32(0)
        for other in range(np.uint64(tie.start), np.uint64(tie.stop)):
            mate = board.doors[other]
            if mate.floor == door.floor:
                metres = along_corridor(board, door, mate)
            else:
                metres = _by_stairs(board, room, signed(other))
            fresh[other] = metres
            longer += np.float32(0) if mate.counted else (metres - known[other]) * mate.weight
        change += tie.weight * longer
    door.counted = True
    return change


@inlined
def keep_walks(board: Board) -> None:
    for index in range(board.tally[0].moved):
        room = board.moved[index].door
        door = board.doors[room]
        door.counted = False
        for tie in range(door.first_tie, door.last_tie):
            for other in range(board.ties[tie].start, board.ties[tie].stop):
                board.walks[room, other] = board.walks[other, room] = board.fresh_walks[room, other]


@inlined
def along_corridor(board: Board, door: Array, other: Array) -> Array:
    pair = np.uint64(board.walls[np.uint64(door.wall), 0] + other.wall)
    route, last = (
        np.uint64(board.first_routes[pair]),
        np.uint64(board.first_routes[pair + np.uint64(1)]),
    )
    metres = np.float32(math.inf)
    while route < last:
        start = door.spot - board.routes[route, 0]
        leave = min(max(start, np.float32(0)), board.routes[route, 2])
        ends = abs(start - leave) + abs(other.spot - board.routes[route, 1] - leave)
        metres = min(metres, ends + board.routes[route, 3])
        route += np.uint64(1)
    return metres


@inlined
def _by_stairs(board: Board, first: int, second: int) -> Array:
    for room in (first, second):
        if not board.doors[room].knows_stairs:
            _find_stairs(board, room)
    floors = board.doors[first].floor, board.doors[second].floor
    metres = np.float32(math.inf)
    for index in range(board.first_links[floors][0], board.first_links[floors][1]):
        link = board.links[index]
        ends = board.to_stairs[first, link.leave_by] + board.to_stairs[second, link.arrive_by]
        metres = min(metres, ends + link.metres)
    return metres


@inlined
def _find_stairs(board: Board, room: int) -> None:
    door = board.doors[room]
    for stairs in range(board.first_links[door.floor, door.floor, 2]):
        pair, metres = board.walls[door.wall, 1] + stairs, math.inf
        for route in range(board.first_routes[pair], board.first_routes[pair + 1]):
            start = door.spot - board.routes[route, 0]
            outside = max(-start, start - board.routes[route, 2], 0.0)
            metres = min(metres, outside + board.routes[route, 3])
        board.to_stairs[room, stairs] = metres
    door.knows_stairs = True
