"""What each cell of the room list shows, and what typing into it means."""

import csv
import io
from enum import IntEnum
from typing import NamedTuple

from ...edit.programme.room_list import change_line, rename_group, set_count
from ...files.limits import MAX_ROOM_AREA, MAX_ROOMS
from ...model import Group, InputError, Project, RoomLine, Units
from ...model.numerals import trimmed, unmistakable
from ...model.typed import parse_number


class Column(IntEnum):
    NAME = 0
    AREA = 1
    COUNT = 2
    DAYLIGHT = 3
    OPEN = 4
    MIN_WIDTH = 5
    MAX_ASPECT = 6
    PEOPLE = 7
    FLOORS = 8

    @property
    def field(self) -> str:
        """The field of a `RoomLine` that the column shows."""
        return self.name.lower()


_INDENT = " " * 5
TICKS = Column.DAYLIGHT, Column.OPEN
FIGURES = Column.AREA, Column.COUNT, Column.MIN_WIDTH, Column.MAX_ASPECT, Column.PEOPLE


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
        return column == Column.NAME or (self.line is not None and column in FIGURES)

    def text(self, column: int, units: Units) -> str:
        """The text with which editing the cell begins. A heading shows its group's totals."""
        line, item = self.line, self.line or self.group
        match column:
            case Column.NAME:
                return item.name
            case Column.AREA:
                return units.exact_area(item.area) if line else units.compact_area(item.area)
            case Column.COUNT:
                return str(item.count)
            case Column.MIN_WIDTH if line and line.min_width is not None:
                return units.exact_length(line.min_width)
            case Column.MAX_ASPECT if line and line.max_aspect:
                return unmistakable(trimmed(line.max_aspect, 9))
            case Column.PEOPLE if line:
                return "" if line.people is None else str(line.people)
            case Column.PEOPLE:
                return str(sum((own.people or 0) * own.count for own in self.group.lines) or "")
            case Column.FLOORS:
                return ", ".join(item.floors)
        return ""

    def shown(self, column: int, units: Units) -> str:
        """The text of a cell that is only looked at."""
        line, text = self.line, self.text(column, units)
        if line and column == Column.NAME:
            number = line.numbers[0] if line.count == 1 and line.numbers else ""
            return _INDENT + f"{number} {text or 'Room'}".lstrip()
        if line and column == Column.AREA:
            return units.listed_area(line.area)
        return text or ("any" if column == Column.FLOORS else "")

    def typed(self, project: Project, column: int, text: str, units: Units) -> Project:
        name = self.group.name
        if self.position is None:
            return rename_group(project, name, text)
        if column == Column.COUNT:
            return set_count(project, name, self.position, parse_count(text))
        value = _value_of(Column(column), text.strip(), units)
        return change_line(project, name, self.position, **{Column(column).field: value})


def _value_of(column: Column, text: str, units: Units) -> object:
    """An empty width, aspect limit or number of people is none."""
    if column == Column.NAME:
        return text
    if column == Column.AREA:
        return parse_area(text, units)
    if not text:
        return None
    if column == Column.MIN_WIDTH:
        return units.parse_length(text)
    return parse_people(text) if column == Column.PEOPLE else parse_number(text)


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
    rows = [{"Group": group, **_cells_of(line, units)} for group, line in lines.values()]
    further = (title for row in rows for title, cell in row.items() if cell is not None)
    plain = ("Group", "Name", f"Area ({units.area_symbol})", "Count", "Daylight")
    text = io.StringIO()
    titles = list(dict.fromkeys((*plain, *further)))
    cells = csv.DictWriter(text, titles, "", "ignore", "excel-tab", lineterminator="\n")
    cells.writeheader()
    cells.writerows(rows)
    return text.getvalue()


def _cells_of(line: RoomLine, units: Units) -> dict[str, object]:
    """A column that is None in every line is left out."""
    width = line.min_width
    return {
        "Name": line.name,
        f"Area ({units.area_symbol})": f"{units.area_value(line.area):.10g}",
        "Count": line.count,
        "Daylight": "yes" if line.daylight else "no",
        "Open": "yes" if line.open else None,
        f"Least width ({units.length_symbol})": (
            None if width is None else unmistakable(trimmed(width / units.mm_per_unit, 4))
        ),
        "Aspect limit": line.max_aspect,
        "People": line.people,
    }


def parse_count(text: str, least: int = 1) -> int:
    count = parse_number(text)
    if not least <= count <= MAX_ROOMS or count != int(count):
        raise InputError(f"“{text.strip()}” is not a whole number from {least} to {MAX_ROOMS:,}")
    return int(count)


def parse_people(text: str) -> int:
    return parse_count(text, least=0)


def parse_area(text: str, units: Units) -> float:
    area = units.parse_area(text)
    if not 0 < area <= MAX_ROOM_AREA:
        largest = units.compact_area(MAX_ROOM_AREA)
        raise InputError(f"A room’s area is above zero and at most {largest}")
    return area
