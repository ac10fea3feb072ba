"""The distance matrix: see each walk on the plan, and put in figures of your own."""

from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QHideEvent, QKeyEvent, QShowEvent
from PySide6.QtWidgets import QComboBox, QFormLayout, QHeaderView, QTableView

from ...edit.building.distance_table import DistanceTable
from ...edit.building.distances import Cell, meaningless_figures, remove_distances, reset_distances
from ...geometry import geometry_of
from ...model import OwnDistance
from ...model.numerals import counted
from ..document import Document
from ..widgets import LivePanel, column, describe, plain_label, row, set_hint, set_tone, text_button
from ..workspace import Workspace
from .distances_model import DistancesModel, cell_of
from .distances_path import PathOverlay

_CLEAR = Qt.Key.Key_Delete, Qt.Key.Key_Backspace


class DistancesPanel(LivePanel):
    """While it is open, the canvas names the corners and edges that its rows stand for."""

    def __init__(self, workspace: Workspace) -> None:
        document = workspace.document
        super().__init__(document, document.changed, document.floor_changed, document.units_changed)
        self._canvas, self._turned_places_on = workspace.canvas, False
        self.overlay, self.model = PathOverlay(workspace.canvas), DistancesModel(document)
        self.start = self._floor_box("From", "The floor of the rows")
        self.end = self._floor_box(
            "To", "The floor of the columns; another one is reached by stairs"
        )
        self.view = _Matrix(self)
        self.view.selectionModel().selectionChanged.connect(self._show_cell)
        self.view.selectionModel().currentChanged.connect(self._go_to_cell)
        self.detail, self.warning = plain_label(wrap=True), plain_label(wrap=True)
        self.detail.setFixedHeight(3 * self.fontMetrics().lineSpacing())
        self.detail.setAlignment(Qt.AlignmentFlag.AlignTop)
        set_tone(self.warning, "warning")
        self.reset = text_button("Reset", "Compute the selected cells again", self.reset_selected)
        self.reset_all = text_button(
            "Reset all", "Drop all your figures for this plan", self._reset_all
        )
        self.drop = text_button(
            "Remove unused figures", "Drop the figures that mean nothing now", self._drop
        )
        self._count = plain_label(muted=True)
        floors = QFormLayout()
        floors.addRow("From", self.start)
        floors.addRow("To", self.end)
        buttons = row(self._count, None, self.reset, self.reset_all)
        self.setLayout(column(floors, self.view, self.detail, buttons, self.warning, self.drop))

    def refresh(self) -> None:
        """On one floor it follows the canvas. Between two it stays, so both can be looked at."""
        project, floors = self.document.project, (self.start.currentText(), self.end.currentText())
        if floors[0] == floors[1] or not all(floor in project.floor_index for floor in floors):
            floors = self.document.floor, self.document.floor
        for box, floor in zip((self.start, self.end), floors, strict=True):
            if [box.itemText(k) for k in range(box.count())] != list(project.floor_index):
                box.clear()
                box.addItems(list(project.floor_index))
            box.setCurrentIndex(project.floor_index[floor])
        self.model.show(DistanceTable(project, *floors))
        own = len(self.model.table.own)
        self._count.setText(f"{counted(own, 'figure')} changed" if own else "")
        self.reset_all.setEnabled(bool(project.plan_of(floors[0]).distances))
        self._show_meaningless()
        self._show_cell()

    def reset_selected(self) -> None:
        floor, cells = self.model.table.start, self._selected_own()
        self.document.apply("Reset distances", reset_distances(self.document.project, floor, cells))

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        if not self._canvas.look.show_places:
            self._turned_places_on = True
            self._canvas.set_look(show_places=True)
        self._show_cell()

    def hideEvent(self, event: QHideEvent) -> None:
        self.overlay.show(self.model.table, None)
        if self._turned_places_on:
            self._turned_places_on = False
            self._canvas.set_look(show_places=False)

    def _floor_box(self, name: str, tooltip: str) -> QComboBox:
        box = describe(QComboBox(), f"{name} floor", tooltip)
        box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        box.activated.connect(self._choose_floors)
        return box

    def _choose_floors(self) -> None:
        table, start = self.model.table, self.start.currentText()
        if table.start == table.end != start:
            self.end.setCurrentText(start)
        self.document.show_floor(start)
        self.refresh()

    @property
    def _cell(self) -> Cell | None:
        index = self.view.currentIndex()
        return cell_of(index) if index.isValid() else None

    def _selected_own(self) -> list[Cell]:
        """By way of the few changed cells, because a selection may hold very many."""
        chosen = self.view.selectionModel().isSelected
        own = self.model.table.own
        return [
            c for c in own if chosen(self.model.index(*c)) or chosen(self.model.index(*c[::-1]))
        ]

    def _go_to_cell(self) -> None:
        self._show_cell()
        if self._cell:
            self.overlay.reveal()

    def _show_cell(self) -> None:
        table, cell = self.model.table, self._cell
        self.overlay.show(table, cell)
        self.reset.setEnabled(bool(self._selected_own()))
        if cell:
            text = self.model.describe(cell)
        elif not table.rows:
            text = "Draw an outline and a corridor to see the distances between their places."
        else:
            unit = self.document.units.length_symbol
            text = f"Walks in {unit}. Select a cell to see its path."
            text += " Type to put in a figure of your own." * (table.start == table.end)
        self.detail.setText(text)
        set_tone(self.detail, "" if cell else "muted")

    def _meaningless(self) -> dict[OwnDistance, str]:
        plan = self.document.project.plan_of(self.model.table.start)
        faults = geometry_of(plan).distances.meaningless if plan.distances else {}
        told = meaningless_figures(self.document.project)
        return {own: fault.text for own, fault in faults.items() if fault in told}

    def _show_meaningless(self) -> None:
        first, *more = [*self._meaningless().values()] or [""]
        others = f" And {len(more)} more." if more else ""
        self.warning.setText(f"{first[:1].upper()}{first[1:]}.{others}")
        for widget in (self.warning, self.drop):
            widget.setVisible(bool(first))

    def _drop(self) -> None:
        self._remove("Remove unused distances", tuple(self._meaningless()))

    def _reset_all(self) -> None:
        self._remove(
            "Reset distances", self.document.project.plan_of(self.model.table.start).distances
        )

    def _remove(self, text: str, figures: tuple[OwnDistance, ...]) -> None:
        document, floor = self.document, self.model.table.start
        document.apply(text, remove_distances(document.project, floor, figures))


