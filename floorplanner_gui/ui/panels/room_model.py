"""The room list as a Qt table model."""

from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt
from PySide6.QtGui import QFont
from PySide6.QtWidgets import QApplication

from ...drawing.palette import palette_of, swatch_icon
from ...edit.programme.room_list import change_line
from ..document import Document
from ..theme import current_theme
from ..widgets import plain_tooltip, try_edit
from .room_cells import FIGURES, TICKS, Column, Entry, entries_of

Index = QModelIndex | QPersistentModelIndex
_Role, _Flag, _Align = Qt.ItemDataRole, Qt.ItemFlag, Qt.AlignmentFlag
_ROOT = QModelIndex()
_HEADERS = (
    ("Group, room", "Double-click a cell to change it, or a group’s colour to choose another"),
    ("Area", "The least area of one room; for a group, of all its rooms"),
    ("Count", "How many rooms"),
    ("Daylight", "Whether the room needs a window"),
    ("Open", "An open room may have any shape, and its group’s rooms may be entered through it"),
    ("Width", "The least width of these rooms. Left empty, the project’s rule holds"),
    ("Aspect", "Their greatest ratio of long side to short. Left empty, the project’s rule holds"),
    ("People", "How many people one room is for; for a group, all its rooms"),
    ("Floors", "Double-click to limit a group or its rooms to certain floors"),
)


class RoomModel(QAbstractTableModel):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.document = document
        self._project = document.project
        self.entries = entries_of(document.project)
        document.changed.connect(self._follow)
        document.units_changed.connect(self._announce)

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.entries)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(Column)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> Any:
        if orientation == Qt.Orientation.Vertical:
            return None
        title, tooltip = _HEADERS[section]
        answers: dict[int, str] = {_Role.DisplayRole: title, _Role.ToolTipRole: tooltip}
        return _alignment(section) if role == _Role.TextAlignmentRole else answers.get(role)

    def flags(self, index: Index) -> Qt.ItemFlag:
        entry, flags = self.entries[index.row()], _Flag.ItemIsEnabled | _Flag.ItemIsSelectable
        if entry.is_typed(index.column()):
            return flags | _Flag.ItemIsEditable
        if entry.line and index.column() in TICKS:
            return flags | _Flag.ItemIsUserCheckable
        return flags

    def data(self, index: Index, role: int = _Role.DisplayRole) -> Any:
        entry, column = self.entries[index.row()], index.column()
        if role == _Role.TextAlignmentRole:
            return _alignment(column)
        if role in (_Role.DisplayRole, _Role.EditRole, _Role.ToolTipRole, _Role.ForegroundRole):
            return self._worded(entry, column, role)
        if entry.line is None:
            return self._heading_look(entry, column, role)
        if role == _Role.CheckStateRole and column in TICKS:
            ticked = getattr(entry.line, Column(column).field)
            return Qt.CheckState.Checked if ticked else Qt.CheckState.Unchecked
        return None

    def setData(self, index: Index, value: Any, role: int = _Role.EditRole) -> bool:
        entry, column, document = self.entries[index.row()], index.column(), self.document
        if role == _Role.CheckStateRole and entry.position is not None:
            field, line = Column(column).field, (entry.group.name, entry.position)
            ticked = {field: Qt.CheckState(value) == Qt.CheckState.Checked}
            return try_edit(document, f"Change {field}", lambda p: change_line(p, *line, **ticked))
        # A cell that was only looked at keeps its exact number.
        return value == entry.text(column, document.units) or try_edit(
            document, "Edit room list", lambda p: entry.typed(p, column, value, document.units)
        )

    def _worded(self, entry: Entry, column: int, role: int) -> Any:
        text = entry.text(column, self.document.units)
        if role == _Role.EditRole:
            return text
        if role == _Role.ToolTipRole:
            return plain_tooltip(text if column in (Column.NAME, Column.FLOORS) else "") or None
        if role == _Role.ForegroundRole:
            quiet = not text or (entry.line is None and column in FIGURES)
            return QApplication.palette().placeholderText() if quiet else None
        return entry.shown(column, self.document.units)

    def _heading_look(self, entry: Entry, column: int, role: int) -> Any:
        if role == _Role.BackgroundRole:
            return QApplication.palette().alternateBase()
        if role == _Role.DecorationRole and column == Column.NAME:
            return swatch_icon(palette_of(self._project)[entry.group.name], current_theme())
        if role == _Role.FontRole and column == Column.NAME:
            font = QFont()
            font.setWeight(QFont.Weight.DemiBold)
            return font
        return None

    def _follow(self) -> None:
        """A solve or a drag changes no row, and so leaves a cell that is being edited alone."""
        project = self.document.project
        if project.groups is self._project.groups:
            return
        entries = entries_of(project)
        if len(entries) == len(self.entries):
            self._project, self.entries = project, entries
            # Qt resets an open editor only when its one cell is announced, so typing goes on.
            self._announce()
        else:
            self.beginResetModel()
            self._project, self.entries = project, entries
            self.endResetModel()

    def _announce(self) -> None:
        if self.entries:
            self.dataChanged.emit(self.index(0, 0), self.index(len(self.entries) - 1, max(Column)))


def _alignment(column: int) -> Qt.AlignmentFlag:
    side = _Align.AlignRight if column in FIGURES else _Align.AlignLeft
    return side | _Align.AlignVCenter
