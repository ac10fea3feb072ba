from dataclasses import replace
from random import Random

import pytest

from floorplanner_gui import load_project
from floorplanner_gui.model import OBJECTIVES
from floorplanner_gui.review import review
from floorplanner_gui.solve.ranking import MOST_ALIKE, likeness
from tests.support.furnished import BUILDINGS
from tests.support.in_process import first_plan
from tests.support.offices import office, searched, with_own_rules
from tests.support.sketches import gallery, plan, project

pytestmark = pytest.mark.usefixtures("warm_search")


@pytest.mark.parametrize("objective", OBJECTIVES)
@pytest.mark.parametrize("seed", range(8))
def test_the_search_keeps_every_rule_and_improves_on_first_fit(seed, objective):
    unsolved = office(Random(seed), objective=objective, max_aspect=3 if seed % 4 > 1 else None)
    unsolved = with_own_rules(unsolved) if seed % 2 else unsolved
    first, solved = first_plan(unsolved), searched(unsolved, 5)
    assert not review(solved).problems
    before, after = (
        (sum(room.area for room in own.unplaced), review(own).goal(objective))
        for own in (first, solved)
    )
    assert after < before


@pytest.mark.parametrize("objective", OBJECTIVES)
def test_the_seed_alone_decides_the_plan(objective):
    unsolved = office(Random(3), objective=objective)
    one, two, other = (
        searched(unsolved, 4, threads, seed=seed).layout
        for threads, seed in ((1, 5), (2, 5), (2, 6))
    )
    assert one == two != other


def test_pinned_rooms_stay_and_draw_their_group():
    first = first_plan(project([gallery(24)] * 3, {"A": [16] * 4, "B": [16] * 4}))
    pinned = first.layout.by_room[1]._replace(floor="F2", pinned=True)
    solved = searched(first.with_layout(replace(first.layout, placements=(pinned,))), 5)
    assert solved.layout.by_room[1] == pinned
    assert {solved.layout.by_room[room].floor for room in (2, 3, 4)} == {"F2"}
    assert not review(solved).problems


@pytest.mark.parametrize("scope", ["rooms", "floors"])
def test_only_the_chosen_rooms_or_floors_change(scope):
    first = first_plan(office(Random(1)))
    floor = max(first.layout.by_floor, key=lambda name: len(first.layout.on(name)))
    free = frozenset(placement.room for placement in first.layout.on(floor))
    solved = searched(first, 3, **{scope: free if scope == "rooms" else frozenset([floor])})
    assert solved.layout.without(free).placements == first.layout.without(free).placements
    assert review(solved).walk < review(first).walk


def test_among_plans_of_equal_proximity_the_shorter_walk_wins():
    """On one edge, proximity is zero in any order. Small rooms belong in the middle."""
    solved = searched(project([gallery(32)], {"A": [40, 8, 40, 8, 8]}, objective="proximity"), 2)
    in_order = sorted(solved.layout.placements, key=lambda placement: placement.rect)
    assert [solved.rooms[placement.room].area for placement in in_order] == [40, 8, 8, 8, 40]


def test_rooms_that_first_fit_leaves_over_are_placed():
    tight = load_project("M-9M")
    assert first_plan(tight).unplaced
    assert not searched(tight, 20).unplaced


def test_a_plan_unlike_another_really_differs():
    solved = searched(load_project(BUILDINGS / "bar.json"), 1)
    other = searched(solved, 2, unlike=(solved.layout,))
    assert likeness(other, solved.layout) <= MOST_ALIKE
    assert not other.unplaced


def test_a_floor_too_large_for_one_sector_is_searched_in_parts():
    hall = plan((0, 0, 700, 10), (0, 4, 700, 6), blocked=[(x, 0, x + 1, 4) for x in (200, 450)])
    unsolved = project([hall], {f"Team {k}": [12, 14, 16, 12, 10] * 2 for k in range(36)})
    solved = searched(unsolved, 1)
    assert review(solved).walk < review(first_plan(unsolved)).walk
    assert not review(solved).problems
    assert not solved.unplaced
