"""Putting rooms down at a spot of a row, and swapping two."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from math import inf
from typing import NamedTuple

from ....arrange.rows.laying import DOWN, EITHER, UP
from ....arrange.rows.reading import NO_CORNER, Row, Seat, corner_at, corner_rect
from ....geometry import Edge
from ....model import Placement, Point, Project, Rect
from ...refusal import Refusal, mildest
from ..draft import Draft
from ..holding import MAGNET, distance_to
from ..keeping_rules import keeping_rules
from .seating import Mover, mover_of, seat_row
from .sizes import size_on

SLACK = 0.05
"""In square metres. A floor that lacks no more may only seem full, from rounding."""


class Spot(NamedTuple):
    """Where rooms are to go. They come between the two rooms whose middles enclose `at`."""

    floor: str
    edge: Edge
    at: float
    corner: int | None = None
    """The end of the edge whose corner is meant."""
    offset: float = 0.0
    """From `at` to the middle of the arriving rooms, where a gap leaves the choice."""
    magnet: int = MAGNET


class Handful:
    """Rooms that were picked up. Each way to put them down gives a draft or raises a Refusal."""

    def __init__(self, project: Project, rooms: Iterable[int]) -> None:
        self.project, self.standing = project, Draft.of(project)
        movers = (mover_of(self.standing, room) for room in rooms)
        self.movers = sorted(movers, key=self._place_in_line)
        self.rooms = [mover.room for mover in self.movers]
        self.lifted = self.standing.lifting(self.rooms)
        self._least_area = sum(self._asked(mover.placement) for mover in self.movers)
        self._spilt: dict[tuple[str, Edge], Draft | Refusal] = {}

    def put(self, spot: Spot) -> Draft:
        """Rooms that do not all fit at the spot spill over to the nearest rows of its floor."""
        several = len(self.movers) > 1
        if several and (short := self.lacking(spot.floor)) > SLACK:
            raise Refusal(short=short)
        try:
            return keeping_rules(_put(self.lifted, self.movers, spot))
        except Refusal:
            if not several:
                raise
        # Slow, so done once for each edge; that also holds the result still during a drag.
        key = spot.floor, spot.edge
        if key not in self._spilt:
            middle = spot._replace(at=sum(spot.edge.span) / 2)
            try:
                self._spilt[key] = keeping_rules(_spill(self.lifted, self.movers, middle))
            except Refusal as refusal:
                self._spilt[key] = refusal
        if isinstance(spilt := self._spilt[key], Refusal):
            raise spilt.with_traceback(None)
        return spilt

    def swap(self, other: int) -> Draft:
        first, second = self.movers[0], mover_of(self.standing, other)
        for row, _ in self.standing.seats(first.room):
            if row.index_of(other) is not None:
                return keeping_rules(_swap_in_row(self.standing, row, first, second))
        draft = self.lifted.lifting([other])
        for mover, leaver in ((first, second), (second, first)):
            if leaver.placement.floor:
                draft = self._replace(draft, mover, leaver)
        return keeping_rules(draft)

    def lacking(self, floor: str, leaving: Collection[int] = ()) -> float:
        """The area that a floor lacks for these rooms, once the `leaving` ones have gone."""
        capacity = self.lifted.building.floors[self.project.floor_index[floor]].cut.capacity
        staying = (p for p in self.lifted.on(floor) if p.room not in leaving)
        return self._least_area + sum(map(self._asked, staying)) - capacity

    def _asked(self, placement: Placement) -> float:
        given = placement.rect.area or inf
        return min(given, self.project.rooms[placement.room].area * placement.scale)

    def _replace(self, draft: Draft, mover: Mover, leaver: Mover) -> Draft:
        refusals = []
        for spot in self._spots_of(leaver):
            try:
                return _put(draft, [mover], spot, lean=EITHER)
            except Refusal as refusal:
                refusals.append(refusal)
        label = self.project.rooms[leaver.room].label
        raise mildest(refusals) if refusals else Refusal(f"{label} stands on no edge")

    def _spots_of(self, leaver: Mover) -> Iterator[Spot]:
        floor = leaver.placement.floor
        for row, seat in self.standing.seats(leaver.room):
            if any(seat.corners):
                yield Spot(floor, row.edge, seat.middle, seat.corners.index(True))
            if seat.length:
                yield Spot(floor, row.edge, seat.middle, None, flush_side(row, seat))

    def _place_in_line(self, mover: Mover) -> tuple[int, Rect, Rect, int]:
        level = self.project.floor_index.get(mover.placement.floor, -1)
        rect = mover.placement.rect
        return level, mover.origin[0].rect if mover.origin else rect, rect, mover.room


def flush_side(row: Row, seat: Seat) -> float:
    """An offset that keeps a room of another length against the wall that this one touches."""
    index = row.seats.index(seat)
    low, high = row.hole(index, index + 1)
    return -inf if seat.start == low else inf if seat.end == high else 0.0


def spot_near(floor: str, row: Row, point: Point) -> Spot:
    return Spot(floor, row.edge, min(max(point[row.edge.axis], row.low), row.high))


def put_or_spill(draft: Draft, movers: Sequence[Mover], spot: Spot, spilling: bool) -> Draft:
    try:
        return _put(draft, movers, spot)
    except Refusal:
        if not spilling:
            raise
    return _spill(draft, movers, spot)


def _put(draft: Draft, movers: Sequence[Mover], spot: Spot, lean: int | None = None) -> Draft:
    refusals = []
    for row, end in _rows_at(draft, spot):
        order, towards_origin = _with_movers(draft.base, row, movers, spot, end)
        try:
            way = towards_origin if lean is None else lean
            return draft.putting(seat_row(draft.base, spot.floor, row, order, way))
        except Refusal as refusal:
            refusals.append(refusal)
    if refusals:
        raise mildest(refusals)
    raise Refusal("pinned rooms take this edge" if spot.corner is None else "the corner is taken")


def _rows_at(draft: Draft, spot: Spot) -> list[tuple[Row, int | None]]:
    """The row at a spot. An empty corner can be reached from each row that ends there."""
    rows = draft.rows(spot.floor)
    if spot.corner is None:
        on_edge = [row for row in rows if row.edge == spot.edge]
        on_edge.sort(key=lambda row: max(row.low - spot.at, spot.at - row.high))
        return [(row, None) for row in on_edge[:1]]
    corner = corner_rect(spot.edge, spot.corner)
    return [
        (row, end)
        for row in sorted(rows, key=lambda row: row.edge != spot.edge)
        for end in (0, 1)
        if row.is_free(end) and corner_rect(row.edge, end) == corner
    ]


def _with_movers(
    project: Project, row: Row, movers: Sequence[Mover], spot: Spot, end: int | None
) -> tuple[list[Seat | Mover], int]:
    """The row's new order, and the way to the gap that the movers left in it."""
    seats = row.seats
    if end is None:
        index = sum(s.corners[0] or (s.middle < spot.at and not s.corners[1]) for s in seats)
    else:
        index = len(seats) * end
    lengths = [_length_on(project, row.edge, mover) for mover in movers]
    low, high = row.hole(index, index)
    start = spot.at + spot.offset - sum(lengths) / 2
    origin, lean = movers[0].origin, EITHER
    if origin and origin[0] == row.edge and movers[0].placement.floor == spot.floor:
        lean = DOWN if origin[1].middle <= low else UP
    if end is not None:
        start = inf if end else -inf
    elif not (origin and start == origin[1].start):
        start = _closing_gap(start, start - low, high - start - sum(lengths), spot.magnet)
    block = []
    for mover, length in zip(movers, lengths, strict=True):
        block.append(mover._replace(middle=start + length / 2))
        start += length
    if end is not None:
        block[-end] = block[-end]._replace(corners=corner_at(end))
    return [*seats[:index], *block, *seats[index:]], lean


