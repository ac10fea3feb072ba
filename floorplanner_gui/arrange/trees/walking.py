"""The walks between doors, from tables of stations along the corridor's walls."""

from ..compiled import Array, inlined, internal
from .records import NONE
from .state import TreeState

TRAY_WALK = 25.0
"""What a room that is left out is taken to walk, so that leaving it out saves no walking."""


@inlined
def walk_between(state: TreeState, one: Array, other: Array) -> float:
    if one.floor == NONE or other.floor == NONE:
        return TRAY_WALK
    if one.floor == other.floor:
        if one.gate == other.gate:
            return float((abs(one.x - other.x) + abs(one.y - other.y)) * 1e-3)
        return float(one.lead + other.lead + state.walks[one.row + other.column])
    # The last column is for floors that share no stairs: the nearest ones, and a detour.
    least = 1e9
    for stairs in range(state.to_stairs.shape[1]):
        way = state.to_stairs[one.station, stairs] + state.to_stairs[other.station, stairs]
        least = min(least, way)
    return float(one.lead + other.lead + least + state.climbs[abs(one.floor - other.floor)])


@internal
def walks_from(state: TreeState, room: Array, door: Array, skipped: int) -> float:
    """What a room's walks would cost from that door, but for the walk to the room `skipped`."""
    cost = 0.0
    for k in range(room.ties[0], room.ties[1]):
        tie, metres = state.ties[k], 0.0
        for other in range(tie.start, tie.stop):
            if other != room.index and other != skipped:
                metres += walk_between(state, door, state.doors[other])
        cost += tie.weight * metres
    return cost


@inlined
def share_of_walks(state: TreeState, room: Array) -> float:
    """Half of each walk to another movable room, which counts the other half, and all of the
    rest."""
    cost, door = 0.0, state.doors[room.index]
    for k in range(room.ties[0], room.ties[1]):
        tie = state.ties[k]
        for other in range(tie.start, tie.stop):
            if other != room.index:
                share = 0.5 if state.rooms[other].is_movable else 1.0
                cost += share * tie.weight * walk_between(state, door, state.doors[other])
    return cost


@inlined
def note_door(state: TreeState, room: Array) -> None:
    door, station = state.doors[room.index], state.stations[room.door_station]
    door.floor, door.station, door.x, door.y = (
        room.floor,
        room.door_station,
        room.door_x,
        room.door_y,
    )
    door.row, door.column, door.gate, door.lead = station.row, station.column, room.gate, room.lead


@internal
def walk_change(state: TreeState) -> float:
    """Moves the doors of the rooms that the move has touched, one after another."""
    work, change = state.work[0], 0.0
    for entry in range(work.edited_rooms):
        room = state.rooms[state.room_journal[entry].index]
        door = state.doors[room.index]
        counts = room.ties[0] < room.ties[1] and (
            (door.floor, door.station, door.gate) != (room.floor, room.door_station, room.gate)
            or (
                (door.x, door.y, door.lead) != (room.door_x, room.door_y, room.lead)
                and (room.lead or door.lead or room.has_open_mates)
            )
        )
        if counts:
            change -= walks_from(state, room, door, NONE)
        note_door(state, room)
        if counts:
            change += walks_from(state, room, door, NONE)
    return change
