"""The preview of a building in an IFC model, in which a click changes what a space is."""

from collections.abc import Callable
from functools import partial

from PySide6.QtGui import QIcon, QPixmap
from PySide6.QtWidgets import QButtonGroup, QCheckBox, QDialogButtonBox, QListWidget, QRadioButton

from ...edit.imports import Imported
from ...edit.imports.buildings import import_building
from ...files.bim.building import BuildingModel, Reading
from ...files.bim.storeys import Section
from ...files.bim.tiles import Tile
from ...files.cad.spaces import Use
from ...model import MM2_PER_M2
from ...model.numerals import counted
from ..theme import current_theme
from ..widgets import ElidedLabel, column, describe, plain_label, row, set_tone, text_button
from ..workspace import Workspace
from .preview_dialog import PreviewDialog
from .storey_view import StoreyView, colour_of

_LIST_WIDTH = 220
_SWATCH = 14
_MARKS = Use.CORRIDOR, Use.STAIRS, Use.BLOCKED, Use.ROOM
_HINT = "Click a space to mark it, and again to make it a room. Scroll to zoom, drag to pan."


class ModelDialog(PreviewDialog):
    AS_WALLS = 2
    """What `exec` returns if the floor in view is to be read as a drawing of walls."""

    def __init__(self, workspace: Workspace, model: BuildingModel, file_name: str) -> None:
        title = f"Import a building from {file_name}"
        super().__init__(workspace.parent_widget, title, "Put this building into the project")
        self._document, self._model = workspace.document, model
        self._chosen: dict[Tile, Use] = {}
        self.found: Reading | None = None
        self.view, self._status = StoreyView(), ElidedLabel()
        self.view.picked.connect(self._mark)
        self.view.hovered.connect(self._describe)
        set_tone(self._status, "muted")
        self.floors = describe(QListWidget(), "Floors", "The floor to show; the lowest is last")
        self.floors.setFixedWidth(_LIST_WIDTH)
        self.floors.currentRowChanged.connect(self._show_floor)
        self.marks = {use: self._mark_button(use) for use in _MARKS}
        group = QButtonGroup(self)
        for button in self.marks.values():
            group.addButton(button)
        self.marks[Use.CORRIDOR].setChecked(True)
        self.reset_button = text_button("Undo my marks", "Go by the model’s names", self._reset)
        self.reset_button.setAutoDefault(False)
        self.keep_list = describe(
            QCheckBox("Keep my room list"),
            "Keep my room list",
            "Take only the building. The model’s rooms stand vacant, and yours are not yet placed",
        )
        self.keep_list.toggled.connect(self._show_notes)
        tooltip = "Read the floor in view like a drawing of walls, where you can crop and divide it"
        self.walls_button = text_button(
            "Trace its walls…", tooltip, partial(self.done, self.AS_WALLS)
        )
        self.walls_button.setAutoDefault(False)
        self.buttons.addButton(self.walls_button, QDialogButtonBox.ButtonRole.ActionRole)
        marking = plain_label("A click marks", muted=True), *self.marks.values(), self.reset_button
        side = column(self.floors, *marking)
        picture = column(self.view, self._status)
        picture.setStretch(0, 1)
        layout = column(
            row(side, picture, spacing=8),
            self.summary,
            self.notes,
            row(self.keep_list, None, self.buttons),
            spacing=8,
        )
        layout.setContentsMargins(12, 12, 12, 12)
        layout.setStretch(0, 1)
        self.setLayout(layout)
        for widget in marking:
            widget.setVisible(bool(model.storeys))
        self.walls_button.setVisible(bool(model.storeys))
        self.keep_list.setVisible(bool(self._document.project.rooms))
        self._describe(None)
        self.read_again()

    @property
    def floor_name(self) -> str:
        assert self.found is not None
        return self.found.project.floors[-1 - self.floors.currentRow()].name

    def section(self) -> Section:
        return self._model.storeys[-1 - self.floors.currentRow()].section

    def imported(self) -> Imported:
        assert self.found is not None
        keep_list = self.keep_list.isChecked()
        return import_building(self._document.project, self.found.project, keep_list)

    def job(self) -> Callable[[], Reading]:
        return partial(self._model.read, dict(self._chosen))

    def show_result(self, result: Reading) -> None:
        self.found, project = result, result.project
        shown = self.floors.currentRow()
        if shown < 0:
            fullest = max(project.floor_index, key=lambda name: len(project.layout.on(name)))
            shown = len(project.floors) - 1 - project.floor_index[fullest]
        self.floors.clear()
        self.floors.addItems(
            [
                f"{name}: {counted(len(project.layout.on(name)), 'room')}"
                for name in project.floor_index
            ][::-1]
        )
        self.floors.setCurrentRow(shown)
        self.summary.setText(result.summary(self._document.units))
        self.reset_button.setEnabled(bool(self._chosen))
        self._show_notes()

    def _show_notes(self) -> None:
        if self.found is not None:
            # What the import would replace comes first; its first note only counts the floors.
            warnings = *self.imported().notes[1:], *self.found.warnings
            self.show_notes(self.found.problem, warnings, self.found.notes)

    def _show_floor(self, shown: int) -> None:
        if self.found is not None and shown >= 0:
            name = self.floor_name
            self.view.show_floor(self.found.project, name, self.found.storeys.get(name))
            has_walls = bool(self._model.storeys) and "wall" in self.section().shapes
            self.walls_button.setEnabled(has_walls)

    def _mark_button(self, use: Use) -> QRadioButton:
        text = use.value.capitalize()
        button = describe(QRadioButton(text), text, f"A click takes a space for {use.value}")
        swatch = QPixmap(_SWATCH, _SWATCH)
        swatch.fill(colour_of(use, current_theme()))
        button.setIcon(QIcon(swatch))
        return button

    def _use_of(self, tile: Tile) -> Use:
        assert self.found is not None
        return self._chosen.get(tile) or self.found.storeys[self.floor_name].uses[tile]

    def _mark(self, tile: Tile) -> None:
        use = next(use for use, button in self.marks.items() if button.isChecked())
        self._chosen[tile] = Use.ROOM if self._use_of(tile) is use else use
        self._describe(tile)
        self.read_again()

    def _reset(self) -> None:
        self._chosen.clear()
        self.read_again()

    def _describe(self, tile: Tile | None) -> None:
        if tile is None:
            self._status.setText(
                _HINT if self._model.storeys else "Floorplanner exported this model."
            )
            return
        area = self._document.units.area(tile.space.shape.area / MM2_PER_M2)
        facts = tile.label, tile.space.department, area, f"taken for {self._use_of(tile).value}"
        self._status.setText(", ".join(filter(None, facts)))
