from dataclasses import replace

import pytest
from PySide6.QtCore import QPointF, Qt, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from floorplanner_gui.drawing.look import ColourBy
from floorplanner_gui.edit.programme.room_list import change_room
from floorplanner_gui.edit.programme.rules import limit_group, limit_rooms
from floorplanner_gui.edit.rooms import alternatives
from floorplanner_gui.edit.rooms.moving import swap
from floorplanner_gui.edit.rooms.partitions import resize
from floorplanner_gui.files.report import report_entry
from floorplanner_gui.model import Needs, Room, Units
from floorplanner_gui.review import review
from tests.support.at_the_editor import SHIFT
from tests.support.by_hand import BAR, drop, metres, office, rect_of

ODD = "=1+1 <b>Büro</b> & 研究"


def texts(view):
    return [view.item(row).text() for row in range(view.count())]


def test_a_click_on_a_room_brings_up_the_inspector(planner):
    planner.editor.panel("solve")
    planner.click(planner.room(2))
    assert planner.editor.workspace.panel == "inspector"
    fields = planner.editor.panel("inspector").fields
    shown = [field.text() for field in (fields.asked, fields.given, fields.width, fields.depth)]
    assert shown == ["16 m²", "16 m²", "4 m", "4 m"]


def test_the_inspector_edits_a_room(planner):
    planner.click(planner.room(4))
    panel = planner.editor.panel("inspector")
    fields = panel.fields
    planner.type_into(fields.name, "Post & print")
    planner.type_into(fields.number, "G.04")
    planner.type_into(fields.asked, "25")
    assert rect_of(planner.project, 4).area == 25
    planner.type_into(fields.given, "27,5")
    assert fields.width.text() == "5.5 m"
    planner.type_into(fields.width, "600 cm")
    assert rect_of(planner.project, 4) == metres(0, 6, 6, 11)
    QTest.keyClick(fields.door, Qt.Key_Home)
    QTest.keyClick(panel.group, Qt.Key_Up)
    assert planner.project.rooms[4] == Room(4, "Sales", "Post & print", Needs(25), (), "G.04")
    assert planner.project.rooms[6] == office().rooms[6]
    assert (planner.project.layout.by_room[4].door, planner.steps) == (0, 7)


def test_the_inspector_refuses_what_does_not_fit_and_shows_the_old_value(planner):
    planner.click(planner.room(1))
    fields = planner.editor.panel("inspector").fields
    planner.type_into(fields.given, "50")
    assert (fields.given.text(), planner.told) == ("12 m²", ["Cannot resize room: 6.0 m² short"])
    planner.type_into(fields.asked, "0")
    assert (fields.asked.text(), planner.steps) == ("12 m²", 0)


def test_a_room_that_no_longer_fits_goes_to_the_tray_and_the_user_is_told(planner):
    planner.click(planner.room(1))
    planner.type_into(planner.editor.panel("inspector").fields.asked, "60")
    assert planner.project.layout == office().layout.without([1])
    assert "no longer fits and is in the tray" in planner.told[-1]


def test_a_name_being_typed_goes_to_its_own_room_when_another_is_clicked(planner):
    planner.click(planner.room(1))
    name = planner.editor.panel("inspector").fields.name
    name.setFocus()
    QTest.keyClicks(name, "Desk")
    planner.click(planner.room(2))
    assert [planner.project.rooms[room].name for room in (1, 2)] == ["Desk", ""]


def test_the_inspector_keeps_text_as_text_and_follows_the_units(planner):
    planner.open(change_room(office(), 1, name=ODD))
    planner.click(planner.room(1))
    planner.document.set_units(Units.IMPERIAL)
    title = planner.editor.panel("inspector").title
    assert (title.text(), title.textFormat()) == (f"{ODD} · Sales · 129 ft²", Qt.PlainText)


def test_a_suggestion_is_shown_by_pointing_and_made_by_a_click(planner):
    planner.open(drop(office(), [1], 19, 8))
    before, suggestions = planner.project, planner.editor.panel("inspector").suggestions
    planner.click(planner.room(1))
    planner.qtbot.waitUntil(lambda: not suggestions.searching)
    best = suggestions.found[0]
    assert f"Walk −{best.gain:.2f} m" in texts(suggestions.list)[0]
    planner.move(planner.item(suggestions.list, 0))
    assert (planner.document.shown, planner.project) == (best.project, before)
    planner.click(planner.item(suggestions.list, 0))
    assert review(planner.project).walk == pytest.approx(review(before).walk - best.gain)


