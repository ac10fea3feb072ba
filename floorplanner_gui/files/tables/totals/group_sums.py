"""Finds the rows that look like rooms, but name a group and carry the sum of its rooms.

One room as large as the next few is chance. A whole list that falls into such sums and their parts
is not. So the list is cut into sections in the best way with the sums above, and in the best way
with the sums below, and both are held against the list as it stands.
"""

from bisect import bisect_left
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import accumulate
from math import gcd, log
from typing import NamedTuple

from ....edit.imports.floor_names import names_a_floor
from ....model.numerals import counted, folded
from ..choices import CLOSE, Answer, Doubt, GroupSums
from ..formats.sheet import shortened
from ..values.entries import Entry
from ..values.labels import may_be_whole
from .habits import Habits

_UNUSUAL = 3.25
"""Most lists have no such rows, so a reading with them starts so many points behind."""
_ROOM_WITHOUT_GROUP = -1.5
_HOPELESS = -8.0
_MOST_NESTED = 40
_SIDES: tuple[GroupSums, ...] = "above", "below"


class _Section(NamedTuple):
    """The last section of a way to cut the rows up to `end`, with the way before it."""

    points: float
    end: int = 0
    head: Entry | None = None
    """The row with the sum; None for a room that is in no section."""
    rooms: tuple[Entry, ...] = ()
    """These are none if the row sums up other sections."""
    before: "_Section | None" = None

    def chain(self) -> Iterator["_Section"]:
        section: _Section | None = self
        while section is not None and section.end:
            yield section
            section = section.before


class Finding(NamedTuple):
    points: float = 0.0
    warning: str = ""
    doubt: Doubt | None = None
    suspects: tuple[Entry, ...] = ()
    """The rows that the doubt is about, if they were left as rooms."""

    @property
    def open_doubts(self) -> tuple[Doubt, ...]:
        """A doubt has settled itself if its rows were later found to be sums by other signs."""
        is_settled = self.suspects and all(row.kind != "room" for row in self.suspects)
        return () if is_settled or not self.doubt else (self.doubt,)


def find_group_sums(entries: list[Entry], step: float, chosen: GroupSums | None) -> Finding:
    """Marks those rows. `step` is what the list's areas are rounded to, in square metres."""
    rooms = [entry for entry in entries if entry.kind == "room"]
    if chosen == "none" or len(rooms) < 3:
        return Finding()
    habits = Habits(rooms)
    totals = [entry.stated for entry in entries if entry.kind == "total" and entry.stated]
    ways: dict[GroupSums, tuple[float, list[_Section]]] = {} if chosen else {"none": (0.0, [])}
    for side in (chosen,) if chosen else _SIDES:
        last = _Cutter(entries[::-1] if side == "above" else entries, step, habits).best(
            bool(chosen)
        )
        sections = [section for section in last.chain() if section.head]
        if chosen or any(len(section.rooms) > 1 for section in sections):
            points = last.points - _UNUSUAL - _by_chance(sections, step)
            ways[side] = points + _by_totals(rooms, sections, totals), sections
    side, *others = sorted(ways, key=lambda side: -ways[side][0])
    points, sections = ways[side]
    heads = [section.head for section in sections if section.head]
    titles = {entry.label for entry in entries if entry.kind == "words"}
    is_plain = any(_signs(head, habits) or head.label in titles for head in heads)
    _mark(sections, side, has_headings=entries[0].kind == "words")
    if others and points - ways[others[0]][0] < CLOSE and not is_plain:
        suspects = tuple(section.head for section in ways[others[0]][1] if section.head)
        doubt = _doubt(side, others[0], heads or suspects)
        return Finding(points, "", doubt, () if heads else suspects)
    if not heads or is_plain or chosen:
        return Finding(points)
    beside = "below" if side == "above" else "above"
    return Finding(
        points, f"Rows whose area is the sum of the rows {beside} were read as headings."
    )


