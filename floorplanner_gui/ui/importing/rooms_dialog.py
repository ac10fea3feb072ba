"""The preview of a room list: what was made of each row, and the controls to correct that."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import NamedTuple

from PySide6.QtWidgets import QCheckBox, QComboBox, QGridLayout, QSpinBox, QTableView

from ...edit.imports import Imported
from ...files.limits import check_limits
from ...files.tables import ROLES, Choices, Table
from ...files.tables.choices import NO_COLUMN, Question
from ...files.tables.formats.sheet import column_letter, shortened
from ...files.tables.table import Preview
from ...model import InputError, Project, Units
from ...model.numerals import counted
from ..widgets import column, describe, row
from ..workspace import Workspace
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
}
_ENCODINGS = {
    "Western (Windows)": "cp1252", "Western (Mac)": "mac_roman", "Western (DOS)": "cp850",
    "Central European": "cp1250", "Cyrillic": "cp1251", "Greek": "cp1253", "Turkish": "cp1254",
    "Japanese": "cp932", "Simplified Chinese": "gb18030", "Traditional Chinese": "cp950",
    "Korean": "cp949",
}  # fmt: skip
_AUTOMATIC = "Automatic", None
_READING_WIDTH, _WIDEST_COLUMN = 360, 220


class Outcome(NamedTuple):
    preview: Preview
    imported: Imported | None = None


class RoomsDialog(PreviewDialog):
    def __init__(self, workspace: Workspace, table: Table, path: Path | None) -> None:
        """Without a path the cells were pasted, and are added unless the user says otherwise."""
        title = f"Import rooms from {path.name}" if path else "Paste rooms"
        super().__init__(workspace.parent_widget, title, "Put these rooms into the project")
        self._document, self._table, self._path = workspace.document, table, path
        self._choices = Choices(usual_unit=workspace.document.units)
        self.outcome = Outcome(Preview(table.sheets[0]))
        self._make_controls()
        self._lay_out()
        self.read_again()

    def imported(self) -> Imported:
        """Into the project as it is now: a solve may have ended meanwhile."""
        assert self.outcome.preview.rooms is not None
        add, limit = self.mode.currentData(), self.limit_floors.isChecked()
        return self.outcome.preview.rooms.into(self._document.project, add, limit)

    def _make_controls(self) -> None:
        sheets = ((sheet.name, sheet.name) for sheet in self._table.sheets)
        self.sheet = self.choice("Sheet", "The sheet that holds the room list", sheets)
        self.header_row = describe(QSpinBox(), "Header row", "The row that names the columns")
        self.header_row.setSpecialValueText("None")
        self.header_row.setKeyboardTracking(False)
        self.header_row.valueChanged.connect(self._choose_header)
        units = ((units.area_symbol, units.value) for units in Units)
        self.unit = self.choice("Unit", "For areas that do not name their unit", units)
        marks = _AUTOMATIC, ("Point: 1,200.5", "."), ("Comma: 1.200,5", ",")
        self.decimal = self.choice("Decimal mark", "For numbers such as 1,200", marks)
        encodings = _AUTOMATIC, *_ENCODINGS.items()
        self.encoding = self.choice("Encoding", "Choose one if names look wrong", encodings)
        self.columns = {r: self.choice(ROLE_NAMES[r], _ROLE_TOOLTIPS[r]) for r in ROLES}
        modes = ("Replace the room list", False), ("Add to the room list", True)
        tooltip = "When the list is replaced, rooms that did not change stay where they are"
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
        grid = QGridLayout()
        grid.setHorizontalSpacing(8)
        for index, control in enumerate(
            (*self.columns.values(), self.unit, self.decimal, self.header_row, first)
        ):
            for offset, widget in enumerate(labelled(control)):
                grid.addWidget(widget, index // 4, index % 4 * 2 + offset)
            grid.setColumnStretch(index % 4 * 2 + 1, 1)
        totals = row(self.summary, self.only_skipped)
        totals.setStretch(0, 1)
        ending = row(self.mode, self.limit_floors, None, self.buttons, spacing=12)
        layout = column(grid, self.view, totals, self.notes, ending, spacing=8)
        layout.setContentsMargins(12, 12, 12, 12)
        self.setLayout(layout)
        self.mode.setVisible(bool(self._document.project.rooms))
        self.limit_floors.hide()

    def chosen(self, box: QComboBox, index: int) -> None:
        value, choices = box.currentData(), self._choices
        if box is self.sheet:
            choices = Choices(sheet=value, usual_unit=choices.usual_unit)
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

    def _choose_header(self, number: int) -> None:
        self._choices = replace(self._choices, header_row=number)
        self.read_again()

    def job(self) -> Callable[[], Outcome]:
        project = self._document.project
        add, limit = self.mode.currentData(), self.limit_floors.isChecked()
        return partial(_outcome, self._table, self._path, self._choices, project, add, limit)

    def show_result(self, result: Outcome) -> None:
        self.outcome, (preview, imported) = result, result
        self._show_choices(preview)
        self._show_rows()
        rooms, warnings = preview.rooms, []
        if rooms and rooms.rooms:
            skipped = f"; {counted(len(rooms.skipped), 'row')} skipped" * bool(rooms.skipped)
            self.summary.setText(rooms.totals(rooms.unit) + skipped)
            lost = [skipped for skipped in rooms.skipped if skipped.lost]
            warnings = [f"Row {number} is skipped: {reason}." for number, reason, _ in lost[:3]]
            warnings += [f"{len(lost) - 3:,} more rows could not be read."] * (len(lost) > 3)
            warnings = [*warnings, *rooms.warnings]
        else:
            self.summary.setText("No rooms can be read yet")
        self.show_notes(_sentence(preview.problem), warnings, imported.notes if imported else ())
        self.limit_floors.setVisible(bool(rooms and any(room.floors for room in rooms.rooms)))
        if isinstance(preview.problem, Question):
            (self.columns | {"decimal": self.decimal})[preview.problem.choice].setFocus()

    def _show_choices(self, preview: Preview) -> None:
        self.sheet.setCurrentIndex(self.sheet.findData(preview.sheet.name))
        self.decimal.setCurrentIndex(max(self.decimal.findData(self._choices.decimal), 0))
        if preview.rooms:
            self.unit.setCurrentIndex(self.unit.findData(preview.rooms.unit.value))
        if preview.structure is None:
            return
        columns = preview.structure.columns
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
    return Outcome(preview, imported)


def _sentence(problem: InputError | None) -> str:
    """Here controls take the place of the flags that a message may name."""
    if problem is None:
        return ""
    text = problem.text if isinstance(problem, Question) else f"{problem}."
    return "The list" + text[2:] if text.startswith("it ") else text[0].upper() + text[1:]


def _tick(text: str, tooltip: str) -> QCheckBox:
    return describe(QCheckBox(text), text, tooltip)
