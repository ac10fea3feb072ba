"""The preview of a drawing whose areas are on layers, by menu and drop."""

from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest

from floorplanner_gui.model import Project, Rect
from tests.imports.drawings import OFFICE, draw, dxf
from tests.support.at_the_window import answering, click, confirm, press, typing
from tests.support.command import written
from tests.support.importing import drop, notes, pick, settle


def test_cancelling_or_a_dwg_changes_nothing(editor, tmp_path):
    with answering("Cancel", "OK") as texts:
        drop(editor, dxf(tmp_path / "floor.dxf"))
        drop(editor, written(tmp_path / "plan.dwg", "AC1032"))
    assert "save it as DXF" in texts[1] and "DXFOUT" in texts[1]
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
        for row in (1, 2):
            cell = layers.visualRect(layers.model().index(row, row))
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
