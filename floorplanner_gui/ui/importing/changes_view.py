"""Lists what a revised room list will do to the project's rooms, before it is imported."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtGui import QBrush
from PySide6.QtWidgets import QListWidget, QListWidgetItem

from ...edit.imports.changes import KINDS, Change, tally
from ...model.numerals import counted
from ..theme import current_theme
from ..widgets import EmptyHint, describe

_MOST_OF_A_KIND = 300
_TITLES = {"unplaced": "To the tray", "unfit": "Placed, with a problem", "changed": "Other changes"}


class ChangesView(QListWidget):
    def __init__(self) -> None:
        super().__init__()
        describe(self, "Changes", "What the import will change; all other rooms stay as they are")
        self.setSpacing(2)
        self.setWordWrap(True)
        self.setSelectionMode(QListWidget.SelectionMode.NoSelection)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._hint = EmptyHint(self, "This list changes none of the project’s rooms")

    def show_changes(self, changes: Sequence[Change]) -> None:
        self.clear()
        theme, rooms = current_theme(), tally(changes)
        for kind in filter(rooms.get, KINDS):
            title = f"{_TITLES.get(kind, kind.capitalize())}: {counted(rooms[kind], 'room')}"
            section = QListWidgetItem(title, self)
            font = section.font()
            font.setBold(True)
            section.setFont(font)
            is_loss = kind in ("removed", "unplaced", "unfit")
            section.setForeground(QBrush(theme.warning if is_loss else theme.ink))
            own = [change for change in changes if change.kind == kind]
            self.addItems([f"{c.title}: {c.detail}" for c in own[:_MOST_OF_A_KIND]])
            if more := own[_MOST_OF_A_KIND:]:
                self.addItem(f"And {tally(more)[kind]:,} more")
