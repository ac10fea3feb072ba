"""CSV, TSV and pasted cells."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import islice

from ....model import InputError
from ...limits import check_count
from ..columns.vocabulary import meanings
from ..values.measures import measure
from .sheet import MAX_CELLS, MAX_COLUMNS, MAX_ROWS, Cell, Sheet, SheetRow

SEPARATORS = "\t;|,"
"""Of two that fit equally well the earlier wins: a comma may be a decimal mark."""
_MAX_LINES = 2**21
_TAB_AS_SPACES = 4
_MARKDOWN_RULE = re.compile(r"^\|?(?: ?:?-{3,}:? ?\|)+(?: ?:?-{3,}:?)?(?=\s*$)", re.MULTILINE)
_ESCAPED_FORMULA = re.compile(r"'+[=+\-@]")


def read_delimited(text: str, warnings: tuple[str, ...] = ()) -> Sheet:
    text = text.rstrip("\0\x1a")
    if "\0" in text:
        if len(re.findall(r"[\0-\x08\x0e-\x1f]", text[:5000])) > 2:
            raise InputError("it is not a table; use CSV, TSV, XLSX, XLS or ODS")
        text = text.replace("\0", " ")
    if re.match(r"\s*(<\?xml|<!doctype|<html|<table|%PDF|\{\\rtf)", text[:200], re.IGNORECASE):
        raise InputError("it is a web page or a document, not a table; save it as XLSX or CSV")
    check_count(max(text.count("\n"), text.count("\r")), _MAX_LINES, "lines", "it")
    if _MARKDOWN_RULE.search(text[:5000]):
        text = _MARKDOWN_RULE.sub("", text).replace("**", "")
    if declared := re.match(r'"?sep=(.)"?[^\r\n\w]*(?=[\r\n])', text, re.IGNORECASE):
        separator, text = declared[1], text[declared.end() :]
    elif not any(mark in text for mark in "\t;|") and _is_aligned(text):
        separator, text = "\t", re.sub(r"(?<=\S) {2,}", "\t", text)
    elif _is_one_column(text):
        separator = "\t"
    else:
        separator = max(SEPARATORS, key=lambda mark: _fit(text[:50_000], mark))
    if separator in '"\r\n':
        raise InputError("its first line names a separator that cannot be one")
    check_count(text.count(separator), 4 * MAX_CELLS, "cells", "it")
    try:
        rows = _rows(_records(text, separator), separator)
    except csv.Error:
        rows = _rows(_line_by_line(text, separator), separator)
    return Sheet("", rows, separator, warnings=warnings)


def _is_aligned(text: str) -> bool:
    """Whether spaces part the columns, as in text copied from a PDF or a mail."""
    lines = [line for line in text[:5000].splitlines() if line.strip()]
    spaced = sum(bool(re.search(r"[^\s,] {2,}[^\s,]", line)) for line in lines)
    return spaced > 0.7 * len(lines) and _fit(text[:5000], ",")[0] < 2


def _is_one_column(text: str) -> bool:
    """Whether each comma under a lone header is a decimal mark."""
    header, *lines = text[:5000].strip().splitlines() or [""]
    return not set(header) & set(SEPARATORS) and all(measure(line.strip() or "0") for line in lines)


def _fit(sample: str, separator: str) -> tuple[int, float]:
    """Known headers in one row, up to two, and then how regular the rows with numbers are."""
    lines = islice(_line_by_line(sample, separator), 200)
    rows = [cells[:100] for cells in lines if len(cells) > 1]
    headers = max((sum(bool(meanings(c)) for c in cells) for cells in rows[:40]), default=0)
    widths = Counter(len(cells) for cells in rows if any(measure(cell) for cell in cells))
    regular = max(widths.values(), default=0) + len(rows) / 1000
    return min(headers, 2), regular * (0.6 if separator == "," else 1)


def _records(text: str, separator: str) -> Iterator[list[str]]:
    # Spaces before an opening quote would make it an ordinary character.
    padded = f'{separator} "' in text
    lines = io.StringIO(text, newline="")
    for cells in csv.reader(lines, delimiter=separator, strict=True, skipinitialspace=padded):
        if any(cell[:1] == separator and "\n" in cell for cell in cells if cell):
            raise csv.Error("two ditto marks were taken for quotes")
        yield cells


def _line_by_line(text: str, separator: str) -> Iterator[list[str]]:
    """For a file with a stray quote, which would otherwise swallow the rows after it."""
    for line in io.StringIO(text, newline=None):
        line = line.rstrip("\n")
        if '"' not in line or line.count('"') % 2 or len(line) > csv.field_size_limit():
            yield line.split(separator, MAX_CELLS)
        else:
            yield next(csv.reader([line], delimiter=separator, skipinitialspace=True))


def _rows(records: Iterable[list[str]], separator: str) -> list[SheetRow]:
    found: list[tuple[int, list[str]]] = []
    cells = 0
    for number, record in enumerate(records, 1):
        if "".join(record).strip():
            if "".join(record[MAX_COLUMNS:]).strip():
                raise InputError(f"row {number} has more than the limit of {MAX_COLUMNS:,} columns")
            found.append((number, record[:MAX_COLUMNS]))
            cells += len(found[-1][1])
            if len(found) > MAX_ROWS or cells > MAX_CELLS:
                raise InputError(
                    f"it is past the limit of {MAX_ROWS:,} rows or {MAX_CELLS:,} cells"
                )
    widths = Counter(len(record) for _, record in found)
    width = max(widths, key=lambda n: widths[n], default=0)
    return [_row(number, record, width) for number, record in found]


def _row(number: int, record: list[str], width: int) -> SheetRow:
    indent = len(record[0]) - len(record[0].lstrip(" "))
    if 0 < width - len(record) == indent // _TAB_AS_SPACES:
        # A text editor has turned the tabs at the start of the line into spaces.
        record, indent = [""] * (width - len(record)) + record, 0
    return SheetRow(number, [_cell(text.strip()) for text in record], indent > 0)


def _cell(text: str) -> Cell:
    if text[:1] == "'" and _ESCAPED_FORMULA.match(text):
        return text[1:]
    if text[:2] == '="' and text[-1] == '"' and text.count('"') == 2:
        return text[2:-1]  # How exporters keep Excel from dropping the zero of "012".
    return text
