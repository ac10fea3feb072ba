"""What is wrong with a layout, room by room and rule by rule."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache
from itertools import chain
from math import sqrt
from typing import Literal, NamedTuple

import numpy as np
import shapely

from ..geometry.faults import at
from ..geometry.footprints import polygon_of, within_reach
from ..geometry.polygons import parts_of
from ..model import MM2_PER_M2, MM_PER_M, Footprint, Needs, Project, Rect, Room, Rules, Units
from .furniture import furnishing_of
from .scores import GroupFigures
from .survey import Survey, shared_areas, survey_of

Kind = Literal[
    "overlap",
    "outside",
    "door",
    "window",
    "small",
    "aspect",
    "corner",
    "rule",
    "narrow",
    "large",
    "shape",
    "facade",
    "passage",
    "escape",
    "seats",
]

ROUNDING = 1.001
"""Millimetres by which a room in a full row may fall short, since walls are whole millimetres."""
AREA_ROUNDING = 0.03
"""Square metres that rounding to millimetres can add to a room."""
ESCAPE_ROUNDING = 20
"""Millimetres."""


@dataclass(frozen=True)
class Problem:
    kind: Kind
    message: str
    """Names the room, the floor and the cause."""
    rooms: tuple[int, ...]
    floor: str


class _Terms(NamedTuple):
    """What a floor is judged by."""

    rules: Rules
    whole_corners: bool
    in_rows: bool
    units: Units


def floor_problems(
    project: Project, floor: str, survey: Survey, units: Units
) -> tuple[Problem, ...]:
    rooms = tuple(map(project.rooms.__getitem__, survey.row_of))
    terms = _Terms(project.rules, project.keeps_corners_whole, not project.is_free_form, units)
    return _floor_problems(floor, survey, rooms, terms)


@lru_cache(maxsize=512)
def _floor_problems(
    floor: str, survey: Survey, rooms: tuple[Room, ...], terms: _Terms
) -> tuple[Problem, ...]:
    parts, owners = survey.parts
    overlapping = owners[np.argwhere(shared_areas(parts, parts) > 0)].tolist()
    problems = [
        Problem("overlap", f"{a.label} overlaps {b.label} on {floor}", (a.id, b.id), floor)
        for first, second in sorted({(a, b) for a, b in overlapping if a < b})
        for a, b in [(rooms[first], rooms[second])]
    ]
    for row, room in enumerate(rooms):
        found = chain(
            _place_problems(survey, row, rooms, terms),
            _shape_problems(survey, row, room.needs, terms),
            _corner_problems(survey, row, terms) if terms.whole_corners else (),
        )
        problems += [
            Problem(kind, f"{room.label} on {floor} {text}", (room.id,), floor)
            for kind, text in found
        ]
    problems += [
        Problem("passage", f"The passage at {at(passage.centre)} on {floor} {text}", (), floor)
        for passage in survey.passages
        for text in _passage_problems(survey, passage, terms)
    ]
    return tuple(problems)


def _place_problems(
    survey: Survey, row: int, rooms: tuple[Room, ...], terms: _Terms
) -> Iterator[tuple[Kind, str]]:
    placement, room, rules, length = (
        survey.placements[row],
        rooms[row],
        terms.rules,
        terms.units.length,
    )
    if not survey.in_free_area[row]:
        yield "outside", "lies on the corridor, on stairs, on a blocked area or outside the outline"
    host = rooms[survey.gates[row]]
    if placement.via is not None and (
        host is room or host.group != room.group or not host.needs.open
    ):
        yield "door", "is entered through what is no open room of its group on that floor"
    elif placement.via is not None and survey.placements[survey.gates[row]].via is not None:
        yield "door", f"is entered through {host.label}, which is itself entered through another"
    elif survey.door_lengths[row] < max(rules.min_door, 1):
        way_in = "the corridor" if host is room else host.label
        yield "door", f"has no door: it needs {length(rules.min_door)} on {way_in}"
    if room.needs.daylight and survey.window_lengths[row] < max(rules.min_window, 1):
        where = "of glass" if survey.geometry.plan.windows else "on the facade"
        yield "window", f"has no window: it needs {length(rules.min_window)} {where}"
    for point, objection in survey.geometry.facade.wrong_ends(placement.shape):
        yield "facade", f"has a wall that ends {objection} at {at(point)}"
    if (
        rules.max_escape
        and rules.max_escape + ESCAPE_ROUNDING < (way := survey.escapes[row] * MM_PER_M) < np.inf
    ):
        yield "escape", f"is {length(way)} from stairs; the limit is {length(rules.max_escape)}"


def _shape_problems(
    survey: Survey, row: int, needs: Needs, terms: _Terms
) -> Iterator[tuple[Kind, str]]:
    placement, rules, units = survey.placements[row], terms.rules, terms.units
    usable = survey.built(placement.room).usable if placement.annexes else placement.shape
    short, long = sorted((placement.rect.width, placement.rect.height))
    if placement.annexes and len(parts_of(polygon_of(placement.shape))) > 1:
        yield "shape", "is in pieces"
    if short < (width := needs.least_width(rules)) - 2 * ROUNDING:
        yield "narrow", f"is {units.length(short)} wide, and needs {units.length(width)}"
    wanted, given = needs.area * placement.scale, survey.net_areas[row]
    if is_too_small(placement.rect, given, wanted):
        yield "small", f"is too small: it has {units.area(given)} of {units.area(wanted)}"
    # In rows, a room that is larger than asked was made so by hand, which is the user's choice.
    if not (rules.grow_rooms or terms.in_rows) and given > wanted + AREA_ROUNDING:
        yield "large", f"has {units.area(given)} for {units.area(wanted)}, and rooms may not grow"
    limit = needs.aspect_limit(rules)
    if needs.open:
        reach = max(usable.bounds.width, usable.bounds.height)
        if limit and reach > limit * sqrt(usable.area) * MM_PER_M + 2 * ROUNDING:
            yield "aspect", f"is {units.length(reach)} long, past the aspect limit of {limit:g}"
        return
    if limit and long > limit * (short + ROUNDING):
        size = f"{units.length(long)} by {units.length(short)}"
        yield "aspect", f"is {size}, past the aspect limit of {limit:g}"
    if placement.annexes and placement.rect.area < usable.area * 2 / 3 - AREA_ROUNDING:
        yield "shape", "has less than two thirds of its area in its main rectangle"


def _corner_problems(survey: Survey, row: int, terms: _Terms) -> Iterator[tuple[Kind, str]]:
    """The paper's rule. Only a plan of the paper's kind has corners that its user can foresee."""
    cut = survey.geometry.cut
    corners = [k for k in survey.shares[row].nonzero()[0] if cut.places[k].kind == "corner"]
    if cut.parallel and any(survey.shares[row, k] < cut.places[k].capacity - 1e-9 for k in corners):
        yield "corner", "takes only part of a corner"
    if (cut.parallel or terms.in_rows) and len(corners) > 1 + terms.rules.two_corners:
        yield "corner", f"takes {len(corners)} corners"


def _passage_problems(survey: Survey, passage: Rect, terms: _Terms) -> Iterator[str]:
    areas, width, box = survey.geometry.areas, terms.rules.passage_width, shapely.box(*passage)
    if width is None:
        yield "is not allowed, since the rules give no width for passages"
        return
    on_column = any(passage.overlap(column) for column in survey.geometry.plan.columns)
    if on_column or box.difference(areas.free.union(areas.corridor)).area:
        yield "lies on stairs, a blocked area or a column, or outside the outline"
    reached = within_reach(survey.circulation.areas.corridor, width, areas.corridor)
    if box.difference(reached).area > AREA_ROUNDING * MM2_PER_M2:
        yield f"is narrower than {terms.units.length(width)}, or meets the corridor less widely"
    for point, objection in survey.geometry.facade.wrong_ends(Footprint(passage)):
        yield f"has a wall that ends {objection} at {at(point)}"


def is_too_small(rect: Rect, given: float, wanted: float) -> bool:
    return given < wanted - max(rect.width, rect.height) * ROUNDING / MM2_PER_M2


def broken_rules(project: Project, groups: Mapping[str, GroupFigures]) -> Iterator[Problem]:
    """What the room list asks beyond a room's shape and place: floors, neighbours and seats."""
    return chain(broken_list_rules(project, groups), _seat_problems(project))


