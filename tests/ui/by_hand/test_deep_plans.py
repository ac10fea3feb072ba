"""The gestures of a free-form plan, by real mouse and key events."""

import pytest
from PySide6.QtCore import Qt, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from floorplanner_gui.edit.programme.room_list import add_line
from floorplanner_gui.edit.programme.rules import set_side_by_side
from floorplanner_gui.edit.rooms import doors
from floorplanner_gui.edit.rooms.deep import neighbourhood
from floorplanner_gui.edit.rooms.pins import set_pinned
from floorplanner_gui.review import review
from floorplanner_gui.ui.tools.rooms.relaying import Relayer
from tests.support.at_the_editor import CONTROL, SHIFT
from tests.support.by_hand import changed_rooms, deep_office, metres, office, rect_of

DEEP = deep_office()


@pytest.fixture
def deep(planner):
    planner.open(DEEP)
    return planner


def rest(planner):
    """Wait until the ghost has caught up with the pointer."""
    planner.qtbot.waitUntil(lambda: not planner.gesture.searching)
    planner.editor.repaint()


def test_the_ghost_shows_the_result_and_the_score_before_the_drop(deep):
    deep.carry(deep.room(2), deep.at(13.5, 12))
    rest(deep)
    shown = deep.gesture.ghost.project
    change = review(shown).walk - review(DEEP).walk
    assert deep.project == DEEP != shown
    assert deep.notes[1:3] == ["1 other room changes", f"Walk {change:+.2f} m".replace("-", "−")]
    deep.release(deep.at(13.5, 12))
    assert (deep.project, deep.steps) == (shown, 1)


def test_a_drop_before_the_search_has_ended_lands_all_the_same(deep):
    deep.drag(deep.room(2), deep.at(13.5, 12))
    assert rect_of(deep.project, 2) == metres(12, 9.5, 15, 14)


def test_an_annex_selects_its_room_by_click_and_by_box(deep):
    deep.click(deep.at(13, 12))
    assert deep.document.selection == {1}
    deep.drag(deep.at(5, 1), deep.at(18, 3))
    assert deep.document.selection == {1, 6}


def test_a_card_is_dropped_into_an_open_room_and_a_room_on_a_thumbnail(deep):
    deep.drag(deep.card(8), deep.at(7, 3))
    deep.drag(deep.room(6), deep.thumbnail("Upper"))
    assert changed_rooms(DEEP, deep.project) == {1, 6, 8}
    assert deep.project.layout.by_room[6].floor == "Upper"
    assert not review(deep.project).problems


def test_a_pair_moves_together_and_only_the_chosen_room_goes_to_the_tray(deep):
    deep.open(set_side_by_side(DEEP, 2, 3))
    deep.drag(deep.room(2), deep.at(12.5, 12))
    assert {2, 3} <= changed_rooms(DEEP, deep.project)
    deep.drag(deep.room(2), deep.middle(deep.tray))
    assert [room.id for room in deep.project.unplaced] == [2, 8]


def test_a_dragged_wall_snaps_to_the_grid_and_shows_both_areas(deep):
    deep.carry(deep.at(10.5, 12), deep.at(11.7, 12))
    rest(deep)
    assert deep.notes[0].startswith("Director · Sales: 27.0 m² of 18.0 m²")
    assert deep.notes[1].startswith("Open plan · Sales: 116.8 m² of 100.0 m²")
    deep.release(deep.at(11.7, 12))
    assert (rect_of(deep.project, 4).x1, deep.steps) == (12000, 1)


def test_a_room_is_drawn_new_or_from_the_tray(deep):
    deep.key(Qt.Key_R)
    deep.drag(deep.at(21.05, 2.05), deep.at(24.05, 7.95))
    assert rect_of(deep.project, 9) == metres(21, 2, 24, 8)
    deep.document.select([8])
    deep.click(deep.at(24, 2))
    deep.click(deep.at(27, 5))
    assert (rect_of(deep.project, 8), deep.steps) == (metres(24, 2, 27, 5), 2)


def test_escape_drops_a_rectangle_that_is_being_drawn(deep):
    deep.key(Qt.Key_R)
    deep.carry(deep.at(21, 2), deep.at(24, 8))
    deep.key(Qt.Key_Escape)
    deep.release(deep.at(24, 8))
    assert deep.steps == 0


