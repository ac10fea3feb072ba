"""Scores worked out on paper."""

from dataclasses import replace

import pytest

from floorplanner_gui.model import Bound, Near
from floorplanner_gui.review import problem_digest, review
from tests.support.sketches import gallery, placed, plan, project

HALL = plan((0, 0, 20, 10), (4, 4, 16, 6))
ROW = (0, 0, 0, 2, 4), (0, 2, 0, 4, 4), (0, 8, 0, 10, 4)
"""In a gallery: doors at 1, 3 and 9 m."""


def test_proximity_counts_each_place_once_and_a_corner_room_at_its_corner_only():
    south_west, south, also_south = (0, 0, 0, 5, 4), (0, 8, 0, 10, 4), (0, 10, 0, 12, 4)
    north_east = 0, 15, 6, 20, 10
    building = project([HALL], {"A": [8] * 4})
    assert review(placed(building, south_west, north_east)).proximity == 14
    assert review(placed(building, south_west, south, also_south, north_east)).proximity == 14 + 2


def test_a_room_in_two_corners_counts_at_both():
    building = project([HALL], {"A": [40]}, two_corners=True)
    assert review(placed(building, (0, 0, 0, 4, 10))).proximity == 2


def test_walk_is_the_mean_over_rooms_and_leaves_out_groups_of_one():
    building = project([gallery(10)] * 2, {"A": [8] * 3, "B": [8] * 2, "Alone": [8]})
    verdict = review(placed(building, *ROW, (0, 4, 0, 6, 4), (1, 0, 0, 2, 4), (1, 8, 0, 10, 4)))
    assert verdict.groups["A"].walks == {1: 5, 2: 4, 3: 7}
    assert verdict.groups["A"].longest_walk == 8
    assert verdict.groups["B"].mean_walk == 5 + 20 + 1
    assert verdict.walk == pytest.approx((5 + 4 + 7 + 26 + 26) / 5)


def test_the_door_of_a_corner_room_is_in_the_middle_of_what_touches_the_corridor():
    building = placed(project([HALL], {"A": [8, 8]}), (0, 0, 0, 6, 4), (0, 10, 6, 12, 10))
    assert review(building).walk == 6 + 2


def test_nearness_is_reported_apart_from_both_scores():
    groups = {"A": [8, 8], "B": [8]}
    verdict = review(placed(project([gallery(10)], groups, near=(Near("A", "B", 3),)), *ROW))
    assert (verdict.proximity, verdict.walk, verdict.near) == (0, 2, 3 * 7)
    assert verdict.goal("proximity") == 21
    assert verdict.goal("walk") == 2 + 21 * 1.5 / 2


def test_a_plan_is_optimal_only_while_its_proof_applies():
    building = placed(project([gallery(10)], {"A": [8] * 3}), *ROW)
    assert review(building).status == "feasible"
    bound = Bound("proximity", 0, problem_digest(building))
    proven = building.with_layout(replace(building.layout, objective="proximity", bound=bound))
    assert review(proven).status == review(replace(proven, name="Renamed")).status == "optimal"
    assert review(proven.with_plan(gallery(11))).status == "feasible"
    assert review(proven.with_layout(proven.layout.without([1]))).status == "partial"