def broken_list_rules(project: Project, groups: Mapping[str, GroupFigures]) -> Iterator[Problem]:
    placed, rooms = project.layout.by_room, project.rooms
    for group in project.groups:
        for line in group.lines:
            if line.floors or group.floors:
                for room in (rooms[room] for room in line.ids if room in placed):
                    if not project.allows(room, floor := placed[room.id].floor):
                        message = f"{room.label} is on {floor}, outside its limit of floors"
                        yield Problem("rule", message, (room.id,), floor)
        if group.one_floor and len(floors := groups[group.name].floors) > 1:
            names = [project.floors[floor].name for floor in floors]
            ids = tuple(room for line in group.lines for room in line.ids if room in placed)
            message = f"{group.name} must stay on one floor, and is on {', '.join(names)}"
            yield Problem("rule", message, ids, names[0])
    for pair in project.rules.side_by_side:
        a, b = (placed.get(room) for room in pair)
        if a and b and (a.floor != b.floor or not a.shape.adjoins(b.shape)):
            message = f"{rooms[a.room].label} and {rooms[b.room].label} must be side by side"
            yield Problem("rule", message, pair, a.floor)


def _seat_problems(project: Project) -> Iterator[Problem]:
    """These are not among a floor's problems, by which edits are judged at each step of a drag."""
    for floor, placements in project.layout.by_floor.items():
        rooms = [room for p in placements if (room := project.rooms[p.room]).people]
        if not rooms:
            continue
        survey = survey_of(project, floor)
        for room in rooms:
            if unseated := furnishing_of(survey, room, project.rules).unseated:
                seats = f"{(room.people or 0) - unseated} of {room.people}"
                message = f"{room.label} on {floor} has too few seats: it has space for {seats}"
                yield Problem("seats", message, (room.id,), floor)
