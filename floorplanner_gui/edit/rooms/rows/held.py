"""Rooms in hand over a plan of rows."""

from collections.abc import Iterable, Iterator
from functools import partial

from ....model import Point, Project, Rect
from ..draft import Draft
from ..holding import Aim, Held, Search, Swap, at_once
from . import aiming, stepping
from .aiming import spots_on
from .handful import Handful, Spot
from .swapping import swap_runs


class RowHeld(Held):
    """Every way is quick here, so no search needs a pause."""

    def __init__(self, project: Project, rooms: Iterable[int]) -> None:
        self._handful = Handful(project, rooms)
        super().__init__(project, self._handful.rooms)

    def aiming(
        self, floor: str, point: Point, grip: Point = (0, 0), swapping: bool = True
    ) -> Search[Aim]:
        return at_once(partial(aiming.aim, self._handful, floor, point, grip, swapping))

    def swap(self, other: int) -> Draft:
        return self._handful.swap(other)

    def trading(self, other: int) -> Search[Swap]:
        return at_once(partial(swap_runs, self._handful, other))

    def landing(self, floor: str, near: Point) -> Search[Draft]:
        return at_once(partial(stepping.onto_floor, self._handful, floor, near))

    def step(self, direction: Point) -> Draft:
        return stepping.step(self._handful, direction)

    def openings(self, floor: str) -> Iterator[Rect | None]:
        return aiming.openings(self._handful, floor)

    def places(self, floor: str) -> Iterator[tuple[str, Search[Draft]]]:
        cut = self.lifted.geometry(floor).cut
        spots = [(cut.place_at(r.centre) or 0, spot) for r, spot in spots_on(self._handful, floor)]
        for index, spot in sorted(spots, key=lambda pair: pair[0]):
            place = cut.places[index]
            yield f"{place.kind} {place.name}", at_once(partial(self._handful.put, spot))

    def promising_moves(self, floor: str) -> Iterator[Search[Draft]]:
        held = self._handful
        return (at_once(partial(held.put, spot)) for spot in _spots(held, floor))


def _spots(held: Handful, floor: str) -> list[Spot]:
    """Beside each room of the same group, then at the ends of each row and in the corners."""
    project = held.project
    group = project.rooms[held.rooms[0]].group
    beside = [
        Spot(floor, row.edge, at)
        for row in held.lifted.rows(floor)
        for seat in row.seats
        if project.rooms[seat.room].group == group
        for at in (seat.start, seat.end)
    ]
    ends = [
        spot._replace(at=at) if spot.corner is None else spot
        for rect, spot in spots_on(held, floor)
        for at in rect.span(spot.edge.axis)
    ]
    return list(dict.fromkeys([*beside, *ends]))
