from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from floorplanner_gui.edit.building import floors
from floorplanner_gui.edit.building.shapes import Shape
from floorplanner_gui.edit.building.walls import move_shape
from floorplanner_gui.edit.programme.rules import limit_group, limit_rooms
from floorplanner_gui.files.project_file import dumps, loads
from floorplanner_gui.model import (
    Alternative,
    DimensionLine,
    Drafting,
    Footprint,
    Grid,
    InputError,
    Passage,
    Project,
    Rect,
    TextNote,
    Vacant,
)
from tests.support.at_the_window import small_office
from tests.support.furnished import furnish

PLACED = furnish(limit_rooms(limit_group(small_office(8), "Finance", ["Ground"]), [16], ["First"]))
LAYOUT = replace(
    PLACED.layout,
    passages=tuple(Passage(f.name, Rect(18_000, 0, 19_200, 5000)) for f in PLACED.floors),
    vacant=tuple(
        Vacant(f.name, Footprint(Rect(0, 7000, 3000, 12_000), (Rect(3000, 7000, 4000, 9000),)))
        for f in PLACED.floors
    ),
)
PLAN = replace(
    PLACED.plans[0],
    columns=(Rect(9800, 0, 10_200, 400),),
    windows=(Rect(5000, 0, 9000, 0),),
    grid=Grid(1219.2, (100, 0)),
    drafting=Drafting(
        (TextNote("Yard", (0, -2000)),), (DimensionLine((0, 0), (20_000, 0), -900),), 30, (1, 2)
    ),
)
PROJECT = replace(
    floors.set_height(PLACED.with_plan(PLAN), ["Ground", "First"], 3600),
    layout=LAYOUT,
    alternatives=(Alternative("First try", LAYOUT),),
)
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
    assert {floor.height for floor in project.floors} == {3600}
    assert all(replace(plan, name=PLAN.name) == PLAN for plan in project.plans)
    for layout in (project.layout, project.alternatives[0].layout):
        furnished = set(layout.by_floor)
        assert {p.floor for p in layout.passages} == {v.floor for v in layout.vacant} == furnished


def test_a_renamed_floor_keeps_its_rooms_and_limits():
    renamed = floors.rename_floor(PROJECT, "Ground", "Lobby")
    assert renamed.groups[0].floors == ("Lobby",)
    for layout in (renamed.layout, renamed.alternatives[0].layout):
        assert [p.rect for p in layout.on("Lobby")] == [p.rect for p in PLACED.layout.on("Ground")]


def test_a_building_that_is_moved_takes_along_all_that_is_in_it():
    first, *others = LAYOUT.placements
    first = first._replace(annexes=(Rect(0, 0, 1000, 1000),))
    project = PROJECT.with_layout(replace(LAYOUT, placements=(first, *others)))
    moved = move_shape(project, "Ground", Shape("outline"), (500, 70))
    (plan,), kept = moved.plans, moved.alternatives[0].layout
    assert (plan.columns[0][:2], plan.windows[0][:2]) == ((10_300, 70), (5500, 70))
    assert (plan.grid.origin, plan.drafting.north_at) == ((600, 70), (501, 72))
    assert (plan.drafting.notes[0].at, plan.drafting.dimensions[0].start) == (
        (500, -1930),
        (500, 70),
    )
    assert moved.layout.placements[0].annexes == (Rect(500, 70, 1500, 1070),)
    assert (kept.passages[1].rect.x0, kept.vacant[1].shape.annexes[0].x0) == (18_500, 3500)
    assert move_shape(moved, "Ground", Shape("outline"), (-500, -70)) == project


def test_the_last_floor_stays():
    with pytest.raises(InputError, match="at least one floor"):
        floors.remove_floor(Project(), "Ground floor")
