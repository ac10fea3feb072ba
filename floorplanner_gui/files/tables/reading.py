"""From a sheet to a room list, step by step."""

import re
from collections import Counter
from collections.abc import Iterator

from ...edit.imports.matching import key_of
from ...model import InputError
from ...model.typed import LIKELY_M2
from ..limits import MAX_ROOMS, check_count
from .choices import Choices, Question
from .columns.roles import Columns
from .columns.structure import Structure
from .columns.vocabulary import says_count, says_each
from .formats.sheet import Sheet
from .room_list import Listed, RoomList, Skipped
from .totals.leading_sums import find_leading_sums
from .totals.sums import Sums
from .totals.tally import rounding_step
from .values.entries import Entry, EntryReader, tidy
from .values.figures import Figures
from .values.labels import yes_or_no
from .values.sections import (
    HEADER_AGAIN,
    find_headings,
    find_repeated_headers,
    first_heading,
    hand_down,
)

DEFAULT_GROUP = "Rooms"
NO_GROUP = "No group"
_MOST_OF_A_KIND = 8
"""Warnings about single rows."""


def read_sheet(
    sheet: Sheet, structure: Structure, choices: Choices, default_group: str = DEFAULT_GROUP
) -> RoomList:
    columns = structure.columns
    if not structure.body:
        raise InputError("it has a header, but no rooms")
    if not columns.has_areas:
        text = "no column of areas was found. Choose one"
        raise Question(text, "area", "--column area=LETTER")
    figures = Figures(sheet, structure, choices)
    figures.settle_decimals()
    reader = EntryReader(columns, figures, _comma_width(sheet, structure))
    entries = [reader.read(row) for row in structure.body]
    warnings = [*sheet.warnings, *columns.warnings, *figures.warnings]
    warnings += filter(None, [find_repeated_headers(entries, columns)])
    if heading := first_heading(structure, entries):
        entries.insert(0, reader.read(heading))
    step = rounding_step([entry for entry in entries if entry.kind == "room"], figures.unit)
    warnings += find_leading_sums(entries, step)
    sums = Sums(entries, step, figures.unit, columns["name"] is not None)
    if columns.has_sizes:
        warnings += _keep_the_row_of_counts(entries, columns)
    find_headings(entries)
    hand_down(entries)
    rooms = [entry for entry in entries if entry.kind == "room"]
    if sums.of_area_column and not sums.confirmed and "area" not in choices.columns:
        warnings += _share_out(rooms, columns, sums.of_area_column)
    check_count(sum(lot.count for e in rooms for lot in e.lots), MAX_ROOMS, "rooms", "it")
    daylight = _daylight(rooms, columns, warnings)
    listed = tuple(_listed(rooms, daylight, columns, default_group))
    warnings += _few(sums.warnings) + _few([entry.warning for entry in rooms if entry.warning])
    warnings += _few(_oddities(rooms, listed, columns, figures))
    skipped = [
        Skipped(row.number, "above the header") for row in structure.above if row is not heading
    ]
    skipped += [
        Skipped(entry.row.number, entry.reason or "a heading", _is_lost(entry))
        for entry in entries
        if entry.kind != "room"
    ]
    return RoomList(sheet.name, columns, figures.unit, listed, tuple(skipped), tuple(warnings))


def _comma_width(sheet: Sheet, structure: Structure) -> int | None:
    """A comma that is not quoted splits 12,5 over two cells, and makes its row too long."""
    if sheet.separator != "," or not structure.body:
        return None
    header = len(structure.columns.header.texts)
    widths = Counter(len(row.cells) for row in structure.body)
    usual = widths.most_common(1)[0][0]
    padded = not any(any(row.cells[header:]) for row in structure.body if len(row.cells) == usual)
    return max(usual, header) if padded and min(widths) >= usual else header or min(widths)


def _keep_the_row_of_counts(entries: list[Entry], columns: Columns) -> list[str]:
    """A list that lies on its side has a room in each column, and its counts in one row."""
    rooms = [entry for entry in entries if entry.kind == "room"]
    if counts := next((entry for entry in rooms if says_count(entry.label)), None):
        counts.group = ""
        for entry in rooms:
            if entry is not counts:
                entry.skip(f"the counts of rooms are in row {counts.row.number}")
        return []
    header, titles = columns.header, columns.of("group")
    if header.last_row > header.row and any("name" in header.meaning(c) for c in titles):
        return [f"Each row under row {header.last_row} was read as a group’s counts of rooms."]
    return []


