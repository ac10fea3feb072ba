"""The table of the room list, and its keys."""

from PySide6.QtCore import QEvent, QItemSelectionRange, Qt, Signal
from PySide6.QtGui import QKeyEvent, QKeySequence, QMouseEvent
from PySide6.QtWidgets import (
    QApplication,
    QHeaderView,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTableView,
)

from ..widgets import EmptyHint, describe
from .room_cells import Column, Entry, as_cells
from .room_model import Index, RoomModel

_SWATCH_WIDTH = _TICK_WIDTH = 22
_EMPTY = "No rooms yet.\n\nType them above, paste cells from a spreadsheet here, or drop its file."
_WIDEST_TEXT = {
    Column.AREA: "8888.8 m²",
    Column.COUNT: "Count",
    Column.DAYLIGHT: "Daylight",
    Column.FLOORS: "Floor 8",
}
_Key = QKeySequence.StandardKey


class RoomTable(QTableView):
    colour_wanted = Signal()
    floors_wanted = Signal()
    removal_wanted = Signal()
    paste_wanted = Signal()

    def __init__(self, model: RoomModel) -> None:
        super().__init__()
        self._model = model
        describe(self, "Room list", "Click a group to highlight it; double-click a cell to edit it")
        self.setModel(model)
        self.setItemDelegateForColumn(Column.DAYLIGHT, _CentredTick(self))
        EmptyHint(self, _EMPTY)
        self.setShowGrid(False)
        self.setWordWrap(False)
        self.setSelectionBehavior(self.SelectionBehavior.SelectRows)
        self.setTabKeyNavigation(False)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)
        header = self.horizontalHeader()
        header.setHighlightSections(False)
        header.setSectionResizeMode(Column.NAME, QHeaderView.ResizeMode.Stretch)
        for column, text in _WIDEST_TEXT.items():
            header.resizeSection(column, self.fontMetrics().horizontalAdvance(text) + 9)

    def chosen(self) -> list[Entry]:
        spans = self.selectionModel().selection()
        rows = {row for k in range(spans.count()) for row in _rows(spans.at(k))}
        return [self._model.entries[row] for row in sorted(rows)]

    def event(self, event: QEvent) -> bool:
        """Letters are for the cell here, though they choose tools elsewhere."""
        if event.type() == QEvent.Type.ShortcutOverride and isinstance(event, QKeyEvent):
            plain = not event.modifiers() & Qt.KeyboardModifier.ControlModifier
            own = (_Key.Paste, _Key.Copy, _Key.SelectAll, _Key.Delete)
            if (plain and event.text()) or any(map(event.matches, own)):
                event.accept()
                return True
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        entered = event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_F2)
        if self.state() == self.State.EditingState:
            super().keyPressEvent(event)
        elif event.matches(_Key.Paste):
            self.paste_wanted.emit()
        elif event.matches(_Key.Copy):
            QApplication.clipboard().setText(as_cells(self.chosen(), self._model.document.units))
        elif event.key() in (Qt.Key.Key_Delete, Qt.Key.Key_Backspace):
            self.removal_wanted.emit()
        elif entered and self.currentIndex().column() == Column.FLOORS:
            self.floors_wanted.emit()
        elif entered and self.currentIndex().flags() & Qt.ItemFlag.ItemIsEditable:
            self.edit(self.currentIndex())
        else:
            super().keyPressEvent(event)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        index = self.indexAt(event.position().toPoint())
        is_heading = index.isValid() and self._model.entries[index.row()].line is None
        if index.column() == Column.FLOORS:
            self.floors_wanted.emit()
        elif is_heading and event.position().x() < _SWATCH_WIDTH:
            self.colour_wanted.emit()
        else:
            super().mouseDoubleClickEvent(event)


class _CentredTick(QStyledItemDelegate):
    def initStyleOption(self, option: QStyleOptionViewItem, index: Index) -> None:
        super().initStyleOption(option, index)
        if index.flags() & Qt.ItemFlag.ItemIsUserCheckable:
            option.rect = option.rect.adjusted((option.rect.width() - _TICK_WIDTH) // 2, 0, 0, 0)


def _rows(span: QItemSelectionRange) -> range:
    return range(span.top(), span.bottom() + 1)
