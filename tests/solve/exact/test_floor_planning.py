"""The planning ILP, the lower bound and the proof, each against exhaustive enumeration."""

import math
from random import Random

import pytest

from floorplanner_gui.model import InputError
from floorplanner_gui.review import review
from floorplanner_gui.solve import Request, solve
from floorplanner_gui.solve.heuristics.ordering import ordered
from floorplanner_gui.solve.ilp.proof import proof_steps
from floorplanner_gui.solve.ilp.site_sets import least_proximities
from floorplanner_gui.solve.problem.formulation import Problem
from floorplanner_gui.solve.problem.seating import layout_of
from floorplanner_gui.solve.processes.messages import Found, Note, Proved
from tests.support.enumeration import least_proximity, small_building
from tests.support.in_process import AMPLE_SECONDS, ample_deadline, messages_of
from tests.support.sketches import gallery, plan, project


@pytest.fixture(scope="module", params=range(14))
def instance(request):
    return draw_instance(request.param, must_fit=request.param >= 4)


def draw_instance(seed, must_fit):
    random = Random(seed)
    while True:
        building = small_building(random)
        optimum = least_proximity(building)
        if 0 < optimum < math.inf or not must_fit:
            return building, optimum


def proximity_of(building, layout):
    verdict = review(building.with_layout(layout))
    assert verdict.status == "feasible" and not verdict.problems
    return verdict.proximity


def test_the_ilp_finds_and_proves_the_optimum_or_says_that_there_is_no_plan(instance):
    building, optimum = instance
    last = {type(message): message for message in messages_of("paper", building, Request("ilp"))}
    if optimum == math.inf:
        assert Found not in last and "No plan holds every room" in last[Note].text
    else:
        assert proximity_of(building, last[Found].layout) == pytest.approx(optimum)
        assert last[Proved].bound == pytest.approx(optimum, abs=1e-5)


@pytest.mark.parametrize("nodes", [2, 10_000])
def test_the_lower_bound_holds_however_early_it_is_cut_short(instance, nodes):
    building, optimum = instance
    assert sum(least_proximities(Problem(building, Request()), nodes)) <= optimum + 1e-6


@pytest.mark.parametrize("excess", [0, 0.5, 15])
def test_the_proof_ends_at_the_optimum_from_any_plan(instance, excess):
    building, optimum = instance
    problem, to_beat = Problem(building, Request()), min(optimum + excess, 100)
    minima = least_proximities(problem, 10_000)
    if sum(minima) == math.inf:
        assert optimum == math.inf
        return
    steps = list(proof_steps(problem, minima, to_beat, ample_deadline()))
    assert all(step.bound <= optimum + 1e-5 for step in steps)
    assert steps[-1].bound == pytest.approx(min(optimum, to_beat), abs=1e-5)
    if optimum < to_beat:
        seats = [step.seats for step in steps if step.seats is not None][-1]
        layout = layout_of(problem, ordered(problem, seats))
        assert proximity_of(building, layout) == pytest.approx(optimum)


def test_the_bound_is_above_zero_when_a_group_cannot_fit_on_one_edge():
    bar = plan((0, 0, 10, 10), (0, 4, 10, 6))
    assert least_proximities(Problem(project([bar], {"A": [30, 30]}), Request()), 100) == [2]


def test_the_bound_counts_both_parts_of_an_edge_that_a_shaft_divides():
    hall = plan((0, 0, 17, 10), (4, 4, 13, 6), blocked=[(8, 3, 9, 4), (4, 6, 13, 10)])
    building = project([hall], {"A": [16, 16]}, grow_rooms=False)
    assert (
        least_proximities(Problem(building, Request()), 100) == [least_proximity(building)] == [0]
    )


@pytest.mark.parametrize("seed", [0, 1])
def test_auto_stops_by_itself_at_the_optimum_and_says_so(seed, warm_search):
    building, optimum = draw_instance(seed, must_fit=True)
    verdict = review(solve(building, Request(seconds=AMPLE_SECONDS)).project)
    assert verdict.status == "optimal"
    assert verdict.proximity == pytest.approx(optimum)


def test_an_ilp_that_would_not_fit_in_memory_is_refused():
    building = project([gallery(10)] * 400, {f"Group {n}": [12] for n in range(100)})
    with pytest.raises(InputError, match=r"GB of memory.*Choose another method"):
        messages_of("paper", building, Request("ilp"))