def _closing_gap(start: float, below: float, above: float, magnet: int) -> float:
    if min(below, above) >= magnet:
        return start
    return -inf if below < above else inf


def _length_on(project: Project, edge: Edge, mover: Mover) -> int:
    if mover.origin and mover.origin[0] == edge and not any(mover.origin[1].corners):
        return mover.origin[1].length
    needs = project.rooms[mover.room].needs._replace(area=mover.area)
    size = size_on(edge, NO_CORNER, needs, project.rules)
    return size.length if size else 0


def _swap_in_row(draft: Draft, row: Row, first: Mover, second: Mover) -> Draft:
    movers = {first.room: first, second.room: second}
    a, b = (k for k, seat in enumerate(row.seats) if seat.room in movers)
    lower, upper = row.seats[a], row.seats[b]
    order: list[Seat | Mover] = list(row.seats)
    order[a] = movers[upper.room]._replace(middle=lower.start + upper.length / 2)
    order[b] = movers[lower.room]._replace(middle=upper.end - lower.length / 2)
    cornered = list(order)
    for index, seat in ((a, lower), (b, upper)):
        cornered[index] = order[index]._replace(corners=seat.corners)
    floor, lean = first.placement.floor, UP if upper.length > lower.length else DOWN
    try:
        return draft.putting(seat_row(draft.base, floor, row, cornered, lean))
    except Refusal:
        return draft.putting(seat_row(draft.base, floor, row, order, lean))


def _spill(draft: Draft, movers: Sequence[Mover], spot: Spot) -> Draft:
    """Large rooms first, each as near to the spot as it fits. One at least must fit there."""
    along = round(spot.at)
    point = spot.edge.stretch(along, along).centre
    refusals, left_over = [], 0.0
    for mover in sorted(movers, key=lambda mover: -mover.area):
        rows = sorted(draft.rows(spot.floor), key=lambda row: distance_to(row.rect, point))
        for row in rows:
            try:
                draft = _put(draft, [mover], spot_near(spot.floor, row, point), EITHER)
                break
            except Refusal as refusal:
                refusals.append((row.edge, refusal))
        else:
            left_over += mover.area
    arrived = [p for mover in movers if (p := draft.placement(mover.room))]
    if not any(p.rect.overlap(spot.edge.rect) for p in arrived):
        here = [refusal for edge, refusal in refusals if edge == spot.edge]
        raise mildest(here) if here else Refusal("pinned rooms take this edge")
    if left_over:
        raise Refusal(short=left_over)
    return draft
