"""The rows of a sheet as they stand, each beside what was made of it."""

from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt
from PySide6.QtGui import QColor

from ...drawing.theme import faded
from ...files.tables.choices import ROLES
from ...files.tables.formats.sheet import SheetRow, column_letter, shortened
from ...files.tables.room_list import Listed, Skipped
from ...files.tables.table import Preview
from ...model import Units
from ..theme import current_theme
from ..widgets import plain_tooltip

ROLE_NAMES = {role: role.capitalize() for role in ROLES} | {
    "total": "Total area",
    "standard": "Area per person",
    "width": "Least width",
    "aspect": "Aspect limit",
    "near": "Neighbours",
}
_Index = QModelIndex | QPersistentModelIndex
_Role = Qt.ItemDataRole
_ROOT = QModelIndex()


class SheetModel(QAbstractTableModel):
    """Column 0 is the reading; the sheet's columns follow."""

    def __init__(self, preview: Preview, units: Units, only_skipped: bool) -> None:
        super().__init__()
        self._units = units
        self._rooms: dict[int, list[Listed]] = {}
        self._skipped: dict[int, Skipped] = {}
        if preview.rooms:
            self._skipped = {skipped.row: skipped for skipped in preview.rooms.skipped}
            for room in preview.rooms.rooms:
                self._rooms.setdefault(room.row, []).append(room)
        self._roles: dict[int, str] = {}
        self._header = range(0)
        if preview.structure:
            columns = preview.structure.columns
            self._roles = {c: ROLE_NAMES[role] for role in ROLES for c in columns.of(role)}
            self._roles |= dict.fromkeys(columns.matrix, "Nearness")
            self._header = range(columns.header.row, columns.header.last_row + 1)
        rows = preview.sheet.rows
        self._rows = [row for row in rows if row.number in self._skipped] if only_skipped else rows
        self._width = max(
            (c + 1 for r in rows[:500] for c, x in enumerate(r.cells) if x != ""), default=0
        )

    def rowCount(self, parent: _Index = _ROOT) -> int:
        return len(self._rows)

    def columnCount(self, parent: _Index = _ROOT) -> int:
        return self._width + 1

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> Any:
        if role != _Role.DisplayRole:
            return None
        if orientation == Qt.Orientation.Vertical:
            return str(self._rows[section].number)
        if section == 0:
            return "Read as"
        return ": ".join(filter(None, (column_letter(section - 1), self._roles.get(section - 1))))

    def data(self, index: _Index, role: int = 0) -> Any:
        row, column = self._rows[index.row()], index.column() - 1
        if role in (_Role.DisplayRole, _Role.ToolTipRole):
            text = self._reading(row) if column < 0 else shortened(row.text(column), 300)
            return text if role == _Role.DisplayRole else plain_tooltip(text)
        if role == _Role.ForegroundRole:
            return self._ink(row, column)
        if role == _Role.BackgroundRole and row.number in self._header:
            return faded(current_theme().accent, 0.14)
        if role == _Role.BackgroundRole and column < 0:
            return faded(current_theme().faint_ink, 0.08)
        return None

    def _ink(self, row: SheetRow, column: int) -> QColor:
        theme, skipped = current_theme(), self._skipped.get(row.number)
        if skipped:
            return theme.warning if skipped.lost else theme.faint_ink
        return theme.ink if column < 0 or column in self._roles else theme.faint_ink

    def _reading(self, row: SheetRow) -> str:
        if skipped := self._skipped.get(row.number):
            reason = skipped.reason
            return f"Skipped: {reason}" if skipped.lost else reason[0].upper() + reason[1:]
        if row.number in self._header:
            return "Header"
        rooms = self._rooms.get(row.number, [])
        one_group = len({room.group for room in rooms}) == 1
        parts = [
            f"{room.count:,} × {self._units.exact_area(room.area)}"
            + ("" if one_group else f" in {room.group}")
            for room in rooms[:12]
        ]
        text = ", ".join(parts) + (f" in {shortened(rooms[0].group)}" if one_group else "")
        for room in rooms[:1]:
            text += ", open" * room.needs.open + ", no daylight" * (not room.daylight)
        return text
