"""The line in which new rooms are typed."""

from PySide6.QtCore import QEvent, QObject, QStringListModel, Qt, Signal
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtWidgets import QApplication, QCompleter, QGridLayout, QLineEdit, QWidget

from ...edit.programme.room_list import add_line
from ...model import InputError, Project
from ..document import Document
from ..fields import TextField
from ..widgets import describe, plain_label, set_hint, set_tone, text_button, try_edit
from .room_cells import parse_area, parse_count

_FIRST_GROUP = "Group 1"


class RoomEntry(QWidget):
    """Enter adds the rooms and leaves the group, so that a list is typed without the mouse."""

    added = Signal(str)
    """To that group."""
    paste_wanted = Signal()
    """Several cells were pasted into one field."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.group = _field("Group", "Rooms of one group are placed close together", _FIRST_GROUP)
        self.name = _field("Room name", "What the rooms are called. It may be left out", "")
        self.area = _field("Area", "The least area of one room", "")
        self.count = _field("Count", "How many such rooms there are", "1")
        self.button = text_button("Add", "Add these rooms to the list (Enter)", self._add)
        self.button.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self._complaint = plain_label(wrap=True)
        self._complaint.hide()
        set_tone(self._complaint, "error")
        self.area.setFixedWidth(64)
        self.count.setFixedWidth(40)
        self._groups = QStringListModel(self)
        completer = QCompleter(self._groups, self)
        completer.setCaseSensitivity(Qt.CaseSensitivity.CaseInsensitive)
        self.group.setCompleter(completer)
        self.setFocusProxy(self.group)
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setSpacing(3)
        fields = {"Group": self.group, "Room": self.name, "Area": self.area, "Count": self.count}
        for position, (label, field) in enumerate(fields.items()):
            grid.addWidget(plain_label(label, muted=True), 0, position)
            grid.addWidget(field, 1, position)
            set_hint(field, "Tab goes to the next field, and Enter adds the rooms to the list.")
            field.setAcceptDrops(False)  # A dropped file is the window's.
            field.installEventFilter(self)
        grid.addWidget(self.button, 1, len(fields))
        grid.addWidget(self._complaint, 2, 0, 1, -1)
        document.units_changed.connect(self._show_unit)
        self._show_unit()

    def offer_groups(self, names: list[str]) -> None:
        """A group that is gone, as when another project is opened, leaves the field too."""
        if self.group.text() in set(self._groups.stringList()).difference(names):
            self.group.clear()
            self._complaint.hide()
        self._groups.setStringList(names)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if _pastes_cells(event):
            self.paste_wanted.emit()
            return True
        return False

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self._add()
        else:
            super().keyPressEvent(event)

    def _show_unit(self) -> None:
        self.area.setPlaceholderText(self._document.units.area_symbol)

    def _add(self) -> None:
        field = self.area
        try:
            area = parse_area(field.text(), self._document.units)
            field = self.count
            count = parse_count(field.text().strip() or "1")
        except InputError as error:
            self._complaint.setText(f"{field.accessibleName()}: {error}")
            self._complaint.show()
            field.setFocus()
            field.selectAll()
            return
        self._complaint.hide()
        group, name = self.group.text().strip() or _FIRST_GROUP, self.name.text().strip()

        def edit(project: Project) -> Project:
            return add_line(project, group, area, count, name=name)

        if try_edit(self._document, "Add rooms", edit):
            for field in (self.name, self.area, self.count):
                field.setText("")  # Unlike clear(), this leaves the field nothing to undo.
            self.name.setFocus()
            self.added.emit(group)


def _pastes_cells(event: QEvent) -> bool:
    return (
        event.type() == QEvent.Type.KeyPress
        and isinstance(event, QKeyEvent)
        and event.matches(QKeySequence.StandardKey.Paste)
        and any(mark in QApplication.clipboard().text().strip() for mark in "\t\n")
    )


def _field(name: str, tooltip: str, placeholder: str) -> QLineEdit:
    field = describe(TextField(), name, tooltip)
    field.setPlaceholderText(placeholder)
    return field
