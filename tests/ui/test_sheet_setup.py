"""The sheet setup, and its preview."""

from dataclasses import replace

import pypdfium2
import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QDialogButtonBox, QLabel, QWidget

from floorplanner_gui.files.project_file import load_project, save_project
from floorplanner_gui.model import Units
from floorplanner_gui.model.sheet_setup import SheetSetup
from floorplanner_gui.ui.dialogs.sheet_setup import SheetSetupDialog
from tests.support.at_the_window import answering, click, click_button
from tests.support.awkward import OFFICE, STATES


def field(dialog, name):
    return next(w for w in dialog.findChildren(QWidget) if w.accessibleName() == name)


def said(dialog):
    return " ".join(label.text() for label in dialog.findChildren(QLabel))


@pytest.fixture
def dialog_on(qtbot):
    def show(project, **choices):
        project = replace(project, sheet_setup=SheetSetup(**choices))
        dialog = SheetSetupDialog(None, project, Units.METRIC)
        qtbot.addWidget(dialog)
        with qtbot.waitSignal(dialog.preview.proved, timeout=60_000):
            dialog.show()
        return dialog

    return show


def test_the_choices_are_one_undo_step_and_are_saved_and_exported(editor, tmp_path):
    def fill_in(dialog):
        QTest.keyClicks(field(dialog, "Size"), "A2")
        QTest.keyClicks(field(dialog, "Orientation"), "P")
        QTest.keyClicks(field(dialog, "Author"), "Studio <N>")
        QTest.keyClick(field(dialog, "Dimensions"), Qt.Key.Key_Space)
        click_button(dialog, "Export PDF…")

    editor.files.show(OFFICE)
    editor.workspace.choose_target = lambda *_: tmp_path / "set.pdf"
    with answering(fill_in):
        editor.action("export.sheet_setup").trigger()
    save_project(editor.document.project, tmp_path / "office.json")
    chosen = SheetSetup("A2", "portrait", author="Studio <N>", dimensions=False)
    assert load_project(tmp_path / "office.json").sheet_setup == chosen
    assert pypdfium2.PdfDocument(tmp_path / "set.pdf")[0].get_size() == pytest.approx(
        (1191, 1684), abs=1
    )
    editor.document.undo_stack.undo()
    assert editor.document.project.sheet_setup == SheetSetup()


def test_cancel_changes_nothing(editor):
    def give_up(dialog):
        QTest.keyClicks(field(dialog, "Revision"), "B")
        QTest.keyClick(dialog, Qt.Key.Key_Escape)

    editor.files.show(OFFICE)
    with answering(give_up):
        editor.action("export.sheet_setup").trigger()
    assert editor.document.undo_stack.count() == 0


def test_it_opens_on_the_present_values_and_the_preview_follows(dialog_on, qtbot):
    dialog = dialog_on(OFFICE, paper="A3", scale=333, revision="B")
    assert field(dialog, "Scale").currentText() == "1:333"
    assert field(dialog, "Revision").text() == "B"
    assert "4 sheets of A3, landscape, at 1:333." in said(dialog)
    with qtbot.waitSignal(dialog.preview.proved, timeout=60_000):
        QTest.keyClicks(field(dialog, "Orientation"), "P")
        click(field(dialog, "Next sheet"))
    proof = dialog.preview.proof
    assert (proof.page, proof.image.height() / proof.image.width()) == (
        2,
        pytest.approx(420 / 297, 0.01),
    )


def test_a_setup_that_gives_no_sheets_is_explained_and_not_taken(dialog_on):
    dialog = dialog_on(OFFICE, paper="A4", scale=5)
    assert "Choose a smaller scale" in said(dialog)
    assert (
        not dialog.findChild(QDialogButtonBox)
        .button(QDialogButtonBox.StandardButton.Ok)
        .isEnabled()
    )


def test_the_planner_is_told_of_problems_that_the_sheets_do_not_mark(dialog_on):
    assert "which the drawings do not mark" in said(dialog_on(STATES["overlap"]))
    assert "do not mark" not in said(dialog_on(STATES["overlap"], solver_remarks=True))
