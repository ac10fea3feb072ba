"""Swapping in a full building, where a large room or several must trade with a run of rooms."""

from collections.abc import Iterator

from ....arrange.rows.reading import Row, Seat
from ...refusal import Refusal
from ..draft import Draft
from ..holding import Swap
from ..keeping_rules import keeping_rules
from .group_swapping import swap_groups
from .handful import Handful, Spot, flush_side, put_or_spill
from .seating import mover_of

MOST_TRIES = 3


def swap_runs(held: Handful, other: int) -> Swap:
    """With the other room alone if that fits, or else with it and rooms beside it.

    A whole group trades with the other room's group, if they fit.
    """
    if whole := swap_groups(held, other):
        return Swap(*whole)
    refusal = Refusal("these rooms can only be moved along their edge")
    if len(held.rooms) == 1:
        try:
            return Swap(held.swap(other), (other,))
        except Refusal as plain:
            if not plain.short:
                raise
            refusal = plain
    for tried, (row, run) in enumerate(_runs(held, other)):
        try:
            return Swap(_exchange(held, row, run), tuple(seat.room for seat in run))
        except Refusal as another:
            refusal = refusal if tried or len(held.rooms) == 1 else another
    raise refusal


def _runs(held: Handful, other: int) -> list[tuple[Row, tuple[Seat, ...]]]:
    """Those that free enough of the other's row, the nearest in area to the held rooms first."""
    mover_of(held.standing, other)  # Refuses a pinned room.
    area, ranked = sum(mover.area for mover in held.movers), []
    for row, seat in held.standing.seats(other):
        if any(row.index_of(room) is not None for room in held.rooms):
            continue
        for run in _shortest_runs(row, row.seats.index(seat), area):
            if len(run) > 1 or len(held.rooms) > 1:
                ranked.append((abs(_area_of(run) - area), row, run))
    ranked.sort(key=lambda entry: entry[0])
    return [(row, run) for _, row, run in ranked[:MOST_TRIES]]


def _shortest_runs(row: Row, index: int, area: float) -> Iterator[tuple[Seat, ...]]:
    """From each start, up to where there is space for the area, and on to where it is matched."""
    spare = row.area_of(row.spare)
    for first in range(index, -1, -1):
        for after in range(index + 1, len(row.seats) + 1):
            freed = _area_of(run := row.seats[first:after])
            if freed + spare >= area - 0.01:
                yield run
            if freed >= area:
                break
        if _area_of(row.seats[first : index + 1]) >= area:
            return


def _area_of(run: tuple[Seat, ...]) -> float:
    return sum(seat.placement.rect.area for seat in run)


def _exchange(held: Handful, row: Row, run: tuple[Seat, ...]) -> Draft:
    leavers = [mover_of(held.standing, seat.room) for seat in run]
    draft = held.lifted.lifting(seat.room for seat in run)
    here = Spot(run[0].placement.floor, row.edge, run[0].middle, None, flush_side(row, run[0]))
    draft = put_or_spill(draft, held.movers, here, spilling=False)
    if first := next((mover for mover in held.movers if mover.placement.floor), None):
        if first.origin is None:
            raise Refusal(f"{held.project.rooms[first.room].label} stands on no edge")
        home, seat = held.standing.seats(first.room)[0]
        there = Spot(first.placement.floor, home.edge, seat.middle, None, flush_side(home, seat))
        scattered = any(home.index_of(room) is None for room in held.rooms)
        draft = put_or_spill(draft, leavers, there, spilling=scattered)
    return keeping_rules(draft)
