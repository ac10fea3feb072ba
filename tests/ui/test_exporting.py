import threading

import pypdfium2
import pytest
from PySide6.QtCore import Qt, QTimer
from PySide6.QtPrintSupport import QPrintDialog
from PySide6.QtWidgets import QApplication, QFileDialog, QLineEdit

from floorplanner_gui.drawing.export import FORMATS
from floorplanner_gui.model import Units
from floorplanner_gui.ui.menus import export as exporting
from tests.support.awkward import OFFICE


@pytest.fixture
def office(editor):
    editor.files.show(OFFICE)
    editor.said = []
    editor.document.told.connect(editor.said.append)
    editor.workspace.show_error = editor.said.append
    return editor


def in_next_dialog(act):
    def look():
        if dialog := QApplication.activeModalWidget():
            act(dialog)
        else:
            QTimer.singleShot(5, look)

    QTimer.singleShot(0, look)


def choose(window, path):
    window.workspace.choose_target = lambda *_: path


def test_the_shortcut_exports_a_pdf_under_the_name_typed(office, qtbot, tmp_path):
    offered = []

    def type_name(dialog):
        field = dialog.findChild(QLineEdit, "fileNameEdit")
        offered.append(field.text())
        field.setText(str(tmp_path / "sheets"))
        qtbot.keyClick(field, Qt.Key.Key_Return)

    QApplication.setAttribute(Qt.ApplicationAttribute.AA_DontUseNativeDialogs)
    in_next_dialog(type_name)
    qtbot.keyClick(office, Qt.Key.Key_E, Qt.KeyboardModifier.ControlModifier)
    assert offered == ["=1+1 -Büro- & 研究.pdf"]
    assert len(pypdfium2.PdfDocument(tmp_path / "sheets.pdf")) == 4
    assert office.said == ["Exported “sheets.pdf”"]


def test_each_format_has_its_action_and_a_dot_in_the_name_does_no_harm(office, tmp_path):
    choose(office, tmp_path / "plan v1.2")
    for ending in FORMATS:
        office.action(f"export{ending}").trigger()
    assert {path.name for path in tmp_path.iterdir()} == {f"plan v1.2{e}" for e in FORMATS}
    assert office.document.undo_stack.count() == 0


def test_an_export_has_the_editors_units(office, tmp_path):
    office.document.set_units(Units.IMPERIAL)
    choose(office, tmp_path / "rooms.csv")
    office.action("export.csv").trigger()
    assert "Area (ft²)" in (tmp_path / "rooms.csv").read_text("utf-8")


def test_cancelling_writes_nothing(office):
    in_next_dialog(QFileDialog.reject)
    office.action("export.png").trigger()
    assert office.said == []


def test_a_failure_is_explained(office, tmp_path):
    choose(office, tmp_path / "gone" / "plan.png")
    office.action("export.png").trigger()
    assert "its folder does not exist" in office.said[0]


def test_the_window_runs_on_during_an_export(office, tmp_path, monkeypatch):
    window_ran, seen = threading.Event(), []
    monkeypatch.setattr(exporting, "export", lambda *_: seen.append(window_ran.wait(20)))
    choose(office, tmp_path / "plan.pdf")
    QTimer.singleShot(0, window_ran.set)
    office.action("export.pdf").trigger()
    assert seen == [True]


def test_print_makes_the_same_sheets(office, tmp_path, monkeypatch):
    def print_to_file(dialog):
        dialog.printer().setOutputFileName(str(tmp_path / "printed.pdf"))
        return 1

    monkeypatch.setattr(QPrintDialog, "exec", print_to_file)
    office.action("export.print").trigger()
    assert len(pypdfium2.PdfDocument(tmp_path / "printed.pdf")) == 4
    assert office.said == ["Printed to “printed.pdf”"]
