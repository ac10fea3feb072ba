"""Where the rooms are: rectangles, never edge numbers, so that a layout survives a moved wall."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from .rules import Objective
from .shapes import Footprint, Rect


class Placement(NamedTuple):
    room: int
    floor: str
    rect: Rect
    """Up to the middle of the room's partitions."""
    scale: float = 1.0
    """Below 1, the factor by which a solver shrank the asked area."""
    pinned: bool = False
    door: float = 0.5
    """Where the door is drawn, from 0 to 1 along its wall. Scores always use the middle."""
    extra: str = ""
    annexes: tuple[Rect, ...] = ()
    via: int | None = None
    """The open room through which this one is entered; None if its door is on the corridor."""
    door_side: int | None = None
    """The side, as in `Wall`, on which the door is drawn instead of on the longest wall."""
    door_flipped: bool = False
    """Whether the door is hinged on the side away from the nearer corner."""

    @property
    def shape(self) -> Footprint:
        return Footprint(self.rect, self.annexes)


class Passage(NamedTuple):
    """Corridor that a layout adds."""

    floor: str
    rect: Rect
    extra: str = ""


class Vacant(NamedTuple):
    """A built room that nobody has."""

    floor: str
    shape: Footprint
    extra: str = ""


@dataclass(frozen=True)
class Bound:
    """A solver's proof that no plan scores less. It holds while the problem's digest does."""

    objective: Objective
    value: float
    digest: str


@dataclass(frozen=True)
class Layout:
    """Placements are in the order of room ids. A room without one is unplaced."""

    placements: tuple[Placement, ...] = ()
    objective: Objective | None = None
    """What the solver minimised, if one made this layout."""
    bound: Bound | None = None
    extra: str = ""
    passages: tuple[Passage, ...] = ()
    vacant: tuple[Vacant, ...] = ()

    @cached_property
    def by_room(self) -> Mapping[int, Placement]:
        return {placement.room: placement for placement in self.placements}

    @cached_property
    def by_floor(self) -> Mapping[str, tuple[Placement, ...]]:
        floors: dict[str, list[Placement]] = {}
        for placement in self.placements:
            floors.setdefault(placement.floor, []).append(placement)
        return {floor: tuple(placements) for floor, placements in floors.items()}

    def on(self, floor: str) -> tuple[Placement, ...]:
        return self.by_floor.get(floor, ())

    def passages_on(self, floor: str) -> tuple[Rect, ...]:
        return tuple(passage.rect for passage in self.passages if passage.floor == floor)

    def with_placements(self, placements: Iterable[Placement]) -> "Layout":
        """Put these rooms there, wherever they were before."""
        merged = {**self.by_room, **{placement.room: placement for placement in placements}}
        return replace(self, placements=tuple(merged[room] for room in sorted(merged)))

    def without(self, rooms: Iterable[int]) -> "Layout":
        gone = set(rooms)
        return replace(self, placements=tuple(p for p in self.placements if p.room not in gone))


@dataclass(frozen=True)
class Alternative:
    """A layout kept under a name."""

    name: str
    layout: Layout
    extra: str = ""
