from dataclasses import replace

import pytest

from floorplanner_gui.review import review, rule_conflicts, unplaced_reasons
from tests.support.sketches import gallery, inner, placed, plan, project, with_group

HALL = plan((0, 0, 20, 10), (4, 4, 16, 6), blocked=[(10, 6, 12, 10)])
"""Four corners of 4 by 4 m."""
LONG = gallery(10)


def kinds(building):
    return [problem.kind for problem in review(building).problems]


@pytest.mark.parametrize(
    ("room", "where", "rules", "expected"),
    [
        (12, (5, 0, 8, 4), {}, []),
        (12, (5, 0, 7.99, 4), {}, ["small"]),
        (12, (5, 0, 8, 4), {"partition": 100}, ["small"]),
        (12, (5, 0, 8.1, 4), {"partition": 100}, []),
        (12, (9, 6, 12, 10), {}, ["outside"]),
        (12, (5, 0, 9, 3), {}, ["door"]),
        (12, (0, 0, 4, 4), {}, ["door"]),
        (12, (0, 0, 4.9, 4), {}, ["door"]),
        (12, (0, 0, 5, 4), {}, []),
        (12, (5, 1, 9, 4), {}, ["window"]),
        (inner(12), (5, 1, 9, 4), {}, []),
        (12, (5, 0, 8, 4), {"min_door": 3001, "min_window": 3001}, ["door", "window"]),
        (4, (5, 0, 6, 4), {"max_aspect": 3}, ["aspect"]),
        (4, (5, 0, 6, 4), {"max_aspect": 4}, []),
        (12, (2, 0, 6, 4), {}, ["corner"]),
        (40, (0, 0, 4, 10), {}, ["corner"]),
        (40, (0, 0, 4, 10), {"two_corners": True}, []),
    ],
)
def test_what_is_wrong_with_one_room(room, where, rules, expected):
    assert kinds(placed(project([HALL], {"A": [room]}, **rules), (0, *where))) == expected


def test_an_overlap_names_both_rooms_and_the_floor():
    building = project([LONG], {"A": [12], "B": [12]})
    assert kinds(placed(building, (0, 0, 0, 3, 4), (0, 3, 0, 6, 4))) == []
    (problem,) = review(placed(building, (0, 0, 0, 3.001, 4), (0, 3, 0, 6, 4))).problems
    assert (problem.message, problem.rooms) == ("Room 1 of A overlaps Room 2 of B on F0", (1, 2))


@pytest.mark.parametrize(
    ("second", "group", "rules", "message"),
    [
        (1, {"floors": ("F0",)}, {}, "Room 2 of A is on F1, outside its limit of floors"),
        (1, {"one_floor": True}, {}, "A must stay on one floor, and is on F0, F1"),
        (0, {}, {"side_by_side": ((1, 2),)}, "Room 1 of A and Room 2 of A must be side by side"),
    ],
)
def test_a_broken_rule_is_named(second, group, rules, message):
    building = with_group(project([LONG] * 2, {"A": [12, 12]}, **rules), "A", **group)
    assert kinds(placed(building, (0, 0, 0, 3, 4), (0, 3, 0, 6, 4))) == []
    broken = placed(building, (0, 0, 0, 3, 4), (second, 4, 0, 7, 4))
    assert [problem.message for problem in review(broken).problems] == [message]


@pytest.mark.parametrize(
    ("group", "pairs", "words"),
    [
        ({"floors": ("F0",)}, (), "Rooms limited to F0 need 48"),
        ({"one_floor": True}, (), "A must stay on one floor, but needs 48"),
        ({}, ((1, 2), (1, 3), (1, 4)), "Room 1 of A must be beside more than two rooms"),
        ({}, ((1, 2), (2, 3), (3, 1)), "must be side by side in a ring"),
        ({}, ((1, 2), (2, 3), (3, 4)), "must be side by side, but no edge holds them"),
    ],
)
def test_a_rule_that_cannot_be_met_is_named_before_solving(group, pairs, words):
    building = project([LONG] * 2, {"A": [12] * 4})
    assert rule_conflicts(building) == []
    ruled = replace(building, rules=replace(building.rules, side_by_side=pairs))
    (conflict,) = rule_conflicts(with_group(ruled, "A", **group))
    assert words in conflict


@pytest.mark.parametrize(
    ("rooms", "reason"),
    [
        ([24, 12], "not placed yet"),
        ([24, 20], "the building is 4"),
        ([24, 41], "fits no edge or corner with a door and a window"),
    ],
)
def test_an_unplaced_room_has_a_reason(rooms, reason):
    building = placed(project([LONG], {"A": rooms}), (0, 0, 0, 6, 4))
    assert unplaced_reasons(building)[2].startswith(reason)
