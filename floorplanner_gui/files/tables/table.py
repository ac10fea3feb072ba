"""A file or pasted text, held so that it can be read again with other choices."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path

from ...model import InputError
from ..limits import MAX_TABLE_BYTES, check_size, read_limited
from .choices import Choices
from .columns.structure import Structure, structure_of
from .formats.decoding import decode
from .formats.delimited import read_delimited
from .formats.sheet import Sheet
from .formats.workbook import is_workbook, read_workbook
from .reading import DEFAULT_GROUP, read_sheet
from .room_list import RoomList
from .values.measures import measure


@dataclass(frozen=True)
class Preview:
    """As far as reading got. Without `rooms` there is a `problem`."""

    sheet: Sheet
    structure: Structure | None = None
    rooms: RoomList | None = None
    problem: InputError | None = None


@dataclass(frozen=True)
class Table:
    title: str
    sheets: tuple[Sheet, ...]
    """Those that are not empty; at least one."""
    names: tuple[str, ...] = ()
    """Of all sheets, in order."""

    @classmethod
    def from_file(cls, path: Path, encoding: str | None = None) -> "Table":
        content, title = read_limited(path, MAX_TABLE_BYTES), f"“{path.name}”"
        with _naming(title):
            if is_workbook(content):
                return cls._of(title, read_workbook(content))
            return cls._of(title, [read_delimited(*decode(content, encoding))])

    @classmethod
    def from_text(cls, text: str) -> "Table":
        title = "the pasted text"
        with _naming(title):
            check_size(len(text), MAX_TABLE_BYTES, "it")
            return cls._of(title, [read_delimited(text)])

    @classmethod
    def _of(cls, title: str, sheets: list[Sheet]) -> "Table":
        if not (filled := tuple(sheet for sheet in sheets if sheet.rows)):
            raise InputError("it is empty")
        return cls(title, filled, tuple(sheet.name for sheet in sheets))

    def read(self, choices: Choices) -> RoomList:
        with _naming(self.title):
            preview = self.preview(choices)
            if preview.problem:
                raise preview.problem
        assert preview.rooms is not None
        return preview.rooms

    def preview(self, choices: Choices) -> Preview:
        found = {sheet: _room_rows(sheet) for sheet in self.sheets} if len(self.sheets) > 1 else {}
        lists = [sheet for sheet, rows in found.items() if rows[0] > 1 and not sheet.hidden]
        if choices.sheet is not None:
            sheet = self._sheet_named(choices.sheet)
        else:
            sheet = max(lists or self.sheets, key=lambda sheet: found.get(sheet, (0, 0)))
        preview = Preview(sheet)
        try:
            preview = replace(preview, structure=(structure := structure_of(sheet, choices)))
            group = sheet.name if len(lists) > 1 else DEFAULT_GROUP
            rooms = read_sheet(sheet, structure, choices, group)
        except InputError as error:
            return replace(preview, problem=error)
        others = [f"“{other.name}”" for other in lists if other is not sheet]
        if others and choices.sheet is None and not structure.columns.header.is_schedule:
            warning = (
                f"Only the sheet “{sheet.name}” was read. Areas are also on {', '.join(others)}."
            )
            rooms = replace(rooms, warnings=(warning, *rooms.warnings))
        return replace(preview, rooms=rooms, problem=None if rooms.rooms else _no_rooms(rooms))

    def _sheet_named(self, name: str) -> Sheet:
        if name not in self.names and name.isdecimal() and 0 < int(name[:9]) <= len(self.names):
            name = self.names[int(name) - 1]
        for sheet in sorted(self.sheets, key=lambda sheet: sheet.name != name):
            if sheet.name.casefold() == name.casefold():
                return sheet
        names = ", ".join(f"“{sheet.name}”" for sheet in self.sheets if sheet.name)
        raise InputError(
            f"it has no sheet “{name}” with cells" + (f"; use {names}" if names else "")
        )


def _room_rows(sheet: Sheet) -> tuple[int, int]:
    """How well a sheet looks like a room list (1 without a header), and how many areas it has."""
    columns, _, body = structure_of(sheet, Choices())
    areas = (*columns.of("area"), *columns.of("total"), *columns.spread)
    rows = sum(any(measure(row.cell(column)) for column in areas) for row in body)
    if not rows or not columns.has_areas:
        return 0, 0
    header = columns.header
    named = columns["name"] is not None and "name" in header.meaning(columns["name"] or 0)
    return 1 + bool(header.row) + (named or columns.has_sizes) + header.is_schedule, rows


def _no_rooms(rooms: RoomList) -> InputError:
    first = next((skipped for skipped in rooms.skipped if skipped.lost), None)
    return InputError("it has no rooms" + (f". Row {first.row}: {first.reason}" if first else ""))


@contextmanager
def _naming(title: str) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise InputError(f"Cannot read {title}: {error}") from error
