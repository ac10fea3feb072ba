"""Turns the rooms of a model into a room list, and into the layout that they have today."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from math import ceil, floor, sqrt

from ...geometry import geometry_of
from ...geometry.footprints import footprint_of
from ...model import MM2_PER_M2, MM_PER_M, Layout, Needs, Placement, Plan, Project, Rect, Room
from ...review import Survey, survey_of
from ..cad.purposes import Purpose
from ..cad.spaces import Use
from .circulation import Circulation
from .contents import ModelSpace
from .room_list import with_room_list
from .tiles import Tile

MOST_FILL = 0.95
"""The share of the built rooms' floor that the list may ask for, so that they can be rearranged."""
_LEAST_PANE = 300
_OPEN = Purpose.OPEN_PLAN, Purpose.HALL, Purpose.CORRIDOR


@dataclass
class BuiltSpace:
    """A room, while its line and its placement are worked out."""

    space: ModelSpace
    group: str
    needs: Needs
    placement: Placement


def with_rooms(project: Project, storeys: Sequence[Circulation]) -> tuple[Project, list[str]]:
    """The project has a floor for each of the storeys. The notes say what had to be changed."""
    tiles: list[dict[Tile, BuiltSpace]] = []
    for storey, name in zip(storeys, project.floor_index, strict=True):
        first = 1 + sum(map(len, tiles))
        in_order = sorted(storey.tiles(Use.ROOM), key=lambda tile: tile.space.number)
        tiles.append(
            {tile: _built(tile, storey, name, k, project) for k, tile in enumerate(in_order, first)}
        )
    rooms = [room for own in tiles for room in own.values()]
    project = _listed(project, rooms)
    notes: list[str] = []
    for storey, name, own in zip(storeys, project.floor_index, tiles, strict=True):
        project = project.with_plan(
            _with_walls_between_windows(project.plan_of(name), own.values())
        )
        survey = survey_of(project, name)
        notes += (f"{name}: {note}." for note in _find_ways_in(storey, own, survey, project))
    _measure(_listed(project, rooms), rooms)
    return _listed(project, rooms), notes


def _listed(project: Project, rooms: Sequence[BuiltSpace]) -> Project:
    """The facade of a plan without windows counts as glazed, so a limit keeps offices off it."""
    glazed = tuple(name for name in project.floor_index if project.plan_of(name).windows)
    limit = glazed if len(glazed) < len(project.floors) else ()
    entries = (
        Room(
            room.placement.room,
            room.group,
            room.space.name,
            room.needs,
            limit if room.needs.daylight else (),
            room.space.number,
            room.space.people,
        )
        for room in rooms
    )
    guids = {room.placement.room: room.space.guid for room in rooms}
    layout = Layout().with_placements(room.placement for room in rooms)
    return with_room_list(project, entries, guids).with_layout(layout)


