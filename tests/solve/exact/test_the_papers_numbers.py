"""Figures that Klawitter, Klesen and Wolff print."""

import pytest

from floorplanner_gui.api import load_project
from floorplanner_gui.review import review
from floorplanner_gui.solve import Request
from floorplanner_gui.solve.heuristics.greedy_assignment import allocate, distribute, unreserved
from floorplanner_gui.solve.ilp.floor_sets import improving_assignments
from floorplanner_gui.solve.problem.formulation import Problem
from tests.support.in_process import ample_deadline
from tests.support.sketches import placed, plan, project

SECOND_GROUP = [8, 8, 8, 8, 15, 18, 18, 18]


def test_the_heuristics_worked_example():
    space = unreserved([171, 171, 171], asked=3 * 129)
    assert space == [129, 129, 129]
    first, second = allocate(space, [105, sum(SECOND_GROUP)])
    assert (first, second) == ({0: 105}, {0: 24, 1: 77})
    floors = distribute(SECOND_GROUP, second)
    assert [area for area, floor in zip(SECOND_GROUP, floors, strict=True) if floor == 0] == [8, 18]


def test_a_floor_smaller_than_its_reserve_stays_empty():
    assert unreserved([10, 100, 100], asked=120) == [0, 60, 60]


@pytest.mark.parametrize(("places_by_floor", "climbs"), [((1, 1, 2, 1), 14), ((4, 4), 16)])
def test_floor_distances_are_counted_over_unordered_pairs(places_by_floor, climbs):
    """A group on four floors can cost fewer climbs than one on two."""
    walls = [(x, 0, x + 1, 4) for x in (4, 9, 14)]
    bays = plan((-2, 0, 19, 6), (-2, 4, 19, 6), stairs={"Main": (-2, 0, 0, 4)}, blocked=walls)
    rooms = [
        (floor, 5 * bay, 0, 5 * bay + 4, 4)
        for floor, places in enumerate(places_by_floor)
        for bay in range(places)
    ]

    def proximity(floor_distance):
        empty = project([bays] * 4, {"A": [16] * len(rooms)}, floor_distance=floor_distance)
        return review(placed(empty, *rooms)).proximity

    assert proximity(20) - proximity(0) == climbs * 20


@pytest.mark.parametrize(("example", "optimum"), [("sM-3M", 20), ("M-3XL", 0), ("C-11L", 80)])
def test_floor_assignment_of_its_buildings_is_proven(example, optimum):
    problem = Problem(load_project(example), Request())
    best = list(improving_assignments(problem, ample_deadline()))[-1]
    assert best.proven and best.cost == optimum
