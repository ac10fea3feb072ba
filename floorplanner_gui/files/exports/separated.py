"""The room schedule as CSV."""

import csv
import re
from decimal import Decimal
from pathlib import Path

from ...model import Project, Units
from .schedule import Cell, room_sheet

_FORMULA = re.compile(r"'*[=+\-@]")


def write_csv(project: Project, path: Path, units: Units) -> None:
    sheet = room_sheet(project, units)
    # Excel takes a file for UTF-8 only if it begins with the byte order mark.
    with path.open("w", encoding="utf-8-sig", errors="replace", newline="") as file:
        csv.writer(file).writerows([sheet.header, *([*map(_text, row)] for row in sheet.rows)])


def _text(cell: Cell) -> str:
    if cell is None:
        return ""
    if isinstance(cell, str):
        # The apostrophe keeps a spreadsheet from running the text. Import takes it off again.
        text = cell.strip()
        return f"'{text}" if _FORMULA.match(text) else text
    digits = f"{Decimal(repr(cell)).normalize():f}"
    # Much of the world reads 12.345 as twelve thousand.
    return f"{digits}0" if re.search(r"\.\d{3}$", digits) else digits
