"""Keys do what the status bar says, wherever the focus is."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from floorplanner_gui.edit.programme.rules import limit_group
from tests.support.at_the_window import click, click_row, press, retype, small_office, type_in
from tests.support.furnished import furnish

SOLVED = furnish(small_office())
FINANCE = set(range(1, 7))


def shown(editor, project, panel):
    editor.files.show(project)
    widget = editor.panel(panel)
    QApplication.processEvents()
    return widget


def pinned(editor):
    return {p.room for p in editor.document.project.layout.placements if p.pinned}


@pytest.mark.parametrize("row", [0, 1], ids=["heading", "line"])
def test_in_the_room_list_p_pins_and_delete_sends_to_the_tray(editor, row):
    click_row(shown(editor, SOLVED, "rooms").table, row)
    assert "P pins the selection, Delete sends it to the tray" in editor.hint.text()
    press(editor, "P")
    assert pinned(editor) == FINANCE
    press(editor, "P")
    press(editor, "Del")
    project = editor.document.project
    assert project.groups == SOLVED.groups
    assert {room.id for room in project.unplaced} == FINANCE
    assert "Delete removes" in editor.hint.text() and "P pins" not in editor.hint.text()
    press(editor, "Del")
    assert FINANCE.isdisjoint(editor.document.project.rooms)
    assert editor.page.toast.text() == "Removed 6 rooms from the room list."


def test_other_letters_change_nothing_in_a_row_that_is_on_the_plan(editor):
    click_row(shown(editor, SOLVED, "rooms").table, 1)
    tool = editor.canvas.tool
    type_in(editor, "Toilets")
    assert editor.document.project == SOLVED and editor.canvas.tool is tool
    assert "Press Enter" in editor.page.toast.text()


def test_before_a_solve_a_name_is_typed_over_as_in_a_spreadsheet(editor):
    click_row(shown(editor, small_office(), "rooms").table, 1)
    assert editor.hint.text().startswith("Type over a cell")
    type_in(editor, "Print room\n")
    QApplication.processEvents()
    assert editor.document.project.rooms[1].name == "Print room"


def test_in_a_list_without_keys_of_its_own_they_act_on_the_plan(editor):
    problems = shown(editor, limit_group(SOLVED, "Finance", ["First"]), "problems")
    click_row(problems.list, 0)
    assert editor.focusWidget() is problems.list and editor.document.selection == FINANCE
    assert editor.hint.text().startswith("P pins the selection, Delete sends it to the tray")
    press(editor, "P")
    assert pinned(editor) == FINANCE
    press(editor, "P")
    press(editor, "Del")
    assert {room.id for room in editor.document.project.unplaced} == FINANCE


def test_a_field_and_the_list_of_rules_keep_delete_and_say_so(editor):
    rules = shown(editor, limit_group(SOLVED, "Finance", ["Ground"]), "rules")
    editor.document.select([1])
    click(rules.fields["max_aspect"])
    assert "tray" not in editor.hint.text()
    QTest.keyClick(editor.focusWidget(), Qt.Key_Delete)
    click_row(rules.own.list, 0)
    assert "Delete removes it" in editor.hint.text()
    press(editor, "Del")
    assert editor.document.project == SOLVED
    editor.canvas.setFocus()
    assert editor.hint.text() == editor.canvas.tool.hint


def test_another_panel_does_not_take_the_keys(editor):
    click_row(shown(editor, SOLVED, "rooms").table, 1)
    click(editor.side.buttons["solve"])
    assert editor.focusWidget() is editor.canvas and editor.hint.text() == editor.canvas.tool.hint


def test_undo_takes_back_what_was_just_entered_in_a_field(editor):
    rules = shown(editor, SOLVED, "rules")
    retype(rules.fields["max_aspect"], "4")
    press(editor, "Ctrl+Z")
    assert editor.document.project == SOLVED
    press(editor, "Ctrl+R")
    type_in(editor, "Legal\tOffice\t12\nHal")
    press(editor, "Ctrl+Z")
    assert "Legal" in editor.document.project.group_named and not editor.focusWidget().text()
    press(editor, "Ctrl+Z")
    assert editor.document.project == SOLVED
