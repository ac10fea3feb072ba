"""XLSX, XLS and ODS."""

import io
import math
from collections.abc import Iterable, Sequence
from datetime import date

from ....model import InputError, Units
from ..values.measures import unit_named_in
from .sheet import MAX_COLUMNS, MAX_ROWS, Cell, Sheet, SheetRow
from .unpacked_size import check_extent, inspect

ZIP_MARK, COMPOUND_MARK = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_Merged = tuple[int, int, int]
"""Cells merged downwards: first row, last row and column, all from 0."""


def is_workbook(content: bytes) -> bool:
    return content.startswith((ZIP_MARK, COMPOUND_MARK))


def read_workbook(content: bytes) -> list[Sheet]:
    try:
        return _read_packed(content) if content.startswith(ZIP_MARK) else _read_xls(content)
    except (InputError, KeyboardInterrupt, SystemExit, ImportError):
        raise
    except BaseException as error:  # A panic in the Rust library is no Exception.
        locked = "EncryptedPackage".encode("utf-16-le") in content or "ncrypt" in str(error)
        if locked or "assword" in str(error):
            raise InputError("it is protected by a password; save a copy without one") from error
        raise InputError("the workbook is damaged or cut off; save it again") from error


def _read_packed(content: bytes) -> list[Sheet]:
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    unit, sheets = _format_unit(inspect(content)), []
    with CalamineWorkbook.from_filelike(io.BytesIO(content)) as book:
        for about in book.sheets_metadata:
            if about.typ == SheetTypeEnum.WorkSheet:
                sheet = book.get_sheet_by_name(about.name)
                merged = [(a[0], b[0], a[1]) for a, b in sheet.merged_cell_ranges or ()]
                rows = _rows(sheet.to_python(skip_empty_area=False), merged)
                hidden = about.visible != SheetVisibleEnum.Visible
                sheets.append(Sheet(about.name, rows, hidden=hidden, format_unit=unit))
    return sheets


def _read_xls(content: bytes) -> list[Sheet]:
    """Not with calamine, where one damaged byte in an XLS file can end the program."""
    import xlrd

    def value(cell: xlrd.sheet.Cell) -> object:
        if cell.ctype == xlrd.XL_CELL_DATE:
            return xlrd.xldate_as_datetime(cell.value, book.datemode)
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return xlrd.error_text_from_code.get(cell.value, "#N/A")
        return bool(cell.value) if cell.ctype == xlrd.XL_CELL_BOOLEAN else cell.value

    book = xlrd.open_workbook(
        file_contents=content, logfile=io.StringIO(), formatting_info=True, ragged_rows=True
    )
    unit, sheets = _format_unit(form.format_str or "" for form in book.format_map.values()), []
    for sheet in book.sheets():
        check_extent(sum(map(sheet.row_len, range(sheet.nrows))), 1)
        values = ([value(cell) for cell in row] for row in sheet.get_rows())
        merged = [(top, end - 1, left) for top, end, left, _ in sheet.merged_cells]
        hidden = bool(sheet.visibility)
        sheets.append(Sheet(sheet.name, _rows(values, merged), hidden=hidden, format_unit=unit))
    return sheets


def _format_unit(formats: Iterable[str]) -> Units | None:
    texts = (text.replace("&quot;", " ").replace("\\", "") for text in formats)
    units = set(filter(None, map(unit_named_in, texts)))
    return units.pop() if len(units) == 1 else None


def _rows(values: Iterable[Sequence[object]], merged: list[_Merged]) -> list[SheetRow]:
    rows: dict[int, SheetRow] = {}
    for index, row in enumerate(values):
        if row.count("") == len(row):
            continue
        cells = [_cell(value) for value in row[:MAX_COLUMNS]]
        if cells.count("") < len(cells):
            first = next(value for value in row if value != "")
            rows[index] = SheetRow(index + 1, cells, isinstance(first, str) and first[0] == " ")
        if len(rows) > MAX_ROWS:
            raise InputError(f"a sheet has more than the limit of {MAX_ROWS:,} rows")
    budget = 10 * MAX_ROWS
    for top, bottom, column in merged:
        # A name holds for each row that it spans. An area does not: that would count it twice.
        text = rows[top].cell(column) if top in rows else ""
        if isinstance(text, str) and any(map(str.isalpha, text)) and not _is_area(text):
            for index in range(top + 1, min(bottom, top + budget) + 1):
                budget -= 1
                if index in rows and column < len(rows[index].cells):
                    rows[index].cells[column] = text
    return list(rows.values())


def _is_area(text: str) -> bool:
    return text[0].isdigit() and unit_named_in(text) is not None


def _cell(value: object) -> Cell:
    if isinstance(value, str):
        return value.strip()
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, int | float) and math.isfinite(value):
        return float(value)
    return value.strftime("%Y-%m-%d") if isinstance(value, date) else str(value)
