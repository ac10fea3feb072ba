"""What an import does to a project that already has rooms, floors and a layout."""

import pytest

from floorplanner_gui.edit.imports.plans import import_plan
from floorplanner_gui.files.cad import read_plan
from floorplanner_gui.files.tables import Choices, Table
from floorplanner_gui.model import Layout, Placement, Rect
from tests.imports.drawings import LAYERS, OFFICE, box, draw, dxf
from tests.support.at_the_window import small_office

HEADER = "Group,Name,Count,Area m²\n"
AS_IT_WAS = "Finance,Office,2,15\nDesign,Office,2,15"


@pytest.fixture
def project():
    """Two rooms of Finance and two of Design, side by side on the ground floor."""
    project = small_office(rooms=2)
    rects = (Rect(x, 7000, x + 3000, 12_000) for x in range(0, 12_000, 3000))
    placements = (Placement(room, "Ground", next(rects)) for room in project.rooms)
    return project.with_layout(Layout(tuple(placements)))


def revised(project, text, **options):
    return Table.from_text(text).read(Choices()).into(project, **options)


def test_the_same_list_changes_nothing(project):
    assert revised(project, HEADER + AS_IT_WAS).project == project
    in_feet = "Group,Name,Count,Area ft²\nFINANCE,Office,2,161.46\nDesign,Office,2,161.46"
    assert revised(project, in_feet).project == project


@pytest.mark.parametrize(
    ("rows", "rooms", "placed"),
    [
        ("Design,Office,2,15\nFinance,Store,1,6\nFinance,Office,3,15", 6, 4),
        ("Finance,Office,1,15\nDesign,Office,2,15", 3, 3),
        ("Finance,Office,2,18\nDesign,Office,2,15", 4, 2),
        ("Finance,Studio,2,15\nDesign,Office,2,15", 4, 4),
        ("Accounts,Office,2,15\nDesign,Office,2,15", 4, 4),
        ("Finance,Office,4,15", 4, 2),
    ],
)
def test_a_revised_list_keeps_the_placed_rooms_that_did_not_change(project, rows, rooms, placed):
    changed, notes = revised(project, HEADER + rows)
    assert (len(changed.rooms), len(changed.layout.placements)) == (rooms, placed)
    assert set(changed.layout.placements) <= set(project.layout.placements)
    assert f"Of 4 placed rooms, {placed} stay." in notes[0]


def test_of_alike_rooms_the_pinned_one_stays(project):
    first, second, *others = project.layout.placements
    pinned = second._replace(pinned=True)
    project = project.with_layout(Layout((first, pinned, *others)))
    changed = revised(project, HEADER + "Finance,Office,1,15").project
    assert changed.layout.placements == (pinned,)


def test_added_rooms_join_their_group(project):
    changed = revised(project, HEADER + "finance,Store,1,6", add=True).project
    assert [group.count for group in changed.groups] == [3, 2]
    assert changed.layout == project.layout


def test_floors_are_matched_or_reported(project):
    text = "Name,Area m²,Floor\nDesk,9,first\nHall,40,EG\nShed,5,Roof"
    changed, notes = revised(project, text)
    assert [room.floors for room in changed.rooms.values()] == [("First",), ("Ground",), ()]
    assert "no floor “Roof”" in " ".join(notes)
    free = revised(project, text, limit_floors=False).project
    assert not any(room.floors for room in free.rooms.values())


def test_floors_drawn_over_each_other_stay_so_and_share_their_stairs(project, tmp_path):
    set_back = OFFICE | {"OUTLINE": [box(4, 0, 40, 14)], "CORRIDOR": [box(4, 6, 40, 8)]}
    ground = read_plan(dxf(tmp_path / "ground.dxf"), LAYERS).plan
    top = read_plan(dxf(tmp_path / "top.dxf", lambda space: draw(space, set_back)), LAYERS).plan
    changed = import_plan(import_plan(project, ground).project, top, floor="Top").project
    assert [floor.plan for floor in changed.floors] == ["ground", "ground", "top"]
    assert Rect.around(changed.plan_of("Top").outline).x0 == 4000
    assert changed.plan_of("Top").stairs == changed.plan_of("Ground").stairs