class _Cutter:
    """Cuts rows into sections that each end with their sum, by dynamic programming."""

    def __init__(self, entries: list[Entry], step: float, habits: Habits) -> None:
        rows = [entry for entry in entries if entry.kind == "room"]
        self._rows, self._step, self._habits = rows, step, habits
        headings = accumulate(e.kind == "words" and not any(e.row.cells[1:]) for e in entries)
        self._parts = dict(zip((entry.row.number for entry in entries), headings, strict=True))
        """For each row, a number that changes at each row that looks like a heading."""
        self._sums = [0.0, *accumulate(row.amount for row in rows)]
        self._uses = Counter(folded(row.name or row.label) for row in rows)

    def best(self, is_certain: bool) -> _Section:
        """Unless the sums are known to be there, the search ends once all ways are hopeless."""
        ways, hopeful = [_Section(0.0)], 0
        for index, row in enumerate(self._rows):
            alone = _Section(
                ways[index].points + _ROOM_WITHOUT_GROUP, index + 1, before=ways[index]
            )
            options = (alone, *self._sections(ways, index, row), *self._nested(ways[index], row))
            ways.append(max(options, key=lambda section: section.points))
            hopeful = index if is_certain or ways[-1].points > _HOPELESS else hopeful
            if index - hopeful > 500:
                return _Section(_HOPELESS)
        return ways[-1]

    def _sections(self, ways: list[_Section], index: int, head: Entry) -> Iterator[_Section]:
        stated = head.stated or 0.0
        nearest = bisect_left(self._sums, self._sums[index] - stated, hi=index)
        for start in range(max(nearest - 1, 0), min(nearest + 1, index)):
            amount = self._sums[index] - self._sums[start]
            if abs(stated - amount) <= 0.25 * stated:
                rooms = tuple(self._rows[start:index])
                if (points := self._points(head, rooms, amount)) is not None:
                    yield _Section(ways[start].points + points, index + 1, head, rooms, ways[start])

    def _nested(self, way: _Section, head: Entry) -> Iterator[_Section]:
        """A wing or the whole building sums up the sections before it."""
        amount, rooms = 0.0, 0
        for depth, section in enumerate(way.chain()):
            if not section.head or depth > _MOST_NESTED:
                return
            amount += sum(room.amount for room in section.rooms)
            rooms += len(section.rooms)
            if rooms > 1 and self._is_near(head, amount, rooms):
                yield _Section(way.points + 1, way.end + 1, head, (), way)
                return

    def _points(self, head: Entry, rooms: tuple[Entry, ...], amount: float) -> float | None:
        """Gives the points for that row being the sum of those rooms; None if it cannot be."""
        count = sum(lot.count for room in rooms for lot in room.lots)
        if head.count not in (None, 1, count, len(rooms)):
            return None
        if len({room.group for room in (head, *rooms)} - {""}) > 1:
            return None
        signs = _signs(head, self._habits)
        signs += bool(head.group) and (head.name == head.group or not any(r.group for r in rooms))
        points = min(3.0 * signs, 4.5)
        points -= 4 * (self._parts[rooms[0].row.number] != self._parts[rooms[-1].row.number])
        # A group's name is not that of a room elsewhere.
        points -= 4 * (bool(head.name) and self._uses[folded(head.name)] > 1 + (len(rooms) == 1))
        if not self._is_near(head, amount, count):
            return points - 4.5 if signs else None  # It may be a sum that was not kept up to date.
        if len(rooms) == 1:
            return points + 0.2
        # The finer the areas are, the less likely it is that a sum comes out by chance.
        grain = gcd(*(round(room.amount / self._step) for room in rooms)) * self._step
        miss = max(grain, 2 * abs((head.stated or 0) - amount), self._step)
        return points + min(log(max(amount / len(rooms) / miss, 1)), 4) + min(len(rooms) - 2, 2)

    def _is_near(self, head: Entry, amount: float, rooms: int) -> bool:
        """A sum may be rounded to whole units, or to five or ten of them."""
        stated = head.stated or 0.0
        slack = 0.6 * self._step * (rooms + 1) ** 0.5
        return abs(stated - amount) <= min(max(slack, head.rounding), 0.06 * stated)


def _signs(head: Entry, habits: Habits) -> int:
    """Counts what, apart from its area, sets a row off from the rooms."""
    is_worded = bool(head.summary) or may_be_whole(head.label) or names_a_floor(head.label)
    return len(habits.broken_by(head) - {"group"}) + is_worded


def _by_chance(sections: list[_Section], step: float) -> float:
    """One section alone is no habit of the list, and least so if its sum is only roughly right."""
    if len(sections) != 1 or not (head := sections[0].head):
        return 0.0
    miss = abs((head.stated or 0) - sum(room.amount for room in sections[0].rooms))
    return 0.25 if miss < step / 2 else 2.5


def _by_totals(rooms: list[Entry], sections: list[_Section], totals: list[float]) -> float:
    """A total that counts each room once settles the matter.

    One that adds up all rows says less, since a careless formula counts the sums as well.
    """
    every = sum(room.amount for room in rooms)
    parts = every - sum(section.head.amount for section in sections if section.head)
    agree = [any(abs(total - value) < 0.01 * total for total in totals) for value in (parts, every)]
    return 6.0 * agree[0] - 1.5 * agree[1]


def _mark(sections: list[_Section], side: GroupSums, has_headings: bool) -> None:
    groups = [section.head for section in sections if section.head and section.rooms]
    names_groups = len(groups) > 1 and not has_headings
    names_groups &= all(h.label and not h.summary and ":" not in h.label for h in groups)
    for section in sections:
        if (head := section.head) is None:
            continue
        if side == "above":
            head.skip("", "heading")
            continue
        head.skip("the sum of the rows above, not a room", "total")
        for room in section.rooms if names_groups else ():
            if names_a_floor(head.label):
                room.floor = room.floor or head.label
            else:
                room.group = room.group or head.label


def _doubt(taken: GroupSums, other: GroupSums, heads: Sequence[Entry]) -> Doubt:
    heads = sorted(heads, key=lambda head: head.row.number)
    row = f"Row {heads[0].row.number} (“{shortened(heads[0].label)}”)"
    side = other if taken == "none" else taken
    rooms = "the rooms below" if side == "above" else "all rooms above"
    more = f", like {counted(len(heads) - 1, 'more row')}" * (len(heads) > 1)
    reading = "a room" if taken == "none" else "their sum"
    labels = {
        "none": "Rooms",
        "above": "Sums of the rooms below",
        "below": "Sums of the rooms above",
    }
    text = f"{row} is as large as {rooms}{more}, and was read as {reading}."
    return Doubt(text, Answer(labels[taken], {}, taken), Answer(labels[other], {}, other))
