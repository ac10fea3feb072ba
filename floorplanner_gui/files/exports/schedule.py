"""The room schedule, and the totals by group and by floor, as every format lists them."""

from typing import NamedTuple

from ...geometry.symbols import axis_of
from ...model import Project, Room, Units, to_metres
from ...review import Survey, review, unplaced_reasons
from .summary import floor_areas, shrink_factor

Cell = str | float | None


class Entry(NamedTuple):
    """One room. The floor and the sizes are None if it is not placed."""

    room: Room
    floor: str | None = None
    area: float | None = None
    """Between its partitions."""
    width: int | None = None
    """Along the wall with its door."""
    depth: int | None = None
    note: str = ""


class Sheet(NamedTuple):
    title: str
    header: list[str]
    rows: list[list[Cell]]


def entries(project: Project, units: Units) -> list[Entry]:
    """In the order of the room list."""
    judged, reasons = review(project, units), unplaced_reasons(project, units)
    notes: dict[int, list[str]] = {}
    for placement in project.layout.placements:
        if placement.scale < 1:
            notes[placement.room] = [f"shrunk to {shrink_factor(placement.scale)} of its area"]
    for problem in judged.problems:
        for room in problem.rooms:
            text = problem.message.removeprefix(f"{project.rooms[room].label} ")
            text = text.removeprefix(f"on {problem.floor} ")
            notes.setdefault(room, []).append(text)
    placed = {
        room: _placed(project.rooms[room], survey, "; ".join(notes.get(room, ())))
        for survey in judged.surveys
        for room in survey.row_of
    }
    return [
        placed.get(room.id) or Entry(room, note=f"not placed: {reasons[room.id]}")
        for room in project.rooms.values()
    ]


def _placed(room: Room, survey: Survey, note: str) -> Entry:
    placement, wall = survey.placements[survey.row_of[room.id]], survey.door_wall(room.id)
    sides = placement.rect.width, placement.rect.height
    width, depth = sides[::-1] if wall and axis_of(wall) else sides
    return Entry(room, placement.floor, survey.net_area(room.id), width, depth, note)


def room_sheet(project: Project, units: Units) -> Sheet:
    """The first columns are the room list, and import again; those named Placed… are ignored."""
    area, length = f"({units.area_symbol})", f"({units.length_symbol})"
    header = ["Number", "Name", "Group", f"Area {area}", "Daylight", "Allowed floors", "Placed on"]
    header += [f"Placed area {area}", f"Placed width {length}", f"Placed depth {length}"]
    rows: list[list[Cell]] = []
    for room, floor, given, *sides, note in entries(project, units):
        asked = room.area if units is Units.METRIC else round(units.area_value(room.area), 4)
        rows.append(
            [room.number, room.name, room.group, asked, "yes" if room.needs.daylight else "no"]
        )
        rows[-1] += ["; ".join(room.floors), floor, _area(given, units)]
        rows[-1] += [*(_length(side and to_metres(side), units) for side in sides), note]
    return Sheet("Rooms", [*header, "Placement note"], rows)


def group_sheet(project: Project, units: Units) -> Sheet:
    area, length = f"({units.area_symbol})", f"({units.length_symbol})"
    header = ["Group", "Rooms listed", "Rooms placed", f"Asked {area}", f"Placed {area}"]
    header += [f"Mean walk {length}", f"Longest walk {length}", f"Proximity {length}", "Placed on"]
    rows: list[list[Cell]] = []
    for group in project.groups:
        found = review(project, units).groups[group.name]
        placed = sum(room in project.layout.by_room for line in group.lines for room in line.ids)
        areas = (_area(figure, units) for figure in (group.area, found.area))
        walks = found.mean_walk, found.longest_walk, found.proximity
        lengths = (_length(metres if placed else None, units) for metres in walks)
        floors = "; ".join(project.floors[level].name for level in found.floors)
        rows.append([group.name, group.count, placed, *areas, *lengths, floors])
    return Sheet("Groups", header, rows)


def floor_sheet(project: Project, units: Units) -> Sheet:
    areas = [f"{word} ({units.area_symbol})" for word in ("Available", "Placed", "Spare")]
    rows: list[list[Cell]] = [
        [floor, project.plan_of(floor).name, rooms, *(_area(area, units) for area in figures)]
        for floor, (rooms, *figures) in floor_areas(project).items()
    ]
    return Sheet("Floors", ["Floor", "Plan", "Rooms placed", *areas], rows)


def _area(square_metres: float | None, units: Units) -> float | None:
    return None if square_metres is None else round(float(units.area_value(square_metres)), 2)


def _length(metres: float | None, units: Units) -> float | None:
    return None if metres is None else round(float(units.distance_value(metres)), 2)
