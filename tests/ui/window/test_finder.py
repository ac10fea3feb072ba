import pytest

from floorplanner_gui.edit.programme.finding import find_rooms
from floorplanner_gui.edit.programme.room_list import change_room, set_numbers
from tests.support.at_the_window import click_row, press, small_office, type_in
from tests.support.furnished import furnish

NAMED = change_room(furnish(small_office(rooms=8)), 16, name="Büro <b>Süd</b>")
PROJECT = set_numbers(NAMED, {2: "1-07", 3: "10", 1: "110"})


@pytest.mark.parametrize(
    ("text", "rooms"),
    [
        ("buro", [16]), ("SÜD design", [16]), ("1.07", [2]), ("107", [2]), ("10", [3, 2, 1]),
        ("fin", list(range(1, 9))), ("office sud", []),
        ("office 07", [2]), (" ", []),
    ],
)  # fmt: skip
def test_rooms_are_found_by_name_number_or_group_and_the_likeliest_first(text, rooms):
    assert [room.id for room in find_rooms(PROJECT, text)] == rooms


def test_a_room_that_is_found_is_selected_on_its_floor(editor):
    editor.files.show(PROJECT)
    panel = editor.workspace.panel
    press(editor, "Ctrl+F")
    type_in(editor, "buro\n")
    assert (editor.document.selection, editor.document.floor) == ({16}, "First")
    assert editor.focusWidget() is editor.canvas and editor.page.finder.isHidden()
    assert editor.workspace.panel == panel and editor.document.project == PROJECT


def test_the_rooms_that_are_found_are_stepped_through_clicked_or_taken_together(editor):
    editor.files.show(PROJECT)
    finder = editor.page.finder
    press(editor, "Ctrl+F")
    type_in(editor, "finance")
    press(editor, "Down")
    assert editor.document.selection == {2} and finder.summary.text().startswith("8 rooms")
    press(editor, "Shift+Return")
    assert editor.document.selection == set(range(1, 9))
    press(editor, "Ctrl+F")
    click_row(finder.list, 3)
    assert editor.document.selection == {4} and finder.isHidden()
    press(editor, "Ctrl+F")
    type_in(editor, "canteen\n")
    assert finder.summary.text().startswith("No room")
    press(editor, "Esc")
    assert editor.document.selection == {4} and finder.isHidden()