def test_the_problems_are_those_of_the_report_and_a_click_shows_the_room(planner):
    project = resize(drop(office(), [6], 5, 2, "Upper"), 6, 10)
    planner.open(limit_rooms(limit_group(project, "Sales", ["Lower"]), [1], ["Upper"]))
    panel = planner.editor.panel("problems")
    listed = texts(panel.list)
    assert listed == [problem["message"] for problem in report_entry(planner.project)["problems"]]
    assert len(listed) == planner.editor.side.buttons["problems"].count == 3
    planner.click(planner.item(panel.list, 1))
    assert (planner.document.floor, planner.document.selection) == ("Upper", {6})
    planner.editor.action("arrange.restore_size").trigger()
    assert len(texts(panel.list)) == 2


def test_a_click_on_a_fault_of_the_plan_shows_its_place(planner):
    planner.open(office().with_plan(replace(BAR, corridors=(metres(0, 4, 30, 6).ring,))))
    panel, shown = planner.editor.panel("problems"), []
    planner.document.reveal_requested.connect(lambda _floor, rect: shown.append(rect))
    planner.click(planner.item(panel.list, 0))
    assert "outside the outline" in texts(panel.list)[0]
    assert shown[-1] == metres(22, 4, 30, 6)


def test_the_figures_of_the_groups(planner):
    panel = planner.editor.panel("groups")
    assert panel.figures.rows[0] == ("Sales", 48, 1, pytest.approx(16 / 3), 8, 0)
    planner.click(planner.item(panel.table, 1))
    assert planner.document.highlighted_group == "Legal"
    header = panel.table.horizontalHeader()
    title = QPointF(header.sectionViewportPosition(1) + header.sectionSize(1) / 2, 8)
    planner.click(header.mapToGlobal(title))
    assert [row.area for row in panel.figures.rows] == [60, 48]
    QTest.keyClick(panel.colouring, Qt.Key_Down)
    assert planner.canvas.look.colour_by is ColourBy.WALK


def test_a_plan_is_kept_under_a_name_and_used_again(planner):
    def name_it():
        dialog = QApplication.activeModalWidget()
        QTest.keyClicks(dialog.focusWidget(), "First")
        QTest.keyClick(dialog, Qt.Key_Return)

    panel = planner.editor.panel("alternatives")
    QApplication.processEvents()
    QTimer.singleShot(0, name_it)
    planner.click(planner.middle(panel.keep))
    planner.drag(planner.room(3), planner.room(4))
    assert texts(panel.list)[0].split("\n")[::2] == ["First", "2 rooms elsewhere · 1 unplaced"]
    planner.click(planner.middle(panel.use))
    assert planner.project.layout == office().layout
    planner.click(planner.middle(panel.delete))
    assert planner.project == office()


def test_two_alternatives_are_compared_side_by_side(planner):
    other = drop(swap(office(), 3, 4), [1], 5, 2, "Upper")
    planner.open(alternatives.keep_all(office(), [office().layout, other.layout]))
    panel = planner.editor.panel("alternatives")
    planner.click(planner.item(panel.list, 0))
    planner.click(planner.item(panel.list, 1), SHIFT)
    planner.click(planner.middle(panel.compare))
    dialog = QApplication.activeModalWidget()
    left, right = dialog.sides
    assert left.canvas.look.moved == right.canvas.look.moved == {1, 3, 4}
    assert f"{review(other).walk:.1f} m" in right.scores.text()
    assert dialog.summary.text().startswith("3 rooms moved · Walk +")
    planner.click(planner.item(dialog.moved, 0))
    assert (left.document.floor, right.document.floor) == ("Lower", "Upper")
    planner.click(planner.middle(right.use))
    assert planner.project.layout == other.layout


def test_a_comparison_starts_without_marks_if_most_rooms_moved(planner):
    other = drop(office(), range(1, 6), 10, 2, "Upper")
    planner.open(alternatives.keep_all(office(), [other.layout]))
    planner.editor.action("arrange.compare").trigger()
    dialog = QApplication.activeModalWidget()
    assert not dialog.sides[1].canvas.look.moved
    QTest.keyClick(dialog.marks, Qt.Key_Space)
    assert dialog.sides[1].canvas.look.moved == {1, 2, 3, 4, 5}
    dialog.reject()


def test_the_stacking_chart_lists_the_limits(planner):
    limits = planner.editor.panel("stacking").limits
    assert not limits.isVisible()
    planner.document.apply("Limit", limit_group(office(), "Sales", ["Lower"]))
    assert limits.isVisible()
    assert limits.text().startswith("Sales is limited to Lower.")
