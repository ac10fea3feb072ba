"""Finds the rows that could be a list's header: one row, or two that belong together."""

from bisect import bisect_right
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import islice, pairwise, zip_longest

from ....model import InputError
from ..formats.sheet import SheetRow, column_letter, shortened
from ..values.measures import m2_per_unit_in, measure, size_in, unit_named_in
from .contents import has_number
from .vocabulary import meanings

_SEARCHED_ROWS = 80
_MOST_HEADERS = 12


@dataclass(frozen=True)
class Header:
    row: int = 0
    """The number of its first row; 0 if the list has no header."""
    last_row: int = 0
    texts: tuple[str, ...] = ()
    meanings: tuple[Mapping[str, int], ...] = ()

    @cached_property
    def is_schedule(self) -> bool:
        """Whether it is that of our own export, which has no sums and whose names are exact."""
        return "Allowed floors" in self.texts

    def is_result(self, column: int) -> bool:
        """Whether our own export added the column, to tell of the layout and not of the list."""
        text = self.text(column)
        return self.is_schedule and (text == "Id" or text.startswith(("Placed", "Placement")))

    def text(self, column: int | None) -> str:
        return self.texts[column] if column is not None and column < len(self.texts) else ""

    def meaning(self, column: int) -> Mapping[str, int]:
        return self.meanings[column] if column < len(self.meanings) else {}

    def others(self, columns: Collection[int]) -> Iterator[tuple[int, Mapping[str, int]]]:
        return (pair for pair in enumerate(self.meanings) if pair[0] not in columns)

    def title(self, column: int) -> str:
        """For a message: D (“Area”)."""
        text = shortened(self.text(column))
        return column_letter(column) + (f" (“{text}”)" if text else "")


def likely_headers(rows: list[SheetRow], number: int | None) -> Iterator[Header]:
    """Gives the plainest first, since the first of equals wins. `number` is the user's choice."""
    if number == 0:
        yield Header()
    elif number is not None:
        index = bisect_right(rows, number, key=lambda row: row.number) - 1
        if index < 0 or rows[index].number != number:
            raise InputError(f"row {number} is empty, and cannot be the header")
        yield _single(rows[index])
        for below in rows[index + 1 : index + 2]:
            yield from _double(rows[index], below)
    else:
        top, unknown = rows[:_SEARCHED_ROWS], _row_before_the_numbers(rows)
        first = next((row.number for row in top if has_number(row)), 0)
        worded = (row for row in top if row is unknown or _may_be_header(row, row.number > first))
        likely = list(islice(worded, _MOST_HEADERS))
        pairs = (pair for pair in pairwise(top) if pair[0] in likely or pair[1] in likely)
        if unknown is None and (first or not likely):
            yield Header()
        doubles = (header for pair in pairs for header in _double(*pair))
        shifted = (_single(row, shift=1) for row in likely if row.indented)
        seen = set()
        for header in (*map(_single, likely), *doubles, *shifted):
            if header.texts not in seen and (unknown or not first or _is_convincing(header)):
                seen.add(header.texts)
                yield header


def _is_convincing(header: Header) -> bool:
    """Whether it is more than a heading such as "Offices" in a list without a header."""
    return sum(map(bool, header.texts)) >= 2 or any("area" in found for found in header.meanings)


def _row_before_the_numbers(rows: list[SheetRow]) -> SheetRow | None:
    """A header in any language is a row of words, over a column in which the numbers begin."""
    for index, row in enumerate(rows[:_SEARCHED_ROWS]):
        if has_number(row):
            numeric = [column for column, cell in enumerate(row.cells) if measure(cell)]
            for above in reversed(rows[:index]):
                if sum(cell != "" for cell in above.cells) >= 2 and above.cell(numeric[-1]) != "":
                    return above
            break
    return None


def _single(row: SheetRow, shift: int = 0) -> Header:
    """`shift` is for a header whose first tab a text editor has turned into spaces."""
    texts = ("",) * shift + _texts(row)
    return Header(row.number, row.number, texts, tuple(map(meanings, texts)))


def _double(row: SheetRow, below: SheetRow) -> Iterator[Header]:
    """The two rows as one header, if they can be."""
    texts, lower = _texts(row), _texts(below)
    if sum(map(bool, texts)) < 2 or has_number(row):
        return
    understood = sum(bool(meanings(text) or m2_per_unit_in(text)) for text in lower)
    sizes = sum(bool(size_in(text)) for text in lower)
    spans = sum(bool(a and b) for a, b in zip(texts, lower, strict=False)) < 2
    if (understood or any(text.endswith("-") for text in texts)) and not has_number(below):
        yield _joined(row.number, below.number, texts, lower)
    elif sizes >= 2 and all(size_in(text) for text in lower if text) and spans:
        both = tuple(b or a for a, b in zip_longest(texts, lower, fillvalue=""))
        yield Header(row.number, below.number, both, tuple(map(meanings, both)))
    elif sizes >= 2 and (named := _sizes_under_names(texts, lower)):
        yield Header(row.number, below.number, named, tuple(map(meanings, named)))


def _sizes_under_names(upper: tuple[str, ...], lower: tuple[str, ...]) -> tuple[str, ...]:
    """Over a row "Area m², 10, 18", the names become "Single 10 m²" and "Double 18 m²"."""
    label = next(text for text in lower if text)
    pairs = list(zip_longest(upper, lower, fillvalue=""))
    taken = any(meanings(top).keys() & {"area", "count"} for top, size in pairs if measure(size))
    if taken or not ("area" in meanings(label) and len(label.split()) < 5):
        return ()
    unit = unit_named_in(label)
    symbol = f" {unit.area_symbol}" if unit else ""

    def joined(top: str, size: str) -> str:
        size += "" if m2_per_unit_in(size) else symbol
        return f"{top} {size}" if m2_per_unit_in(size) else size

    return tuple(joined(top, size) if measure(size) else top for top, size in pairs)


def _may_be_header(row: SheetRow, below_numbers: bool) -> bool:
    """Below other numbers, bare numbers are sums rather than the sizes that head columns."""
    texts = _texts(row)
    words = [found for text in texts if (found := meanings(text))]
    sizes = [size[0] for text in texts if (size := size_in(text))]
    # A matrix beside the list may be headed by any number of room numbers.
    is_plain = any("name" in found for found in words) and any("area" in found for found in words)
    if is_plain or len(words) > sum(bool(measure(text)) for text in texts):
        return True
    with_units = all(size.m2_per_unit for size in sizes)
    of_groups = any("group" in found for found in words)
    if len(sizes) == 1:
        return with_units and of_groups and not below_numbers
    return len(sizes) >= 2 and (with_units or of_groups or not below_numbers)


def _texts(row: SheetRow) -> tuple[str, ...]:
    return tuple(" ".join(row.text(c)[:300].split()) for c in range(len(row.cells)))


def _joined(row: int, last_row: int, upper: tuple[str, ...], lower: tuple[str, ...]) -> Header:
    texts, found, spanning = [], [], ""
    for top, bottom in zip_longest(upper, lower, fillvalue=""):
        # A title over several columns is in the first of them.
        spanning = top or (spanning if bottom else "")
        text = bottom if spanning == bottom else f"{spanning} {bottom}".strip()
        apart = meanings(bottom) or meanings(top)
        texts.append(text)
        found.append(meanings(text) or {role: score - 2 for role, score in apart.items()})
    return Header(row, last_row, tuple(texts), tuple(found))
