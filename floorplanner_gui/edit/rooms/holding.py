"""Rooms that were picked up, and the ways to put them down that every kind of plan has."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Generator, Iterable, Iterator
from typing import NamedTuple, TypeVar

from ...model import Placement, Point, Project, Rect
from ..refusal import Forbidden, Refusal
from .draft import Draft

STEP = 50
"""A wall that snaps to nothing stops at multiples of this, in millimetres."""
STRIDE = 500
"""How far an arrow key moves a room, in millimetres."""
MAGNET = 250
"""A room this near to a neighbour, in millimetres, closes the gap."""
SLIVER = 800
"""A pointer is too coarse to mean a gap narrower than this, so a dropped room closes it."""
SWAP_ZONE, LAST_RESORT_ZONE = 0.5, 0.8
"""The middle part of a room that means a swap; and that if there is no space beside it."""

_Result = TypeVar("_Result")
Search = Generator[None, None, _Result]
"""Work that yields every few milliseconds, so that a drag can spread it over several frames."""


class Aim(NamedTuple):
    """What a drop would do. Either `draft` or `refusal` is set."""

    draft: Draft | None
    refusal: Refusal | None = None
    target: Rect | None = None
    swapped: tuple[int, ...] = ()

    def result(self) -> Project:
        """Raises the refusal, if there is one."""
        if self.draft is None:
            raise (self.refusal or Refusal()).with_traceback(None)
        return self.draft.project()


class Swap(NamedTuple):
    draft: Draft
    partners: tuple[int, ...]


class Moved(NamedTuple):
    """What a dragged wall gives. `objection` is why it went less far than the pointer."""

    project: Project
    objection: Refusal | None = None


class Held(ABC):
    """Each way to put the rooms down gives a draft or raises a Refusal."""

    def __init__(self, project: Project, rooms: Iterable[int]) -> None:
        self.project, self.standing, self.rooms = project, Draft.of(project), list(rooms)
        for room in self.rooms:
            refuse_if_pinned(project, room)
        self.lifted = self.standing.lifting(self.rooms)

    @property
    def placed(self) -> list[Placement]:
        """Where those of the rooms stood that were on the plan."""
        return [p for p in map(self.project.layout.by_room.get, self.rooms) if p]

    @abstractmethod
    def aiming(
        self, floor: str, point: Point, grip: Point = (0, 0), swapping: bool = True
    ) -> Search[Aim]:
        """What it means to hold the rooms over a point.

        `grip` leads from where the rooms were seized to the middle of the first.
        """

    @abstractmethod
    def swap(self, other: int) -> Draft:
        """The one room in hand trades places with just that other room."""

    @abstractmethod
    def trading(self, other: int) -> Search[Swap]:
        """The rooms trade places with the other room, and with more beside it if need be."""

    @abstractmethod
    def landing(self, floor: str, near: Point) -> Search[Draft]:
        """The rooms take the place on that floor that is nearest to a point."""

    @abstractmethod
    def step(self, direction: Point) -> Draft:
        """The rooms go along a gap, past the next room, or to the nearest place that way."""

    @abstractmethod
    def openings(self, floor: str) -> Iterator[Rect | None]:
        """The areas with space. None comes for each other one, so that a caller can pause."""

    @abstractmethod
    def places(self, floor: str) -> Iterator[tuple[str, Search[Draft]]]:
        """The places of a floor by name, for a menu, each with the way to put the rooms there."""

    @abstractmethod
    def promising_moves(self, floor: str) -> Iterator[Search[Draft]]:
        """Moves that may shorten the first room's walks: beside its group, and to free floor."""

    def aim(self, floor: str, point: Point, grip: Point = (0, 0), swapping: bool = True) -> Aim:
        return finished(self.aiming(floor, point, grip, swapping))

    def aiming_at_floor(self, floor: str) -> Search[Aim]:
        """The rooms go as near to the rest of their group there as they can, or straight up."""
        project, placed = self.project, self.placed
        if len(placed) == len(self.rooms) and all(p.floor == floor for p in placed):
            return Aim(self.standing)
        group = project.rooms[self.rooms[0]].group
        mates = [p for p in self.lifted.on(floor) if project.rooms[p.room].group == group]
        near = [*mates[len(mates) // 2 :], *placed]
        try:
            return Aim((yield from self.landing(floor, near[0].rect.centre if near else (0, 0))))
        except Refusal as refusal:
            return Aim(None, refusal)

    def aiming_at_room(self, other: Placement) -> Search[Aim]:
        try:
            draft, partners = yield from self.trading(other.room)
        except Refusal as refusal:
            return Aim(None, refusal, other.rect, (other.room,))
        return Aim(draft, None, other.rect, partners)


def finished(search: Search[_Result]) -> _Result:
    """Run a search to its end, with no pause."""
    while True:
        try:
            next(search)
        except StopIteration as end:
            result: _Result = end.value
            return result


def at_once(work: Callable[[], _Result]) -> Search[_Result]:
    """Work that is quick enough to need no pause, as a search."""
    yield from ()
    return work()


def first_of(searches: Iterable[Search[_Result]], otherwise: str = "") -> Search[_Result]:
    """The result of the first search that is not refused.

    If all are, the first refusal is raised, since the likeliest way comes first. `otherwise` is
    the reason if there is no search at all.
    """
    refusals = []
    for search in searches:
        try:
            return (yield from search)
        except Forbidden:
            raise
        except Refusal as refusal:
            refusals.append(refusal)
        yield
    raise refusals[0] if refusals else Refusal(otherwise or "not enough space")


def refuse_if_pinned(project: Project, room: int) -> None:
    if (placement := project.layout.by_room.get(room)) and placement.pinned:
        raise Forbidden(f"{project.rooms[room].label} is pinned")


def room_at(placements: Iterable[Placement], point: Point) -> Placement | None:
    found = None
    for placement in placements:
        if placement.rect.covers(point) or (placement.annexes and placement.shape.covers(point)):
            found = placement
    return found


def distance_to(rect: Rect, point: Point) -> int:
    """Along the axes, in millimetres. It is zero for a point inside."""
    x, y = point
    return max(rect.x0 - x, x - rect.x1, 0) + max(rect.y0 - y, y - rect.y1, 0)


def is_beyond(start: Rect, other: Rect, direction: Point) -> bool:
    """Whether all of `other` lies past that side of `start`."""
    axis = int(direction[1] != 0)
    return other[axis] >= start[axis + 2] if direction[axis] > 0 else other[axis + 2] <= start[axis]
