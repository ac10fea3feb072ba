from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QContextMenuEvent
from PySide6.QtWidgets import QApplication

from floorplanner_gui.ui.tools.rooms.walks import WalksOverlay
from tests.support.at_the_editor import ALT, CONTROL, SHIFT
from tests.support.by_hand import metres, office, rect_of


def pinned(planner):
    return {p.room for p in planner.project.layout.placements if p.pinned}


def test_arrow_keys_select(planner):
    selections = []
    for key, keys in (
        (Qt.Key_Right, Qt.NoModifier),
        (Qt.Key_Right, ALT),
        (Qt.Key_Right, ALT | SHIFT),
        (Qt.Key_G, SHIFT),
        (Qt.Key_A, CONTROL),
        (Qt.Key_Escape, Qt.NoModifier),
    ):
        planner.key(key, keys)
        selections.append(planner.document.selection)
    assert selections == [{1}, {2}, {2, 3}, {1, 2, 3}, {1, 2, 3, 4, 5}, set()]


def test_arrow_keys_move_swap_and_resize(planner):
    planner.click(planner.room(3))
    planner.key(Qt.Key_Right)
    assert rect_of(planner.project, 3) == metres(7.5, 0, 12.5, 4)
    planner.key(Qt.Key_Right, SHIFT)
    planner.key(Qt.Key_Right, CONTROL | SHIFT)
    assert rect_of(planner.project, 3) == metres(7.6, 0, 12.6, 4)
    planner.key(Qt.Key_Up, CONTROL)
    assert (rect_of(planner.project, 3).y0, rect_of(planner.project, 5).y0) == (6000, 0)
    assert planner.steps == 4


def test_a_refused_key_says_why(planner):
    planner.click(planner.room(1))
    planner.key(Qt.Key_Down)
    assert (planner.steps, planner.told) == (0, ["Cannot move room: there is no place that way"])


def test_keys_take_a_room_upstairs_to_the_tray_and_back(planner):
    planner.click(planner.room(1))
    planner.key(Qt.Key_PageUp, SHIFT)
    assert planner.project.layout.by_room[1].floor == planner.document.floor == "Upper"
    planner.key(Qt.Key_Delete)
    assert 1 not in planner.project.layout.by_room
    planner.tray.cards.setFocus()
    planner.key(Qt.Key_Right)
    planner.key(Qt.Key_Return)
    assert planner.project.layout.by_room[6].floor == "Upper"


def test_pins_for_a_room_a_group_and_a_floor(planner):
    planner.click(planner.room(1))
    planner.key(Qt.Key_P)
    assert pinned(planner) == {1}
    planner.key(Qt.Key_P, SHIFT)
    assert pinned(planner) == {1, 2, 3}
    planner.choose(planner.menu(planner.at(16, 5)), "Pin floor")
    assert pinned(planner) == {1, 2, 3, 4, 5}
    planner.editor.action("arrange.unpin_all").trigger()
    assert planner.project == office()


def test_keys_tidy_and_number(planner):
    planner.key(Qt.Key_T, SHIFT)
    assert planner.steps == 0
    assert planner.told[0].startswith("No room can close a gap.")
    planner.key(Qt.Key_T)
    assert rect_of(planner.project, 3).x1 == rect_of(planner.project, 5).x1 == 15000
    planner.key(Qt.Key_N)
    assert planner.project.rooms[3].number == "001"


def test_the_menu_moves_and_swaps_the_selection(planner):
    planner.click(planner.room(1))
    planner.choose(planner.menu(planner.at(19, 8)), "Bring Sales")
    assert rect_of(planner.project, 1) == metres(17.6, 6, 20, 11)
    planner.choose(planner.menu(planner.room(3)), "Swap with")
    assert (rect_of(planner.project, 1).y0, rect_of(planner.project, 3).y0) == (0, 6000)
    planner.choose(planner.menu(planner.room(2)), "Move to floor", "Upper")
    assert planner.project.layout.by_room[2].floor == "Upper"
    planner.choose(planner.menu(planner.room(2)), "Move to the tray")
    assert 2 not in planner.project.layout.by_room


def test_the_menu_of_places_gives_reasons(planner):
    menu = planner.menu(planner.room(5))
    planner.choose(menu, "Move to place")
    entries = QApplication.activePopupWidget().actions()
    assert [e.text().split("\t")[1] for e in entries if not e.isEnabled()] == ["8.0 m² short"]
    menu.close()


def test_the_menu_tidies_one_edge_and_restores_a_size(planner):
    planner.choose(planner.menu(planner.room(1)), "Tidy: share", "Row")
    assert (rect_of(planner.project, 3).x1, rect_of(planner.project, 5).x1) == (15000, 12000)
    planner.choose(planner.menu(planner.room(1)), "Restore")
    assert rect_of(planner.project, 1).area == 12


def test_the_menu_key_opens_the_menu_of_the_selection(planner):
    planner.click(planner.room(1))
    planner.click(planner.room(2), SHIFT)
    event = QContextMenuEvent(QContextMenuEvent.Keyboard, QPoint(5, 5), QPoint(5, 5))
    QApplication.sendEvent(planner.canvas, event)
    planner.choose(QApplication.activePopupWidget(), "Must be side by side")
    assert planner.project.rules.side_by_side == ((1, 2),)


def test_walks_are_drawn_to_the_group(planner):
    planner.click(planner.room(1))
    plain = planner.canvas.grab().toImage()
    planner.key(Qt.Key_W, SHIFT)
    assert [route.metres for route in WalksOverlay.of(planner.canvas).routes] == [3.5, 8]
    assert planner.canvas.grab().toImage() != plain