def _built(tile: Tile, storey: Circulation, name: str, room: int, project: Project) -> BuiltSpace:
    """A room with no department goes into a group that is named after its floor."""
    shape = footprint_of(storey.areas[tile])
    is_open = tile.purpose in _OPEN or shape.rect.area < shape.area * 2 / 3
    needs = Needs(max(round(tile.space.shape.area / MM2_PER_M2, 2), 0.01), open=is_open)
    if (width := min(shape.rect.width, shape.rect.height)) < needs.least_width(project.rules):
        needs = needs._replace(min_width=width // 50 * 50)
    placement = Placement(room, name, shape.rect, annexes=shape.annexes)
    return BuiltSpace(tile.space, tile.space.department or name, needs, placement)


def _with_walls_between_windows(plan: Plan, rooms: Iterable[BuiltSpace]) -> Plan:
    """Where a wall ends in a window as built, or has been moved into one, the window is parted."""
    facade, windows = geometry_of(plan).facade, list(plan.windows)
    ends = {end for room in rooms for end, _ in facade.wrong_ends(room.placement.shape)}
    for end in sorted(ends):
        for window in [window for window in windows if window.covers(end)]:
            windows.remove(window)
            halves = Rect.between(window[:2], end), Rect.between(end, window[2:])
            windows += [half for half in halves if half.width + half.height >= _LEAST_PANE]
    return replace(plan, windows=tuple(sorted(windows)))


def _find_ways_in(
    storey: Circulation, rooms: dict[Tile, BuiltSpace], survey: Survey, project: Project
) -> Iterator[str]:
    """Give each room that has no wall on the corridor an open room to be entered through."""
    doors, least = storey.storey.doors, project.rules.min_door

    def door_length(room: BuiltSpace, host: BuiltSpace | None = None) -> int:
        via = host.placement.room if host else None
        walls = survey.door_choices(room.placement._replace(via=via))
        return walls[0].length if walls else 0

    fronts = {tile: room for tile, room in rooms.items() if door_length(room) >= least}
    for tile, room in fronts.items():
        is_entrance = tile.purpose is Purpose.HALL and _has_outer_door(tile, storey)
        pinned = tile.purpose is Purpose.SERVICES or is_entrance
        room.placement = room.placement._replace(pinned=pinned)
    for tile, room in rooms.items():
        if tile in fronts:
            continue
        hosts = [
            (doors.has_edge(tile, other), host.group == room.group, host.needs.open, length, other)
            for other, host in fronts.items()
            if host.placement.shape.adjoins(room.placement.shape)
            and (length := door_length(room, host)) >= least
        ]
        if not hosts:
            continue
        front = max(hosts, key=lambda option: option[:4])[4]
        host = rooms[front]
        if room.group != host.group and room.space.department:
            yield f"“{tile.label}” joins “{host.group}”, being entered through “{front.label}”"
        room.group, host.needs = host.group, host.needs._replace(open=True)
        pinned = tile.purpose is Purpose.SERVICES and host.placement.pinned
        room.placement = room.placement._replace(via=host.placement.room, pinned=pinned)


def _has_outer_door(tile: Tile, storey: Circulation) -> bool:
    facade = geometry_of(storey.storey.shell).areas.inside.boundary.intersection(tile.area)
    doors = storey.storey.section.shapes.get("door", [])
    return any(facade.dwithin(door.centroid, _LEAST_PANE) for door in doors)


def _measure(project: Project, rooms: Sequence[BuiltSpace]) -> None:
    """A room asks for the area that the model gives it, and for no more than it has in the plan."""
    surveys = {name: survey_of(project, name) for name in project.floor_index}
    built = [surveys[room.placement.floor].built(room.placement.room) for room in rooms]
    asked = sum(min(room.needs.area, own.net_area) for room, own in zip(rooms, built, strict=True))
    share = MOST_FILL if asked > MOST_FILL * sum(own.net_area for own in built) else 1.0
    has_windows = any(plan.windows for plan in project.plans)
    for room, own in zip(rooms, built, strict=True):
        geometry, rect, usable = surveys[own.placement.floor].geometry, own.shape.rect, own.usable
        area = max(min(room.needs.area, floor(own.net_area * share * 100) / 100), 0.01)
        is_lit = geometry.facade.glass(usable) >= project.rules.min_window
        daylight = is_lit and (bool(geometry.plan.windows) or not has_windows)
        if room.needs.open:
            # A smaller area lets narrower parts count, so the whole shape gives the safe figure.
            reach = max(own.shape.bounds.width, own.shape.bounds.height)
            aspect = reach / MM_PER_M / sqrt(usable.area)
        else:
            aspect = max(rect.width, rect.height) / min(rect.width, rect.height)
        limit = ceil(aspect * 10) / 10 if aspect > (project.rules.max_aspect or aspect) else None
        room.needs = room.needs._replace(area=area, daylight=daylight, max_aspect=limit)
