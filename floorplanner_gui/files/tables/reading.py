"""Reads a sheet's rows under one way to cast its columns, and says how well they then cohere."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import takewhile
from math import ceil

from ...edit.imports.matching import key_of
from ...model import InputError, Needs
from ...model.typed import LIKELY_M2
from ..limits import MAX_ROOMS, check_count
from .choices import Choices, Question
from .columns.roles import Columns, Structure
from .columns.vocabulary import says_count, says_each
from .formats.sheet import Sheet, SheetRow, shortened
from .room_list import Listed, RoomList, Skipped
from .totals.allowances import find_allowances
from .totals.group_sums import find_group_sums
from .totals.sums import Sums
from .totals.tally import rounding_step
from .values.entries import Entry, EntryReader, tidy
from .values.figures import Figures
from .values.headcounts import share_out_people, size_by_people, stated_standard
from .values.labels import names_an_open_room
from .values.needs import NeedsReader
from .values.sections import (
    HEADER_AGAIN,
    OTHER_TABLE,
    find_earlier_table,
    find_headings,
    find_repeated_headers,
    first_heading,
    hand_down,
)

DEFAULT_GROUP = "Rooms"
NO_GROUP = "No group"
_MOST_OF_A_KIND = 8
"""So many warnings about single rows are given, and the others are counted."""


def read_sheet(
    sheet: Sheet,
    structure: Structure,
    choices: Choices,
    default_group: str = DEFAULT_GROUP,
    elsewhere: Sequence[SheetRow] = (),
) -> RoomList:
    """`elsewhere` are rows of other sheets, which may give an area for each person."""
    columns = structure.columns
    if not structure.body:
        raise InputError("it has a header, but no rooms")
    if not columns.has_areas and columns["people"] is None:
        raise _no_areas(columns)
    figures = Figures(sheet, structure, choices)
    figures.settle_decimals()
    reader = EntryReader(structure, figures, _comma_width(sheet, structure))
    entries = [reader.read(row) for row in structure.body]
    warnings = [*sheet.warnings, *columns.warnings, *figures.warnings]
    warnings += filter(
        None, [find_earlier_table(structure), find_repeated_headers(entries, columns)]
    )
    if heading := first_heading(structure, entries):
        entries.insert(0, reader.read(heading))

    share_out_people(entries, columns, figures)
    if any(entry.people and entry.lacks_area for entry in entries):
        notes = [*takewhile(lambda row: row.number <= columns.header.last_row, sheet.rows)]
        notes += [entry.row for entry in entries if entry.kind != "room" and not entry.people]
        standard = choices.per_person or stated_standard(notes, figures)
        standard = standard or stated_standard(elsewhere, figures)
        warnings += _few(size_by_people(entries, columns, figures, standard))
    if not columns.has_areas and not _rooms(entries):
        raise _no_areas(columns)

    # Our own schedule has nothing but rooms, whatever they are called and add up to.
    is_bare = columns.header.is_schedule
    if not is_bare:
        find_allowances(entries)
    step = rounding_step(_rooms(entries), figures.unit)
    group_sums = find_group_sums(
        entries, step, "none" if is_bare or columns.spread else choices.group_sums
    )
    sums = Sums(entries, step, figures.unit, columns["name"] is not None)
    if columns.has_sizes:
        warnings += _keep_the_row_of_counts(entries, columns)
    find_headings(entries, columns)
    hand_down(entries)
    rooms = _rooms(entries)
    if sums.of_area_column and not sums.confirmed and "area" not in choices.columns:
        warnings += _share_out(rooms, columns, sums.of_area_column)

    check_count(sum(lot.count for e in rooms for lot in e.lots), MAX_ROOMS, "rooms", "it")
    needs = NeedsReader(rooms, columns)
    listed = tuple(_listed(rooms, needs, figures, columns, default_group))
    if choices.open_by_name and "open" not in columns.roles and not is_bare:
        listed = tuple(map(_opened_by_name, listed))
    warnings += filter(None, [group_sums.warning])
    warnings += _few(needs.warnings) + _few(sums.warnings)
    warnings += _few([entry.warning for entry in rooms if entry.warning])
    warnings += _few(_oddities(rooms, listed, columns, figures))
    skipped = [
        Skipped(row.number, "above the header") for row in structure.above if row is not heading
    ]
    skipped += [_skipped(entry) for entry in entries if entry.kind != "room"]
    return RoomList(
        sheet.name,
        columns,
        figures.unit,
        listed,
        tuple(skipped),
        tuple(warnings),
        group_sums.open_doubts,
        _coherence(entries, listed, sums) + min(max(group_sums.points, 0), 3),
    )


def _coherence(entries: list[Entry], listed: tuple[Listed, ...], sums: Sums) -> float:
    """Gives points for a reading that accounts for all rows, and for the list's own totals."""
    lost = sum(_is_lost(e) and not e.reason.startswith(OTHER_TABLE) for e in entries) / len(entries)
    unlikely = sum(not _is_likely(room) for room in listed) / max(len(listed), 1)
    titles = {entry.label for entry in entries if entry.kind == "heading"}
    groups = {room.group for room in listed}
    has_headings = len(groups) > 1 and groups <= titles
    return 6 * has_headings + 2 * sums.confirmed - bool(sums.warnings) - 6 * lost - 6 * unlikely


