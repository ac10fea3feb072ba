"""Running sums over a list's rooms, to hold a row's number against."""

from collections import deque
from dataclasses import dataclass, field
from itertools import pairwise
from math import sqrt
from typing import NamedTuple

from ....model import Units
from ..values.entries import Entry

_REMEMBERED_BREAKS = 60


class Tally(NamedTuple):
    rows: int = 0
    rooms: int = 0
    amount: float = 0.0
    column: float = 0.0
    """The areas as they stand, whatever the counts."""

    def plus(self, entry: Entry) -> "Tally":
        rooms = self.rooms + sum(lot.count for lot in entry.lots)
        return Tally(
            self.rows + 1, rooms, self.amount + entry.amount, self.column + (entry.area or 0)
        )

    def since(self, start: "Tally") -> "Tally":
        rows, rooms = self.rows - start.rows, self.rooms - start.rooms
        return Tally(rows, rooms, self.amount - start.amount, self.column - start.column)


@dataclass
class Runs:
    """A running tally, and the places at which a sum may have begun."""

    step: float
    """To which the list's areas are rounded, in square metres."""
    now: Tally = field(default_factory=Tally)
    breaks: deque[Tally] = field(default_factory=lambda: deque(maxlen=_REMEMBERED_BREAKS))

    def mark(self) -> None:
        if not self.breaks or self.breaks[-1] != self.now:
            self.breaks.append(self.now)

    @property
    def spans(self) -> list[Tally]:
        """The shortest first."""
        starts = (*reversed(self.breaks), Tally())
        return [self.now.since(start) for start in starts if start.rows < self.now.rows]

    def matching(self, value: float | None, of: str = "amount") -> Tally | None:
        return next(
            (s for s in self.spans if value and self.is_near(value, getattr(s, of), s)), None
        )

    def was_summed(self, value: float | None) -> bool:
        """Whether an earlier section, from one break to the next, has that area."""
        spans = (end.since(start) for start, end in pairwise((Tally(), *self.breaks)))
        return any(value and self.is_near(value, span.amount, span) for span in spans)

    def is_near(self, value: float, expected: float, span: Tally) -> bool:
        return abs(value - expected) <= min(0.6 * self.step * sqrt(span.rooms + 1), 0.03 * value)


def rounding_step(rooms: list[Entry], unit: Units) -> float:
    """In square metres. A sum of rounded areas may be off by a few of these."""
    values = {round((entry.stated or 0) / unit.m2_per_unit, 4) for entry in rooms}
    decimals = next((n for n in (0, 1) if all(round(value, n) == value for value in values)), 2)
    return unit.m2_per_unit * 0.1**decimals
