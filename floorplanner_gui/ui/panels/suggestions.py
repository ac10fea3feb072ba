"""The best few moves or swaps for the selected room. Pointing at one shows it; a click makes it."""

from collections.abc import Iterator

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QHideEvent
from PySide6.QtWidgets import QListWidget, QListWidgetItem

from ...edit.rooms.suggestions import Suggestion, best_suggestions, suggestions
from ..theme import icon
from ..tools.rooms import commands
from ..tools.rooms.slices import Slices
from ..tools.rooms.wording import change_text, place_name, rooms_title, score_changes
from ..widgets import LivePanel, column, describe, heading, plain_label
from ..workspace import Workspace

PAUSE_MS = 120
"""A press on a room is as often the start of a drag as a wish for suggestions."""


class SuggestionList(LivePanel):
    def __init__(self, workspace: Workspace) -> None:
        document, canvas = workspace.document, workspace.canvas
        super().__init__(document, document.selection_changed, document.units_changed)
        self._canvas = canvas
        self.found: list[Suggestion] = []
        self._slices = Slices(self, paused=lambda: canvas.tool.busy or not self.isVisible())
        self.status = plain_label(muted=True, wrap=True)
        self.list = describe(QListWidget(), "Suggestions", "Point to see a move; click to make it")
        self.list.setMouseTracking(True)
        self.list.setSpacing(1)
        self.list.setCursor(Qt.CursorShape.PointingHandCursor)
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.list.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.list.itemEntered.connect(self._try_on)
        self.list.itemClicked.connect(self._make)
        self.list.itemActivated.connect(self._make)
        self.list.installEventFilter(self)
        self.setLayout(column(heading("Best moves"), self.status, self.list))
        self.setContentsMargins(0, 6, 0, 0)

    @property
    def searching(self) -> bool:
        return self._slices.running

    def refresh(self) -> None:
        self._slices.stop()
        self._end_preview()
        self._list([], "")
        if len(self.document.selection) == 1:
            (room,) = self.document.selection
            placement = self.document.project.layout.by_room.get(room)
            if placement and placement.pinned:
                self._list([], "None while the room is pinned.")
            else:
                self._slices.start(self._search(room), PAUSE_MS)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Leave:
            self._end_preview()
        return False

    def hideEvent(self, event: QHideEvent) -> None:
        self._end_preview()

    def _search(self, room: int) -> Iterator[None]:
        project, tried = self.document.project, []
        self.status.setText("Looking…")
        for suggestion in suggestions(project, room):
            tried.append(suggestion)
            yield
        placed = room in project.layout.by_room
        none = "No single move or swap was found that helps." if placed else "No place has space."
        self._list(best_suggestions(tried), none)

    def _list(self, found: list[Suggestion], otherwise: str) -> None:
        self.found = found
        self.list.clear()
        for suggestion in found:
            name = "swap-horizontal" if suggestion.swapped else "arrow-right"
            self.list.addItem(QListWidgetItem(icon(name), self._text(suggestion)))
        self.list.setFixedHeight((self.list.sizeHintForRow(0) + 2) * len(found) + 4 if found else 0)
        self.list.setVisible(bool(found))
        self.status.setText(otherwise)
        self.status.setVisible(not found)

    def _text(self, suggestion: Suggestion) -> str:
        project, units = self.document.project, self.document.units
        (room,) = self.document.selection
        change = next(iter(score_changes(project, suggestion.project, units).items()))
        gain, where = change_text(*change, units), place_name(suggestion.project, room)
        if not suggestion.swapped:
            return f"Move to {where}\n{gain}"
        return f"Swap with {rooms_title(project, suggestion.swapped, units)}\n{gain} · {where}"

    def _try_on(self, item: QListWidgetItem) -> None:
        self.list.setCurrentItem(item)
        self.document.preview(self.found[self.list.row(item)].project)

    def _end_preview(self) -> None:
        self.list.clearSelection()
        if any(self.document.shown is suggestion.project for suggestion in self.found):
            self.document.preview(None)

    def _make(self, item: QListWidgetItem) -> None:
        if 0 <= (row := self.list.currentRow()) < len(self.found):
            suggestion = self.found[row]
            text = "Swap rooms" if suggestion.swapped else "Move room"
            self._canvas.setFocus()
            self.document.apply(text, suggestion.project)
            commands.reveal(self.document, self.document.selection)
