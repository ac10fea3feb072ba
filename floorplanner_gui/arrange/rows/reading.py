"""A floor's rectangles read as rows: which rooms stand on which edge, in which order."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from ...geometry import Cut, Edge, PlanGeometry
from ...model import MM2_PER_M2, Placement, Rect

Corners = tuple[bool, bool]
"""Whether the corner at the low end of an edge is meant, and whether that at the high end."""
NO_CORNER: Corners = (False, False)


class Seat(NamedTuple):
    """What a room takes of an edge. A room that is just a corner takes no length."""

    placement: Placement
    start: int
    end: int
    corners: Corners

    @property
    def room(self) -> int:
        return self.placement.room

    @property
    def length(self) -> int:
        return self.end - self.start

    @property
    def middle(self) -> float:
        return (self.start + self.end) / 2


@dataclass(frozen=True)
class Row:
    """A stretch of an edge in which rooms can slide. Pinned rooms divide an edge into several."""

    edge: Edge
    low: int
    high: int
    seats: tuple[Seat, ...]
    corners: Corners
    """The corners that this row's rooms hold or may take."""

    @property
    def spare(self) -> int:
        return self.high - self.low - sum(seat.length for seat in self.seats)

    @property
    def rect(self) -> Rect:
        return self.edge.stretch(self.low, self.high)

    def area_of(self, length: float) -> float:
        return length * self.edge.depth / MM2_PER_M2

    def index_of(self, room: int) -> int | None:
        return next((k for k, seat in enumerate(self.seats) if seat.room == room), None)

    def hole(self, first: int, after: int) -> tuple[int, int]:
        """The space between the neighbours of `seats[first:after]`."""
        return (
            self.seats[first - 1].end if first else self.low,
            self.seats[after].start if after < len(self.seats) else self.high,
        )

    def is_free(self, end: int) -> bool:
        """Whether the corner at that end stands empty."""
        return self.corners[end] and not any(seat.corners[end] for seat in self.seats)


def corner_at(end: int) -> Corners:
    return end == 0, end == 1


def rect_on(edge: Edge, start: int, end: int, corners: Corners) -> Rect:
    low, high = (
        joint.length if joint and taken else 0
        for joint, taken in zip(edge.joints, corners, strict=True)
    )
    return edge.stretch(start - low, end + high)


def corner_rect(edge: Edge, end: int) -> Rect:
    return rect_on(edge, edge.span[end], edge.span[end], corner_at(end))


def with_corners(edge: Edge) -> Rect:
    return rect_on(edge, *edge.span, (True, True))


def corners_under(edge: Edge, rect: Rect) -> Corners:
    """The ends of the edge that a rectangle reaches past."""
    start, end = rect.span(edge.axis)
    return start < edge.span[0], end > edge.span[1]


def seat_on(edge: Edge, placement: Placement) -> Seat | None:
    """None unless the room takes the edge's full depth, and of each corner all or nothing."""
    start, end = placement.rect.span(edge.axis)
    low, high = edge.span
    corners = corners_under(edge, placement.rect)
    seat = Seat(placement, max(start, low), min(end, high), corners)
    whole = rect_on(edge, seat.start, seat.end, corners)
    return seat if seat.length >= 0 and whole == placement.rect else None


@lru_cache(maxsize=1024)
def rows_of(geometry: PlanGeometry, placements: tuple[Placement, ...]) -> tuple[Row, ...]:
    """Rooms with annexes and rooms behind others stand in no row, and divide it as pins do."""
    plain = [p for p in placements if not p.annexes and p.via is None]
    others = (p for p in placements if p.annexes or p.via is not None)
    return _rows(geometry.cut, plain + [_obstacle(rect) for p in others for rect in p.shape.rects])


def rows_around(cut: Cut, taken: Iterable[Rect]) -> tuple[Row, ...]:
    """The empty rows that are left between rectangles which stay."""
    return _rows(cut, [_obstacle(rect) for rect in taken])


def _obstacle(rect: Rect) -> Placement:
    return Placement(-1, "", rect, pinned=True)


def _rows(cut: Cut, placements: Sequence[Placement]) -> tuple[Row, ...]:
    rows: list[Row] = []
    for edge in cut.edges:
        x0, y0, x1, y1 = with_corners(edge)
        here = (
            placement
            for placement in placements
            for rect in [placement.rect]
            if rect.x0 < x1 and rect.x1 > x0 and rect.y0 < y1 and rect.y1 > y0
        )
        rows += _edge_rows(edge, tuple(here))
    return tuple(rows)


@lru_cache(maxsize=4096)
def _edge_rows(edge: Edge, placements: tuple[Placement, ...]) -> tuple[Row, ...]:
    """Remembered, since a move leaves most edges of its floor as they were."""
    return tuple(_rows_on(edge, sorted(placements, key=lambda p: p.rect.span(edge.axis))))


def _rows_on(edge: Edge, placements: list[Placement]) -> Iterator[Row]:
    low, high = edge.span
    seats: list[Seat] = []
    start, first_corner = low, edge.joints[0] is not None
    for placement in placements:
        seat = None if placement.pinned else seat_on(edge, placement)
        if seat:
            seats.append(seat)
            continue
        begin, end = placement.rect.span(edge.axis)
        if seats or min(begin, high) > start or (first_corner and begin >= low):
            stop = max(start, min(begin, high))
            yield Row(edge, start, stop, tuple(seats), (first_corner, False))
        seats, start, first_corner = [], max(start, end), False
    last_corner = edge.joints[1] is not None
    if start < high or (start == high and last_corner):
        yield Row(edge, start, high, tuple(seats), (first_corner, last_corner))
