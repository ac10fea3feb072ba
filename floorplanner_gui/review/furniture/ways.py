"""Where a person can walk in a room.

The floor is a lattice of points, and a set of points is one large integer with a bit for each.
Shifting it moves all of them at once, which makes a search fast enough to run for each desk.
"""

from collections.abc import Iterable

from ...model import Rect

PITCH = 100
"""Millimetres between the points. A gap that is this much wider than a way is always found."""


class Ways:
    """For ways of one width, in a room whose bounds begin at the origin."""

    def __init__(self, bounds: Rect, width: int) -> None:
        self._half = width // 2
        self._columns, self._rows = bounds.x1 // PITCH + 1, bounds.y1 // PITCH + 1
        # A spare column that is never free keeps a step east from wrapping into the next row.
        self._stride = self._columns + 1
        self._first_column = int(("0" * self._columns + "1") * self._rows, 2)

    def points_in(self, rect: Rect, margin: int = 0) -> int:
        """Those in a rectangle that is grown by the margin, with its edges."""
        x0, y0 = (max(0, -((margin - at) // PITCH)) for at in rect[:2])
        x1 = min(self._columns, (rect[2] + margin) // PITCH + 1)
        y1 = min(self._rows, (rect[3] + margin) // PITCH + 1)
        if x0 >= x1 or y0 >= y1:
            return 0
        column = self._first_column >> (self._rows - y1 + y0) * self._stride
        return ((column << x1) - (column << x0)) << y0 * self._stride

    def without(self, points: int, obstacles: Iterable[Rect]) -> int:
        """Less those that are too near an obstacle to be the middle of a way."""
        for obstacle in obstacles:
            points &= ~self.points_in(obstacle, self._half - 1)
        return points

    def reached(self, start: int, free: int) -> int:
        """The free points that can be walked to from the free ones among `start`."""
        found, before = start & free, 0
        while found != before:
            before = found
            for step in (1, self._stride):
                # Each round doubles the stride, over runs of points that are free throughout.
                runs = free & free >> step
                while runs:
                    found |= (found & runs) << step | (found >> step) & runs
                    runs &= runs >> step
                    step *= 2
        return found
