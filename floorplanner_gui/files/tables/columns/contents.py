"""Describes the cells under a header, column by column, without deciding what they are."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from math import isclose, lgamma
from statistics import mean, median

from ....edit.imports.floor_names import names_a_floor
from ....model.numerals import folded, trimmed
from ..formats.sheet import Cell, SheetRow
from ..values.labels import (
    DITTO,
    NOTHING,
    is_compass_point,
    open_or_closed,
    summary_kind,
    yes_or_no,
)
from ..values.measures import Measure, area_in, count_in, m2_per_unit_in, measure, people_in

SAMPLE_ROWS = 300
_CODE = re.compile(r"[^\W\d]{0,3}[-. ]?\d[\w./-]{0,9}")
_TIMES = re.compile(r"[x×] ?\d+|\d+ ?[x×]", re.IGNORECASE)


@dataclass(frozen=True)
class Column:
    cells: list[Cell]

    @cached_property
    def filled(self) -> list[Cell]:
        return [cell for cell in self.cells if cell not in NOTHING]

    @cached_property
    def texts(self) -> list[str]:
        return [cell if isinstance(cell, str) else trimmed(cell, 6) for cell in self.filled]

    @cached_property
    def measures(self) -> list[Measure | None]:
        return [measure(cell) or count_in(cell) for cell in self.cells]

    @cached_property
    def values(self) -> list[float]:
        return [found.rough for found in self.measures if found]

    @property
    def fullness(self) -> float:
        return len(self.filled) / max(len(self.cells), 1)

    @property
    def variety(self) -> float:
        return len(set(self.filled)) / max(len(self.cells), 1)

    def mostly(self, test: Callable[[str], object], share: float = 0.5) -> bool:
        """Whether more than that share of the filled cells pass the test."""
        texts = self.texts[:60]
        return sum(bool(test(text)) for text in texts) > share * len(texts)

    @property
    def is_numeric(self) -> bool:
        # Revit lists may be full of "Not Placed".
        return bool(self.values) and len(self.values) >= 0.3 * len(self.filled)

    @property
    def may_hold_areas(self) -> bool:
        return self.is_numeric or self.mostly(lambda text: area_in(text) or people_in(text))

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

    @cached_property
    def is_small_and_whole(self) -> bool:
        return self.is_whole and not self.is_text and median(self.values) <= 10

    @cached_property
    def is_multipliers(self) -> bool:
        return self.mostly(_TIMES.fullmatch)

    @cached_property
    def is_codes(self) -> bool:
        """Whether the cells are like "A102" or "1.04b", and differ."""
        return self.is_text and self.variety > 0.7 and self.mostly(_CODE.fullmatch, 0.8)

    @cached_property
    def is_yes_or_no(self) -> bool:
        return not self.filled or self.mostly(lambda text: yes_or_no(text) is not None, 0.49)

    @cached_property
    def is_open_or_closed(self) -> bool:
        return self.mostly(lambda text: open_or_closed(text) is not None, 0.7)

    @cached_property
    def is_compass(self) -> bool:
        """A column of nothing but "S" and "N" may as well say yes and no."""
        is_plain = self.mostly(lambda text: is_compass_point(text) and yes_or_no(text) is None, 0)
        return is_plain and self.mostly(is_compass_point, 0.6)

    @cached_property
    def is_remarks(self) -> bool:
        """Whether the cells are phrases, which are long or begin in lower case, and differ."""
        if not self.is_text or len(set(self.filled)) < 0.7 * len(self.filled):
            return False
        words = mean(len(text.split()) for text in self.texts)
        return words >= 4.5 or (words >= 2 and self.mostly(lambda text: text[0].islower()))

    @cached_property
    def names_floors(self) -> bool:
        return self.mostly(names_a_floor, 0.7)

    @cached_property
    def names_units(self) -> bool:
        return self.is_text and self.mostly(lambda text: len(text) < 14 and m2_per_unit_in(text))

    @cached_property
    def grouping(self) -> float:
        """Points, from 0 to 5, for values that each hold for several rows, as groups do.

        An empty cell under a filled one repeats it. Values that stand in runs count for more.
        """
        if not self.cells or self.cells[0] in NOTHING:
            values = list(map(folded, self.texts))
            rows = len(values)
        else:
            values = [folded(text) for text in self.texts if text.lower() not in DITTO]
            rows = len(self.cells)
        kinds = len(set(values))
        if kinds < 2 or kinds > 0.67 * rows:
            return 0.0
        in_runs = sum(a != b for a, b in pairwise(values)) == kinds - 1
        return min(5.0, 1 + 0.7 * (rows - kinds)) * (1 if in_runs else 0.6)

    @cached_property
    def omits_ones(self) -> bool:
        """Whether the cells are like counts of rooms where a count of 1 goes without saying."""
        if not self.is_whole or self.is_text or not 1 < min(self.values) < 100:
            return False
        repeats = len(set(self.values)) < len(self.values)
        return self.fullness < (0.55 if median(self.values) > 12 else 1 if repeats else 0.85)

    @cached_property
    def numbering(self) -> float:
        """Points for room numbers over counts of rooms. Below zero, counts are likelier."""
        values, size = self.values, len(self.values)
        if self.is_multipliers:
            return -12.0
        padded = any(text[:1] == "0" and text[1:2].isdigit() for text in self.texts)
        if padded or self.is_text or not self.is_whole or min(values) >= 100:
            return 8.0
        typical = median(values)
        if self.omits_ones:
            return -7.0
        points = (
            -1.0 + 2 * (typical > 10) + 2 * (typical > 30) + 2 * (min(values) > 10) * (size > 2)
        )
        steps = [b - a for a, b in pairwise(values)]
        if all(step > 0 for step in steps):
            # Counts come in rising order by chance once in so many orders as they can have.
            return points + min(7.0, lgamma(size + 1) + (steps.count(1) == size - 1 > 1))
        if steps.count(1) > 0.6 * len(steps):
            return points + min(5.0, steps.count(1) * 1.2)
        return points + (min(5.0, 0.5 * (size - 2)) if len(set(values)) == size else -3)

    @cached_property
    def order(self) -> float:
        """Points, from 0 to 5, for numbers that differ and rise, or look like 101 and 204."""
        values = self.values
        rising = sum(a < b for a, b in pairwise(values))
        if self.has_units or len(set(values)) < len(values):
            return 0.0
        doors = [value for value in values if value > 100 and value % 100 < 40 and value % 5]
        points = len(values) * (self.is_whole and len(doors) > 0.6 * len(values))
        return min(5.0, max(points, rising * (rising >= 0.75 * (len(values) - 1))))


class Contents:
    """The first rows that may be rooms, by column."""

    def __init__(self, body: Sequence[SheetRow]) -> None:
        self.every_row = [row for row in body[: 2 * SAMPLE_ROWS] if not _is_summary(row)]
        numbered = [row for row in self.every_row if has_number(row)]
        # A number that stands alone in its row is mostly a sum.
        numbered = [row for row in numbered if len(row.cells) - row.cells.count("") > 1] or numbered
        self.rows = (numbered or self.every_row)[:SAMPLE_ROWS]
        self._columns: dict[int, Column] = {}
        self.width = max((len(row.cells) for row in self.every_row), default=0)

    def __getitem__(self, index: int) -> Column:
        if index not in self._columns:
            self._columns[index] = Column([row.cell(index) for row in self.rows])
        return self._columns[index]

    def has_any(self, index: int) -> bool:
        """Whether the column has a cell in any row, also one without a number such as a heading."""
        return any(row.cell(index) != "" for row in self.every_row)

    def names_others(self, column: int, names: int) -> bool:
        """Whether the column's cells name rooms of other rows, as a column of neighbours does."""
        known = {folded(row.text(names)) for row in self.every_row} - {""}
        rows = [row for row in self.rows if row.cell(column) not in NOTHING]
        parts = [{*map(folded, re.split(r"[,;/]", row.text(column)))} for row in rows]
        others = (named - {folded(row.text(names))} for row, named in zip(rows, parts, strict=True))
        return self[column].is_text and sum(bool(n & known) for n in others) > max(
            0.8 * len(rows), 1
        )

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
                if tried - hits > 10 + hits:
                    return False
        return telling > 0 and hits >= 0.7 * tried


def has_number(row: SheetRow) -> bool:
    return any(map(measure, row.cells))


def _is_summary(row: SheetRow) -> bool:
    texts = [cell for cell in row.cells[:6] if isinstance(cell, str) and cell][:2]
    return any(summary_kind(text) == "total" for text in texts)
