import pytest
from PySide6.QtCore import QPointF, Qt

from floorplanner_gui.edit.programme.room_list import set_count
from floorplanner_gui.edit.rooms.pins import set_pinned
from floorplanner_gui.review import review
from floorplanner_gui.ui.tools.rooms.callout import Callout
from tests.support.at_the_editor import ALT, SHIFT
from tests.support.by_hand import RING, drop, metres, office, rect_of


def test_a_drag_along_an_edge_is_one_undo_step(planner):
    planner.drag(planner.room(1), planner.at(6.9, 2))
    assert [rect_of(planner.project, room).x0 for room in (2, 1, 3)] == [0, 4000, 7000]
    assert planner.steps == 1
    planner.key(Qt.Key_Z, Qt.ControlModifier)
    assert planner.project == office()


def test_a_drag_to_another_edge_shows_its_result_and_score_first(planner):
    planner.carry(planner.room(3), planner.at(4, 8))
    ghost, notes = planner.gesture.ghost.project, planner.notes
    assert planner.project == office()
    planner.release(planner.at(4, 8))
    assert planner.project == ghost
    assert rect_of(ghost, 3) == metres(4, 6, 8, 11)
    assert f"Walk +{review(ghost).walk - review(office()).walk:.2f} m" in notes


def test_a_drag_into_a_corner(planner):
    planner.open(drop(office(RING), [3], 12, 2))
    planner.drag(planner.room(3), planner.at(22.5, 18.5))
    assert rect_of(planner.project, 3).overlap(metres(20, 16, 24, 20)) == 16


def test_only_places_with_space_light_up(planner):
    planner.carry(planner.room(5), planner.at(15, 8))
    planner.qtbot.waitUntil(lambda: planner.gesture.lights.complete)
    assert planner.gesture.lights.floors["Lower"].places == [metres(0, 6, 20, 11)]
    spot = planner.editor.mapFromGlobal(planner.at(19.6, 8)).toPoint()
    red, green, blue, _ = planner.editor.grab().toImage().pixelColor(spot).getRgb()
    assert green > max(red, blue) + 5


def test_a_full_edge_says_why_and_a_drop_there_changes_nothing(planner):
    planner.carry(planner.room(5), planner.at(16, 2))
    assert planner.notes[-1] == "8.0 m² short"
    planner.release(planner.at(16, 2))
    assert (planner.project, planner.steps) == (office(), 0)
    assert planner.told == ["Not moved: 8.0 m² short"]


def test_escape_in_mid_drag_aborts(planner):
    planner.carry(planner.room(3), planner.at(16, 8))
    planner.key(Qt.Key_Escape)
    planner.move(planner.at(15, 8))
    planner.release(planner.at(15, 8))
    assert (planner.project, planner.steps, planner.gesture) == (office(), 0, None)
    assert not any(callout.isVisible() for callout in planner.editor.findChildren(Callout))


def test_an_undo_in_mid_drag_ends_the_drag(planner):
    planner.drag(planner.room(3), planner.at(16, 2))
    planner.carry(planner.room(1), planner.at(16, 8))
    planner.document.undo_stack.undo()
    planner.release(planner.at(16, 8))
    assert planner.project == office()


def test_a_room_brought_back_leaves_no_undo_step(planner):
    planner.carry(planner.room(2), planner.at(16, 8))
    planner.release(planner.room(2))
    assert planner.steps == 0


def test_a_drop_on_a_room_swaps(planner):
    planner.carry(planner.room(3), planner.room(4))
    planner.qtbot.waitUntil(lambda: "Swap with Legal · 20 m²" in planner.notes)
    planner.release(planner.room(4))
    assert rect_of(planner.project, 3) == rect_of(office(), 4)
    assert rect_of(planner.project, 4) == rect_of(office(), 3)


def test_a_quick_drop_on_a_room_swaps_too(planner):
    planner.drag(planner.room(1), planner.room(3))
    assert [rect_of(planner.project, room).x0 for room in (3, 2, 1)] == [0, 5000, 9000]


def test_a_drop_on_another_floor_in_the_view_of_all_floors(planner):
    planner.canvas.set_view(all_floors=True)
    planner.drag(planner.room(1), planner.at(10, 8, "Upper"))
    assert planner.project.layout.by_room[1].floor == planner.document.floor == "Upper"


def test_hovering_over_a_thumbnail_shows_its_floor_and_the_drag_goes_on(planner):
    planner.carry(planner.room(1), planner.thumbnail("Upper"))
    planner.qtbot.waitUntil(lambda: planner.document.floor == "Upper")
    planner.move(planner.at(19, 8))
    planner.release(planner.at(19, 8))
    assert planner.project.layout.by_room[1][1:3] == ("Upper", metres(17.6, 6, 20, 11))
    assert planner.steps == 1


def test_a_drop_on_a_thumbnail_finds_a_place_on_that_floor(planner):
    planner.drag(planner.room(1), planner.thumbnail("Upper"))
    assert planner.project.layout.by_room[1].floor == "Upper"


