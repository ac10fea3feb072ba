"""The stack of floors as thumbnails, the top floor on top."""

from collections.abc import Sequence

from PySide6.QtCore import QModelIndex, QPoint, Qt
from PySide6.QtGui import QAction, QDropEvent, QResizeEvent
from PySide6.QtWidgets import QListWidget, QListWidgetItem, QToolButton, QWidget

from ...edit.building.floors import floors_sharing, move_floor
from ...model import Floor, Project
from ...model.numerals import counted
from ..document import Document
from ..widgets import column, describe, heading, plain_tooltip, row
from ..workspace import Workspace
from .floor_cards import FloorCards

_BUTTONS = "floors.add", "floors.duplicate", "floors.up", "floors.down", "floors.remove"


class FloorsPanel(QWidget):
    def __init__(self, workspace: Workspace, actions: Sequence[QAction]) -> None:
        """`actions` are those of the Floors menu."""
        super().__init__()
        self.list = _FloorList(workspace.document)
        self.list.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        self.list.addActions(actions)
        self.list.doubleClicked.connect(lambda: workspace.trigger("floors.rename"))
        self.list.clicked.connect(lambda: workspace.canvas.set_view(all_floors=False))
        by_id = {action.objectName(): action for action in actions}
        self.buttons = {name: _button(by_id[name]) for name in _BUTTONS}
        title = heading("Floors")
        title.setContentsMargins(6, 5, 0, 0)
        layout = column(title, row(*self.buttons.values(), None, spacing=0), self.list, spacing=4)
        layout.setContentsMargins(4, 6, 2, 4)
        self.setLayout(layout)

    def floor_at(self, position: QPoint) -> str | None:
        inside = self.list.viewport().mapFrom(self, position)
        item = self.list.itemAt(inside) if self.list.viewport().rect().contains(inside) else None
        return item.text() if item else None


def _button(action: QAction) -> QToolButton:
    button = QToolButton()
    button.setDefaultAction(action)
    button.setAccessibleName(action.text().replace("&", ""))
    button.setFocusPolicy(Qt.FocusPolicy.TabFocus)
    return button


class _FloorList(QListWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._floors: tuple[Floor, ...] = ()
        describe(self, "Floors", "Click a floor to show it alone; drag it to move it up or down")
        self.setObjectName("floors")
        self.setItemDelegate(FloorCards(document, self))
        self.setUniformItemSizes(True)
        self.setMouseTracking(True)
        self.setVerticalScrollMode(self.ScrollMode.ScrollPerPixel)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setDragDropMode(self.DragDropMode.InternalMove)
        self.currentTextChanged.connect(document.show_floor)
        document.changed.connect(self._refresh)
        document.floor_changed.connect(self._refresh)
        document.selection_changed.connect(self.viewport().update)
        self._refresh()

    def row_of(self, floor: str) -> int:
        return self.count() - 1 - self._document.project.floor_index[floor]

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self.executeDelayedItemsLayout()
        self.scrollTo(self.currentIndex())

    def dropEvent(self, event: QDropEvent) -> None:
        """The document moves the floor, and the list follows it."""
        target: QModelIndex = self.indexAt(event.position().toPoint())
        level = self.count() - 1 - target.row() if target.isValid() else 0
        event.setDropAction(Qt.DropAction.IgnoreAction)
        event.accept()
        document = self._document
        document.apply("Move floor", move_floor(document.project, document.floor, level))
        self.setState(self.State.NoState)

    def _refresh(self) -> None:
        project = self._document.project
        self.blockSignals(True)
        if project.floors != self._floors:
            self._floors = project.floors
            self.clear()
            for floor in reversed(project.floors):
                QListWidgetItem(floor.name, self).setToolTip(_tooltip(project, floor))
        self.setCurrentRow(self.row_of(self._document.floor))
        self.blockSignals(False)
        self.viewport().update()


def _tooltip(project: Project, floor: Floor) -> str:
    others = len(floors_sharing(project, floor.plan)) - 1
    if others:
        return plain_tooltip(
            f"{floor.name} shares the plan “{floor.plan}” with {counted(others, 'other floor')}"
        )
    return plain_tooltip(f"{floor.name} has its own plan, “{floor.plan}”")