def _rooms(entries: list[Entry]) -> list[Entry]:
    return [entry for entry in entries if entry.kind == "room"]


def _no_areas(columns: Columns) -> Question:
    text, flag = "no column of areas was found. Choose one", "--column area=LETTER"
    for column in columns.of("people"):
        text += f", or give an area for each person in column {columns.header.title(column)}"
        flag += " or --per-person AREA"
    return Question(text, "area", flag)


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


def _listed(
    rooms: list[Entry], reader: NeedsReader, figures: Figures, columns: Columns, default_group: str
) -> Iterator[Listed]:
    fallback = NO_GROUP if any(entry.group for entry in rooms) else default_group
    spellings: dict[str, str] = {}
    widths, aspects = reader.least_widths(figures.unit), reader.aspect_limits()
    for entry, *wishes in zip(
        rooms, reader.daylight(), reader.openness(), widths, aspects, strict=True
    ):
        floors = tuple(filter(None, (name.strip() for name in entry.floor.split(";"))))
        people = None if entry.people is None else ceil(entry.people)
        for lot in entry.lots:
            group = tidy(lot.group) or entry.group or fallback
            if not columns.header.is_schedule:
                group = spellings.setdefault(key_of(group), group)
            name, needs = lot.name or entry.name, Needs._make((_rounded(lot.area), *wishes))
            yield Listed(
                entry.row.number, name, group, needs, lot.count, floors, entry.number, people
            )


def _opened_by_name(room: Listed) -> Listed:
    if not names_an_open_room(room.name):
        return room
    return replace(room, needs=room.needs._replace(open=True))


def _rounded(area: float) -> float:
    """14.5 m² is 14.5 m² again after a round trip through square feet."""
    return round(area, 3) if abs(area - round(area, 3)) < 1e-5 else float(f"{area:.12g}")


def _oddities(
    rooms: list[Entry], listed: tuple[Listed, ...], columns: Columns, figures: Figures
) -> list[str]:
    found = [
        f"Row {room.row} has an unlikely area of {figures.unit.exact_area(room.area)} for one room."
        for room in listed
        if not _is_likely(room)
    ]
    uncounted = [e for e in rooms if e.count is None and e.area and not e.total]
    # A list that never writes a count of 1 leaves the cell empty on purpose.
    if any(entry.count == 1 for entry in rooms) and 2 * len(uncounted) < len(rooms):
        found += [f"Row {e.row.number} has no count, and was read as one room." for e in uncounted]
    if not columns.of("count") and any(e.area and e.total and e.lots[0].count > 1 for e in rooms):
        total, area = (columns.header.title(columns.of(role)[0]) for role in ("total", "area"))
        found.append(f"Counts of rooms were worked out as column {total} divided by {area}.")
    if 2 * sum(bool(entry.name) for entry in rooms) > len(rooms):
        bare = (entry for entry in rooms if not entry.label and not entry.number)
        found += [f"Row {entry.row.number} has no name, and was read as a room." for entry in bare]
    return found


def _is_likely(room: Listed) -> bool:
    return LIKELY_M2[0] <= room.area < LIKELY_M2[1]


def _skipped(entry: Entry) -> Skipped:
    is_lost = _is_lost(entry)
    name = shortened(entry.name or entry.label) if is_lost else ""
    return Skipped(entry.row.number, entry.reason or "a heading", is_lost, name)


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