class _Matrix(QTableView):
    def __init__(self, panel: DistancesPanel) -> None:
        super().__init__()
        self._panel = panel
        describe(self, "Distances", "The walks between corners, edges and stairs")
        set_hint(self, "Type a distance of your own. Delete brings the computed one back.")
        self.setModel(panel.model)
        self.setWordWrap(False)
        self.setTabKeyNavigation(False)
        self.horizontalHeader().setDefaultSectionSize(
            self.fontMetrics().horizontalAdvance("0000.0 0")
        )
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)
        self.verticalHeader().setMaximumWidth(84)
        self.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        for header in (self.horizontalHeader(), self.verticalHeader()):
            header.setTextElideMode(Qt.TextElideMode.ElideRight)

    def event(self, event: QEvent) -> bool:
        overriding = event.type() == QEvent.Type.ShortcutOverride
        if overriding and isinstance(event, QKeyEvent) and event.key() in _CLEAR:
            event.accept()
            return True
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in _CLEAR:
            self._panel.reset_selected()
        else:
            super().keyPressEvent(event)


def tell_of_meaningless_figures(document: Document) -> None:
    """Whenever a change leaves one of the planner's distances without its places."""
    known = meaningless_figures(document.project)

    def check() -> None:
        nonlocal known
        before, known = known, meaningless_figures(document.project)
        if new := [fault for fault in known if fault not in before]:
            more = f" And {len(new) - 1} more; see the Distances panel." if len(new) > 1 else ""
            document.told.emit(f"{new[0].message}.{more}")

    document.changed.connect(check)
