"""Sizes the rows that have people and no area, by the list's standard for one person."""

from collections.abc import Iterable, Sequence
from itertools import accumulate, takewhile
from math import isclose

from ..columns.roles import Columns
from ..columns.vocabulary import says_total
from ..formats.sheet import SheetRow
from .entries import Entry, Lot
from .figures import Figures
from .measures import standard_in

_LIKELY_STANDARD = 0.3, 200
"""In square metres for one person."""


def stated_standard(rows: Iterable[SheetRow], figures: Figures) -> float | None:
    """Finds the one area for a person that these rows give, in square metres."""
    texts = (" ".join(filter(None, map(row.text, range(len(row.cells))))) for row in rows)
    areas = {figures.square_metres(found) for found in map(standard_in, texts) if found}
    areas = {area for area in areas if _LIKELY_STANDARD[0] <= area <= _LIKELY_STANDARD[1]}
    return areas.pop() if len(areas) == 1 else None


def share_out_people(entries: Sequence[Entry], columns: Columns, figures: Figures) -> None:
    """Where a list gives the people of all rooms in a row, each room gets its share."""
    if columns["people"] is None:
        return
    several = [e for e in entries if e.people and e.count and e.count > 1]
    shared = says_total(columns.header.text(columns["people"])) or any(
        isclose((entry.people or 0) * standard, entry.amount, rel_tol=0.02)
        for entry in several
        if (standard := figures.area(entry.row, columns["standard"]))
    )
    for entry in several if shared else ():
        entry.people = (entry.people or 0) / (entry.count or 1)


def size_by_people(
    entries: Sequence[Entry], columns: Columns, figures: Figures, standard: float | None
) -> list[str]:
    """Makes rooms of such rows, or names them if no standard is known. Returns a warning."""
    sized: dict[float, list[str]] = {}
    in_column = {figures.area(entry.row, columns["standard"]) for entry in entries} - {None}
    standard = standard or (in_column.pop() if len(in_column) == 1 else None)
    capitals = 2 * sum(entry.label.isupper() for entry in entries) > len(entries)
    for index, entry in enumerate(entries):
        if not (entry.people and entry.lacks_area and entry.label) or entry.summary:
            continue
        following = entries[index + 1 : index + 50]
        members = _members(entry, following)
        if _is_heading(entry, following if entry.name else members, capitals):
            entry.people = None
            continue
        if members and not entry.name:
            # The rooms below may be for these people, or these may need a room as well.
            entry.skip(f"{entry.people:g} people, but no area and no room of their own")
            continue
        own = figures.area(entry.row, columns["standard"]) or stated_standard([entry.row], figures)
        if (each := own or standard) and (count := round(entry.count or 1)) > 0:
            entry.kind, entry.reason, entry.area = "room", "", entry.people * each
            entry.lots = [Lot(entry.area, count)]
            sized.setdefault(each, []).append(str(entry.row.number))
        else:
            entry.skip(f"{entry.people:g} people, but no area and no standard for one person")
    return [
        f"Row{'s' * (len(rows) > 1)} {', '.join(rows[:12])}{'…' * (len(rows) > 12)} had people and "
        f"no area, and got {figures.unit.exact_area(each)} per person."
        for each, rows in sized.items()
    ]


def _members(entry: Entry, following: Sequence[Entry]) -> list[Entry]:
    """Gives the named rooms of the row's group that follow it."""
    return list(takewhile(lambda room: room.name and room.group in ("", entry.group), following))


def _is_heading(entry: Entry, following: Sequence[Entry], capitals: bool) -> bool:
    """A group's own row may give its staff, whom the rooms below then seat."""
    if not following or entry.count or (entry.name and entry.group):
        return False
    if not entry.name:
        return any(room.people for room in following)
    is_marked = entry.label.endswith(":") or (entry.label.isupper() and not capitals)
    seated = list(accumulate((e.people or 0) * (e.count or 1) for e in following))
    is_sum = entry.people in seated[1:] and entry.people != seated[0]
    return (is_marked and len(entry.label) > 3) or is_sum