def test_a_passage_is_drawn_moved_shortened_and_deleted(deep):
    deep.key(Qt.Key_C, SHIFT)
    deep.drag(deep.at(21, 1), deep.at(21, 14))
    assert deep.project.layout.passages[1].rect == metres(21, 2, 22.5, 14)
    deep.key(Qt.Key_V)
    deep.drag(deep.at(21.7, 6), deep.at(23.2, 6))
    assert rect_of(deep.project, 6).x1 == 22500
    deep.drag(deep.at(23.2, 13.9), deep.at(23.2, 11))
    assert deep.project.layout.passages[1].rect == metres(22.5, 2, 24, 11)
    deep.click(deep.at(23.2, 6))
    deep.key(Qt.Key_Delete)
    assert (deep.project.layout.passages, deep.steps) == (DEEP.layout.passages, 4)


def test_a_room_is_split_and_joined_again(deep):
    deep.key(Qt.Key_S, SHIFT)
    deep.click(deep.at(16.8, 5))
    assert {rect_of(deep.project, room).height for room in (6, 9)} == {3000}
    deep.key(Qt.Key_V)
    deep.click(deep.room(6), SHIFT)
    deep.key(Qt.Key_J)
    assert (deep.project.layout, deep.project.rooms) == (DEEP.layout, DEEP.rooms)
    assert "now asks for 24.0 m²" in deep.told[-1]


def test_a_door_is_dragged_to_another_wall_and_flipped(deep):
    deep.click(deep.room(5))
    x, y = doors.drawn_door(DEEP, 5).swing.centre
    deep.drag(deep.at(x / 1000, y / 1000), deep.at(3.1, 4))
    wall, via = doors.present_doorway(deep.project, 5)
    assert (doors.SIDES[wall.side], via, rect_of(deep.project, 5)) == ("east", 1, rect_of(DEEP, 5))
    deep.key(Qt.Key_H, SHIFT)
    assert deep.project.layout.by_room[5].door_flipped
    deep.choose(deep.menu(deep.room(5)), "Move the door to", "South wall")
    assert (deep.project.layout.by_room[5].via, deep.steps) == (None, 3)


def test_a_project_of_rows_says_why_it_has_no_such_tools(planner, monkeypatch):
    shown = []
    monkeypatch.setattr(planner.editor.workspace, "show_error", shown.append)
    planner.key(Qt.Key_R)
    assert "keeps its rooms in rows" in " ".join(shown + planner.told)
    assert planner.project == office()


@pytest.mark.parametrize(
    ("answer", "top", "steps"),
    [("Keep as pinned", 14000, 1), ("Follow the walls", 15500, 1), ("Cancel", 14000, 0)],
)
def test_moving_the_outer_wall_of_a_pinned_room_asks(deep, answer, top, steps):
    asked = []

    def reply():
        box = QApplication.activeModalWidget()
        asked.append(box.text())
        QTest.mouseClick(next(b for b in box.buttons() if b.text() == answer), Qt.LeftButton)

    deep.open(set_pinned(DEEP, [3], True))
    deep.key(Qt.Key_M)
    deep.carry(deep.at(23, 14), deep.at(23, 15.5))
    QTimer.singleShot(0, reply)
    deep.release(deep.at(23, 15.5))
    assert asked[0].startswith("Office of Sales is pinned")
    assert (rect_of(deep.project, 3).y1, deep.steps) == (top, steps)
    assert deep.project.layout.by_room[3].pinned
    if steps:
        assert rect_of(deep.project, 2).y1 == 15500
        assert "changed with the building" in deep.told[-1]


def test_the_selected_groups_are_solved_alone(deep):
    asked = []
    deep.document.solve_requested.disconnect()
    deep.document.solve_requested.connect(asked.append)
    deep.choose(deep.menu(deep.room(6)), "Solve the selected groups")
    deep.canvas.setFocus()
    deep.drag(deep.at(1, 15), deep.at(5, 12))
    deep.editor.activateWindow()
    QApplication.processEvents()
    deep.key(Qt.Key_F5, CONTROL)
    assert [request.rooms for request in asked] == [{6, 7, 8}, {2, 3}]


def test_the_solver_makes_space_where_no_quick_way_fits(deep, monkeypatch):
    # The solve ends with its first sound plan. The long limit is for a search yet to be compiled.
    monkeypatch.setattr(neighbourhood, "SECONDS", (280, 280, 280))
    project = add_line(DEEP, "Legal", 24, name="Library", daylight=False)
    deep.open(project)
    deep.carry(deep.card(9), deep.at(11, 3.5))
    rest(deep)
    assert deep.notes[-1].endswith("re-lay the rooms around")
    deep.release(deep.at(11, 3.5))
    deep.qtbot.waitUntil(lambda: not Relayer.of(deep.canvas).running, timeout=300_000)
    assert deep.project.layout.by_room[9].shape.overlap(DEEP.layout.by_room[1].shape)
    assert [room.id for room in deep.project.unplaced] == [8]
    assert (review(deep.project).problems, deep.steps) == ([], 1)
    assert deep.told[-1].endswith("made way.")
