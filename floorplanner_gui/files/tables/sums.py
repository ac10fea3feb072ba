"""Finds the rows that are sums of other rows, and holds the list's totals against its rooms."""

import re
from collections import deque
from collections.abc import Callable
from dataclasses import dataclass, field
from math import sqrt
from typing import NamedTuple

from ...model import Units
from ...model.numerals import folded
from .entries import Entry
from .labels import totalled

_REMEMBERED_BREAKS = 60
_COUNTED = re.compile(r"(?:(.*): ?)?([0-9]{1,5})")
"""Revit's footer: "Finance: 3", or the count alone."""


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
class _Runs:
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

    def is_near(self, value: float, expected: float, span: Tally) -> bool:
        return abs(value - expected) <= min(0.6 * self.step * sqrt(span.rooms + 1), 0.03 * value)


@dataclass
class Sums:
    warnings: list[str] = field(default_factory=list)
    of_area_column: list[Entry] = field(default_factory=list)
    """Totals that add up the area column as it stands, although some counts are above 1."""
    confirmed: bool = False
    """Whether a total agrees with counts times areas, and not with that column alone."""


def find_sums(entries: list[Entry], unit: Units, has_names: bool) -> Sums:
    rooms = [entry for entry in entries if entry.kind == "room"]
    whole = all(round((e.stated or 0) / unit.m2_per_unit, 4).is_integer() for e in rooms)
    step, sums = unit.m2_per_unit * (1 if whole else 0.1), Sums()
    if not _find_leading(entries, step, _stands_out(rooms)) and _is_partitioned(rooms):
        sums.warnings.append("Rows whose area is the sum of the rows below were read as headings.")
    _find_trailing(entries, _Runs(step), sums, unit, has_names)
    return sums


def _stands_out(rooms: list[Entry]) -> Callable[[Entry], bool]:
    """A test for rows that lack what most rows have, or are written in another way."""
    traits: list[Callable[[Entry], object]] = [
        lambda entry: entry.name,
        lambda entry: entry.number,
        lambda entry: entry.count,
        lambda entry: entry.area,
        lambda entry: entry.row.indented,
        lambda entry: not entry.label.isupper(),
        lambda entry: re.match(r"\w+[.-]0*[1-9a-z]", entry.number or entry.label),
    ]
    usual = [trait for trait in traits if 2 * sum(bool(trait(e)) for e in rooms) >= len(rooms)]
    return lambda entry: not all(trait(entry) for trait in usual)


def _find_leading(entries: list[Entry], step: float, stands_out: Callable[[Entry], bool]) -> bool:
    """Headings that carry the sum of the rooms below them."""
    first_use: dict[str, int] = {}
    for entry in entries:
        for text in (entry.label, entry.group):
            first_use.setdefault(folded(text), entry.row.number)
    runs, found, group = _Runs(step), [], None
    for entry in reversed(entries):
        if entry.kind != "room":
            if entry.kind != "skipped":
                runs.mark()
            continue
        is_new = entry.label and first_use[folded(entry.label)] == entry.row.number
        span = runs.matching(entry.stated) if is_new and stands_out(entry) else None
        if span and entry.count in (None, 1, span.rooms) and not entry.summary:
            found.append((entry, span))
            runs.mark()
        elif not (entry.name or entry.group or entry.number) or entry.summary:
            runs.mark()
        else:
            if entry.group and group and entry.group != group:
                runs.mark()
            runs.now, group = runs.now.plus(entry), entry.group
    # One room as large as the next few can be chance. A list with such headings begins with one.
    first = next((entry for entry in entries if entry.kind == "room"), None)
    if not found or found[-1][0] is not first or all(span.rooms < 2 for _, span in found):
        return False
    for entry, _ in found:
        entry.skip("", "heading")
    return True


def _is_partitioned(rooms: list[Entry]) -> bool:
    """Whether the whole list falls into sums and their parts, with no other sign of it."""
    heads, rest, parts = [], 0.0, 0
    for entry in rooms:
        if entry.group or entry.number or rest < -1e-6:
            return False
        if rest < 1e-6:
            if heads and parts < 2:
                return False
            heads.append(entry)
            rest, parts = entry.amount, 0
        else:
            rest, parts = rest - entry.amount, parts + 1
    labels = [folded(entry.label) for entry in rooms]
    if abs(rest) > 1e-6 or len(heads) < 2 or parts < 2 or len(heads) > 500:
        return False
    if any(labels.count(folded(head.label)) > 1 for head in heads):
        return False
    for head in heads:
        head.skip("", "heading")
    return True


