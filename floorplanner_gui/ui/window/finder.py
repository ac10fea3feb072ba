"""The box in which a room is found by its name, its number or its group."""

from PySide6.QtCore import QEvent, QModelIndex, QObject, QPoint, QSize, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QApplication, QFrame, QLineEdit, QListView, QWidget

from ...drawing.palette import palette_of, swatch_icon
from ...edit.programme.finding import find_rooms
from ...model import Room
from ...model.numerals import counted
from ..panels.rows_model import Role, RowsModel
from ..theme import current_theme
from ..tools.rooms import commands
from ..tools.rooms.wording import rooms_title
from ..widgets import column, describe, plain_label, plain_tooltip, set_hint
from ..workspace import Workspace

_WIDTH, _MARGIN, _MOST_ROWS = 390, 8, 10
_Key = Qt.Key
_LIST_KEYS = _Key.Key_Up, _Key.Key_Down, _Key.Key_PageUp, _Key.Key_PageDown
_HINT = "Up and Down show each room. Enter selects it, Shift+Enter all of them. Escape closes."


class Finder(QFrame):
    """The room that is marked in its list is selected and in view. It closes with the focus."""

    def __init__(self, workspace: Workspace, page: QWidget, panel: QWidget) -> None:
        """It lies over the side `panel` of the `page`, so that it hides none of the plan."""
        super().__init__(page)
        self._page, self._panel = page, panel
        self._selected_before: frozenset[int] = frozenset()
        self._document, self._canvas = workspace.document, workspace.canvas
        self.setObjectName("finder")
        self.setAttribute(Qt.WidgetAttribute.WA_NoMousePropagation)
        self.field = describe(QLineEdit(), "Find a room", "A room’s name, number or group")
        self.field.setPlaceholderText("Find a room by name, number or group")
        set_hint(self.field, _HINT)
        self.found: RowsModel[Room] = RowsModel(self._cell)
        self.list = describe(QListView(), "Rooms found", "Click a room to select it")
        self.list.setModel(self.found)
        self.list.setUniformItemSizes(True)
        self.list.setSpacing(2)
        self.list.setIconSize(QSize(14, 14))
        self.list.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.list.setTextElideMode(Qt.TextElideMode.ElideMiddle)
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.summary = plain_label(muted=True)
        layout = column(self.field, self.list, self.summary, spacing=4)
        layout.setContentsMargins(_MARGIN, _MARGIN, _MARGIN, _MARGIN)
        self.setLayout(layout)
        self.setFocusProxy(self.field)
        self.setFocusPolicy(Qt.FocusPolicy.ClickFocus)
        self.hide()
        self.field.textEdited.connect(self._search)
        self.list.selectionModel().currentChanged.connect(self._show_room)
        self.list.clicked.connect(self._leave)
        self._document.changed.connect(self._follow_rooms)
        workspace.find_requested.connect(self.open)
        for widget in (self.field, self._canvas):
            widget.installEventFilter(self)

    def open(self) -> None:
        self._selected_before = self._document.selection
        self.show()
        self.raise_()
        self.field.setFocus()
        self.field.selectAll()
        self._list_rooms()

    def forget(self) -> None:
        """Another project is shown."""
        self.field.clear()
        self.hide()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if watched is not self.field:
            if event.type() == QEvent.Type.Resize:
                self._place()
        elif event.type() == QEvent.Type.FocusOut and self.isActiveWindow():
            self.setVisible(self.isVisible() and QApplication.activePopupWidget() is not None)
        elif event.type() == QEvent.Type.KeyPress and isinstance(event, QKeyEvent):
            return self._take_key(event)
        return False

    def _take_key(self, event: QKeyEvent) -> bool:
        if event.key() in _LIST_KEYS:
            QApplication.sendEvent(self.list, event.clone())
        elif event.key() in (_Key.Key_Return, _Key.Key_Enter):
            if self.found.rows:
                self._show_room(self.list.currentIndex())
                if event.modifiers() & Qt.KeyboardModifier.ShiftModifier:
                    self._document.select(room.id for room in self.found.rows)
                self._leave()
        elif event.key() == _Key.Key_Escape:
            self._leave()
        else:
            return False
        return True

    def _leave(self) -> None:
        self._canvas.setFocus()
        self.hide()

    def _search(self) -> None:
        self._list_rooms()
        self.list.setCurrentIndex(self.found.index(0, 0))
        if not self.found.rows:
            self._document.select(self._selected_before & self._document.project.rooms.keys())

    def _follow_rooms(self) -> None:
        """A solve that goes on meanwhile moves and renumbers the rooms that are listed."""
        if self.isVisible():
            row = self.list.currentIndex().row()
            self._list_rooms()
            self.list.selectionModel().blockSignals(True)
            self.list.setCurrentIndex(self.found.index(row, 0))
            self.list.selectionModel().blockSignals(False)

    def _list_rooms(self) -> None:
        rooms = find_rooms(self._document.project, self.field.text())
        self.found.set_rows(rooms)
        rows = min(len(rooms), _MOST_ROWS)
        self.list.setFixedHeight(rows * (max(self.list.sizeHintForRow(0), 0) + 4) + 4)
        self.list.setVisible(bool(rooms))
        several = f"{counted(len(rooms), 'room')}. Shift+Enter selects them all."
        self.summary.setText(several if rooms else "No room has that name, number or group.")
        self.summary.setVisible(bool(self.field.text().strip()) and len(rooms) != 1)
        self._place()

    def _place(self) -> None:
        """With no panel open, it takes the upper corner of the plan that the room is not in."""
        over = self._panel if self._panel.isVisible() else self._canvas
        width = over.width() if over is self._panel else min(_WIDTH, over.width())
        if layout := self.layout():
            layout.activate()
        is_left = over is self._panel or self._room_is_on_the_right()
        corner = over.mapTo(self._page, QPoint(0 if is_left else over.width() - width, 0))
        self.setGeometry(corner.x() + 4, corner.y() + 4, width - 8, self.sizeHint().height())

    def _room_is_on_the_right(self) -> bool:
        canvas, placed = self._canvas, self._document.project.layout.by_room
        return any(
            canvas.rect_to_widget(p.floor, p.rect).center().x() > canvas.width() / 2
            for p in map(placed.__getitem__, commands.placed_selection(self._document)[:1])
            if p.floor in canvas.shown_floors
        )

    def _show_room(self, index: QModelIndex) -> None:
        if self.found.rows:
            room = self.found.rows[max(index.row(), 0)].id
            if not self._canvas.tool.busy:
                self._canvas.set_tool(self._canvas.default_tool)
            self._document.select([room])
            commands.reveal(self._document, [room])
            self._place()

    def _cell(self, room: Room, _column: int, role: int) -> object:
        project = self._document.project
        if room.id not in project.rooms:
            return None
        if role == Role.DecorationRole:
            return swatch_icon(palette_of(project)[project.rooms[room.id].group], current_theme())
        if role not in (Role.DisplayRole, Role.ToolTipRole):
            return None
        placement = project.layout.by_room.get(room.id)
        title = rooms_title(project, [room.id], self._document.units)
        text = f"{title} · {placement.floor if placement else 'in the tray'}"
        return text if role == Role.DisplayRole else plain_tooltip(text)
