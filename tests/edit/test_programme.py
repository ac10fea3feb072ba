from dataclasses import replace

import pytest

from floorplanner_gui.edit.names import unique_name
from floorplanner_gui.edit.programme import room_list, rules
from floorplanner_gui.files.project_file import dumps, loads
from floorplanner_gui.model import Alternative, InputError, Near, Needs
from tests.support.at_the_window import small_office
from tests.support.furnished import furnish


@pytest.fixture
def project():
    """Every part of it names rooms or groups."""
    project = furnish(small_office())
    project = rules.set_near(rules.set_side_by_side(project, 1, 7), "Finance", "Design", 2)
    project = room_list.set_numbers(project, {1: "0.01", 3: "0.03"})
    return replace(project, alternatives=(Alternative("First try", project.layout),))


def test_nothing_goes_on_naming_a_removed_group(project):
    left = room_list.remove_groups(project, ["Finance"])
    assert (left.rules.near, left.rules.side_by_side) == ((), ())
    assert {*left.layout.by_room} == {*left.alternatives[0].layout.by_room} == {*range(7, 13)}
    assert loads(dumps(left)) == left


def test_a_renamed_group_keeps_its_rules_and_places(project):
    renamed = room_list.rename_group(project, "Design", " Studio ")
    assert renamed.rules.near == (Near("Finance", "Studio", 2),)
    assert renamed.layout == project.layout
    for name in ("Finance", " "):
        with pytest.raises(InputError):
            room_list.rename_group(project, "Design", name)


def test_a_lower_count_takes_unplaced_rooms_first_and_pinned_ones_last(project):
    pinned = project.layout.by_room[6]._replace(pinned=True)
    project = project.with_layout(project.layout.with_placements([pinned]).without([2]))
    assert room_list.set_count(project, "Finance", 0, 5).groups[0].lines[0].ids == (1, 3, 4, 5, 6)
    assert room_list.set_count(project, "Finance", 0, 1).groups[0].lines[0].ids == (6,)


def test_a_higher_count_adds_new_rooms_without_numbers(project):
    line = room_list.set_count(project, "Finance", 0, 8).groups[0].lines[0]
    assert line.ids[-2:] == (13, 14) and line.numbers == ("0.01", "", "0.03", *[""] * 5)


def test_changing_one_room_gives_it_a_line_of_its_own(project):
    changed = room_list.change_room(project, 3, area=20.0)
    assert [line.ids for line in changed.groups[0].lines] == [(1, 2, 4, 5, 6), (3,)]
    assert changed.rooms[3] == project.rooms[3]._replace(needs=Needs(20.0))


def test_rooms_keep_their_places_in_another_group(project):
    moved = room_list.move_rooms_to_group(project, [1, 7], "Board")
    assert [group.count for group in moved.groups] == [5, 5, 2]
    assert moved.layout == project.layout and moved.rooms[1].number == "0.01"


def test_a_limit_splits_a_line_only_if_it_is_for_some_of_its_rooms(project):
    limited = rules.limit_rooms(project, [*range(1, 7), 8], ["First", "Ground"])
    assert [len(group.lines) for group in limited.groups] == [1, 2]
    assert limited.rooms[8].floors == ("Ground", "First") and limited.rooms[7].floors == ()


def test_a_pair_is_one_rule_in_either_order(project):
    assert rules.set_side_by_side(project, 7, 1).rules.side_by_side == ((7, 1),)
    assert rules.set_near(project, "Design", "Finance", None).rules.near == ()


@pytest.mark.parametrize(
    ("wanted", "expected"), [("Plan", "Plan 2"), ("Floor 9", "Floor 11"), ("Roof", "Roof")]
)
def test_a_new_name_is_the_next_in_its_series(wanted, expected):
    assert unique_name(wanted, {"Plan", "Floor 9", "Floor 10"}) == expected
