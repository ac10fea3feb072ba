"""The rooms that a drawing shows become lines of the room list and the layout as it is built."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from ...geometry.footprints import lines_of, room_walls, stretches_on
from ...model import Footprint, Group, Needs, Placement, Project, RoomLine, Rules, to_metres
from ...model.numerals import counted
from ...review import survey_of
from ...review.survey import Survey
from ..names import unique_name
from ..programme.room_list import remove_groups
from .aligning import Move, moved_rect


class FoundRoom(NamedTuple):
    shape: Footprint
    area: float
    """Between the faces of its walls, in square metres."""
    name: str = ""
    number: str = ""

    def mapped(self, move: Move) -> "FoundRoom":
        rect, *annexes = (moved_rect(rect, move) for rect in self.shape.rects)
        return self._replace(shape=Footprint(rect, tuple(annexes)))


def cleared(project: Project, floor: str) -> Project:
    """With nothing laid out on the floor, and without the rooms of an earlier drawing of it."""
    layout, earlier = project.layout, project.group_named.get(_group_name(floor))
    here = {placement.room for placement in layout.on(floor)}
    project = project.with_layout(
        replace(
            layout.without(here),
            passages=tuple(passage for passage in layout.passages if passage.floor != floor),
            vacant=tuple(room for room in layout.vacant if room.floor != floor),
        )
    )
    if earlier and all(room.id in here for room in earlier.rooms()):
        return remove_groups(project, [earlier.name])
    return project


def with_present_rooms(
    project: Project, floor: str, rooms: Sequence[FoundRoom]
) -> tuple[Project, list[str]]:
    """The project with the rooms as a new group on an empty floor, and notes for the user.

    Each room asks for no more than it has, so that what is built counts as sound.
    """
    name = unique_name(_group_name(floor), project.group_named)
    in_order = sorted(rooms, key=lambda room: (not room.number, len(room.number), room.number))
    found = dict(enumerate(in_order, project.next_room_id))

    def having(needs: dict[int, Needs], hosts: dict[int, int]) -> Project:
        lines = (
            RoomLine(
                0, (k,), room.name or "Room", numbers=(room.number,) * bool(room.number)
            ).with_needs(needs[k])
            for k, room in found.items()
        )
        placements = (
            Placement(k, floor, room.shape.rect, annexes=room.shape.annexes, via=hosts.get(k))
            for k, room in found.items()
        )
        layout = project.layout.with_placements(placements)
        return replace(project, groups=(*project.groups, Group(name, tuple(lines))), layout=layout)

    rules = project.rules
    needs = {k: _shape_needs(room, rules) for k, room in found.items()}
    survey = survey_of(having(needs, {}), floor)
    hosts, shut = _hosts(survey, rules.min_door)
    for k, row in survey.row_of.items():
        area = max(math.floor(10 * min(found[k].area + 0.005, survey.net_area(k))) / 10, 0.1)
        daylight = bool(survey.window_lengths[row] >= max(rules.min_window, 1))
        is_open = needs[k].open or k in hosts.values()
        needs[k] = needs[k]._replace(area=area, daylight=daylight, open=is_open)
    notes = [f"Its {counted(len(rooms), 'room')} are in the group “{name}”."]
    if shut:
        notes.append(f"No way from the corridor was found to {counted(shut, 'room')}.")
    return having(needs, hosts), notes


def _group_name(floor: str) -> str:
    return f"{floor} as built"


def _shape_needs(room: FoundRoom, rules: Rules) -> Needs:
    """The project's rules, relaxed where the room as it stands breaks them."""
    shape, needs = room.shape, Needs(room.area)
    short, long = sorted((shape.rect.width, shape.rect.height))
    is_open = shape.rect.area < shape.area * 2 / 3
    aspect = long / short
    if is_open:
        reach = to_metres(max(shape.bounds.width, shape.bounds.height))
        aspect = reach / math.sqrt(shape.rect.area)
    too_long = rules.max_aspect is not None and aspect > rules.max_aspect
    return needs._replace(
        open=is_open,
        min_width=short if short < needs.least_width(rules) else None,
        max_aspect=math.ceil(10 * aspect) / 10 if too_long else None,
    )


def _hosts(survey: Survey, door: int) -> tuple[dict[int, int], int]:
    """For rooms off the corridor, the neighbour that leads to it; and how many have none."""
    walls = {placement.room: room_walls(placement.shape) for placement in survey.placements}
    on_corridor = [
        k for k, row in survey.row_of.items() if survey.door_lengths[row] >= max(door, 1)
    ]
    hosts, inner = {}, walls.keys() - set(on_corridor)
    for room in sorted(inner):
        shared = (
            (wall.length, host)
            for host in on_corridor
            for wall in stretches_on(walls[room], lines_of(walls[host]))[:1]
        )
        length, host = max(shared, default=(0, 0))
        if length >= max(door, 1):
            hosts[room] = host
    return hosts, len(inner) - len(hosts)
