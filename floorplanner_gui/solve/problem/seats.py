"""The stretches of edge that a solver may fill, once the rooms that stay are taken out."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ...arrange.rows.lengths import UM_PER_MM
from ...arrange.rows.reading import rect_on, rows_around
from ...geometry import Cut, Edge
from ...model import MM2_PER_M2, Rect

NOWHERE = -1
PLAIN, LOW_CORNER, HIGH_CORNER, BOTH_CORNERS = 0, 1, 2, 3
"""The ways to sit in a row. Bit 0 takes the corner at the low end, and bit 1 that at the high."""
WAYS = 4
"""A seat is `row * WAYS + way`, or NOWHERE."""


class FreeRow(NamedTuple):
    """A site is a place on one floor; sites are numbered through the whole building."""

    floor: int
    edge: Edge
    low: int
    high: int
    site: int
    corners: tuple[int, int]
    """The site of the free corner at each end, or NOWHERE."""

    @property
    def length(self) -> int:
        """In micrometres."""
        return (self.high - self.low) * UM_PER_MM

    @property
    def area(self) -> float:
        return (self.high - self.low) * self.edge.depth / MM2_PER_M2

    def corners_of(self, way: int) -> list[int]:
        return [self.corners[end] for end in (0, 1) if way >> end & 1]

    def sites_of(self, way: int) -> list[int]:
        """Where a room that sits that way counts for proximity."""
        return self.corners_of(way) or [self.site]

    def rect_of(self, way: int, low: int, high: int) -> Rect:
        """The room on that stretch, with the corners that it takes."""
        return rect_on(self.edge, low, high, (bool(way & LOW_CORNER), bool(way & HIGH_CORNER)))


def free_rows(floor: int, cut: Cut, first_site: int, taken: Sequence[Rect]) -> Iterator[FreeRow]:
    for row in rows_around(cut, taken):
        if row.high > row.low:
            low, high = (
                first_site + joint.place if joint and is_free else NOWHERE
                for joint, is_free in zip(row.edge.joints, row.corners, strict=True)
            )
            yield FreeRow(
                floor, row.edge, row.low, row.high, first_site + row.edge.place, (low, high)
            )
