"""Finds the rows that sum up the rooms above them, and holds the list's totals against those."""

import re
from itertools import pairwise, takewhile

from ....edit.imports.floor_names import names_a_floor
from ....model import Units
from ....model.numerals import folded
from ..columns.vocabulary import says_count
from ..formats.sheet import shortened
from ..values.entries import Entry
from ..values.labels import may_be_whole, totalled
from .tally import Runs, Tally

_COUNTED = re.compile(r"(?:(.*): ?)?([0-9]{1,5})")
"""Revit's footer: "Finance: 3", or the count alone."""
_MOST_STRAYS = 4
_GROSS = re.compile(r"gross|brut|construida|bgf|gia|gsf|bvo")


class Sums:
    """Goes down the list once, and marks the sums among its entries."""

    def __init__(self, entries: list[Entry], step: float, unit: Units, has_names: bool) -> None:
        self.warnings: list[str] = []
        self.of_area_column: list[Entry] = []
        """Totals that add up the area column as it stands, although some counts are above 1."""
        self.confirmed = False
        """Whether a total agrees with counts times areas, and not with that column alone."""
        self._runs, self._unit, self._has_names = Runs(step), unit, has_names
        self._titles: set[str] = set()
        """Of the groups, floors and headings so far."""
        self._section = "", ""
        rooms = [entry for entry in entries if entry.kind == "room"]
        names = [entry.name if has_names else entry.label for entry in rooms]
        self._mostly_named = _most([bool(name) for name in names])
        self._mostly_worded = _most([not name.isdigit() for name in names])
        full = [entry for entry in rooms if not entry.has_only_a_total]
        # Sums and allowances have only a total, and in a short list they may outnumber the rooms.
        usual = full if 3 * len(full) >= len(rooms) else rooms
        counts = [entry.count for entry in usual]
        # Where no count is 1, an empty cell may stand for that, and is no sign of a sum.
        omits_ones = 1 not in counts and counts.count(None) > 1
        self._mostly_counted = _most([count is not None for count in counts]) and not omits_ones
        self._mostly_sized = _most([entry.area is not None for entry in usual])
        for entry, following in pairwise([*entries, None]):
            assert entry is not None
            self._take(entry, _ends_a_section(entry, following))
        self._doubt_the_end([entry for entry in entries if entry.kind != "skipped"])
        _doubt_strays(entries)

    def _take(self, entry: Entry, last: bool) -> None:
        if entry.kind == "room" and self._is_sum(entry, last):
            entry.skip("the sum of the rows above, not a room", "total")
        elif entry.summary == "perhaps total" and self._is_total_without_area(entry):
            entry.skip("a total, not a room", "total")
        elif entry.kind == "room" and entry.has_only_a_total and self._mostly_sized:
            entry.warning = f"{_row(entry)} has only a total, and was read as one room."
        if entry.kind == "room":
            self._add_room(entry)
        elif entry.kind == "total":
            self._check(entry)
            self._runs.mark()
        elif entry.kind != "skipped":
            self._titles.update((folded(entry.label), folded(entry.label.partition(":")[2])))
            self._runs.mark()

    def _is_total_without_area(self, entry: Entry) -> bool:
        is_named = entry.count or totalled(entry.label) in self._titles
        return entry.kind == "skipped" or (entry.kind == "words" and bool(is_named))

    def _doubt_the_end(self, entries: list[Entry]) -> None:
        """What follows a list's total is often no room."""
        rooms = list(takewhile(lambda entry: entry.kind == "room", reversed(entries)))
        if not rooms:
            return
        before, whole = entries[: -len(rooms)], self._runs.now
        follows_total = whole.rows > len(rooms) and before[-1].summary == "total"
        if follows_total and not any(room.group for room in rooms):
            total = before[-1].row.number
            self.warnings.append(f"The rows after the total in row {total} were read as rooms.")

    def _add_room(self, entry: Entry) -> None:
        section = entry.group or self._section[0], entry.floor or self._section[1]
        if section != self._section:
            self._section = section
            self._titles.update(map(folded, section))
            self._runs.mark()
        self._runs.now = self._runs.now.plus(entry)
        if entry.summary == "perhaps total":
            entry.warning = f"{_row(entry)} was read as a room."

    def _is_sum(self, entry: Entry, last: bool) -> bool:
        """A room may be as large as those above by chance, so a sum must show a second sign."""
        if not self._runs.now.rows:
            return bool(entry.summary) and entry.count is None and entry.area is None
        if entry.summary:
            named = totalled(entry.label) in self._titles
            return named or bool(self._summed(entry)) or self._is_as_large_as_a_sum(entry)
        return (
            self._is_revit_footer(entry)
            or self._lacks_a_rooms_numbers(entry)
            or self._lacks_a_name(entry, last)
            or self._repeats_a_title(entry, last)
            or self._names_a_whole(entry)
            or self._sums_up_counts(entry, last)
        )

    def _names_a_whole(self, entry: Entry) -> bool:
        if not (may_be_whole(entry.label) or names_a_floor(entry.label)) or entry.number:
            return False
        span = self._summed(entry)
        return span is not None and span.rows > 1

    def _sums_up_counts(self, entry: Entry, last: bool) -> bool:
        """Under columns of counts, a sum has no area of its own."""
        span = self._runs.matching(entry.amount) if last and not entry.stated else None
        if span is None or span.rows < 2 or span.rooms != entry.count:
            return False
        return not entry.label or may_be_whole(entry.label) or says_count(entry.label)

    def _is_revit_footer(self, entry: Entry) -> bool:
        counted = _COUNTED.fullmatch(entry.label or entry.number)
        if not counted or (entry.name and (entry.number or entry.group)):
            return False
        rooms = int(counted[2])
        if counted[1] and folded(counted[1]) in self._titles:
            return any(rooms in (span.rooms, span.rows) for span in self._runs.spans)
        span = self._summed(entry) if counted[1] or self._mostly_worded else None
        return span is not None and rooms in (span.rooms, span.rows)

    def _lacks_a_rooms_numbers(self, entry: Entry) -> bool:
        no_area = self._mostly_sized and entry.area is None
        no_count = self._mostly_counted and entry.count is None
        span = self._summed(entry) if no_area or no_count else None
        return span is not None and span.rows > 1

    def _lacks_a_name(self, entry: Entry, last: bool) -> bool:
        named = entry.name if self._has_names else entry.label
        if named or entry.number or not self._mostly_named:
            return False
        if span := self._summed(entry):
            return span.rows > 1 or last
        # Perhaps a sum that was not kept up to date.
        return last and not entry.label and self._is_as_large_as_a_sum(entry)

    def _repeats_a_title(self, entry: Entry, last: bool) -> bool:
        """Without names, a group's rooms would look just like a footer that repeats the group."""
        is_room = (entry.name and entry.group) or entry.number not in ("", entry.label)
        if is_room or not (self._has_names and self._mostly_named and entry.label):
            return False
        if folded(entry.label) not in self._titles:
            return False
        in_a_summary = self._runs.now in self._runs.breaks and self._runs.was_summed(entry.stated)
        return in_a_summary or (last and bool(self._summed(entry)))

    def _summed(self, entry: Entry) -> Tally | None:
        """The rooms above that the row's area, and its count if it has one, are the sum of."""
        span = self._runs.matching(entry.stated) or self._runs.matching(entry.area, "column")
        if span is None or entry.count in (None, span.rooms) or 1 < span.rows == entry.count:
            return span
        return next((s for s in self._runs.spans if s.rooms == entry.count and s.rows > 1), None)

    def _is_as_large_as_a_sum(self, entry: Entry) -> bool:
        section = self._runs.spans[0]
        return section.rows > 1 and (entry.stated or 0) > 0.8 * section.amount

    def _check(self, entry: Entry) -> None:
        stated, runs, unit = entry.stated, self._runs, self._unit
        if not stated or not runs.now.rows:
            return
        if span := runs.matching(stated):
            self.confirmed |= span.rooms > span.rows
        elif runs.was_summed(stated) or _GROSS.search(folded(entry.label)):
            return
        elif entry.total is None and runs.matching(stated, "column"):
            self.of_area_column.append(entry)
        # A bare "Total" beside sizes as columns may count rooms.
        elif not any(round(stated / unit.m2_per_unit, 6) == span.rooms for span in runs.spans):
            nearest = min(runs.spans, key=lambda span: abs(span.amount - stated))
            self.warnings.append(
                f"Row {entry.row.number} gives a total of {unit.exact_area(stated)}, but the rooms "
                f"read above it come to {unit.exact_area(nearest.amount)}."
            )


def _doubt_strays(entries: list[Entry]) -> None:
    """A few rows below a list's only gap may be other figures, such as the number of staff."""
    rows = [entry.row.number for entry in entries]
    gaps = [k for k in range(1, len(rows)) if rows[k] > rows[k - 1] + 1]
    if len(gaps) != 1 or len(rows) - gaps[0] > min(_MOST_STRAYS, gaps[0] - 1):
        return
    last, *strays = entries[gaps[0] - 1 :]
    if last.kind == "room" and all(e.kind == "room" and not e.group for e in strays):
        for entry in strays:
            doubt = f"{_row(entry)} stands apart from the list, but was read as a room."
            entry.warning = entry.warning or doubt


def _row(entry: Entry) -> str:
    return f"Row {entry.row.number}" + f" (“{shortened(entry.label)}”)" * bool(entry.label)


def _most(flags: list[bool]) -> bool:
    return 2 * sum(flags) > len(flags)


def _ends_a_section(entry: Entry, following: Entry | None) -> bool:
    return (
        following is None
        or following.kind != "room"
        or following.row.number > entry.row.number + 1
        or following.group not in ("", entry.group)
        or not following.label
    )
