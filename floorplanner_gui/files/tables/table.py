"""A file or pasted text, held so that it can be read again with other choices."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

from ...model import InputError, Near
from ..limits import MAX_TABLE_BYTES, check_size, read_limited
from .adjacency.matrices import matrix_below
from .adjacency.wishes import Wishes
from .choices import Choices
from .choosing import Chosen, choose
from .columns.roles import Structure
from .formats.decoding import decode
from .formats.delimited import read_delimited
from .formats.sheet import Sheet
from .formats.workbook import is_workbook, read_workbook
from .reading import DEFAULT_GROUP, read_sheet
from .room_list import RoomList, Skipped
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
        lists = self._lists
        if choices.sheet is not None:
            sheet = self._sheet_named(choices.sheet)
        else:
            sheet = max(lists, key=lambda sheet: lists[sheet], default=self.sheets[0])
        end = matrix_below(sheet.rows)
        above, below = replace(sheet, rows=sheet.rows[:end]), replace(sheet, rows=sheet.rows[end:])
        others = [other for other in self.sheets if other is not sheet]
        preview = Preview(sheet)
        try:
            chosen = choose(above, choices)
            preview = replace(preview, structure=chosen.structure)
            group = sheet.name if len(lists) > 1 else DEFAULT_GROUP
            notes = [row for other in others for row in other.rows[:100] if other not in lists]
            rooms = read_sheet(above, chosen.structure, choices, group, notes)
        except InputError as error:
            return replace(preview, problem=error)
        if not rooms.rooms:
            return replace(preview, rooms=rooms, problem=_no_rooms(rooms))
        rooms = _with_the_rest(rooms, chosen, below, others, choices)
        more = [f"“{other.name}”" for other in lists if other.name in rooms.unused_sheets]
        if more and choices.sheet is None:
            warning = (
                f"Only the sheet “{sheet.name}” was read. Areas are also on {', '.join(more)}."
            )
            rooms = replace(rooms, warnings=(warning, *rooms.warnings))
        return replace(preview, rooms=rooms)

    @cached_property
    def _lists(self) -> dict[Sheet, tuple[int, int]]:
        """The sheets that may hold the room list, each with how well it looks like one."""
        shown = [sheet for sheet in self.sheets if not sheet.hidden]
        found = {sheet: _room_rows(sheet) for sheet in shown} if len(self.sheets) > 1 else {}
        best = max(found.values(), default=(0, 0))[0]
        return {sheet: merit for sheet, merit in found.items() if merit[0] > 1 or merit[0] == best}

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


def _with_the_rest(
    rooms: RoomList, chosen: Chosen, below: Sheet, others: list[Sheet], choices: Choices
) -> RoomList:
    """Adds the wishes for nearness, wherever they stand, and names whatever is left unread."""
    columns, _, body = chosen.structure
    filled = {c for row in body for c, cell in enumerate(row.cells) if cell != ""}
    # Headings and totals may stand in a column of their own, which no room has a cell in.
    listed = {room.row for room in rooms.rooms}
    in_rooms = {
        c for row in body if row.number in listed for c, x in enumerate(row.cells) if x != ""
    }
    unused = {c for c in filled if columns.is_free(c) and (c in in_rooms or columns.header.text(c))}
    near: tuple[Near, ...] = ()
    warnings = []
    if columns.header.is_schedule:
        # What our own export adds to the list is no news.
        unused, others = {c for c in unused if not columns.header.is_result(c)}, []
    elif not choices.adjacencies:
        unused |= {*columns.matrix, *columns.of("near")}
    elif others or below.rows or columns.matrix or columns.of("near"):
        wishes = Wishes(rooms)
        wishes.read_beside(body)
        wishes.read_sheet(below, "the matrix below the list")
        others = [
            s for s in others if s.hidden or not wishes.read_sheet(s, f"the sheet “{s.name}”")
        ]
        near, warnings = wishes.near, list(wishes.warnings())
    return replace(
        rooms,
        skipped=(*rooms.skipped, *(Skipped(row.number, "part of a matrix") for row in below.rows)),
        warnings=(*rooms.warnings, *warnings),
        doubts=(*chosen.doubts, *rooms.doubts),
        near=near,
        unused_columns=tuple(sorted(unused)),
        unused_sheets=tuple(sheet.name for sheet in others),
    )


def _room_rows(sheet: Sheet) -> tuple[int, int]:
    """Rates a sheet as a room list, with 1 for one without a header, and counts its areas."""
    columns, _, body = choose(sheet, Choices()).structure
    areas = (*columns.of("area"), *columns.of("total"), *columns.spread, *columns.of("people"))
    rows = sum(any(measure(row.cell(column)) for column in areas) for row in body)
    if not rows or not columns.has_areas:
        return 0, rows
    header = columns.header
    named = columns["name"] is not None and "name" in header.meaning(columns["name"] or 0)
    return 1 + bool(header.row) + (named or columns.has_sizes) + header.is_schedule, rows


def _no_rooms(rooms: RoomList) -> InputError:
    first = next((skipped for skipped in rooms.skipped if skipped.lost), None)
    return InputError("it has no rooms" + (f". Row {first.row}: {first.text}" if first else ""))


@contextmanager
def _naming(title: str) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise InputError(f"Cannot read {title}: {error}") from error
