"""A read-only table whose cells are worked out only when they come into view."""

from collections.abc import Callable, Sequence
from typing import Any, Generic, TypeVar

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt

Row = TypeVar("Row")
Index = QModelIndex | QPersistentModelIndex
Role = Qt.ItemDataRole
_ROOT = QModelIndex()


class RowsModel(QAbstractTableModel, Generic[Row]):
    """`cell` is given a row, a column and a role."""

    def __init__(self, cell: Callable[[Row, int, int], object]) -> None:
        super().__init__()
        self._cell = cell
        self.rows: Sequence[Row] = ()
        self._headers: Sequence[tuple[str, str]] = (("", ""),)

    def set_rows(self, rows: Sequence[Row], headers: Sequence[tuple[str, str]] = ()) -> None:
        """Each header is a title and a tooltip."""
        self.beginResetModel()
        self.rows, self._headers = rows, headers or self._headers
        self.endResetModel()

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.rows)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self._headers)

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        return self._cell(self.rows[index.row()], index.column(), role) if index.isValid() else None

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole
    ) -> Any:
        if orientation is Qt.Orientation.Vertical or section >= len(self._headers):
            return None
        title, tooltip = self._headers[section]
        side = Qt.AlignmentFlag.AlignRight if section else Qt.AlignmentFlag.AlignLeft
        answers: dict[int, object] = {
            Role.DisplayRole: title,
            Role.ToolTipRole: tooltip,
            Role.TextAlignmentRole: side | Qt.AlignmentFlag.AlignVCenter,
        }
        return answers.get(role)
