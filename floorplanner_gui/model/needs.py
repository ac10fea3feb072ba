"""What a room asks of its place."""

from math import sqrt
from typing import NamedTuple

from .rules import Rules
from .shapes import MM_PER_M


class Needs(NamedTuple):
    """Rooms with equal needs fit the same places."""

    area: float
    """The least area, in square metres."""
    daylight: bool = True
    open: bool = False
    """An open room may have any shape, and its group's rooms may be entered through it."""
    min_width: int | None = None
    """In millimetres. It replaces the project's rule, as `max_aspect` does."""
    max_aspect: float | None = None

    def least_width(self, rules: Rules) -> float:
        """In millimetres. The project's rule lets a small room be half as wide as long."""
        if self.min_width is not None:
            return self.min_width
        return min(rules.min_width, sqrt(self.area / 2) * MM_PER_M)

    def aspect_limit(self, rules: Rules) -> float | None:
        return self.max_aspect or rules.max_aspect

    def scaled(self, factor: float) -> "Needs":
        return self._replace(area=self.area * factor)
