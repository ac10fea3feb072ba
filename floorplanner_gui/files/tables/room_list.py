"""A room list as it was read: the rooms, the rows left out, and what to check."""

from dataclasses import dataclass
from functools import cached_property
from itertools import count, groupby, islice
from typing import Any, NamedTuple

from ...edit.imports import Imported, import_rooms
from ...model import Group, Near, Needs, Project, RoomLine, Units, to_metres
from ...model.numerals import counted
from .choices import ROLES, Doubt
from .columns.roles import Columns
from .formats.sheet import column_letter, shortened


@dataclass(frozen=True, slots=True)
class Listed:
    """Rooms that are alike, from one row."""

    row: int
    name: str
    group: str
    needs: Needs
    count: int
    floors: tuple[str, ...]
    number: str
    people: int | None

    @property
    def area(self) -> float:
        """The area of one room, in square metres."""
        return self.needs.area

    @property
    def daylight(self) -> bool:
        return self.needs.daylight

    def entry(self) -> dict[str, Any]:
        width = self.needs.min_width
        return {
            "name": self.name,
            "group": self.group,
            "area": self.area,
            "count": self.count,
            "daylight": self.daylight,
            "floors": list(self.floors),
            "number": self.number,
            "row": self.row,
            "people": self.people,
            "open": self.needs.open,
            "min_width": width and to_metres(width),
            "max_aspect": self.needs.max_aspect,
        }


class Skipped(NamedTuple):
    row: int
    reason: str
    lost: bool = False
    """Whether it may have been meant as a room, unlike a title or a total."""
    name: str = ""
    """The name of the room that it may have been meant as."""

    @property
    def text(self) -> str:
        return self.reason + f", for “{self.name}”" * (self.name not in self.reason)


@dataclass(frozen=True)
class RoomList:
    sheet: str
    columns: Columns
    unit: Units
    rooms: tuple[Listed, ...]
    skipped: tuple[Skipped, ...]
    warnings: tuple[str, ...]
    doubts: tuple[Doubt, ...] = ()
    coherence: float = 0.0
    """The points for how well the rows fit this reading."""
    near: tuple[Near, ...] = ()
    unused_columns: tuple[int, ...] = ()
    unused_sheets: tuple[str, ...] = ()

    @cached_property
    def groups(self) -> tuple[Group, ...]:
        """Rooms that are alike and follow each other share a line."""
        members: dict[str, list[Listed]] = {}
        for room in self.rooms:
            members.setdefault(room.group, []).append(room)
        ids, groups = count(1), []
        for group, rooms in members.items():
            lines = []
            for (needs, name, floors, people), alike in groupby(
                rooms, lambda room: (room.needs, room.name, room.floors, room.people)
            ):
                # One number for several rooms is a position in the list, not a number on a door.
                numbers = [r.number if r.count == 1 else "" for r in alike for _ in range(r.count)]
                taken = tuple(islice(ids, len(numbers)))
                doors = tuple(numbers) if any(numbers) else ()
                line = RoomLine(
                    needs.area, taken, name, floors=floors, numbers=doors, people=people
                )
                lines.append(line.with_needs(needs))
            groups.append(Group(group, tuple(lines)))
        return tuple(groups)

    def into(self, project: Project, add: bool = False, limit_floors: bool = True) -> Imported:
        """Puts the list into the project, as `import_rooms` describes."""
        daylight, openness = (self.columns[role] is not None for role in ("daylight", "open"))
        return import_rooms(project, self.groups, add, limit_floors, daylight, openness, self.near)

    @property
    def opened_by_name(self) -> str:
        """Names the rooms that were made open for their names alone; empty if there are none."""
        names = [*dict.fromkeys(f"“{shortened(r.name)}”" for r in self.rooms if r.needs.open)]
        if not names or self.columns["open"] is not None:
            return ""
        text = ", ".join(names[:5]) + "…" * (len(names) > 5)
        return f"By their names, these are open rooms, which others may be entered through: {text}."

    @property
    def unused(self) -> str:
        """Names the columns and sheets that have cells and were not read; empty if none was."""
        columns = list(map(self.columns.header.title, self.unused_columns))
        sheets = [f"“{name}”" for name in self.unused_sheets]
        parts = [
            f"{kind}{'s' * (len(names) > 1)} {', '.join(names)}"
            for kind, names in (("column", columns), ("sheet", sheets))
            if names
        ]
        return f"Not used: {'; '.join(parts)}." * bool(parts)

    @property
    def to_check(self) -> list[str]:
        """Gives the warnings as the command line words them, with the flags that settle them."""
        opened = [f"{self.opened_by_name} To keep them closed, use --no-open."]
        doubts = [doubt.with_flags for doubt in self.doubts]
        return [*doubts, *self.warnings, *opened * bool(self.opened_by_name)]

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
        lines += filter(None, [self.unused])
        lines += [f"Near: {a} and {b}, weight {weight:g}" for a, b, weight in self.near]
        lines += [f"Skipped row {skipped.row}: {skipped.text}" for skipped in self.skipped]
        lines += [f"Warning: {warning}" for warning in self.to_check]
        return "\n".join(lines)

    def entry(self) -> dict[str, Any]:
        """What `floorplanner rooms --json` prints."""
        columns = {role: ",".join(map(column_letter, self.columns.of(role))) for role in ROLES}
        return {
            "rooms": [room.entry() for room in self.rooms],
            "skipped": [{"row": skipped.row, "reason": skipped.text} for skipped in self.skipped],
            "warnings": [*self.to_check, *filter(None, [self.unused])],
            "near": list(map(list, self.near)),
            "sheet": self.sheet or None,
            "columns": {role: letters for role, letters in columns.items() if letters},
            "unit": "m2" if self.unit is Units.METRIC else "ft2",
        }
