"""Points, rings and rectangles, in whole millimetres with y pointing north."""

from typing import NamedTuple

MM_PER_M = 1000
MM2_PER_M2 = MM_PER_M * MM_PER_M

Point = tuple[int, int]
Ring = tuple[Point, ...]
"""A closed shape's corners. The first is not repeated at the end."""


class Rect(NamedTuple):
    """An axis-parallel rectangle with x0 <= x1 and y0 <= y1. A wall is one of no thickness."""

    x0: int
    y0: int
    x1: int
    y1: int

    @classmethod
    def between(cls, a: Point, b: Point) -> "Rect":
        return cls(min(a[0], b[0]), min(a[1], b[1]), max(a[0], b[0]), max(a[1], b[1]))

    @classmethod
    def around(cls, points: Ring) -> "Rect":
        xs, ys = zip(*points, strict=True)
        return cls(min(xs), min(ys), max(xs), max(ys))

    @property
    def width(self) -> int:
        return self.x1 - self.x0

    @property
    def height(self) -> int:
        return self.y1 - self.y0

    @property
    def area(self) -> float:
        """In square metres."""
        return self.width * self.height / MM2_PER_M2

    @property
    def centre(self) -> Point:
        return (self.x0 + self.x1) // 2, (self.y0 + self.y1) // 2

    @property
    def ring(self) -> Ring:
        return (self.x0, self.y0), (self.x1, self.y0), (self.x1, self.y1), (self.x0, self.y1)

    def span(self, axis: int) -> tuple[int, int]:
        """The extent along x (axis 0) or y (axis 1)."""
        return self[axis], self[axis + 2]

    def with_span(self, axis: int, low: int, high: int) -> "Rect":
        return Rect(self.x0, low, self.x1, high) if axis else Rect(low, self.y0, high, self.y1)

    def covers(self, point: Point) -> bool:
        return self.x0 <= point[0] <= self.x1 and self.y0 <= point[1] <= self.y1

    def overlap(self, other: "Rect") -> float:
        """The shared area, in square metres."""
        width = min(self.x1, other.x1) - max(self.x0, other.x0)
        height = min(self.y1, other.y1) - max(self.y0, other.y0)
        return width * height / MM2_PER_M2 if width > 0 and height > 0 else 0.0


def to_mm(metres: float) -> int:
    return round(metres * MM_PER_M)


def to_metres(millimetres: float) -> float:
    return millimetres / MM_PER_M


def walls_of(ring: Ring) -> list[tuple[Point, Point]]:
    """Wall i runs from corner i to the next."""
    return list(zip(ring, ring[1:] + ring[:1], strict=True))
