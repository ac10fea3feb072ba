"""The room schedule, and the totals by group and by floor, as every format lists them."""

from typing import NamedTuple

from shapely import box

from ...geometry.footprints import largest_rects
from ...geometry.polygons import polygons_only, union_of
from ...model import MM2_PER_M2, Project, Rect, Room, Units, to_metres
from ...review import review, unplaced_reasons
from .built_floor import BuiltFloor, Space, built_floor
from .summary import floor_areas, shrink_factor

Cell = str | float | None


class Entry(NamedTuple):
    """One room. The floor and the sizes are None if it is not placed.

    The sizes add up: `width` times `depth`, plus `annex_area`, less `column_area`, is `area`.
    """

    room: Room
    floor: str | None = None
    area: float | None = None
    """The net area."""
    width: int | None = None
    """Of the main rectangle, between its partitions and along the wall with its door."""
    depth: int | None = None
    note: str = ""
    gross_area: float | None = None
    annex_area: float | None = None
    column_area: float | None = None
    glass: int | None = None
    """The length of its windows. It is None also if the plan does not say where windows are."""
    via: int | None = None


class Sheet(NamedTuple):
    title: str
    header: list[str]
    rows: list[list[Cell]]


def entries(project: Project, units: Units) -> list[Entry]:
    """An entry for each room, in the order of the room list."""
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
        space.room.id: _placed(floor, space, space.room, "; ".join(notes.get(space.room.id, ())))
        for floor in (built_floor(project, name) for name in project.floor_index)
        for space in floor.rooms
        if space.room
    }
    return [
        placed.get(room.id) or Entry(room, note=f"not placed: {reasons[room.id]}")
        for room in project.rooms.values()
    ]


def _placed(floor: BuiltFloor, space: Space, room: Room, note: str) -> Entry:
    survey, built = floor.survey, floor.survey.built(room.id)
    clear = floor.between_partitions(built.usable)
    main = polygons_only(clear.intersection(box(*built.shape.rect)))
    rect = Rect(0, 0, 0, 0) if main.is_empty else largest_rects(main)[0]
    across_y = built.door is not None and built.door.side % 2 == 0
    width, depth = (rect.height, rect.width) if across_y else (rect.width, rect.height)
    return Entry(
        room,
        floor.name,
        space.net_area,
        width,
        depth,
        note,
        gross_area=space.shape.area,
        annex_area=(clear.area - rect.width * rect.height) / MM2_PER_M2,
        column_area=(clear.area - space.net.area) / MM2_PER_M2,
        glass=int(survey.window_lengths[survey.row_of[room.id]]) if floor.plan.windows else None,
        via=built.placement.via,
    )


def room_sheet(project: Project, units: Units) -> Sheet:
    """The room list, which imports again, and in the columns named Placed… what became of it.

    Scripts read the columns by position too, so a new one goes at the end.
    """
    area, length = f"({units.area_symbol})", f"({units.length_symbol})"
    header = ["Number", "Name", "Group", f"Area {area}", "Daylight", "Allowed floors", "Placed on"]
    header += [f"Placed area {area}", f"Placed width {length}", f"Placed depth {length}"]
    header += ["Placement note", "Id", "Open", f"Least width {length}", "Aspect limit", "People"]
    header += [f"Placed {part} area {area}" for part in ("gross", "annex", "column")]
    header += [f"Placed glass {length}", "Placed via"]
    return Sheet("Rooms", header, [_room_row(entry, units) for entry in entries(project, units)])


def _room_row(entry: Entry, units: Units) -> list[Cell]:
    room, needs = entry.room, entry.room.needs
    asked = room.area if units is Units.METRIC else round(units.area_value(room.area), 4)
    least = None if needs.min_width is None else round(needs.min_width / units.mm_per_unit, 4)
    width, depth, glass = (
        _length(size and to_metres(size), units) for size in (entry.width, entry.depth, entry.glass)
    )
    parts = entry.gross_area, entry.annex_area, entry.column_area
    return [
        *(room.number, room.name, room.group, asked, _yes(needs.daylight), "; ".join(room.floors)),
        *(entry.floor, _area(entry.area, units), width, depth, entry.note),
        *(int(room.id), _yes(needs.open), least, needs.max_aspect, room.people),
        *(_area(part, units) for part in parts),
        *(glass, None if entry.via is None else int(entry.via)),
    ]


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
    words = "Available", "Placed", "Spare", "Passages", "Vacant", "Columns"
    header = ["Floor", "Plan", "Rooms placed", *(f"{w} ({units.area_symbol})" for w in words)]
    rows: list[list[Cell]] = []
    for name, (rooms, *areas) in floor_areas(project).items():
        floor = built_floor(project, name)
        areas += [sum(s.net_area for s in spaces) for spaces in (floor.passages, floor.vacant)]
        areas += [union_of(floor.plan.columns).area / MM2_PER_M2]
        glass = sum(window.wall.length for window in floor.windows) if floor.plan.windows else None
        rows.append([name, floor.plan.name, rooms, *(_area(area, units) for area in areas)])
        rows[-1].append(_length(glass and to_metres(glass), units))
    return Sheet("Floors", [*header, f"Glass ({units.length_symbol})"], rows)


def other_spaces_sheet(project: Project, units: Units) -> Sheet:
    """The layout's vacant rooms and passages. Among the rooms, they would import as rooms."""
    areas = [f"Placed {words} ({units.area_symbol})" for words in ("area", "gross area")]
    rows: list[list[Cell]] = [
        [space.kind, floor.name, _area(space.net_area, units), _area(space.shape.area, units)]
        for floor in (built_floor(project, name) for name in project.floor_index)
        for space in (*floor.vacant, *floor.passages)
    ]
    return Sheet("Other spaces", ["Kind", "Placed on", *areas], rows)


def _yes(value: bool) -> str:
    return "yes" if value else "no"


def _area(square_metres: float | None, units: Units) -> float | None:
    return None if square_metres is None else round(units.area_value(float(square_metres)), 2)


def _length(metres: float | None, units: Units) -> float | None:
    return None if metres is None else round(float(units.distance_value(metres)), 2)
