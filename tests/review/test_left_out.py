"""Rooms that are left out are named, with the true cause and the true shortfall."""

from dataclasses import replace

import pytest

from floorplanner_gui.edit.programme.room_list import add_line
from floorplanner_gui.edit.programme.rules import change_rules, limit_group
from floorplanner_gui.model import Block, Floor, Layout, Plan, Project, Rect, Units
from floorplanner_gui.review import review, unplaced_reasons
from floorplanner_gui.review.shortage import missing_area
from floorplanner_gui.solve import Solution
from floorplanner_gui.solve.notes import closing_notes, notes_in
from tests.support.at_the_window import deep_office, small_office
from tests.support.furnished import furnish


def half_blind(**rules):
    """Two strips of 20 by 5 m. The northern one lies against a party wall, and has no facade."""
    blocked = (
        Block("Wall", Rect(-1_000, 12_000, 21_000, 13_000)),
        Block("West", Rect(-1_000, 0, 0, 12_000)),
        Block("East", Rect(20_000, 0, 21_000, 12_000)),
    )
    outline, corridor = Rect(-1_000, 0, 21_000, 13_000), Rect(0, 5_000, 20_000, 7_000)
    plan = Plan("Plan", outline=outline.ring, corridors=(corridor.ring,), blocked=blocked)
    return change_rules(Project("Blind", (plan,), (Floor("Ground", "Plan"),)), **rules)


def reasons(project):
    return set(unplaced_reasons(project).values())


@pytest.mark.parametrize("rules", [{}, {"min_width": 2400}], ids=["rows", "free-form"])
def test_floor_without_daylight_is_no_help_to_rooms_that_need_it(rules):
    project = add_line(add_line(half_blind(**rules), "A", 20, 11), "A", 10, daylight=False)
    assert project.asked_area - 200 == 30
    assert missing_area(project) == pytest.approx(120)
    found = unplaced_reasons(project)
    assert "with a window, is 120.0 m² short: 11 rooms need 220.0 m²" in found[1]
    assert found[12] == "not placed yet"


def test_a_room_that_fits_nowhere_takes_nothing_from_the_others():
    project = add_line(small_office(), "Events", 900, name="Hall")
    assert missing_area(project) == 0 and unplaced_reasons(project)[1] == "not placed yet"


def test_a_small_room_counts_with_the_floor_that_its_door_makes_it_take():
    project = add_line(half_blind(), "Booths", 2, 50, daylight=False)
    assert missing_area(project) == pytest.approx(50 * 5 - 200)


def test_a_limit_of_floors_is_short_by_itself():
    project = limit_group(small_office(rooms=7), "Design", ["First"])
    project = add_line(project, "Design", 20, 4)
    found = unplaced_reasons(project)
    assert "on the floors it is limited to is 5.0 m² short" in found[8]
    assert found[1] == "not placed yet"


@pytest.mark.parametrize(
    ("needs", "reason"),
    [
        ({"area": 120}, "no piece of free floor is large enough: the largest has 100.0 m²"),
        ({"area": 40, "min_width": 6000}, "that is large enough is 6.00 m wide"),
        ({"area": 90, "max_aspect": 2}, "has a shape that the rules allow it"),
        ({"area": 90, "max_aspect": 4, "open": True}, "not placed yet"),
    ],
)  # fmt: skip
def test_a_free_form_room_fails_for_what_the_free_floor_lacks(needs, reason):
    (found,) = reasons(add_line(half_blind(min_width=2400), "A", **needs))
    assert found.endswith(reason)


def test_the_glass_and_the_corridor_run_out_before_the_floor_does():
    project = half_blind(min_width=1000)
    glazed = project.with_plan(replace(project.plans[0], windows=(Rect(0, 0, 3_000, 0),)))
    (found,) = reasons(add_line(glazed, "A", 10, 5))
    assert found.startswith("the glass is 2.00 m short: 5 rooms need 1.00 m each")
    (found,) = reasons(add_line(project, "A", 2, 43, daylight=False))
    assert found.startswith("the corridor's walls are 3.00 m short")


def test_the_floor_that_a_free_form_layout_leaves_gives_the_cause():
    project = deep_office()
    assert not review(project).problems
    without = project.with_layout(project.layout.without([2]))
    assert reasons(without) == {"not placed yet"}
    crowded = add_line(without, "Sales", 55)
    assert unplaced_reasons(crowded)[4].startswith("no piece of unused floor is large enough")
    # With the rest of the floor built on, only the corner behind the open plan is left.
    rest = project.layout.by_room[3]._replace(rect=Rect(13_200, 2_000, 20_000, 12_000))
    full = without.with_layout(without.layout.with_placements([rest]))
    assert unplaced_reasons(add_line(full, "Sales", 12))[4] == "not placed yet"
    assert unplaced_reasons(add_line(full, "Legal", 12))[4].endswith("reached from the corridor")


def test_the_notes_count_every_room_that_is_left_out_and_name_them():
    solved = furnish(small_office())
    project = add_line(
        solved.with_layout(solved.layout.without([1, 2])), "Events", 900, name="Hall"
    )
    total, hall, offices = closing_notes(project)
    assert total == "In all, 3 rooms with 930.0 m² are left out."
    assert hall.startswith("Hall of Events (900 m²) is not placed. Cause: fits no edge")
    assert offices.startswith("2 rooms with 30.0 m² are not placed: 2 × Office of Finance (15 m²).")
    solution = Solution(project, ("Stopped.", total))
    assert notes_in(solution, Units.IMPERIAL) == [
        "Stopped.",
        "In all, 3 rooms with 10010 ft² are left out.",
    ]


def test_a_list_that_is_known_to_fit_is_never_called_short():
    for project in (deep_office(), furnish(small_office(rooms=11))):
        assert not project.unplaced
        assert reasons(project.with_layout(Layout())) == {"not placed yet"}
