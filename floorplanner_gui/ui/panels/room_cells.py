"""What each cell of the room list shows, and what typing into it means."""

import csv
import io
from enum import IntEnum
from typing import NamedTuple

from ...edit.programme.room_list import change_line, rename_group, set_count
from ...files.limits import MAX_ROOM_AREA, MAX_ROOMS
from ...model import Group, InputError, Project, RoomLine, Units
from ...model.typed import parse_number


class Column(IntEnum):
    NAME = 0
    AREA = 1
    COUNT = 2
    DAYLIGHT = 3
    FLOORS = 4


class Entry(NamedTuple):
    """A row of the table: a group's heading, or one of its lines."""

    group: Group
    position: int | None = None

    @property
    def line(self) -> RoomLine | None:
        return None if self.position is None else self.group.lines[self.position]

    @property
    def rooms(self) -> list[int]:
        lines = [self.line] if self.line else self.group.lines
        return [room for line in lines for room in line.ids]

    @property
    def floors(self) -> tuple[str, ...]:
        return (self.line or self.group).floors

    def is_typed(self, column: int) -> bool:
        return column == Column.NAME or (self.line is not None and column <= Column.COUNT)

    def text(self, column: int, units: Units) -> str:
        """A heading shows the group's totals."""
        item = self.line or self.group
        match column:
            case Column.NAME:
                return item.name
            case Column.AREA:
                return units.exact_area(item.area) if self.line else units.compact_area(item.area)
            case Column.COUNT:
                return str(item.count)
            case Column.FLOORS:
                return ", ".join(item.floors)
        return ""

    def typed(self, project: Project, column: int, text: str, units: Units) -> Project:
        name = self.group.name
        if self.position is None:
            return rename_group(project, name, text)
        if column == Column.COUNT:
            return set_count(project, name, self.position, parse_count(text))
        if column == Column.AREA:
            return change_line(project, name, self.position, area=parse_area(text, units))
        return change_line(project, name, self.position, name=text.strip())


def entries_of(project: Project) -> list[Entry]:
    return [
        Entry(group, position)
        for group in project.groups
        for position in (None, *range(len(group.lines)))
    ]


def as_cells(entries: list[Entry], units: Units) -> str:
    """Text that a spreadsheet takes, and that can be pasted here again."""
    lines = {
        line.ids: (entry.group.name, line)
        for entry in entries
        for line in ([entry.line] if entry.line else entry.group.lines)
    }
    text = io.StringIO()
    cells = csv.writer(text, "excel-tab", lineterminator="\n")
    cells.writerow(("Group", "Name", f"Area ({units.area_symbol})", "Count", "Daylight"))
    for group, line in lines.values():
        area = f"{units.area_value(line.area):.10g}"
        cells.writerow((group, line.name, area, line.count, "yes" if line.daylight else "no"))
    return text.getvalue()


def parse_count(text: str) -> int:
    count = parse_number(text)
    if not 1 <= count <= MAX_ROOMS or count != int(count):
        raise InputError(f"“{text.strip()}” is not a whole number from 1 to {MAX_ROOMS:,}")
    return int(count)


def parse_area(text: str, units: Units) -> float:
    area = units.parse_area(text)
    if not 0 < area <= MAX_ROOM_AREA:
        largest = units.compact_area(MAX_ROOM_AREA)
        raise InputError(f"A room’s area is above zero and at most {largest}")
    return area
