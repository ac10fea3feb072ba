"""A room list as it was read: the rooms, the rows left out, and what to check."""

from dataclasses import dataclass
from functools import cached_property
from itertools import count, groupby, islice
from typing import Any, NamedTuple

from ...edit.imports import Imported, import_rooms
from ...model import Group, Project, RoomLine, Units
from ...model.numerals import counted
from .choices import ROLES
from .columns.roles import Columns
from .formats.sheet import column_letter


@dataclass(frozen=True, slots=True)
class Listed:
    """Rooms that are alike, from one row."""

    row: int
    name: str
    group: str
    area: float
    """Of one room, in square metres."""
    count: int
    daylight: bool
    floors: tuple[str, ...]
    number: str


class Skipped(NamedTuple):
    row: int
    reason: str
    lost: bool = False
    """Whether it may have been meant as a room, unlike a title or a total."""


@dataclass(frozen=True)
class RoomList:
    sheet: str
    columns: Columns
    unit: Units
    rooms: tuple[Listed, ...]
    skipped: tuple[Skipped, ...]
    warnings: tuple[str, ...]

    @cached_property
    def groups(self) -> tuple[Group, ...]:
        """Rooms that are alike and follow each other share a line."""
        members: dict[str, list[Listed]] = {}
        for room in self.rooms:
            members.setdefault(room.group, []).append(room)
        ids, groups = count(1), []
        for group, rooms in members.items():
            lines = []
            for (area, name, daylight, floors), alike in groupby(
                rooms, lambda room: (room.area, room.name, room.daylight, room.floors)
            ):
                # One number for several rooms is a position in the list, not a number on a door.
                numbers = [r.number if r.count == 1 else "" for r in alike for _ in range(r.count)]
                taken = tuple(islice(ids, len(numbers)))
                doors = tuple(numbers) if any(numbers) else ()
                lines.append(RoomLine(area, taken, name, daylight, floors, doors))
            groups.append(Group(group, tuple(lines)))
        return tuple(groups)

    def into(self, project: Project, add: bool = False, limit_floors: bool = True) -> Imported:
        """See `import_rooms`."""
        has_daylight = self.columns["daylight"] is not None
        return import_rooms(project, self.groups, add, limit_floors, has_daylight)

    def totals(self, units: Units) -> str:
        rooms, groups = sum(room.count for room in self.rooms), len(self.groups)
        area = units.area_value(sum(room.area * room.count for room in self.rooms))
        return (
            f"{counted(rooms, 'room')} in {counted(groups, 'group')}, "
            f"{area:,.2f} {units.area_symbol}"
        )

    def text(self, units: Units = Units.METRIC) -> str:
        header = self.columns.header
        lines = [self.totals(units)]
        lines += [f"  {g.name}: {g.count:,}, {units.area(g.area)}" for g in self.groups]
        if self.sheet:
            lines.append(f"Sheet: {self.sheet}")
        found = (f"{role} {header.title(c)}" for role in ROLES for c in self.columns.of(role))
        lines.append(f"Columns: {', '.join(found)}")
        lines += [f"Skipped row {row}: {reason}" for row, reason, _ in self.skipped]
        lines += [f"Warning: {warning}" for warning in self.warnings]
        return "\n".join(lines)

    def entry(self) -> dict[str, Any]:
        """What `floorplanner rooms --json` prints."""
        columns = {role: ",".join(map(column_letter, self.columns.of(role))) for role in ROLES}
        return {
            "rooms": [
                {"name": room.name, "group": room.group, "area": room.area, "count": room.count}
                | {"daylight": room.daylight, "floors": list(room.floors), "number": room.number}
                | {"row": room.row}
                for room in self.rooms
            ],
            "skipped": [{"row": row, "reason": reason} for row, reason, _ in self.skipped],
            "warnings": list(self.warnings),
            "sheet": self.sheet or None,
            "columns": {role: letters for role, letters in columns.items() if letters},
            "unit": "m2" if self.unit is Units.METRIC else "ft2",
        }
