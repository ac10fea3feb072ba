"""The preview of a room list: what was made of each row, and the controls to correct that."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

from PySide6.QtCore import QSize
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QGridLayout,
    QSpinBox,
    QSplitter,
    QTableView,
    QWidget,
)

from ...edit.imports import Imported
from ...edit.imports.changes import Change, changes_between
from ...edit.imports.matching import is_revision
from ...files.limits import check_limits
from ...files.tables import ROLES, Choices, Table
from ...files.tables.choices import NO_COLUMN, Answer, Question
from ...files.tables.formats.sheet import column_letter, shortened
from ...files.tables.table import Preview
from ...model import InputError, Project, Units
from ...model.numerals import counted
from ..fields import AreaField
from ..widgets import column, describe, row
from ..workspace import Workspace
from .changes_view import ChangesView
from .doubt_bar import DoubtBar
from .preview_dialog import PreviewDialog, labelled
from .sheet_model import ROLE_NAMES, SheetModel

_ROLE_TOOLTIPS = {
    "name": "The column with each room’s name",
    "group": "The column with the department or team; rooms of a group are kept close",
    "area": "The column with the area of one room",
    "count": "The column with the number of such rooms",
    "daylight": "The column that says whether a room needs a window",
    "floor": "The column with the floor that a room must be on",
    "number": "The column with the number on the door",
    "total": "The column with the area of all rooms in a row",
    "people": "The column with the number of people in one room",
    "standard": "The column with the area for each person",
    "open": "The column that says whether a room is open, so that others may be entered through it",
    "width": "The column with a room’s least width",
    "aspect": "The column with the greatest ratio of a room’s long side to its short side",
    "near": "The column that names the rooms or groups that a room should be near",
}
_USUAL_ROLES = ROLES[:8]
"""The controls for the other roles are shown on demand, or if the list has such a column."""
_ENCODINGS = {
    "Western (Windows)": "cp1252", "Western (Mac)": "mac_roman", "Western (DOS)": "cp850",
    "Central European": "cp1250", "Cyrillic": "cp1251", "Greek": "cp1253", "Turkish": "cp1254",
    "Japanese": "cp932", "Simplified Chinese": "gb18030", "Traditional Chinese": "cp950",
    "Korean": "cp949",
}  # fmt: skip
_AUTOMATIC = "Automatic", None
_HEIGHT = 760
_READING_WIDTH, _WIDEST_COLUMN = 360, 220


class Outcome(NamedTuple):
    preview: Preview
    imported: Imported | None = None
    changes: tuple[Change, ...] = ()


class RoomsDialog(PreviewDialog):
    def __init__(self, workspace: Workspace, table: Table, path: Path | None) -> None:
        """Without a path the cells were pasted. They are added, unless they revise the list."""
        title = f"Import rooms from {path.name}" if path else "Paste rooms"
        super().__init__(workspace.parent_widget, title, "Put these rooms into the project")
        self._document, self._table, self._path = workspace.document, table, path
        self._choices = Choices(usual_unit=workspace.document.units)
        self.outcome = Outcome(Preview(table.sheets[0]))
        self._previewed = workspace.document.project
        self._mode_is_settled = path is not None
        self._make_controls()
        self._lay_out()
        self.read_again()

    def imported(self) -> Imported:
        """Gives what was shown, unless a solve has changed the project meanwhile."""
        if self.outcome.imported and self._previewed is self._document.project:
            return self.outcome.imported
        assert self.outcome.preview.rooms is not None
        add, limit = self.mode.currentData(), self.limit_floors.isChecked()
        return self.outcome.preview.rooms.into(self._document.project, add, limit)

    def _make_controls(self) -> None:
        sheets = ((sheet.name, sheet.name) for sheet in self._table.sheets)
        self.sheet = self.choice("Sheet", "The sheet that holds the room list", sheets)
        self.header_row = describe(QSpinBox(), "Header row", "The row that names the columns")
        self.header_row.setSpecialValueText("None")
        self.header_row.setKeyboardTracking(False)
        self.header_row.valueChanged.connect(lambda number: self._choose(header_row=number))
        units = ((units.area_symbol, units.value) for units in Units)
        self.unit = self.choice("Unit", "For areas that do not name their unit", units)
        marks = _AUTOMATIC, ("Point: 1,200.5", "."), ("Comma: 1.200,5", ",")
        self.decimal = self.choice("Decimal mark", "For numbers such as 1,200", marks)
        encodings = _AUTOMATIC, *_ENCODINGS.items()
        self.encoding = self.choice("Encoding", "Choose one if names look wrong", encodings)
        self.columns = {r: self.choice(ROLE_NAMES[r], _ROLE_TOOLTIPS[r]) for r in ROLES}
        sides = ("Above their rooms", "above"), ("Below their rooms", "below"), ("None", "none")
        tooltip = "Where the rows stand that name a group and carry the sum of its rooms"
        self.group_sums = self.choice("Group sums", tooltip, (_AUTOMATIC, *sides))
        tooltip = "The area for each person, in rows that have people and no area"
        self.per_person = AreaField(self._document, "Allow each", tooltip)
        self.per_person.setPlaceholderText("As the list says")
        self.per_person.edited.connect(lambda area: self._choose(per_person=area))
        self.more = _tick("More columns", "Show the controls for people, open rooms and sums")
        self.open_by_name = _tick("Open rooms by name", "Make rooms such as “Open plan” open")
        self.adjacencies = _tick("Take adjacencies", "Make rules that groups should be near")
        for tick, choice in (
            (self.open_by_name, "open_by_name"),
            (self.adjacencies, "adjacencies"),
        ):
            tick.setChecked(True)
            tick.toggled.connect(lambda on, choice=choice: self._choose(**{choice: on}))
        self.doubt = DoubtBar()
        self.doubt.answered.connect(self._answer)
        self.changes = ChangesView()
        modes = ("Replace the room list", False), ("Add to the room list", True)
        tooltip = "When the list is replaced, rooms that it still has keep their rules and places"
        self.mode = self.choice("Replace or add", tooltip, modes)
        self.mode.setMinimumContentsLength(20)
        self.mode.setCurrentIndex(self._path is None)
        self.limit_floors = _tick("Keep rooms to their floors", "Limit rooms to the listed floors")
        self.limit_floors.setChecked(True)
        self.limit_floors.toggled.connect(self.read_again)
        self.only_skipped = _tick("Show only skipped rows", "Hide the rows that became rooms")
        self.only_skipped.toggled.connect(self._show_rows)
        self.view = describe(QTableView(), "Rows", "")
        self.view.setWordWrap(False)
        self.view.setTabKeyNavigation(False)
        self.view.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.view.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.view.horizontalHeader().setResizeContentsPrecision(60)
        self.view.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)
        self.view.setToolTip("The list as it stands, and what was made of each row")

    def _lay_out(self) -> None:
        is_text = bool(self._table.sheets[0].separator)
        first = self.encoding if is_text else self.sheet
        first.setEnabled(self._path is not None)
        usual = [self.columns[role] for role in _USUAL_ROLES]
        others = [box for box in self.columns.values() if box not in usual]
        grid = QGridLayout()
        grid.setHorizontalSpacing(8)
        _fill(grid, 0, (*usual, self.unit, self.decimal, self.header_row, first))
        for widget in _fill(grid, 3, (*others, self.per_person, self.group_sums)):
            widget.hide()
            self.more.toggled.connect(widget.setVisible)
        panes = QSplitter(childrenCollapsible=False)
        panes.addWidget(self.view)
        panes.addWidget(self.changes)
        panes.setSizes([680, 360])
        self.notes.setIconSize(QSize(16, 16))
        self.resize(self.width(), min(_HEIGHT, self.screen().availableSize().height() - 60))
        totals = row(self.summary, self.more, self.only_skipped, spacing=12)
        totals.setStretch(0, 1)
        ticks = self.limit_floors, self.open_by_name, self.adjacencies
        ending = row(self.mode, *ticks, None, self.buttons, spacing=12)
        layout = column(grid, self.doubt, panes, totals, self.notes, ending, spacing=8)
        layout.setStretch(2, 1)
        layout.setContentsMargins(12, 12, 12, 12)
        self.setLayout(layout)
        for widget in (self.mode, self.changes):
            widget.setVisible(bool(self._document.project.rooms))
        for tick in ticks:
            tick.hide()

    def chosen(self, box: QComboBox, index: int) -> None:
        value, choices = box.currentData(), self._choices
        if box is self.mode:
            self._mode_is_settled = True
        elif box is self.sheet:
            # Rows, columns and units are those of one sheet, and do not carry over.
            choices = replace(choices, sheet=value, header_row=None, columns={}, group_sums=None)
            choices = replace(choices, unit=None, decimal=None)
        elif box is self.group_sums:
            choices = replace(choices, group_sums=value)
        elif box is self.unit:
            choices = replace(choices, unit=Units(value))
        elif box is self.decimal:
            choices = replace(choices, decimal=value)
        elif box is self.encoding:
            choices = replace(choices, encoding=value)
        for role in (role for role, own in self.columns.items() if own is box):
            others = {r: c for r, c in choices.columns.items() if c != value or c == NO_COLUMN}
            choices = replace(choices, columns=others | {role: value})
        self._choices = choices
        self.read_again()

    def _choose(self, **choices: Any) -> None:
        self._choices = replace(self._choices, **choices)
        self.read_again()

    def _answer(self, answer: Answer) -> None:
        self._choices = answer.given(self._choices)
        self.read_again()

    def job(self) -> Callable[[], Outcome]:
        project = self._previewed = self._document.project
        add, limit = self.mode.currentData(), self.limit_floors.isChecked()
        return partial(_outcome, self._table, self._path, self._choices, project, add, limit)

    def show_result(self, result: Outcome) -> None:
        self.outcome, (preview, imported, changes) = result, result
        if preview.rooms and not self._mode_is_settled:
            add = not is_revision(self._previewed, preview.rooms.groups)
            if add != self.mode.currentData():
                self.mode.setCurrentIndex(self.mode.findData(add))
                self.read_again()
                return
        self._show_choices(preview)
        self._show_rows()
        rooms, warnings = preview.rooms, []
        if rooms and rooms.rooms:
            skipped = f"; {counted(len(rooms.skipped), 'row')} skipped" * bool(rooms.skipped)
            self.summary.setText(rooms.totals(rooms.unit) + skipped)
            lost = [skipped for skipped in rooms.skipped if skipped.lost]
            warnings = [f"Row {skipped.row} is skipped: {skipped.text}." for skipped in lost[:3]]
            warnings += [f"{len(lost) - 3:,} more rows could not be read."] * (len(lost) > 3)
            warnings = [*warnings, *rooms.warnings]
        else:
            self.summary.setText("No rooms can be read yet")
        facts = [*imported.notes, rooms.opened_by_name, rooms.unused] if imported and rooms else []
        self.show_notes(_sentence(preview.problem), warnings, filter(None, facts))
        self.changes.show_changes(changes)
        self.doubt.ask(rooms.doubts[0] if rooms and rooms.doubts else None)
        self.limit_floors.setVisible(bool(rooms and any(room.floors for room in rooms.rooms)))
        # A tick that the user took off stays in view, so that it can be put back.
        opens, nears = bool(rooms and rooms.opened_by_name), bool(rooms and rooms.near)
        self.open_by_name.setVisible(opens or not self._choices.open_by_name)
        self.adjacencies.setVisible(nears or not self._choices.adjacencies)
        if isinstance(preview.problem, Question):
            (self.columns | {"decimal": self.decimal})[preview.problem.choice].setFocus()

    def _show_choices(self, preview: Preview) -> None:
        self.sheet.setCurrentIndex(self.sheet.findData(preview.sheet.name))
        self.decimal.setCurrentIndex(max(self.decimal.findData(self._choices.decimal), 0))
        self.group_sums.setCurrentIndex(max(self.group_sums.findData(self._choices.group_sums), 0))
        if preview.rooms:
            self.unit.setCurrentIndex(self.unit.findData(preview.rooms.unit.value))
        if preview.structure is None:
            return
        columns = preview.structure.columns
        if any(columns.of(role) for role in ROLES if role not in _USUAL_ROLES):
            self.more.setChecked(True)
        self.header_row.blockSignals(True)
        self.header_row.setMaximum(preview.sheet.rows[-1].number)
        self.header_row.setValue(columns.header.row)
        self.header_row.blockSignals(False)
        top = preview.sheet.rows[:500]
        filled = sorted({c for row in top for c, cell in enumerate(row.cells) if cell != ""})
        for role, box in self.columns.items():
            box.clear()
            box.addItem("None", NO_COLUMN)
            for index in filled:
                title = f"{column_letter(index)}: {shortened(columns.header.text(index))}"
                box.addItem(title.removesuffix(": "), column_letter(index))
            letters = ", ".join(map(column_letter, columns.of(role)))
            if letters and box.findData(letters) < 0:
                box.addItem(letters, letters)
            box.setCurrentIndex(max(box.findData(letters), 0))

    def _show_rows(self) -> None:
        preview = self.outcome.preview
        units = preview.rooms.unit if preview.rooms else self._document.units
        self._model = SheetModel(preview, units, self.only_skipped.isChecked())
        self.view.setModel(self._model)
        self.view.resizeColumnsToContents()
        for index in range(self._model.columnCount()):
            widest = _WIDEST_COLUMN if index else _READING_WIDTH
            self.view.setColumnWidth(index, min(self.view.columnWidth(index) + 8, widest))


def _outcome(
    table: Table, path: Path | None, choices: Choices, project: Project, add: bool, limit: bool
) -> Outcome:
    preview = Preview(table.sheets[0])
    try:
        if path and choices.encoding:
            table = Table.from_file(path, choices.encoding)
        preview = table.preview(choices)
        if preview.problem or not preview.rooms:
            return Outcome(preview)
        imported = preview.rooms.into(project, add, limit)
        check_limits(imported.project)
    except InputError as error:
        return Outcome(replace(preview, problem=error))
    changes = changes_between(project, imported.project, choices.usual_unit)
    return Outcome(preview, imported, tuple(changes))


def _fill(grid: QGridLayout, top: int, controls: Iterable[QWidget]) -> list[QWidget]:
    """Lays out labelled controls in rows of four, and returns them with their labels."""
    widgets = [widget for control in controls for widget in labelled(control)]
    for index, widget in enumerate(widgets):
        grid.addWidget(widget, top + index // 8, index % 8)
        grid.setColumnStretch(index % 8, index % 2)
    return widgets


def _sentence(problem: InputError | None) -> str:
    """Here controls take the place of the flags that a message may name."""
    if problem is None:
        return ""
    text = problem.text if isinstance(problem, Question) else f"{problem}."
    return "The list" + text[2:] if text.startswith("it ") else text[0].upper() + text[1:]


def _tick(text: str, tooltip: str) -> QCheckBox:
    return describe(QCheckBox(text), text, tooltip)
