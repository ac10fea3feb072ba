"""Both floor assignment models, their bounds and the heuristic, against exhaustive enumeration."""

import math
from random import Random

import pytest

from floorplanner_gui.solve import Request, assign_floors
from floorplanner_gui.solve.ilp.assignment import printed_assignment
from floorplanner_gui.solve.ilp.assignment_bounds import cluster_bound
from floorplanner_gui.solve.ilp.cbc import run
from floorplanner_gui.solve.ilp.floor_sets import improving_assignments
from floorplanner_gui.solve.problem.formulation import Problem
from tests.support.enumeration import assignment_cost, least_assignment_cost, small_stack
from tests.support.in_process import AMPLE_SECONDS, ample_deadline
from tests.support.sketches import gallery, inner, plan, project


@pytest.fixture(scope="module", params=range(24))
def instance(request):
    building = small_stack(Random(request.param))
    return building, least_assignment_cost(building)


def test_the_printed_model_finds_the_optimum(instance):
    building, optimum = instance
    assignment = printed_assignment(Problem(building, Request()))
    outcome = run(assignment.model, ample_deadline())
    assert outcome.finished
    cost = assignment_cost(building, assignment.read()) if outcome.found else math.inf
    assert cost == pytest.approx(optimum)


def test_the_strong_model_finds_and_proves_the_optimum(instance):
    building, optimum = instance
    steps = list(improving_assignments(Problem(building, Request()), ample_deadline()))
    assert all(step.bound <= optimum + 1e-6 for step in steps)
    if optimum == math.inf:
        assert all((step.floors < 0).any() for step in steps)
    else:
        assert [step.cost for step in steps] == pytest.approx(
            [assignment_cost(building, step.floors) for step in steps]
        )
        assert steps[-1].proven and steps[-1].cost == pytest.approx(optimum)


def test_the_bound_that_ignores_the_order_of_floors_holds(instance):
    building, optimum = instance
    assert cluster_bound(Problem(building, Request()), ample_deadline()) <= optimum + 1e-6


def test_the_heuristic_claims_no_more_than_is_true(instance):
    building, optimum = instance
    result = assign_floors(building, "greedy")
    if result.status == "partial":
        assert len(result.floors) < len(building.rooms) and result.lower_bound is None
    else:
        assert result.cost == pytest.approx(assignment_cost(building, list(result.floors.values())))
        assert result.lower_bound <= optimum + 1e-6
        assert result.status == "feasible" or result.cost == pytest.approx(optimum)


def test_the_best_set_of_floors_may_have_a_gap():
    plans = [gallery(10), gallery(3, "Plant"), gallery(10)]
    result = assign_floors(project(plans, {"A": [40, 40]}), seconds=AMPLE_SECONDS)
    assert (sorted(result.floors.values()), result.cost, result.status) == ([0, 2], 40, "optimal")


CORE = plan(
    (-2, 0, 10, 14),
    *[(-2, 4, 10, 6), (-2, 12, 10, 14), (-2, 4, 0, 14), (8, 4, 10, 14)],
    stairs={"Main": (-2, 0, 0, 4)},
)
"""40 square metres on the facade, and 48 inside."""


@pytest.mark.parametrize("method", ["ilp", "greedy"])
def test_inner_edges_do_not_count_for_rooms_that_need_daylight(method):
    building = project([CORE] * 2, {"A": [20, 20, 20], "B": [inner(24), inner(24), inner(24)]})
    result = assign_floors(building, method, AMPLE_SECONDS)
    assert len(result.floors) == 6
    assert {result.floors[room] for room in (1, 2, 3)} == {0, 1}


def test_rooms_that_must_be_side_by_side_share_a_floor():
    building = project([gallery(10)] * 2, {"A": [20, 20], "B": [20, 20]}, side_by_side=((1, 3),))
    best = list(improving_assignments(Problem(building, Request()), ample_deadline()))[-1]
    assert best.floors[0] == best.floors[2] and best.cost == 40
