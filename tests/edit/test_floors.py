from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from floorplanner_gui.edit.building import floors
from floorplanner_gui.edit.programme.rules import limit_group, limit_rooms
from floorplanner_gui.files.project_file import dumps, loads
from floorplanner_gui.model import Alternative, InputError, Project
from tests.support.at_the_window import small_office
from tests.support.furnished import furnish

PLACED = furnish(limit_rooms(limit_group(small_office(8), "Finance", ["Ground"]), [16], ["First"]))
PROJECT = replace(PLACED, alternatives=(Alternative("First try", PLACED.layout),))
EDITS = (
    lambda project, floor: floors.add_floor(project),
    floors.duplicate_floor,
    floors.own_plan,
    lambda project, floor: floors.share_plan(project, floor, project.plans[-1].name),
    lambda project, floor: floors.rename_floor(project, floor, f"{floor} a{len(dumps(project))}"),
    lambda project, floor: floors.move_floor(project, floor, 0),
    lambda project, floor: floors.remove_floor(floors.add_floor(project), floor),
)


@given(st.lists(st.tuples(st.sampled_from(EDITS), st.integers(0, 9)), max_size=6))
def test_any_edits_of_the_stack_leave_a_project_that_opens_again(steps):
    project = PROJECT
    for edit, level in steps:
        project = edit(project, project.floors[level % len(project.floors)].name)
    assert loads(dumps(project)) == project
    assert project.rooms.keys() == PROJECT.rooms.keys()
    assert {floor.plan for floor in project.floors} == project.plan_named.keys()


def test_a_renamed_floor_keeps_its_rooms_and_limits():
    renamed = floors.rename_floor(PROJECT, "Ground", "Lobby")
    assert renamed.groups[0].floors == ("Lobby",)
    for layout in (renamed.layout, renamed.alternatives[0].layout):
        assert [p.rect for p in layout.on("Lobby")] == [p.rect for p in PLACED.layout.on("Ground")]


def test_the_last_floor_stays():
    with pytest.raises(InputError, match="at least one floor"):
        floors.remove_floor(Project(), "Ground floor")
