"""The room list: groups, and the rooms that each asks for."""

from dataclasses import dataclass, replace
from typing import NamedTuple

from .needs import Needs


@dataclass(frozen=True)
class RoomLine:
    """One line of the room list: rooms that are alike, each with an id unique in the project."""

    area: float
    """The least area of one room, in square metres."""
    ids: tuple[int, ...]
    name: str = ""
    daylight: bool = True
    floors: tuple[str, ...] = ()
    """The floors that these rooms are limited to; none means any."""
    numbers: tuple[str, ...] = ()
    """The number on each room's door, in the order of `ids`; empty if none has one."""
    extra: str = ""
    open: bool = False
    min_width: int | None = None
    max_aspect: float | None = None
    people: int | None = None
    """How many people one of these rooms is for, if the list says."""

    @property
    def count(self) -> int:
        return len(self.ids)

    @property
    def needs(self) -> Needs:
        return Needs(self.area, self.daylight, self.open, self.min_width, self.max_aspect)

    def with_needs(self, needs: Needs) -> "RoomLine":
        return replace(self, **needs._asdict())


@dataclass(frozen=True)
class Group:
    """Rooms that should lie close together. The name is unique."""

    name: str
    lines: tuple[RoomLine, ...] = ()
    colour: str | None = None
    """As #rrggbb; None takes the palette's colour for the group's position in the list."""
    floors: tuple[str, ...] = ()
    """The floors that the group is limited to; none means any."""
    one_floor: bool = False
    extra: str = ""

    @property
    def area(self) -> float:
        return sum(line.area * line.count for line in self.lines)

    @property
    def count(self) -> int:
        return sum(line.count for line in self.lines)

    def rooms(self) -> list["Room"]:
        return [
            Room(room_id, self.name, line.name, needs, line.floors, number, line.people)
            for line in self.lines
            for needs in [line.needs]
            for room_id, number in zip(line.ids, line.numbers or [""] * line.count, strict=True)
        ]


class Room(NamedTuple):
    """A single room of the list. `floors` is its own limit; its group may have one too."""

    id: int
    group: str
    name: str
    needs: Needs
    floors: tuple[str, ...]
    number: str
    people: int | None = None

    @property
    def area(self) -> float:
        return self.needs.area

    @property
    def label(self) -> str:
        """How messages name the room."""
        title = f"{self.number} {self.name}" if self.name else f"Room {self.number or self.id}"
        return f"{title.strip()} of {self.group}"
