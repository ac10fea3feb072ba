"""Recognises an adjacency matrix, whole or half: beside the list, below it, or on its own sheet."""

import re
from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from itertools import combinations
from typing import NamedTuple

from ....model.numerals import folded
from ..columns.contents import Contents, has_number
from ..columns.header import Header
from ..columns.vocabulary import meanings
from ..formats.sheet import SheetRow

_LONGEST_MARK = 24
_NO_MARK = frozenset(("", "0", "-", "–", "—", "/", "\\"))
_LARGEST = 400
"""A matrix is read up to so many rows."""


class Link(NamedTuple):
    """A wish for nearness. Each end is a name as the table writes it, or the number of a row."""

    first: str | int
    second: str | int
    mark: str | None
    """A list of neighbours marks nothing: all whom it names should be near."""


@lru_cache(maxsize=50_000)
def label_key(text: str) -> str:
    """The same for "Intake", "INTAKE:" and "1. Intake", and for room "11" and "11.0"."""
    return folded(re.sub(r"^\d+[.)]? +(?=[^\W\d])|(?<=\d)[.,]0$", "", text))


def matrix_beside(header: Header, contents: Contents) -> dict[int, str | int]:
    """Finds the columns that stand for the list's own rooms or groups, and what each stands for."""
    headings = [label_key(text) for text in header.texts]
    marked = [
        c
        for c in range(1, max(contents.width, len(headings)))
        if all(len(text) <= _LONGEST_MARK for text in contents[c].texts[:20])
        if not contents[c].has_units and not header.meaning(c).keys() & {"count", "total"}
    ]
    for source in range(min(contents.width, 6)) if len(marked) > 1 else ():
        cells = [label_key(row.text(source)) for row in contents.every_row if row.text(source)]
        labels = set(cells)
        if not contents[source].is_text and len(labels) < len(cells):
            continue
        found = [c for c in marked if source < c < len(headings) and headings[c] in labels - {""}]
        run = [c for c in marked if found and found[0] <= c <= found[-1]]
        if len(found) >= max(2, 0.7 * len(run), min(3, len(labels) / 2)):
            return {c: header.text(c) for c in run}
    # Headings may be short forms of the names. The matrix then shows by its shape.
    rows = contents.rows
    for start in marked if 3 <= len(rows) <= len(marked) else ():
        run = list(range(start, start + len(rows)))
        if set(run) <= set(marked) and _is_square([[r.text(c) for c in run] for r in rows]):
            return {c: row.number for c, row in zip(run, rows, strict=True)}
    return {}


def _is_square(marks: list[list[str]]) -> bool:
    """Whether the diagonal is all one mark, and the halves mirror each other or one is empty."""
    diagonal = {row[k] for k, row in enumerate(marks)}
    pairs = [(marks[a][b], marks[b][a]) for a, b in combinations(range(len(marks)), 2)]
    halves = [{mark for mark in half if mark not in _NO_MARK} for half in zip(*pairs, strict=True)]
    is_mirrored = sum(a == b for a, b in pairs) >= 0.9 * len(pairs)
    is_even = len(diagonal) == 1 or diagonal <= _NO_MARK
    return is_even and any(halves) and (is_mirrored or not all(halves))


def matrix_below(rows: Sequence[SheetRow]) -> int:
    """Finds the index of the row at which a matrix follows the list; `len(rows)` if none does."""
    for index in range(3, len(rows) - 2):
        row = rows[index]
        texts = [cell for cell in row.cells if isinstance(cell, str) and cell]
        # This is asked of each row of a long list, so the cheapest test comes first.
        if len(texts) < 3 or not any(
            _first_text(r) in texts[1:] for r in rows[index + 1 : index + 3]
        ):
            continue
        labels = {_first_text(below) for below in rows[index + 1 : index + 1 + len(texts)]}
        is_header = any("area" in meanings(text) and text not in labels for text in texts)
        if len(labels & set(texts)) >= max(3, len(texts) - 2) and not (
            has_number(row) or is_header
        ):
            title = rows[index - 1]
            return index - (sum(cell != "" for cell in title.cells) == 1)
    return len(rows)


def _first_text(row: SheetRow) -> str:
    return next((cell for cell in row.cells if isinstance(cell, str) and cell), "")


class Matrix(NamedTuple):
    links: list[Link]
    rest: list[SheetRow]
    """The rows around it, which may hold its legend."""


def read_matrix(rows: Sequence[SheetRow], is_known: Callable[[str], bool]) -> Matrix | None:
    """Reads a matrix that stands alone, by the names that the room list has too."""
    rows = rows[:_LARGEST]
    names = [
        {c: cell for c, cell in enumerate(row.cells) if isinstance(cell, str) and is_known(cell)}
        for row in rows
    ]
    named = [
        (row, *found.popitem()) for row, found in zip(rows, names, strict=True) if len(found) == 1
    ]
    if len(named) < 2:
        return None
    top, across = max(zip(rows, names, strict=True), key=lambda pair: len(pair[1]))
    side = {column for _, column, _ in named}
    if len(side) == 1:
        # Rows and columns whose names the list lacks are read too, so that they can be reported.
        (column,) = side
        span = range(named[0][0].number, named[-1][0].number + 1)
        down = {top.text(c) for c in range(column + 1, len(top.cells))} if across else set()
        named = [
            (row, column, row.text(column))
            for row in rows
            if (row.text(column) and row is not top) or not across
            if row.number in span or row.text(column) in down - {""}
        ]
    if across:
        keys = {label_key(name) for *_, name in named}
        shared = sum(label_key(name) in keys for name in across.values())
        if 2 * shared < len(across):
            return None
        across |= {c: top.text(c) for c in range(len(top.cells)) if label_key(top.text(c)) in keys}
    elif len(side) == len(named):
        across = {column: name for _, column, name in named}  # The names go down the diagonal.
    else:
        across = dict(_by_position([row for row, *_ in named], max(side)))
    links = [
        Link(name, other, row.text(column))
        for row, own, name in named
        for column, other in across.items()
        if column != own and label_key(other) != label_key(name)
    ]
    inside = {row.number for row, *_ in named}
    rest = [row for row in rows if row.number not in inside]
    after = max(across, default=0) + 1
    rest += [row._replace(cells=row.cells[after:]) for row, *_ in named]
    return Matrix(links, rest) if links else None


def _by_position(rows: list[SheetRow], names: int) -> Iterator[tuple[int, str]]:
    """Columns that are headed by numbers or short forms follow the order of the rows."""
    for start in range(names + 1, names + 4) if len(rows) > 2 else ():
        run = range(start, start + len(rows))
        if _is_square([[row.text(c) for c in run] for row in rows]):
            yield from zip(run, (row.text(names) for row in rows), strict=True)
            return
