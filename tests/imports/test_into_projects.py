"""What an import does to a project that already has rooms, floors and a layout."""

from dataclasses import replace

import pytest

from floorplanner_gui.edit.imports.changes import changes_between
from floorplanner_gui.edit.imports.plans import import_plan
from floorplanner_gui.edit.programme.room_list import change_group, change_room, set_numbers
from floorplanner_gui.files.cad import read_plan
from floorplanner_gui.files.tables import Choices, Table
from floorplanner_gui.model import Layout, Near, Placement, Rect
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


@pytest.fixture
def worked_on(project):
    """Room 1 has all that a planner can give a room, and more floor than it asks for."""
    first, *_, last = project.layout.placements
    pinned = first._replace(rect=Rect(0, 7000, 4000, 12_000), pinned=True)
    project = project.with_layout(Layout((pinned, last)))
    own = {"floors": ("Ground",), "min_width": 3000, "max_aspect": 2.0, "people": 2, "open": True}
    project = set_numbers(change_room(project, 1, name="Director", **own), {1: "G.01"})
    project = change_group(project, "Finance", colour="#123456", one_floor=True)
    rules = replace(project.rules, side_by_side=((1, 2),), near=(Near("Finance", "Design", 2),))
    return replace(project, rules=rules)


@pytest.mark.parametrize(
    ("group", "name", "area"),
    [
        ("Finance", "Director", 18),
        ("Finance", "Director", 11),
        ("Finance", "Head", 15),
        ("Finance", "Director's office", 18),
        ("Finance", "Directer", 18),
        ("Accounts", "Director", 18),
    ],
)
def test_a_resized_or_renamed_room_keeps_all_else(worked_on, group, name, area):
    rows = f"{group},Store,1,4\n{group},Office,1,15\n{group},{name},1,{area}\nDesign,Office,2,15"
    changed = revised(worked_on, HEADER + rows).project
    old = worked_on.rooms[1]
    needs = old.needs._replace(area=area)
    assert changed.rooms[1] == old._replace(group=group, name=name, needs=needs)
    assert changed.layout == worked_on.layout
    assert changed.rules == replace(worked_on.rules, near=(Near(group, "Design", 2),))
    kept = changed.group_named[group]
    assert (kept.colour, kept.one_floor) == ("#123456", True)


def test_a_pinned_room_that_is_now_too_small_holds_and_the_changes_are_listed(worked_on):
    rows = "Finance,Director,1,140\nFinance,Office,1,15\nDesign,Kitchen,2,8"
    changed, notes = revised(worked_on, HEADER + rows)
    assert (changed.rooms[1].number, changed.rules) == ("G.01", worked_on.rules)
    assert changed.layout.by_room[1] == worked_on.layout.by_room[1]
    assert list(map(str, changes_between(worked_on, changed))) == [
        "Removed: Office of Design, 15 m²",
        "Removed: Office of Design, 15 m², with its place",
        "Unfit: Director of Finance, is too small: it has 20.0 m² of 140.0 m²",
        "Resized: Director of Finance, 15 m² → 140 m²",
        "Added: 2 × Kitchen of Design, 8 m²",
    ]
    assert notes[0].startswith("2 rooms added, 2 removed, 1 resized, 1 as before.")


def test_the_rules_of_a_group_that_goes_are_named(worked_on):
    changed, notes = revised(worked_on, HEADER + "Design,Office,2,15\nLegal,Library,1,30")
    assert changed.rules.near == ()
    assert "“Finance”, whose rules are removed" in notes[1]


def listed_again(first, second):
    """For each room of the second list, its row in the first, or None if it is new."""
    before = revised(small_office(), first).project
    rows = {room: row for row, room in enumerate(before.rooms, 1)}
    return [rows.get(room) for room in revised(before, second).project.rooms]


@pytest.mark.parametrize(
    ("first", "second", "rows"),
    [
        (",A,Office,12|,A,Store,15", ",A,Office,15|,A,Store,18", [1, 2]),
        (",A,Lab,20|,A,Lab,50", ",A,Lab,55|,A,Lab,8|,A,Lab,22", [2, None, 1]),
        ("101,A,Office,12|102,A,Office,14", "101,A,Office,14|102,A,Office,12", [1, 2]),
        ("1,A,Office,12|2,A,Store,6", "1,A,Hall,40|2,A,Office,13|3,A,Store,7", [None, 1, 2]),
        ("101,A,Office,12|102,A,Store,6", "101,A,Studio,20|102,A,Store,6", [1, 2]),
        (",A,Lab 1,20|,A,Hall,9", ",A,Lab 2,30|,A,Hall,9", [None, 2]),
        (",A,Hall,9|,A,Archive,20|,B,Shop,7", ",A,Hall,9|,B,Shop,7|,B,Archive,25", [1, 3, 2]),
    ],
)
def test_rooms_are_told_by_number_then_name_then_area(first, second, rows):
    first, second = ("Room no.,Group,Name,m²\n" + t.replace("|", "\n") for t in (first, second))
    assert listed_again(first, second) == rows


def test_an_automatic_number_tells_no_room_and_gives_way_to_a_listed_one(project):
    project = replace(set_numbers(project, {1: "101", 2: "102"}), auto_numbered=(1, 2))
    rows = "101,Finance,Archive,40\n7,Finance,Office,15\n102,Finance,Office,15"
    changed = revised(project, "Room no.,Group,Name,m²\n" + rows).project
    assert {i: room.number for i, room in changed.rooms.items()} == {5: "101", 1: "7", 2: "001"}
    assert changed.auto_numbered == (2,)
    listed = [
        str(change) for change in changes_between(project, changed) if change.kind == "changed"
    ]
    assert listed == ["Changed: Office of Finance, now number 7"]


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
