"""The distance matrix as a Qt table. Only the cells in view are ever worded."""

from math import isfinite
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, Qt
from PySide6.QtGui import QFont

from ...drawing.theme import faded
from ...edit.building.distance_table import DistanceTable
from ...edit.building.distances import Cell, reset_distances, set_distance
from ...model import Project, to_mm
from ..document import Document
from ..theme import current_theme
from ..widgets import plain_tooltip, try_edit
from .rows_model import Index, Role

_ROOT = QModelIndex()


class DistancesModel(QAbstractTableModel):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.table = DistanceTable(Project(), *[Project().floors[0].name] * 2)

    def show(self, table: DistanceTable) -> None:
        """The selection is kept for as long as the rows and columns have the same names."""
        if _names(table) != _names(self.table):
            self.beginResetModel()
            self.table = table
            self.endResetModel()
        else:
            self.table, last = table, self.index(self.rowCount() - 1, self.columnCount() - 1)
            if last.isValid():
                self.dataChanged.emit(self.index(0, 0), last)

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.table.rows)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.table.columns)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> Any:
        stops = self.table.rows if orientation is Qt.Orientation.Vertical else self.table.columns
        if section >= len(stops):
            return None
        stop = stops[section]
        if role == Role.ToolTipRole:
            return plain_tooltip(f"{stop.name}: {stop.kind}")
        return stop.name if role == Role.DisplayRole else None

    def flags(self, index: Index) -> Qt.ItemFlag:
        editable = index.isValid() and self.table.is_editable(cell_of(index))
        return super().flags(index) | (Qt.ItemFlag.ItemIsEditable if editable else Qt.ItemFlag(0))

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        if not index.isValid():
            return None
        cell, units = cell_of(index), self._document.units
        metres = float(self.table.metres[cell])
        match role:
            case Role.DisplayRole:
                return f"{units.distance_value(metres):.1f}" if isfinite(metres) else "–"
            case Role.EditRole:
                return units.exact_length(to_mm(metres)) if isfinite(metres) else ""
            case Role.TextAlignmentRole:
                return Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
            case Role.ToolTipRole:
                return plain_tooltip(self.describe(cell))
            case Role.ForegroundRole if cell[0] == cell[1] and self.table.start == self.table.end:
                return faded(current_theme().faint_ink, 0.6)
            case Role.FontRole if self.table.is_own(cell):
                font = QFont()
                font.setBold(True)
                return font
            case Role.BackgroundRole if self.table.is_own(cell):
                return faded(current_theme().warning, 0.25)
        return None

    def setData(self, index: Index, value: Any, role: int = Role.EditRole) -> bool:
        """An emptied cell gets its computed figure back."""
        cell, floor, text = cell_of(index), self.table.start, str(value).strip()
        if text == self.data(index, Role.EditRole):
            return False

        def edit(project: Project) -> Project:
            if not text:
                return reset_distances(project, floor, [cell])
            return set_distance(project, floor, cell, self._document.units.parse_distance(text))

        return try_edit(self._document, "Set distance", edit)

    def describe(self, cell: Cell) -> str:
        table = self.table
        ends = f"{table.rows[cell[0]].name} to {table.columns[cell[1]].name}"
        figure = self._worded(table.metres[cell])
        if table.is_own(cell):
            return f"{ends}: {figure}, your figure. Computed: {self._worded(table.computed[cell])}."
        if table.start != table.end and isfinite(table.metres[cell]):
            return f"{ends}: {figure}, of which {self._worded(table.climb)} for the climb."
        return f"{ends}: {figure}."

    def _worded(self, metres: float) -> str:
        return self._document.units.distance(metres) if isfinite(metres) else "no way there"


def cell_of(index: Index) -> Cell:
    return index.row(), index.column()


def _names(table: DistanceTable) -> list[list[str]]:
    return [[stop.name for stop in stops] for stops in (table.rows, table.columns)]
