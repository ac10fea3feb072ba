"""Paper, scale and title block, chosen beside a preview of the sheets."""

from collections.abc import Iterable
from dataclasses import replace
from datetime import date
from itertools import takewhile
from typing import Any

from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QLineEdit,
    QWidget,
)

from ...drawing.captions import withheld
from ...drawing.sheets.paper import ORIENTATIONS, SIZES, scale_of, standard_scales
from ...files.exports.summary import counted
from ...model import InputError, Project, Units
from ...model.plain_text import one_line
from ..widgets import column, describe, heading, icon_button, plain_label, row, set_tone
from .sheet_preview import Proof, SheetPreview

AUTOMATIC = "Automatic"
FURTHER_SCALES = {Units.METRIC: (20, 75, 125, 150), Units.IMPERIAL: (24,)}
"""These can be chosen, but are never taken automatically."""
SMALLEST_OFFERED = 2400


class SheetSetupDialog(QDialog):
    """It opens on the project's present setup. `project` is the project with the user's choices."""

    def __init__(self, parent: QWidget, project: Project, units: Units) -> None:
        super().__init__(parent)
        self.setWindowTitle("Sheet setup")
        self.project, self._opened_on, self._units = project, project, units
        self.wants_export = False
        self.preview = SheetPreview(project, units)
        self.preview.proved.connect(self._show_result)
        self._outcome, self._warning = plain_label(muted=True, wrap=True), plain_label(wrap=True)
        set_tone(self._warning, "error")
        fields = QWidget()
        fields.setFixedWidth(310)
        fields.setLayout(column(self._form(), self._outcome, self._warning, None, spacing=10))
        self._pages = describe(QComboBox(), "Sheet", "The sheet that the preview shows")
        self._pages.setSizeAdjustPolicy(
            QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon
        )
        self._pages.setMinimumContentsLength(28)
        self._pages.activated.connect(self.preview.show_page)
        back = icon_button(
            "chevron-left", "Previous sheet", "Previous sheet", lambda: self._turn(-1)
        )
        on = icon_button("chevron-right", "Next sheet", "Next sheet", lambda: self._turn(1))
        shown = column(self.preview, row(None, back, self._pages, on, None))
        whole = column(row(fields, shown, spacing=16), self._buttons(), spacing=10)
        whole.setContentsMargins(14, 14, 14, 14)
        self.setLayout(whole)

    def _form(self) -> QFormLayout:
        setup, units = self.project.sheet_setup, self._units
        standard = takewhile(lambda scale: scale.ratio <= SMALLEST_OFFERED, standard_scales(units))
        ratios = {
            *(s.ratio for s in standard),
            *FURTHER_SCALES[units],
            *filter(None, [setup.scale]),
        }
        papers = dict.fromkeys(filter(None, [*SIZES, setup.paper]))
        scales = ((scale_of(ratio, units).text, ratio) for ratio in sorted(ratios))
        ways = ((way.capitalize(), way) for way in ORIENTATIONS)
        name = describe(QLineEdit(self.project.name), "Project", "The project’s name")
        name.textEdited.connect(self._rename)
        form = QFormLayout()
        form.setSpacing(8)
        form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        for title, fields in {
            "Paper": (
                self._choice("paper", "Size", ((one_line(paper), paper) for paper in papers)),
                self._choice("orientation", "Orientation", ways),
                self._choice("scale", "Scale", scales),
            ),
            "Title block": (
                name,
                self._text("author", "Author", "Your name or practice"),
                self._text("date", "Date", f"The day of printing, {date.today().isoformat()}"),
                self._text("revision", "Revision", ""),
            ),
        }.items():
            form.addRow(heading(title))
            for field in fields:
                form.addRow(field.accessibleName(), field)
        form.addRow(heading("Show"))
        form.addRow(
            self._switch("dimensions", "Dimensions", "Chains of dimensions around each plan")
        )
        form.addRow(self._switch("furniture", "Furniture", "On the canvas and in every export"))
        about = "Scores, whether the plan is proven optimal, and its problems"
        form.addRow(self._switch("solver_remarks", "The solver’s remarks", about))
        return form

    def _choice(self, key: str, name: str, choices: Iterable[tuple[str, object]]) -> QComboBox:
        box = describe(QComboBox(), name, "Automatic takes what suits the building")
        for text, value in ((AUTOMATIC, None), *choices):
            box.addItem(text, value)
        box.setCurrentIndex(max(0, box.findData(getattr(self.project.sheet_setup, key))))
        box.currentIndexChanged.connect(lambda: self._change(key, box.currentData()))
        return box

    def _text(self, key: str, name: str, placeholder: str) -> QLineEdit:
        field = describe(QLineEdit(getattr(self.project.sheet_setup, key)), name, "On every sheet")
        field.setPlaceholderText(placeholder)
        field.textEdited.connect(lambda text: self._change(key, text.strip()))
        return field

    def _switch(self, key: str, name: str, tooltip: str) -> QCheckBox:
        box = describe(QCheckBox(name), name, tooltip)
        box.setChecked(getattr(self.project.sheet_setup, key))
        box.toggled.connect(lambda checked: self._change(key, checked))
        return box

    def _buttons(self) -> QDialogButtonBox:
        standard = QDialogButtonBox.StandardButton
        buttons = QDialogButtonBox(standard.Ok | standard.Cancel)
        export = buttons.addButton("Export PDF…", QDialogButtonBox.ButtonRole.ActionRole)
        export.clicked.connect(self._accept_and_export)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        self._need_sheets = export, buttons.button(standard.Ok)
        return buttons

    def _accept_and_export(self) -> None:
        self.wants_export = True
        self.accept()

    def _change(self, key: str, value: Any) -> None:
        setup = replace(self.project.sheet_setup, **{key: value})
        self.project = replace(self.project, sheet_setup=setup)
        self.preview.show_project(self.project)

    def _rename(self, name: str) -> None:
        self.project = replace(self.project, name=name.strip() or self._opened_on.name)
        self.preview.show_project(self.project)

    def _turn(self, by: int) -> None:
        if 0 <= (page := self._pages.currentIndex() + by) < self._pages.count():
            self._pages.setCurrentIndex(page)
            self.preview.show_page(page)

    def _show_result(self, result: Proof | InputError) -> None:
        for button in self._need_sheets:
            button.setEnabled(isinstance(result, Proof))
        self._pages.clear()
        if isinstance(result, InputError):
            self._outcome.clear()
            self._warning.setText(f"{result}.")
            return
        self._pages.addItems([f"{n}  {one_line(t)}" for n, t in enumerate(result.titles, 1)])
        self._pages.setCurrentIndex(result.page)
        way, count = "landscape" if result.is_landscape else "portrait", len(result.titles)
        outcome = f"{counted(count, 'sheet')} of {result.paper}, {way}, at {result.scale}."
        if result.parts > 1:
            outcome += f" A floor is cut into as many as {result.parts} parts."
        self._outcome.setText(outcome)
        warnings = [withheld(self.project, self._units)]
        if result.unmarked:
            warnings.append(f"At this scale, {counted(result.unmarked, 'room')} cannot be marked")
        self._warning.setText(" ".join(f"{warning}." for warning in warnings if warning))
