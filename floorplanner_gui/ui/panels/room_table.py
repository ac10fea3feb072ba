"""The table of the room list, and its keys."""

from operator import attrgetter

from PySide6.QtCore import QEvent, QItemSelectionRange, Qt, QTimer, Signal
from PySide6.QtGui import QKeyEvent, QKeySequence, QMouseEvent, QResizeEvent, QShowEvent
from PySide6.QtWidgets import (
    QApplication,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTableView,
)

from ..widgets import EmptyHint, describe, set_hint
from .room_cells import FIGURES, TICKS, Column, Entry, as_cells
from .room_model import Index, RoomModel

_SWATCH_WIDTH = _TICK_WIDTH = 22
_EMPTY = "No rooms yet.\n\nType them above, paste cells from a spreadsheet here, or drop its file."
_LEAST_NAME_WIDTH, _USUAL_NAME_WIDTH, _PADDING = 110, 155, 10
_FURTHER = Column.MIN_WIDTH, Column.MAX_ASPECT, Column.PEOPLE, Column.FLOORS
_WIDEST_FLOORS = "Floor 8, Floor 9"
_Key = QKeySequence.StandardKey
_HINT_ON_THE_PLAN = (
    "P pins the selection, Delete sends it to the tray, Shift+Delete removes it from the list. "
    "Enter edits a cell."
)
_HINT_IN_THE_LIST = "Type over a cell, or press Enter to edit it. Delete removes the selected rows."


class RoomTable(QTableView):
    """While any room of the selected rows is on the plan, P and Delete mean what they mean there.

    Otherwise the keys are a spreadsheet's. The hint in the status bar says which holds.
    """

    colour_wanted = Signal()
    floors_wanted = Signal()
    removal_wanted = Signal()
    tray_wanted = Signal()
    pin_wanted = Signal()
    paste_wanted = Signal()
    width_wanted = Signal(int)
    """The Floors column has come into view, and the names now lack so many pixels."""

    def __init__(self, model: RoomModel) -> None:
        super().__init__()
        self._model = model
        describe(self, "Room list", "Click a group to highlight it; double-click a cell to edit it")
        self.setModel(model)
        self._all_columns = self._has_grown = False
        for column in TICKS:
            self.setItemDelegateForColumn(column, _CentredTick(self))
        EmptyHint(self, _EMPTY)
        self.setShowGrid(False)
        self.setWordWrap(False)
        self.setSelectionBehavior(self.SelectionBehavior.SelectRows)
        self.setTabKeyNavigation(False)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)
        header = self.horizontalHeader()
        header.setHighlightSections(False)
        header.setSectionResizeMode(header.ResizeMode.Fixed)
        self.setHorizontalScrollMode(self.ScrollMode.ScrollPerPixel)
        for signal in (model.modelReset, model.dataChanged):
            signal.connect(self._fit_columns)
        for signal in (self.selectionModel().selectionChanged, model.document.changed):
            signal.connect(self._word_hint)
        self._fit_columns()
        self._word_hint()

    def show_all_columns(self, wanted: bool) -> int:
        """Show or hide the columns that are seldom needed. Returns the pixels that this adds."""
        before = self._width_beside_names()
        self._all_columns = wanted
        self._fit_columns()
        return self._width_beside_names() - before

    def chosen_on_the_plan(self) -> list[int]:
        placed = self._model.document.project.layout.by_room
        return sorted({room for entry in self.chosen() for room in entry.rooms if room in placed})

    def chosen(self) -> list[Entry]:
        spans = self.selectionModel().selection()
        rows = {row for k in range(spans.count()) for row in _rows(spans.at(k))}
        return [self._model.entries[row] for row in sorted(rows)]

    def event(self, event: QEvent) -> bool:
        """Letters stay in the table, so that typing into it never chooses a tool."""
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
            self._delete(event)
        elif entered and self.currentIndex().column() == Column.FLOORS:
            self.floors_wanted.emit()
        elif entered and self.currentIndex().flags() & Qt.ItemFlag.ItemIsEditable:
            self.edit(self.currentIndex())
        elif self._is_for_the_plan(event):
            if event.key() == Qt.Key.Key_P:
                self.pin_wanted.emit()
            else:
                self._model.document.told.emit("Press Enter to edit the cell.")
        else:
            super().keyPressEvent(event)

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        QTimer.singleShot(0, self, self._make_space_for_floors)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit_names()

    def _delete(self, event: QKeyEvent) -> None:
        # A key that is held down must not go on from the tray to removing the rooms.
        if not event.isAutoRepeat():
            for_good = event.modifiers() & Qt.KeyboardModifier.ShiftModifier
            to_tray = self.chosen_on_the_plan() and not for_good
            (self.tray_wanted if to_tray else self.removal_wanted).emit()

    def _is_for_the_plan(self, event: QKeyEvent) -> bool:
        """A figure typed over a figure edits it in any case, and Space ticks a box."""
        text = event.text().strip()
        if not text or not text.isprintable() or not self.chosen_on_the_plan():
            return False
        if event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            return False
        return text.isalpha() or self.currentIndex().column() not in FIGURES

    def _word_hint(self) -> None:
        set_hint(self, _HINT_ON_THE_PLAN if self.chosen_on_the_plan() else _HINT_IN_THE_LIST)

    def _fit_columns(self) -> None:
        """Make each column as wide as its widest text, since a figure that is cut off misleads."""
        entries, units = self._model.entries, self._model.document.units
        headings = [entry for entry in entries if entry.line is None]
        lines = [(entry.line, entry) for entry in entries if entry.line]
        advance, is_limited = self.fontMetrics().horizontalAdvance, any(e.floors for e in entries)
        for column in list(Column)[1:]:
            usual = column not in _FURTHER or (column == Column.FLOORS and is_limited)
            self.setColumnHidden(column, not (usual or self._all_columns))
            if not self.isColumnHidden(column):
                value_of = attrgetter(column.field)
                unlike = {value_of(line): entry for line, entry in lines}.values()
                texts = {entry.shown(column, units) for entry in (*headings, *unlike)}
                width = max(map(advance, texts), default=0)
                if column == Column.FLOORS:
                    width = min(width, advance(_WIDEST_FLOORS))
                title = self._model.headerData(column, Qt.Orientation.Horizontal)
                least = advance("888.8 m²" if column == Column.AREA else title)
                self.setColumnWidth(column, max(width, least) + _PADDING)
        self._fit_names()
        if is_limited and not self._has_grown:
            QTimer.singleShot(0, self, self._make_space_for_floors)

    def _make_space_for_floors(self) -> None:
        """The panel is widened only once, so that a user who narrows it again is obeyed."""
        if self.isVisible() and not (self._has_grown or self.isColumnHidden(Column.FLOORS)):
            self._has_grown = True
            spare = self.viewport().width() - self._width_beside_names()
            self.width_wanted.emit(max(_USUAL_NAME_WIDTH - spare, 0))

    def _fit_names(self) -> None:
        spare = self.viewport().width() - self._width_beside_names()
        self.setColumnWidth(Column.NAME, max(spare, _LEAST_NAME_WIDTH))

    def _width_beside_names(self) -> int:
        return self.horizontalHeader().length() - self.columnWidth(Column.NAME)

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
