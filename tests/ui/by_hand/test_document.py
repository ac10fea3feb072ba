import pytest

from floorplanner_gui.edit.programme.room_list import add_line, change_room, remove_rooms
from floorplanner_gui.edit.programme.rules import limit_group
from floorplanner_gui.edit.rooms.moving import swap, to_tray
from floorplanner_gui.solve import Request
from floorplanner_gui.ui.document import Document
from tests.support.by_hand import office


@pytest.fixture
def document(qapp):
    opened = Document(office())
    opened.heard = []
    opened.told.connect(opened.heard.append)
    return opened


def test_an_edit_that_changes_nothing_is_no_step(document):
    document.apply("Nothing", office())
    assert document.undo_stack.count() == 0


def test_steps_with_the_same_merge_object_become_one(document):
    first, second = object(), object()
    for room, merge in ((1, first), (2, first), (3, second)):
        document.apply("Solve", to_tray(document.project, [room]), merge)
    assert document.undo_stack.count() == 2


def test_a_change_takes_in_its_own_solve_and_not_the_next(document):
    document.apply_and_solve("Restack", to_tray(office(), [1]), Request())
    own, later = object(), object()
    for room, merge in ((2, own), (3, own), (4, later)):
        document.apply("Solve", to_tray(document.project, [room]), merge)
    document.undo_stack.undo()
    assert (document.undo_stack.undoText(), document.undo_stack.count()) == ("Restack", 2)


def test_a_new_problem_is_told_once(document):
    document.apply("Limit", limit_group(office(), "Sales", ["Upper"]))
    document.apply("Swap", swap(document.project, 1, 2))
    assert document.heard == [
        "Room 1 of Sales is on Lower, outside its limit of floors, "
        "and 2 more in the list of problems."
    ]


def test_one_undo_brings_back_the_rooms_that_a_change_sent_to_the_tray(document):
    document.apply("Enlarge", change_room(office(), 1, area=70))
    assert "in the tray" in document.heard[0]
    document.undo_stack.undo()
    assert document.project == office()


def test_a_removed_room_leaves_the_selection(document):
    document.select([1, 2])
    document.apply("Remove", remove_rooms(office(), [1]))
    assert document.selection == {2}


def test_a_project_too_large_to_open_again_is_refused(document):
    document.apply("Add", add_line(office(), "Sales", 10, 30_000))
    assert document.project == office()
    assert "the limit is" in document.heard[0]
