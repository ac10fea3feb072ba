"""Every rule, pin and option, with rooms of any shape."""

from dataclasses import replace
from random import Random

import pytest

from floorplanner_gui import load_project
from floorplanner_gui.model import Near
from floorplanner_gui.review import review
from floorplanner_gui.solve import METHODS, Request, solve
from floorplanner_gui.solve.ranking import MOST_ALIKE, likeness
from tests.support.free_form import deep_strip, real_office, searched, sound
from tests.support.in_process import AMPLE_SECONDS
from tests.support.sketches import inner, placed, plan, with_group

pytestmark = pytest.mark.usefixtures("warm_search")

TEAMS = {name: [{"area": 40, "open": True}, 14, 14, inner(6)] for name in "ABCD"}
TWO_FLOORS = sound([deep_strip(30, 7)] * 2, TEAMS)


def whole(result):
    assert (result.unplaced, review(result).problems) == ([], [])
    return result


def solved(unsolved, **options):
    return solve(unsolved, Request(**{"seconds": AMPLE_SECONDS, "iterations": 2, **options}))


def test_floors_neighbours_and_nearness():
    rules = replace(TWO_FLOORS.rules, side_by_side=((2, 6), (6, 10)), near=(Near("A", "B", 3),))
    ruled = with_group(replace(TWO_FLOORS, rules=rules), "A", floors=("F1",))
    result = whole(searched(with_group(ruled, "D", one_floor=True), 3))
    assert {result.layout.by_room[room].floor for room in (2, 5, 6, 10)} == {"F1"}


def test_pins_hold_with_the_open_room_or_the_passage_that_they_are_entered_by():
    first = searched(load_project("open-plan"), 2)
    pins = [p._replace(pinned=True) for p in first.layout.placements if p.via is not None][::2]
    assert pins
    pinned = first.with_layout(first.layout.with_placements(pins))
    result = searched(pinned, 2, seed=3)
    assert not review(result).problems
    assert [result.layout.by_room[pin.room] for pin in pins] == pins


def test_a_tall_building_is_searched_in_sectors(monkeypatch):
    monkeypatch.setattr("floorplanner_gui.solve.free_form.dividing.MOST_ROOMS", 12)
    teams = {f"Team {k}": [14, 14, 18, inner(6)] for k in range(12)}
    tower = with_group(sound([deep_strip(24, 5)] * 6, teams), "Team 3", one_floor=True)
    result = whole(searched(tower, 4))
    assert {len(figures.floors) for figures in review(result).groups.values()} == {1}


def test_only_the_chosen_rooms_or_floors_change():
    first = whole(searched(TWO_FLOORS, 2))
    by_floor = whole(searched(first, 2, seed=1, floors=frozenset(["F0"])))
    assert by_floor.layout.on("F1") == first.layout.on("F1")
    by_room = whole(searched(first, 2, seed=1, rooms=frozenset([2, 3])))
    assert by_room.layout.without([2, 3]).placements == first.layout.without([2, 3]).placements


def test_rooms_that_may_not_grow_have_just_their_area():
    result = whole(
        searched(sound([deep_strip(20, 4)], {"A": [12.34, 15.5, 17.77]}, grow_rooms=False), 2)
    )
    assert [p.shape.area for p in result.layout.placements] == pytest.approx(
        [12.34, 15.5, 17.77], abs=0.03
    )


def test_corners_go_whole_to_one_room_where_there_is_no_passage_and_no_open_room():
    ring = plan((0, 0, 20, 18), (4, 4, 16, 14), stairs={"Core": (6, 6, 14, 12)})
    whole(searched(sound([ring], {"A": [24] * 4, "B": [14] * 7}, passage_width=None), 3))


def test_a_plan_unlike_another_really_differs():
    first = searched(TWO_FLOORS, 2)
    assert likeness(whole(searched(first, 2, unlike=(first.layout,))), first.layout) <= MOST_ALIKE


def test_placing_the_rest_moves_few_rooms():
    spans = (0, 4), (6, 10), (12, 16), (18, 22)
    start = placed(
        sound([deep_strip(22, 4)], {"A": [16] * 5}), *((0, a, 0, b, 4) for a, b in spans)
    )
    result = whole(solved(start, place_the_rest=True, iterations=3).project)
    assert sum(p != result.layout.by_room[p.room] for p in start.layout.placements) == 1


def test_a_room_goes_near_the_point_that_it_was_dropped_on():
    spans = (0, 4), (4, 8), (8, 12), (12, 16)
    start = placed(
        sound([deep_strip(16, 4)], {"A": [15] * 4}), *((0, a, 0, b, 4) for a, b in spans)
    )
    near = ((1, "F0", (14_000, 2000)),)
    result = whole(solved(start, rooms=frozenset([1, 4]), near=near, iterations=None).project)
    assert result.layout.by_room[1].shape.covers((14_000, 2000))


def test_a_list_that_is_too_long_gets_remedies_that_work():
    crowded = sound([deep_strip(10, 4)] * 2, {"A": [20, 20, 10], "B": [20, 20, 10]})
    solution = solved(crowded)
    assert solution.project.unplaced
    assert not review(solution.project).problems
    assert solution.remedies.add_floors == 1
    shrunk = whole(solved(crowded, shrink=solution.remedies.shrink).project)
    assert review(shrunk).status == "scaled"


@pytest.mark.parametrize("method", METHODS)
def test_every_method_gives_a_sound_plan_and_claims_no_proof(method):
    solution = solved(real_office(Random(5), objective="proximity"), method=method, seconds=3)
    verdict = review(solution.project)
    assert (verdict.problems, verdict.lower_bound, solution.failed) == ([], None, False)
    if method != "auto" and solution.project.unplaced:
        assert "in one row along each corridor" in " ".join(solution.notes)


def test_a_project_of_version_1_keeps_its_single_rectangles():
    result = solved(load_project("sM-3M"), objective="walk", iterations=1).project
    assert not result.unplaced
    assert not result.is_free_form