def _share_out(rooms: list[Entry], columns: Columns, totals: list[Entry]) -> list[str]:
    """Revit can list alike rooms on one row, with their count and the sum of their areas."""
    header = columns.header
    if columns["area"] is None or columns["total"] is not None or columns.spread:
        return []
    area = columns.of("area")[0]
    if says_each(header.text(area)):
        return []
    text = (
        f"The total in row {totals[0].row.number} adds up column {header.title(area)} without the "
        "counts. That column was read as the area of "
    )
    if not any(re.search(r": ?\d+$", total.label) for total in totals):
        return [f"{text}each room; if it is that of all rooms in a row, choose it as the total."]
    for entry in rooms:
        for lot in entry.lots:
            lot.area /= lot.count
    return [f"{text}all rooms in a row, as Revit lists them; if not, choose it as the area."]


def _daylight(rooms: list[Entry], columns: Columns, warnings: list[str]) -> list[bool]:
    column = columns["daylight"]
    if column is None:
        return [True] * len(rooms)
    inverse = "no daylight" in columns.header.meaning(column)
    texts = [entry.row.text(column) for entry in rooms]
    said = {text: yes_or_no(text) for text in set(texts)}
    answers = {text: yes != inverse for text, yes in said.items() if yes is not None}
    # Where only the rooms that need daylight are ticked, the others need none.
    empty = set(answers.values()) != {True} or inverse
    if "" in said and not empty:
        title = columns.header.title(column)
        warnings.append(
            f"Rooms with an empty cell in column {title} were taken to need no daylight."
        )
    unclear = (e for e, text in zip(rooms, texts, strict=True) if text and text not in answers)
    warnings += _few([f"Cell {e.row.quote(column)} was read as needing daylight." for e in unclear])
    return [answers.get(text, True) if text else empty for text in texts]


def _listed(
    rooms: list[Entry], daylight: list[bool], columns: Columns, default_group: str
) -> Iterator[Listed]:
    fallback = NO_GROUP if any(entry.group for entry in rooms) else default_group
    spellings: dict[str, str] = {}
    for entry, lit in zip(rooms, daylight, strict=True):
        floors = tuple(filter(None, (name.strip() for name in entry.floor.split(";"))))
        for lot in entry.lots:
            group = tidy(lot.group) or entry.group or fallback
            if not columns.header.is_schedule:
                group = spellings.setdefault(key_of(group), group)
            name, area = lot.name or entry.name, _rounded(lot.area)
            yield Listed(entry.row.number, name, group, area, lot.count, lit, floors, entry.number)


def _rounded(area: float) -> float:
    """14.5 m² is 14.5 m² again after a round trip through square feet."""
    return round(area, 3) if abs(area - round(area, 3)) < 1e-5 else float(f"{area:.12g}")


def _oddities(
    rooms: list[Entry], listed: tuple[Listed, ...], columns: Columns, figures: Figures
) -> list[str]:
    found = [
        f"Row {room.row} has an unlikely area of {figures.unit.exact_area(room.area)} for one room."
        for room in listed
        if not LIKELY_M2[0] <= room.area < LIKELY_M2[1]
    ]
    uncounted = [e for e in rooms if e.count is None and e.area and not e.total]
    if columns["count"] is not None and 2 * len(uncounted) < len(rooms):
        found += [f"Row {e.row.number} has no count, and was read as one room." for e in uncounted]
    if not columns.of("count") and any(e.area and e.total and e.lots[0].count > 1 for e in rooms):
        total, area = (columns.header.title(columns.of(role)[0]) for role in ("total", "area"))
        found.append(f"Counts of rooms were worked out as column {total} divided by {area}.")
    if 2 * sum(bool(entry.name) for entry in rooms) > len(rooms):
        bare = (entry for entry in rooms if not entry.label and not entry.number)
        found += [f"Row {entry.row.number} has no name, and was read as a room." for entry in bare]
    return found


def _is_lost(entry: Entry) -> bool:
    blank = entry.kind == "words" and not (entry.label or entry.number or entry.count)
    harmless = blank or entry.summary or entry.reason == HEADER_AGAIN
    return entry.kind in ("skipped", "words") and not harmless


def _few(warnings: list[str]) -> list[str]:
    warnings = list(dict.fromkeys(warnings))
    if len(warnings) <= _MOST_OF_A_KIND:
        return warnings
    return [
        *warnings[:_MOST_OF_A_KIND],
        f"And {len(warnings) - _MOST_OF_A_KIND:,} more like these.",
    ]
