import pytest
from PySide6.QtCore import QMimeData, QPointF, Qt
from PySide6.QtGui import QDropEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QComboBox

from floorplanner_gui.edit.building.floors import add_floor
from floorplanner_gui.edit.programme.rules import limit_group
from tests.support.at_the_window import (
    LEFT,
    answering,
    click,
    click_button,
    small_office,
    thumbnail_centre,
    typing,
)
from tests.support.furnished import furnish


@pytest.fixture
def panel(editor):
    editor.files.show(furnish(small_office(rooms=8)))
    QApplication.processEvents()
    return editor.floors


def names(editor):
    return [floor.name for floor in editor.document.project.floors]


def spot(panel, floor):
    return panel.list.viewport().mapFromGlobal(thumbnail_centre(panel, floor))


def test_the_top_floor_is_on_top_and_a_click_shows_it(editor, panel):
    assert spot(panel, "First").y() < spot(panel, "Ground").y()
    assert panel.floor_at(panel.mapFromGlobal(thumbnail_centre(panel, "First"))) == "First"
    editor.canvas.set_view(all_floors=True)
    click(panel.list.viewport(), spot(panel, "First"))
    assert editor.canvas.shown_floors == ["First"]


def test_the_shown_floor_of_a_tall_building_is_wholly_in_the_list(open_window):
    window = open_window()
    window.files.show(add_floor(small_office(), 30))
    QApplication.processEvents()
    floors = window.floors.list
    assert floors.viewport().rect().contains(floors.visualItemRect(floors.currentItem()))


def test_an_added_floor_shares_its_plan_and_a_duplicate_has_its_own(editor, panel):
    click(panel.buttons["floors.add"])
    click(panel.buttons["floors.duplicate"])
    assert [f.plan for f in editor.document.project.floors] == ["Wing"] * 3 + ["Wing 2"]
    assert editor.document.floor == names(editor)[-1]

    def choose_the_next_plan(dialog):
        plans = dialog.findChild(QComboBox)
        assert plans.currentText().startswith("Wing 2")
        QTest.keyClick(plans, Qt.Key.Key_Down)
        click_button(dialog, "OK")

    with answering(choose_the_next_plan):
        editor.action("floors.share_plan").trigger()
    assert list(editor.document.project.plan_named) == ["Wing"]
    editor.action("floors.own_plan").trigger()
    assert len(editor.document.project.plans) == 2


def test_floors_move_with_their_rooms_by_button_and_by_drop(editor, panel):
    layout = editor.document.project.layout
    click(panel.buttons["floors.up"])
    assert names(editor) == ["First", "Ground"] and not panel.buttons["floors.up"].isEnabled()
    data, keys = QMimeData(), Qt.KeyboardModifier.NoModifier
    target = QPointF(spot(panel, "First"))
    panel.list.dropEvent(QDropEvent(target, Qt.DropAction.MoveAction, data, LEFT, keys))
    assert names(editor) == ["Ground", "First"] and editor.document.project.layout == layout


def test_a_double_click_renames_a_floor_but_not_to_a_name_in_use(editor, panel):
    rooms = len(editor.document.project.layout.on("Ground"))
    with answering(typing("First"), "OK") as texts:
        editor.action("floors.rename").trigger()
    assert "already a floor" in texts[1]
    click(panel.list.viewport(), spot(panel, "Ground"))
    with answering(typing("<Keller> & Co")):
        QTest.mouseDClick(panel.list.viewport(), LEFT, pos=spot(panel, "Ground"))
    assert len(editor.document.project.layout.on("<Keller> & Co")) == rooms


def test_removing_a_floor_warns_of_a_limit_that_it_lifts(editor, panel):
    editor.document.apply("Limit", limit_group(editor.document.project, "Finance", ["Ground"]))
    rooms = len(editor.document.project.layout.on("Ground"))
    with answering("Remove floor") as texts:
        click(panel.buttons["floors.remove"])
    assert "Finance" in texts[0]
    assert names(editor) == ["First"] and len(editor.document.project.unplaced) == rooms
    assert not panel.buttons["floors.remove"].isEnabled()
