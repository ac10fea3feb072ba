"""Finds rooms the next place in a direction, or the nearest on another floor."""

from collections.abc import Callable, Iterable, Iterator
from operator import itemgetter

from ....model import Point, Rect
from ...refusal import Refusal, mildest
from ..draft import Draft
from ..holding import STRIDE, distance_to, is_beyond
from .aiming import spots_on
from .handful import Handful, Spot


def step(held: Handful, direction: Point) -> Draft:
    """Along a gap, past the next room, or else to the nearest place that way with space."""
    placed = [mover.placement for mover in held.movers if mover.placement.floor]
    if not placed:
        raise Refusal("the room is in the tray")
    floor = placed[0].floor
    extent = Rect.around(tuple(point for p in placed if p.floor == floor for point in p.rect.ring))
    elsewhere = (pair for pair in spots_on(held, floor) if is_beyond(extent, pair[0], direction))
    spots = [*_along_row(held, floor, extent, direction), *_nearest_first(elsewhere, extent.centre)]
    return _first_that_fits(held, spots, "there is no place that way", itemgetter(0))


def onto_floor(held: Handful, floor: str, near: Point) -> Draft:
    spots = _nearest_first(spots_on(held, floor), near)
    return _first_that_fits(held, spots, "there is no place for rooms", mildest)


def _along_row(held: Handful, floor: str, extent: Rect, direction: Point) -> Iterator[Spot]:
    for row in held.lifted.rows(floor):
        edge = row.edge
        way = direction[edge.axis]
        if not way or not row.rect.overlap(extent):
            continue
        low, high = extent.span(edge.axis)
        middle = (low + high) / 2
        yield Spot(floor, edge, middle, None, way * STRIDE)
        ahead = [seat for seat in row.seats[::way] if (seat.middle - middle) * way > 0]
        for seat in ahead:
            yield Spot(floor, edge, seat.middle + way, None, -way * edge.length)
        if row.is_free(end := int(way > 0)):
            yield Spot(floor, edge, edge.span[end], end)


def _nearest_first(spots: Iterable[tuple[Rect, Spot]], point: Point) -> list[Spot]:
    return [
        spot._replace(at=min(max(point[axis], rect[axis]), rect[axis + 2]))
        for rect, spot in sorted(spots, key=lambda pair: distance_to(pair[0], point))
        for axis in [spot.edge.axis]
    ]


def _first_that_fits(
    held: Handful, spots: list[Spot], otherwise: str, telling: Callable[[list[Refusal]], Refusal]
) -> Draft:
    refusals = []
    for spot in spots:
        try:
            draft = held.put(spot)
        except Refusal as refusal:
            refusals.append(refusal)
            continue
        if any(draft.placement(mover.room) != mover.placement for mover in held.movers):
            return draft
    raise telling(refusals) if refusals else Refusal(otherwise)