def test_a_drop_on_a_side_panel_changes_nothing(planner):
    planner.drag(planner.room(1), planner.middle(planner.editor.side))
    assert planner.steps == 0


def test_the_view_scrolls_while_a_room_is_held_at_its_border(planner):
    planner.canvas.zoom(2)
    before = planner.at(0, 0).x()
    border = QPointF(planner.canvas.width() - 3, 200)
    planner.carry(planner.room(3), planner.canvas.mapToGlobal(border))
    planner.qtbot.waitUntil(lambda: planner.at(0, 0).x() < before - 20)
    planner.key(Qt.Key_Escape)


def test_a_wall_drag_shows_live_figures_and_a_short_room_in_red(planner):
    planner.carry(planner.at(3, 2), planner.at(4, 2))
    first, second = planner.gesture.callout.notes[:2]
    assert (first.text, first.colour) == ("Sales: 16.0 m² of 12.0 m², 4.00 m wide", "ink")
    assert (second.text, second.colour) == ("Sales: 12.0 m² of 16.0 m², 3.00 m wide", "problem")
    spot = planner.canvas.mapFromGlobal(planner.at(6.5, 1)).toPoint()
    red, green, blue, _ = planner.canvas.grab().toImage().pixelColor(spot).getRgb()
    assert red > max(green, blue) + 40
    planner.release(planner.at(4, 2))
    assert (rect_of(planner.project, 2).area, planner.steps) == (12, 1)
    assert "is too small" in planner.told[-1]
    assert planner.editor.side.buttons["problems"].count == 1


def test_alt_frees_a_wall_from_its_steps_and_escape_puts_it_back(planner):
    planner.carry(planner.at(12, 2), planner.at(13.02, 2), ALT)
    assert rect_of(planner.gesture.ghost.project, 3).x1 == pytest.approx(13020, abs=5)
    planner.key(Qt.Key_Escape)
    planner.release(planner.at(13, 2))
    assert planner.steps == 0


def test_shift_clicks_select_several_and_they_move_together(planner):
    planner.click(planner.room(1))
    for room in (2, 3, 3):
        planner.click(planner.room(room), SHIFT)
    assert planner.document.selection == {1, 2}
    planner.drag(planner.room(2), planner.at(16, 8))
    assert [rect_of(planner.project, room).y0 for room in (1, 2, 3)] == [6000, 6000, 0]
    assert planner.steps == 1


def test_a_box_selects_what_it_touches_and_escape_takes_it_back(planner):
    planner.drag(planner.at(5, 5), planner.at(1, 3))
    assert planner.document.selection == {1, 2}
    planner.drag(planner.at(1, 5), planner.at(2, 7), SHIFT)
    assert planner.document.selection == {1, 2, 4}
    planner.carry(planner.at(9, 5), planner.at(10, 7))
    assert planner.document.selection == {5}
    planner.key(Qt.Key_Escape)
    assert planner.document.selection == {1, 2, 4}


def test_a_double_click_selects_the_group_and_it_moves_as_one(planner):
    planner.double_click(planner.room(2))
    assert planner.document.selection == {1, 2, 3}
    planner.drag(planner.room(2), planner.thumbnail("Upper"))
    assert [p.room for p in planner.project.layout.on("Upper")] == [1, 2, 3]


def test_a_pinned_room_stays_and_says_so(planner):
    planner.open(set_pinned(office(), [3], True))
    planner.drag(planner.room(3), planner.at(16, 8))
    assert planner.steps == 0
    assert "is pinned" in planner.told[-1]


def test_rooms_are_dragged_out_of_the_tray_and_into_it(planner):
    planner.drag(planner.card(6), planner.at(19, 8))
    assert rect_of(planner.project, 6) == metres(16, 6, 20, 11)
    assert not planner.tray.cards.stacks.rows
    planner.drag(planner.room(1), planner.middle(planner.tray))
    assert planner.tray.cards.stacks.rows == [(1,)]
    assert planner.steps == 2


def test_escape_aborts_a_drag_from_the_tray(planner):
    planner.carry(planner.card(6), planner.at(16, 8))
    planner.key(Qt.Key_Escape)
    planner.move(planner.at(15, 8))
    planner.release(planner.at(15, 8))
    assert (planner.steps, planner.gesture) == (0, None)


def test_a_whole_plan_is_made_from_the_tray(planner):
    planner.open(set_count(office(RING), "Sales", 0, 4))
    planner.drag(planner.card(1), planner.at(12, 2), SHIFT)
    assert len(planner.project.layout.placements) == 4
    planner.drag(planner.card(5), planner.at(1, 19))
    planner.drag(planner.card(2), planner.thumbnail("Upper"))
    for room in planner.project.unplaced:
        planner.double_click(planner.card(room.id))
    assert not planner.project.unplaced
    assert not review(planner.project).problems
