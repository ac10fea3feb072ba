"""The room schedule as an Excel workbook, with the totals by group and by floor."""

from io import BytesIO
from pathlib import Path

from xlsxwriter import Workbook

from ...model import Project, Units
from ...model.plain_text import one_line
from .schedule import Sheet, floor_sheet, group_sheet, other_spaces_sheet, room_sheet

WIDEST_COLUMN = 420
"""In pixels."""


def write_xlsx(project: Project, path: Path, units: Units) -> None:
    content = BytesIO()
    with Workbook(content, {"in_memory": True}) as book:
        book.set_properties({"title": one_line(project.name)})
        for make in (room_sheet, group_sheet, floor_sheet):
            _add_sheet(book, make(project, units))
        if (others := other_spaces_sheet(project, units)).rows:
            _add_sheet(book, others)
    path.write_bytes(content.getvalue())


def _add_sheet(book: Workbook, sheet: Sheet) -> None:
    page = book.add_worksheet(sheet.title)
    heading = book.add_format({"bold": True, "bg_color": "#eeece6", "bottom": 1})
    # The text format also keeps a name from becoming a formula when its cell is edited.
    text, figure = book.add_format({"num_format": "@"}), book.add_format({"num_format": "0.00"})
    page.write_row(0, 0, sheet.header, heading)
    for row, cells in enumerate(sheet.rows, 1):
        for column, cell in enumerate(cells):
            if cell and isinstance(cell, str):
                page.write_string(row, column, cell.encode(errors="replace").decode(), text)
            elif isinstance(cell, int | float):
                has_unit = sheet.header[column].endswith(")")
                page.write_number(row, column, cell, figure if has_unit else None)
    page.autofilter(0, 0, len(sheet.rows), len(sheet.header) - 1)
    page.freeze_panes(1, 0)
    page.autofit(WIDEST_COLUMN)
    page.set_landscape()
    page.fit_to_pages(1, 0)
    page.repeat_rows(0)
