"""What the cells under a header hold, as evidence of what each column is."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from math import isclose
from statistics import median

from ..formats.sheet import Cell, SheetRow
from ..values.labels import NOTHING, summary_kind, yes_or_no
from ..values.measures import Measure, count_in, m2_per_unit_in, measure

_SAMPLE_ROWS = 300


@dataclass(frozen=True)
class Column:
    cells: list[Cell]

    @cached_property
    def filled(self) -> list[Cell]:
        return [cell for cell in self.cells if cell not in NOTHING]

    @cached_property
    def measures(self) -> list[Measure | None]:
        return [measure(cell) or count_in(cell) for cell in self.cells]

    @cached_property
    def values(self) -> list[float]:
        return [found.rough for found in self.measures if found]

    @property
    def is_numeric(self) -> bool:
        # Revit lists may be full of "Not Placed".
        return bool(self.values) and len(self.values) >= 0.3 * len(self.filled)

    @property
    def is_text(self) -> bool:
        return len(self.values) < 0.5 * len(self.filled)

    @cached_property
    def has_units(self) -> bool:
        return 2 * sum(bool(m and m.m2_per_unit) for m in self.measures) > len(self.values)

    @cached_property
    def is_whole(self) -> bool:
        whole = sum(any(v.is_integer() for v in m.numeral.values) for m in self.measures if m)
        return self.is_numeric and not self.has_units and whole >= 0.8 * len(self.values)

    @property
    def is_small_and_whole(self) -> bool:
        return self.is_whole and not self.is_text and median(self.values) <= 10

    @property
    def is_yes_or_no(self) -> bool:
        known = sum(
            yes_or_no(f"{c:g}" if isinstance(c, float) else c) is not None for c in self.filled
        )
        return 2 * known >= len(self.filled)

    @property
    def names_units(self) -> bool:
        named = sum(
            isinstance(c, str) and len(c) < 14 and bool(m2_per_unit_in(c)) for c in self.filled
        )
        return self.is_text and 2 * named > len(self.filled)

    @property
    def variety(self) -> float:
        return len(set(self.filled)) / max(len(self.cells), 1)

    @cached_property
    def counts_or_numbers(self) -> tuple[str, bool]:
        """Whether a column headed "No." holds counts or room numbers, and whether that is plain."""
        values = self.values
        padded = any(str(cell)[:1] == "0" and str(cell)[1:2].isdigit() for cell in self.filled)
        if padded or self.is_text or not self.is_whole or min(values) >= 100:
            return "number", True
        steps = [b - a for a, b in pairwise(values)]
        distinct = len(set(values)) == len(values)
        if steps.count(1) > 0.6 * len(steps) > 0:
            return "number", len(values) > 3
        if distinct and len(values) >= 8:
            return "number", min(values) > 10
        if median(values) > 30:
            return "number", False
        return "count", not distinct and median(values) <= 10


class Contents:
    """The first rows that may be rooms, by column."""

    def __init__(self, body: Sequence[SheetRow]) -> None:
        rows = [row for row in body[: 3 * _SAMPLE_ROWS] if not _is_summary(row)]
        self._rows = ([row for row in rows if has_number(row)] or rows)[:_SAMPLE_ROWS]
        self._all = rows
        self._columns: dict[int, Column] = {}
        self.width = max((len(row.cells) for row in rows), default=0)

    def __getitem__(self, index: int) -> Column:
        if index not in self._columns:
            column = Column([row.cell(index) for row in self._rows])
            self._columns[index] = column
        return self._columns[index]

    def has_any(self, index: int) -> bool:
        """Also in rows without a number, such as headings."""
        return any(row.cell(index) != "" for row in self._all)

    def multiply(self, counts: Sequence[int], each: int | None, total: int) -> bool:
        """Whether the count, or the sum of several, times one column gives the other."""
        hits = tried = telling = 0
        for row, product in enumerate(self[total].measures):
            size = self[each].measures[row] if each is not None else measure(1.0)
            times = sum(m.rough for c in counts if (m := self[c].measures[row]))
            if size and product and times:
                tried += 1
                pairs = ((a, b) for a in size.numeral.values for b in product.numeral.values)
                hit = any(isclose(a * times, b, rel_tol=0.02) for a, b in pairs)
                hits, telling = hits + hit, telling + (hit and times > 1)
        return telling > 0 and hits >= 0.7 * tried


def has_number(row: SheetRow) -> bool:
    return any(map(measure, row.cells))


def _is_summary(row: SheetRow) -> bool:
    texts = [cell for cell in row.cells[:6] if isinstance(cell, str) and cell][:2]
    return any(summary_kind(text) == "total" for text in texts)
