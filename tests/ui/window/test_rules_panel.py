from dataclasses import replace

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QComboBox, QLineEdit, QListWidget

from floorplanner_gui.edit.programme.room_list import add_line
from floorplanner_gui.edit.programme.rules import limit_group, limit_rooms, set_near
from floorplanner_gui.files.project_file import dumps, loads
from floorplanner_gui.model import SOUND_RULES, Near, Rules
from floorplanner_gui.ui.dialogs.rule_forms import FloorChoice
from tests.support.at_the_window import (
    answering,
    choose,
    click,
    click_button,
    click_row,
    press,
    retype,
    small_office,
)
from tests.support.furnished import furnish


@pytest.fixture
def panel(editor):
    editor.files.show(small_office())
    panel = editor.panel("rules")
    QApplication.processEvents()
    return panel


def add_rule(panel, text, answer="OK"):
    panel.own.add_menu.popup(QPoint())
    with answering(answer):
        choose(panel.own.add_menu, text)


def tick_the_top_floor(dialog):
    click_row(dialog.findChild(QListWidget), 0)
    click_button(dialog, "OK")


def test_every_rule_of_the_file_can_be_typed(editor, panel):
    typed = {
        "min_door": "1,2", "min_window": "4'", "partition": "10 cm", "max_aspect": "2.5",
        "floor_distance": "30", "floor_distance_power": "2", "min_width": "2,4",
        "passage_width": "150 cm", "max_escape": "35",
    }  # fmt: skip
    for name, text in typed.items():
        retype(panel.fields[name], text)
    for switch in panel.switches.values():
        click(switch, QPoint(8, switch.height() // 2))
    QTest.keyClick(panel.objective, Qt.Key.Key_Down)
    expected = Rules("proximity", 1200, 1219, 2.5, False, True, 30.0, 2.0, 100)
    newer = {"min_width": 2400, "passage_width": 1500, "max_escape": 35_000}
    assert editor.document.project.rules == replace(expected, **newer)
    for name in ("max_aspect", *newer):
        retype(panel.fields[name], "")
    assert editor.document.project.rules == replace(expected, max_aspect=None)
    editor.document.undo_stack.setIndex(0)
    assert panel.fields["min_door"].text() == "1 m" and panel.switches["grow_rooms"].isChecked()


@pytest.mark.parametrize("text", ["-1", "0", "0.5", "99", "1e400", "9999999", "wide"])
def test_whatever_is_typed_the_project_can_be_saved_and_opened(editor, panel, text):
    for field in panel.fields.values():
        retype(field, text)
    assert loads(dumps(editor.document.project)) == editor.document.project


def test_rooms_that_are_alike_can_be_told_apart_in_a_rule(panel):
    titles = []

    def read(dialog):
        rooms = dialog.findChild(QComboBox)
        titles.extend(map(rooms.itemText, range(rooms.count())))
        dialog.reject()

    add_rule(panel, "Two rooms side by side…", read)
    assert len(set(titles)) == 12


def test_rooms_that_break_a_rule_alike_share_a_line_that_selects_them(editor):
    project = furnish(small_office(rooms=8))
    upstairs = {p.room for p in project.layout.on("First")}
    assert {project.rooms[room].group for room in upstairs} == {"Design"}
    editor.files.show(limit_group(project, "Design", ["Ground"]))
    problems = editor.panel("problems")
    QApplication.processEvents()
    assert problems.list.item(0).text().endswith(f"({len(upstairs)} times)")
    assert problems.summary.text() == f"{len(upstairs)} problems."
    problems.list.setCurrentRow(0)
    assert editor.document.selection == upstairs


def test_the_planners_rules_are_added_listed_and_removed(editor, panel):
    def weigh(dialog):
        retype(dialog.findChild(QLineEdit), "0")
        assert dialog.isVisible()
        retype(dialog.findChild(QLineEdit), "2,5")

    editor.document.select([3, 9])
    add_rule(panel, "Limit a group to floors…", tick_the_top_floor)
    add_rule(panel, "Limit a room to floors…", tick_the_top_floor)
    add_rule(panel, "Keep a group on one floor…")
    add_rule(panel, "Two rooms side by side…")
    add_rule(panel, "Two groups near each other…", weigh)
    project, listed = editor.document.project, panel.own.list
    assert project.groups[0].floors == project.rooms[3].floors == ("First",)
    assert project.groups[0].one_floor and project.rules.side_by_side == ((3, 9),)
    assert project.rules.near == (Near("Finance", "Design", 2.5),)
    for _ in range(5):
        click(listed.viewport(), listed.visualItemRect(listed.item(0)).center())
        click(panel.own.remove_button)
    assert editor.document.project.rooms == small_office().rooms
    assert editor.document.project.rules == Rules() and listed.count() == 0


def test_the_near_term_is_shown_apart_from_the_scores(editor, panel):
    editor.files.show(furnish(small_office()))
    labels = editor.figures.labels
    before = labels["Walk"].text(), labels["Proximity"].text()
    assert not labels["Near"].isVisible()
    add_rule(panel, "Two groups near each other…")
    assert labels["Near"].isVisible()
    assert (labels["Walk"].text(), labels["Proximity"].text()) == before


def test_rules_that_contradict_each_other_are_named(editor, panel):
    project = limit_rooms(limit_group(small_office(), "Design", ["First"]), [7], ["Ground"])
    editor.document.apply("Limit", project)
    for label in (panel.own.conflicts, editor.page.guide.label):
        assert "limited to Ground, but its group to First" in label.text()


def test_feet_read_back_as_they_were_typed(editor, panel):
    editor.action("units.imperial").trigger()
    for name in ("min_door", "passage_width", "floor_distance"):
        retype(panel.fields[name], "28'")
        assert panel.fields[name].text() == "28'-0\""


def test_a_dialog_shows_the_rule_of_whatever_is_chosen_in_it_and_ok_keeps_that(editor, panel):
    project = limit_rooms(limit_rooms(small_office(), [3], ["Ground"]), [2], ["First"])
    project = limit_group(add_line(project, "Legal", 9), "Design", ["First"])
    editor.files.show(project := set_near(project, "Legal", "Finance", 1.125))
    seen = []

    def choose_the_next(dialog):
        QTest.keyClick(dialog.findChildren(QComboBox)[-1], Qt.Key.Key_Down)
        floors = dialog.findChild(FloorChoice)
        seen.append(floors.floors() if floors else dialog.findChild(QLineEdit).text())
        click_button(dialog, "OK")

    for rule in (
        "Limit a room to floors…",
        "Limit a group to floors…",
        "Two groups near each other…",
    ):
        add_rule(panel, rule, choose_the_next)
    assert seen == [["Ground"], ["First"], "1.1250"]
    assert editor.document.project == project and not editor.document.undo_stack.count()


def test_a_new_project_has_the_sound_rules(editor, panel):
    press(editor, "Ctrl+N")
    assert editor.document.project.rules == SOUND_RULES and editor.document.project.guid
    assert not panel.offer.isVisible() and not editor.files.modified


def test_an_old_project_keeps_its_rules_until_one_click_takes_up_the_new(editor, panel):
    old = furnish(add_line(small_office(), "Design", 5, name="Booth"))
    editor.files.show(old)
    assert editor.document.project.rules == Rules() and panel.offer.isVisible()
    assert "one is too narrow" in editor.page.guide.label.text()
    click_button(editor.page.guide, "Use sound rules")
    assert editor.document.project.rules == SOUND_RULES and not panel.offer.isVisible()
    press(editor, "Ctrl+Z")
    assert editor.document.project == old
