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

    def common(self, other: "Rect") -> "Rect | None":
        """What both cover. It is a wall or a point if they only touch."""
        x0, y0 = max(self.x0, other.x0), max(self.y0, other.y0)
        x1, y1 = min(self.x1, other.x1), min(self.y1, other.y1)
        return Rect(x0, y0, x1, y1) if x0 <= x1 and y0 <= y1 else None

    def adjoins(self, other: "Rect") -> bool:
        """Whether the two have more than a point in common."""
        common = self.common(other)
        return common is not None and common.width + common.height > 0

    def without(self, other: "Rect") -> list["Rect"]:
        """What is left, as up to four rectangles."""
        hole = self.common(other)
        if hole is None or not hole.area:
            return [self]
        left = (
            self._replace(x1=hole.x0),
            self._replace(x0=hole.x1),
            Rect(hole.x0, self.y0, hole.x1, hole.y0),
            Rect(hole.x0, hole.y1, hole.x1, self.y1),
        )
        return [rect for rect in left if rect.area]


class Footprint(NamedTuple):
    """The floor that a room covers: its main rectangle, and any further ones, which may overlap."""

    rect: Rect
    annexes: tuple[Rect, ...] = ()

    @property
    def rects(self) -> tuple[Rect, ...]:
        return (self.rect, *self.annexes)

    @property
    def bounds(self) -> Rect:
        x0, y0, x1, y1 = zip(*self.rects, strict=True)
        return Rect(min(x0), min(y0), max(x1), max(y1))

    @property
    def parts(self) -> tuple[Rect, ...]:
        """The same floor as rectangles that do not overlap, the main one first."""
        parts = [self.rect]
        for annex in self.annexes:
            rest = [annex]
            for part in parts:
                rest = [piece for whole in rest for piece in whole.without(part)]
            parts += rest
        return tuple(parts)

    @property
    def area(self) -> float:
        """In square metres, with any columns and partitions."""
        return sum(part.area for part in self.parts)

    def covers(self, point: Point) -> bool:
        return any(rect.covers(point) for rect in self.rects)

    def overlap(self, other: "Footprint") -> float:
        """The shared area, in square metres."""
        return sum(own.overlap(part) for own in self.parts for part in other.parts)

    def adjoins(self, other: "Footprint") -> bool:
        return any(own.adjoins(rect) for own in self.rects for rect in other.rects)


class Wall(NamedTuple):
    """A straight stretch of a room's boundary."""

    line: Rect
    side: int
    """Which way it faces out of the room: 0 east, 1 north, 2 west, 3 south."""

    @property
    def length(self) -> int:
        return self.line.width + self.line.height


def to_mm(metres: float) -> int:
    return round(metres * MM_PER_M)


def to_metres(millimetres: float) -> float:
    return millimetres / MM_PER_M


def walls_of(ring: Ring) -> list[tuple[Point, Point]]:
    """Wall i runs from corner i to the next."""
    return list(zip(ring, ring[1:] + ring[:1], strict=True))
