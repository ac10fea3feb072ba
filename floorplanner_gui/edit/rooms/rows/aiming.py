"""What it means to hold rooms over a point, and which places would take them."""

from collections.abc import Callable, Iterator
from functools import partial

from ....arrange.rows.reading import corner_rect, seat_on
from ....geometry import Edge
from ....model import Placement, Point, Rect
from ...refusal import Refusal
from ..draft import Draft
from ..holding import LAST_RESORT_ZONE, MAGNET, SLIVER, STEP, SWAP_ZONE, Aim, distance_to, room_at
from .handful import Handful, Spot, spot_near
from .swapping import swap_runs

REACH = 2500
"""How far from an edge, in millimetres, a point still means that edge."""


def aim(
    held: Handful, floor: str, point: Point, grip: Point = (0, 0), swapping: bool = True
) -> Aim:
    """`grip` leads from where the rooms were seized to their middle."""
    ways: list[Callable[[], Aim]] = []
    spot = _spot_at(held, floor, point, grip)
    under = room_at(held.lifted.on(floor), point)
    if spot:
        target = spot.edge.rect if spot.corner is None else corner_rect(spot.edge, spot.corner)
        ways.append(lambda: _attempt(partial(held.put, spot), target))
    if under and swapping:
        share = _off_middle(under, spot.edge, point) if spot else 0.0
        if share <= LAST_RESORT_ZONE:
            swap = partial(aim_at_room, held, under)
            ways.insert(0 if share <= SWAP_ZONE else len(ways), swap)
    first = None
    for way in ways:
        found = way()
        if found.draft:
            return found
        first = first or found
    return first or Aim(None, Refusal("no room can stand here"))


def spots_on(held: Handful, floor: str) -> Iterator[tuple[Rect, Spot]]:
    """Each row and each empty corner of a floor."""
    corners = set()
    for row in held.lifted.rows(floor):
        if row.high > row.low:
            yield row.rect, spot_near(floor, row, row.rect.centre)
        for end in (0, 1):
            if row.is_free(end) and (corner := corner_rect(row.edge, end)) not in corners:
                corners.add(corner)
                yield corner, Spot(floor, row.edge, row.edge.span[end], end)


def openings(held: Handful, floor: str) -> Iterator[Rect | None]:
    """The rows and corners with space. None for each other, so that a caller can pause."""
    for rect, spot in spots_on(held, floor):
        # The middle of a row may part two rooms that must adjoin, and its ends may not.
        spots = [spot, *(spot._replace(at=at) for at in rect.span(spot.edge.axis))]
        tries = spots if held.project.rules.side_by_side else spots[:1]
        fits = any(_attempt(partial(held.put, each), rect).draft for each in tries)
        yield rect if fits else None


def _attempt(way: Callable[[], Draft], target: Rect) -> Aim:
    try:
        return Aim(way(), None, target)
    except Refusal as refusal:
        return Aim(None, refusal, target)


def aim_at_room(held: Handful, other: Placement) -> Aim:
    try:
        draft, partners = swap_runs(held, other.room)
    except Refusal as refusal:
        return Aim(None, refusal, other.rect, (other.room,))
    return Aim(draft, None, other.rect, partners)


def _spot_at(held: Handful, floor: str, point: Point, grip: Point) -> Spot | None:
    edges = held.lifted.building.floors[held.project.floor_index[floor]].cut.edges
    places: list[tuple[Rect, Edge, int | None]] = [(edge.rect, edge, None) for edge in edges]
    places += [(corner_rect(e, end), e, end) for e in edges for end in (0, 1) if e.joints[end]]
    if not places:
        return None
    rect, edge, corner = min(
        places, key=lambda place: (distance_to(place[0], point), distance_to(place[1].rect, point))
    )
    if distance_to(rect, point) > REACH:
        return None
    at = point[edge.axis]
    return Spot(floor, edge, at, corner, _middle(held, floor, edge, at, grip) - at, SLIVER)


def _middle(held: Handful, floor: str, edge: Edge, at: int, grip: Point) -> float:
    """On its own edge a room moves by whole steps, and is drawn back to where it was."""
    first = held.movers[0]
    if len(held.movers) > 1 or not first.origin or first.origin[0] != edge:
        return round(at / STEP) * STEP
    home = first.origin[1].middle
    moved = at + grip[edge.axis] - home
    at_home = abs(moved) < MAGNET and first.placement.floor == floor
    return home if at_home else home + round(moved / STEP) * STEP


def _off_middle(placement: Placement, edge: Edge, point: Point) -> float:
    """From 0 in the middle of a room to 1 at a wall where another could come beside it."""
    seat = seat_on(edge, placement)
    low, high = placement.rect.span(edge.axis)
    off = (2 * point[edge.axis] - low - high) / max(high - low, 1)
    return 0.0 if seat is None or seat.corners[off > 0] else abs(off)
