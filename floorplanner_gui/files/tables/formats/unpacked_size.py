"""Sizes up an XLSX or ODS file before it is read.

The workbook library holds a sheet as one full rectangle, and ends the whole program if memory runs
out. A few hundred bytes can describe a rectangle of gigabytes.
"""

import io
import re
import zipfile
from xml.parsers import expat

from ....model import InputError
from ...limits import MAX_TABLE_BYTES, check_size
from .sheet import MAX_CELLS, column_index, column_letter

_MAX_PARTS = 10_000
_FILLED_CELL = re.compile(
    rb"""<(?:\w+:)?c\s(?:[^<>]*?\s)?r=["']([A-Za-z]+)(\d+)["'][^<>]*(?<!/)>"""
)
_SHARED_TEXT = re.compile(rb"""t=["']s["'][^<>]*>\s*<(?:\w+:)?v>(\d{1,9})<""")
_FORMAT = re.compile(rb'formatCode="([^"]*)"|<number:text>([^<]*)<')


def inspect(content: bytes) -> list[str]:
    """Refuse a workbook that is too large. Returns the text of its number formats."""
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        members = archive.infolist()
        if len(members) > _MAX_PARTS:
            raise InputError(f"it has more than {_MAX_PARTS:,} parts")
        check_size(sum(member.file_size for member in members), MAX_TABLE_BYTES, "unpacked, it")
        # zipfile stops at the declared size and checks the sum, so a false size is caught here.
        parts = {}
        for member in members:
            with archive.open(member) as part:
                parts[member.filename] = part.read(member.file_size + 1)
    if "content.xml" in parts:
        _OpenDocumentExtent().check(parts["content.xml"])
    elif not any(name.lower().endswith("workbook.xml") for name in parts):
        raise InputError("it is an archive, but not an XLSX or ODS workbook")
    else:
        _check_excel(parts)
    styles = (part for name, part in parts.items() if name.endswith(("styles.xml", "content.xml")))
    return [(a or b).decode(errors="replace") for s in styles for a, b in _FORMAT.findall(s)]


def check_extent(rows: int, columns: int) -> None:
    if rows * columns > MAX_CELLS:
        raise InputError(
            f"a sheet reaches to cell {column_letter(columns - 1)}{rows}; the limit is "
            f"{MAX_CELLS:,} cells. Delete what lies far from the list"
        )


def _check_excel(parts: dict[str, bytes]) -> None:
    shared = b"".join(part for name, part in parts.items() if "sharedstrings" in name.lower())
    lengths = [len(text) for text in re.split(rb"<(?:\w+:)?si\b", shared)[1:]]
    text = 0
    for part in parts.values():
        rows, letters = 0, {b"A"}
        for cell in _FILLED_CELL.finditer(part):
            letters.add(cell[1][:7])
            rows = max(rows, int(cell[2][:12]))
        check_extent(rows, max(column_index(name.decode()) for name in letters) + 1)
        used = (int(match[1]) for match in _SHARED_TEXT.finditer(part))
        text += sum(lengths[index] for index in used if index < len(lengths))
    check_size(text, 2 * MAX_TABLE_BYTES, "written out, its text")


class _OpenDocumentExtent:
    """Follows the repeat counts by which ODS stores equal rows, cells and spaces."""

    def __init__(self) -> None:
        self._row = self._column = self._last_row = self._last_column = 0
        self._row_repeat = self._cell_repeat = 1
        self._earlier_cells = self._text = 0

    def check(self, xml: bytes) -> None:
        parser = expat.ParserCreate()
        parser.StartElementHandler = self._start
        parser.CharacterDataHandler = lambda text: self._add_text(len(text.strip()))
        parser.Parse(xml, True)

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        if tag == "table:table":
            # All sheets of an ODS file are held at once.
            self._earlier_cells += self._last_row * self._last_column
            check_extent(self._earlier_cells // 2, 1)
            self._row = self._last_row = self._last_column = 0
        elif tag == "table:table-row":
            self._row_repeat = abs(int(attributes.get("table:number-rows-repeated", 1)))
            self._row, self._column = self._row + self._row_repeat, 0
        elif tag in ("table:table-cell", "table:covered-table-cell"):
            self._cell_repeat = abs(int(attributes.get("table:number-columns-repeated", 1)))
            self._column += self._cell_repeat
            if any(key.startswith("office:") or key == "table:formula" for key in attributes):
                self._last_row, self._last_column = self._row, max(self._last_column, self._column)
                check_extent(self._last_row, self._last_column)
                self._add_text(len(attributes.get("office:string-value", "")))
        elif tag == "text:s":
            self._add_text(abs(int(attributes.get("text:c", 1))))

    def _add_text(self, length: int) -> None:
        self._text += length * self._row_repeat * self._cell_repeat
        check_size(self._text, 2 * MAX_TABLE_BYTES, "written out, its text")