def _find_trailing(
    entries: list[Entry], runs: _Runs, sums: Sums, unit: Units, has_names: bool
) -> None:
    rooms = [entry for entry in entries if entry.kind == "room"]
    labelled = 2 * sum(bool(e.name if has_names else e.label) for e in rooms) > len(rooms)
    titles: set[str] = set()
    group, floor = "", ""
    for index, entry in enumerate(entries):
        following = entries[index + 1] if index + 1 < len(entries) else None
        if entry.kind == "room" and _is_sum(entry, following, runs, titles, labelled):
            entry.skip("the sum of the rows above, not a room", "total")
        elif entry.kind != "room" and entry.summary == "perhaps total":
            if entry.kind == "skipped" or totalled(entry.label) in titles:
                entry.skip("a total, not a room", "total")
        if entry.kind == "room":
            if (entry.group or group, entry.floor or floor) != (group, floor):
                group, floor = entry.group or group, entry.floor or floor
                titles.update((folded(group), folded(floor)))
                runs.mark()
            runs.now = runs.now.plus(entry)
            if entry.summary:
                entry.warning = f"Row {entry.row.number} (“{entry.label}”) was read as a room."
        elif entry.kind == "total":
            _check(entry, runs, sums, unit)
            runs.mark()
        elif entry.kind != "skipped":
            titles.update((folded(entry.label), folded(entry.label.partition(":")[2])))
            runs.mark()


def _is_sum(
    entry: Entry, following: Entry | None, runs: _Runs, titles: set[str], labelled: bool
) -> bool:
    counted = _COUNTED.fullmatch(entry.label or entry.number)
    nameless = not entry.name and (not entry.number or bool(counted))
    repeats_title = bool(entry.label) and folded(entry.label) in titles
    if not (
        entry.summary or counted or (nameless and labelled) or entry.area is None or repeats_title
    ):
        return False
    spans = runs.spans
    if not spans:
        return entry.summary is not None and entry.count is None and entry.area is None
    span = runs.matching(entry.stated) or runs.matching(entry.area, "column")
    if span and entry.count not in (None, span.rooms, span.rows):
        span = next((s for s in spans if s.rooms == entry.count and s.rows > 1), None)
    if entry.summary:
        as_large = spans[0].rows > 1 and (entry.stated or 0) > 0.8 * spans[0].amount
        return bool(span) or as_large or totalled(entry.label) in titles
    if counted and any(int(counted[2]) in (s.rooms, s.rows) for s in spans):
        if counted[1] and folded(counted[1]) in titles:
            return True
        if (
            span
            and int(counted[2]) in (span.rooms, span.rows)
            and (counted[1] or not entry.name or labelled)
        ):
            return not (entry.name and entry.number) and (not entry.group or not entry.name)
    last = (
        following is None
        or following.kind != "room"
        or following.row.number > entry.row.number + 1
        or following.group not in ("", entry.group)
        or not following.label
    )
    if entry.name and not repeats_title:
        return False
    if not labelled:
        return bool(span) and entry.area is None
    if span:
        return (span.rows > 1 and not entry.name) or (last and not (entry.name and entry.group))
    # Perhaps a sum that was not kept up to date.
    bare = not (entry.label or entry.number)
    return bare and last and spans[0].rows > 1 and (entry.stated or 0) > 0.8 * spans[0].amount


def _check(entry: Entry, runs: _Runs, sums: Sums, unit: Units) -> None:
    stated, spans = entry.stated, runs.spans
    if not stated or not spans:
        return
    if span := runs.matching(stated):
        sums.confirmed |= span.rooms > span.rows
    elif entry.total is None and runs.matching(stated, "column"):
        sums.of_area_column.append(entry)
    elif not re.search(r"gross|brut|construida|bgf|gia|gsf|bvo", folded(entry.label)):
        # A bare "Total" beside sizes as columns may count rooms.
        if not any(round(stated / unit.m2_per_unit, 6) == span.rooms for span in spans):
            nearest = min(spans, key=lambda span: abs(span.amount - stated))
            sums.warnings.append(
                f"Row {entry.row.number} gives a total of {unit.exact_area(stated)}, but the rooms "
                f"read above it come to {unit.exact_area(nearest.amount)}."
            )
