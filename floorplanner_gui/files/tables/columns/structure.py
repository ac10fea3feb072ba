"""Finds a sheet's header, and with it the columns and the rows that hold the list."""

from bisect import bisect_right
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from ....model import InputError
from ..choices import Choices
from ..formats.sheet import Sheet, SheetRow
from ..values.measures import m2_per_unit_in, measure
from .contents import Contents, has_number
from .guessing import complete
from .header import Header, double, may_be_header, single
from .roles import Columns, find_columns

_SEARCHED_ROWS = 80
_MOST_HEADERS = 12


class Structure(NamedTuple):
    columns: Columns
    above: list[SheetRow]
    body: list[SheetRow]


def structure_of(sheet: Sheet, choices: Choices) -> Structure:
    found: list[tuple[Structure, Contents]] = []
    refusals: list[InputError] = []
    for header in _headers(sheet, choices.header_row):
        start = bisect_right(sheet.rows, header.last_row, key=lambda row: row.number)
        above = [row for row in sheet.rows[:start] if row.number < header.row]
        contents = Contents(sheet.rows[start:])
        try:
            columns = find_columns(header, contents, choices.columns)
        except InputError as error:
            refusals.append(error)
        else:
            found.append((Structure(columns, above, sheet.rows[start:]), contents))
    if not found:
        raise refusals[0]
    best, contents = max(found, key=lambda pair: _merit(pair[0]))
    complete(best.columns, contents, choices.columns)
    return best


def _merit(structure: Structure) -> tuple[bool, float]:
    columns, header = structure.columns, structure.columns.header
    areas = [header.text(c) for c in (*columns.of("area"), *columns.of("total"))]
    # "Office, Team, 12 m²" has the words of a header, and is a room.
    is_room = any(map(measure, areas if columns.has_areas else header.texts))
    has_unit = any(map(m2_per_unit_in, (*areas, *map(header.text, columns.spread))))
    worded = sum(bool(header.meaning(c)) for c in columns.roles.values() if c is not None)
    # A room called "Office" that lacks an area must not outbid the header above it.
    rooms_above = sum(map(has_number, structure.above))
    score = columns.score + has_unit + 0.1 * worded - min(rooms_above, 6) * 0.5
    return not is_room, score + 10 * columns.has_areas


def _headers(sheet: Sheet, number: int | None) -> Iterator[Header]:
    """The plainest first, since the first of equals wins."""
    rows = sheet.rows
    if number == 0:
        yield Header()
    elif number is not None:
        index = bisect_right(rows, number, key=lambda row: row.number) - 1
        if index < 0 or rows[index].number != number:
            raise InputError(f"row {number} is empty, and cannot be the header")
        yield single(rows[index])
        for below in rows[index + 1 : index + 2]:
            yield from double(rows[index], below)
    else:
        top, unknown = rows[:_SEARCHED_ROWS], _row_before_the_numbers(rows)
        first = next((row.number for row in top if has_number(row)), 0)
        likely = [row for row in top if row is unknown or may_be_header(row, row.number > first)]
        likely = likely[:_MOST_HEADERS]
        pairs = (pair for pair in pairwise(top) if pair[0] in likely or pair[1] in likely)
        if unknown is None and (first or not likely):
            yield Header()
        doubles = (header for pair in pairs for header in double(*pair))
        shifted = (single(row, shift=1) for row in likely if row.indented)
        seen = set()
        for header in (*map(single, likely), *doubles, *shifted):
            if header.texts not in seen and (unknown or not first or _is_convincing(header)):
                seen.add(header.texts)
                yield header


def _is_convincing(header: Header) -> bool:
    """Whether it is more than a heading such as "Offices" in a list without a header."""
    return sum(map(bool, header.texts)) >= 2 or any("area" in found for found in header.meanings)


def _row_before_the_numbers(rows: list[SheetRow]) -> SheetRow | None:
    """A header in any language: words, over a column in which the numbers begin."""
    for index, row in enumerate(rows[:_SEARCHED_ROWS]):
        if has_number(row):
            numeric = [column for column, cell in enumerate(row.cells) if measure(cell)]
            for above in reversed(rows[:index]):
                if sum(cell != "" for cell in above.cells) >= 2 and above.cell(numeric[-1]) != "":
                    return above
            break
    return None
