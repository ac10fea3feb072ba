"""Lists what a revised room list will do to the project's rooms, before it is imported."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtGui import QBrush
from PySide6.QtWidgets import QHeaderView, QTreeWidget, QTreeWidgetItem

from ...edit.imports.changes import KINDS, Change, tally
from ...model.numerals import counted
from ..theme import current_theme
from ..widgets import EmptyHint, describe, plain_tooltip

_MOST_OF_A_KIND = 300
_TITLES = {"unplaced": "To the tray", "unfit": "Placed, with a problem", "changed": "Other changes"}


class ChangesView(QTreeWidget):
    def __init__(self) -> None:
        super().__init__()
        describe(self, "Changes", "What the import will change; all other rooms stay as they are")
        self.setHeaderLabels(["Changes to the project", ""])
        self.setRootIsDecorated(False)
        self.setIndentation(12)
        self.setWordWrap(True)
        self.setSelectionMode(QTreeWidget.SelectionMode.NoSelection)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.header().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self._hint = EmptyHint(self, "No room changes")

    def show_changes(self, changes: Sequence[Change]) -> None:
        self.clear()
        theme, rooms = current_theme(), tally(changes)
        for kind in filter(rooms.get, KINDS):
            title = f"{_TITLES.get(kind, kind.capitalize())}: {counted(rooms[kind], 'room')}"
            section = QTreeWidgetItem(self, [title])
            font = section.font(0)
            font.setBold(True)
            section.setFont(0, font)
            is_loss = kind in ("removed", "unplaced", "unfit")
            section.setForeground(0, QBrush(theme.warning if is_loss else theme.ink))
            section.setFirstColumnSpanned(True)
            own = [change for change in changes if change.kind == kind]
            for change in own[:_MOST_OF_A_KIND]:
                item = QTreeWidgetItem(section, [change.title, change.detail])
                for column in (0, 1):
                    item.setToolTip(column, plain_tooltip(str(change)))
            if more := own[_MOST_OF_A_KIND:]:
                QTreeWidgetItem(section, [f"and {tally(more)[kind]:,} more"])
        self.expandAll()
