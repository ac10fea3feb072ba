"""Automatic room numbers follow the plan, and typed ones stay."""

import pytest

from floorplanner_gui.edit.programme.room_list import add_line, set_numbers
from floorplanner_gui.edit.rooms.numbering import number_rooms
from floorplanner_gui.review.numbering import renumbered
from floorplanner_gui.solve import Solution
from floorplanner_gui.ui.solving import job
from tests.support.at_the_editor import Planner
from tests.support.at_the_window import answering, press, wait_for_solver
from tests.support.by_hand import office


@pytest.fixture
def planner(editor, qtbot):
    planner = Planner(editor, qtbot, office())
    press(editor, "N")
    return planner


def numbers(project):
    return {room.id: room.number for room in project.rooms.values()}


def traded(project, first, second):
    a, b = (project.layout.by_room[room] for room in (first, second))
    places = [a._replace(room=second), b._replace(room=first)]
    return project.with_layout(project.layout.with_placements(places))


def test_a_room_that_is_dragged_away_is_renumbered_in_the_same_step(planner):
    before = numbers(planner.project)
    planner.drag(planner.room(1), planner.thumbnail("Upper"))
    after = numbers(planner.project)
    assert after.pop(1) == "101"
    assert sorted(filter(None, after.values())) == ["001", "002", "003", "004"]
    press(planner.editor, "Ctrl+Z")
    assert numbers(planner.project) == before


def test_after_a_solve_the_numbers_are_those_of_the_places(planner, monkeypatch):
    before = numbers(planner.project)
    monkeypatch.setattr(job, "solve", lambda project, *_: Solution(traded(project, 1, 3)))
    press(planner.editor, "F5")
    wait_for_solver(planner.qtbot, planner.editor)
    assert numbers(planner.project) == before | {1: before[3], 3: before[1]} != before
    assert planner.steps == 2


def test_a_typed_number_stays_until_it_is_cleared_or_all_are_renumbered(planner):
    planner.click(planner.room(1))
    field = planner.editor.panel("inspector").fields.number
    assert field.placeholderText() == f"{planner.project.rooms[1].number} (automatic)"
    planner.type_into(field, "A.7")
    planner.drag(planner.room(1), planner.thumbnail("Upper"))
    press(planner.editor, "N")
    assert planner.project.rooms[1].number == field.text() == "A.7"
    with answering("Replace") as asked:
        planner.editor.action("rooms.renumber").trigger()
    assert (planner.project.rooms[1].number, "1 typed number" in asked[0]) == ("101", True)
    press(planner.editor, "Ctrl+Z")
    assert set_numbers(planner.project, {1: ""}).rooms[1].number == "101"


def test_fixed_numbers_no_longer_follow_the_plan(planner):
    before = numbers(planner.project)
    planner.editor.action("rooms.fix_numbers").trigger()
    planner.drag(planner.room(1), planner.thumbnail("Upper"))
    assert planner.project.layout.by_room[1].floor == "Upper"
    assert numbers(planner.project) == before


def test_no_automatic_number_repeats_a_typed_one_and_new_rooms_join_in():
    project = number_rooms(set_numbers(office(), {5: "002"}))
    assert sorted(numbers(project).values()) == ["", "001", "002", "003", "004", "005"]
    assert project.rooms[5].number == "002" and renumbered(project) is project
    assert 7 in renumbered(add_line(project, "Sales", 9)).auto_numbered
