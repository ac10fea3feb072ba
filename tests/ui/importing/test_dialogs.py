"""The two import dialogs, by menu, paste and drop."""

import pytest
from PySide6.QtCore import QMimeData, QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from floorplanner_gui.model import Layout, Placement, Project, Rect, Units
from tests.imports.drawings import OFFICE, draw, dxf
from tests.imports.workbooks import xlsx
from tests.support.at_the_window import answering, click, confirm, press, small_office, typing
from tests.support.command import written
from tests.support.importing import drop, notes, pick, settle

LIST = """Town hall;;;;
Abteilung;Raum;Anzahl;Fläche m²;Later
Finance;<b>Office</b>;2;12,5;20
;Store;1;tbc;
Design;Studio;1;40;50
Summe;;3;65;
"""


def rooms(window):
    return [(room.group, room.name, room.area) for room in window.document.project.rooms.values()]


def readings(dialog):
    model = dialog.view.model()
    return [model.index(row, 0).data() for row in range(model.rowCount())]


def test_the_preview_shows_the_guess_the_totals_and_each_skipped_row(editor, tmp_path):
    def check(dialog):
        settle(dialog)
        assert dialog.summary.text() == "3 rooms in 2 groups, 65.00 m²; 3 rows skipped"
        assert dialog.columns["area"].currentText() == "D: Fläche m²"
        assert readings(dialog)[1:3] == ["Header", "2 × 12.5 m² in Finance"]
        click(dialog.only_skipped, QPoint(8, dialog.only_skipped.height() // 2))
        assert readings(dialog) == [
            "Above the header",
            "Skipped: cell D4 (“tbc”) is not an area",
            "A total, not a room",
        ]
        confirm(dialog)

    with answering(typing(str(written(tmp_path / "list.csv", LIST))), check):
        press(editor, "Ctrl+I")
    assert rooms(editor) == [*[("Finance", "<b>Office</b>", 12.5)] * 2, ("Design", "Studio", 40)]
    press(editor, "Ctrl+Z")
    assert editor.document.project == Project()


def test_the_sheet_a_column_and_the_unit_can_be_picked(editor, tmp_path):
    header = ["Name", "Area", "Later"]
    sheets = {"Main": [header, ["A", 9, 9], ["B", 9, 9]], "Annex": [header, ["Shed", 9, 100]]}

    def correct(dialog):
        pick(dialog, dialog.sheet, "Annex")
        pick(dialog, dialog.columns["area"], "C: Later")
        pick(dialog, dialog.unit, "ft²")
        confirm(dialog)

    with answering(correct):
        drop(editor, xlsx(tmp_path / "a.xlsx", sheets))
    assert rooms(editor) == [("Annex", "Shed", pytest.approx(9.290304))]


def test_an_ambiguous_number_is_asked_about(editor):
    def answer(dialog):
        settle(dialog)
        assert "B2 (“1,125”) is ambiguous" in notes(dialog) and "--" not in notes(dialog)
        assert not dialog.import_button.isEnabled()
        pick(dialog, dialog.decimal, "Point: 1,200.5")
        confirm(dialog)

    QApplication.clipboard().setText("Name\tArea m²\nHall\t1,125\nOffice\t12")
    with answering(answer):
        press(editor, "Ctrl+V")
    assert [area for *_, area in rooms(editor)] == [1125, 12]


def test_dropped_cells_are_added_in_the_editors_unit(editor):
    editor.files.show(small_office(rooms=1))
    editor.document.set_units(Units.IMPERIAL)
    cells = QMimeData()
    cells.setText("Design\tStudio\t100")
    with answering(confirm):
        drop(editor, cells)
    assert rooms(editor)[2:] == [("Design", "Studio", pytest.approx(9.290304))]


def test_a_revised_list_keeps_placed_rooms_and_is_one_undo_step(editor, tmp_path):
    project = small_office(rooms=1)
    kept, lost = (
        Placement(room, "Ground", Rect(x, 7000, x + 3000, 12_000))
        for room, x in zip(project.rooms, (0, 3000), strict=True)
    )
    editor.files.show(before := project.with_layout(Layout((kept, lost))))
    path = written(tmp_path / "b.csv", "Group,Name,m²\nDesign,Office,20\nFinance,Office,15")

    def check(dialog):
        settle(dialog)
        assert "Of 2 placed rooms, 1 stay" in notes(dialog)
        confirm(dialog)

    with answering(check):
        drop(editor, path)
    assert editor.document.project.layout.placements == (kept,)
    press(editor, "Ctrl+Z")
    assert editor.document.project == before


def test_cancelling_or_a_bad_file_changes_nothing(editor, tmp_path):
    with answering("Cancel", "OK", "OK") as texts:
        drop(editor, written(tmp_path / "list.csv", LIST))
        drop(editor, written(tmp_path / "empty.xlsx", ""))
        drop(editor, written(tmp_path / "plan.dwg", "AC1032"))
    assert "it is empty" in texts[1] and "Save it as DXF" in texts[2]
    assert editor.document.undo_stack.count() == 0


def test_a_drop_on_the_welcome_page_opens_the_editor(open_window, tmp_path):
    window = open_window()
    with answering(confirm):
        drop(window, dxf(tmp_path / "floor.dxf"))
    assert window.editing
    assert Rect.around(window.document.project.plans[0].outline) == (0, 0, 40_000, 14_000)


def test_layers_are_ticked_and_the_unit_corrected(editor, tmp_path):
    shapes = {"A": OFFICE["OUTLINE"], "B": OFFICE["CORRIDOR"], "Treppe": OFFICE["STAIRS"]}

    def choose_layers(dialog):
        settle(dialog)
        assert "Choose the layer" in notes(dialog) and not dialog.import_button.isEnabled()
        layers = dialog.layer_list
        for row in (0, 1):
            cell = layers.visualRect(layers.model().index(row, row + 1))
            click(layers.viewport(), QPoint(cell.left() + 10, cell.center().y()))
        settle(dialog)
        assert "implausible" in notes(dialog)
        pick(dialog, dialog.unit, "Metres")
        assert dialog.summary.text().startswith("40.00 m × 14.00 m, 560.0 m²")
        confirm(dialog)

    path = dxf(tmp_path / "floor.dxf", lambda space: draw(space, shapes), units=1)
    with answering(typing(str(path)), choose_layers):
        press(editor, "Ctrl+Shift+I")
    plan = editor.document.project.plans[0]
    assert [stairs.rect for stairs in plan.stairs] == [(4000, 8000, 8000, 14_000)]
    press(editor, "Ctrl+Z")
    assert editor.document.project == Project()


def test_a_skew_wall_is_shown_and_the_drawing_can_be_traced_instead(editor, tmp_path):
    shapes = OFFICE | {"OUTLINE": [[(0, 0), (35, 0), (40, 5), (40, 14), (0, 14)]]}

    def look(dialog):
        settle(dialog)
        assert "skew wall from (35, 0) to (40, 5)" in notes(dialog)
        x, y = dialog.view.transform().map(37.5, 2.5)
        colour = dialog.view.grab().toImage().pixelColor(int(x), int(y))
        assert colour.red() > 1.5 * colour.green()
        QTest.mouseClick(dialog.underlay_button, Qt.MouseButton.LeftButton)

    with answering(look):
        drop(editor, dxf(tmp_path / "floor.dxf", lambda space: draw(space, shapes)))
    plan = editor.document.project.plans[0]
    assert plan.underlay.path.endswith("floor.dxf") and not plan.outline
