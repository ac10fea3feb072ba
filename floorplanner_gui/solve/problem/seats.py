"""The stretches of edge that a solver may fill, once the rooms that stay are taken out."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ...arrange.rows.lengths import UM_PER_MM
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
        before, after = (
            joint.length if joint and way >> end & 1 else 0
            for end, joint in enumerate(self.edge.joints)
        )
        return self.edge.stretch(low - before, high + after)


def free_rows(floor: int, cut: Cut, first_site: int, taken: Sequence[Rect]) -> Iterator[FreeRow]:
    for edge in cut.edges:
        corners = [
            first_site + joint.place
            if joint and not any(cut.places[joint.place].rect.overlap(rect) for rect in taken)
            else NOWHERE
            for joint in edge.joints
        ]
        start, end = edge.span
        blocks = sorted(rect.span(edge.axis) for rect in taken if rect.overlap(edge.rect))
        low = start
        for high, after in [*blocks, (end, end)]:
            if high > low:
                ends = (
                    corners[0] if low == start else NOWHERE,
                    corners[1] if high == end else NOWHERE,
                )
                yield FreeRow(floor, edge, low, high, first_site + edge.place, ends)
            low = max(low, after)
