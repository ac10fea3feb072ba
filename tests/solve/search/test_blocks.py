"""Blocks of floors: planned on their own, and stacked by CBC."""

from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from random import Random

import pytest

from floorplanner_gui.model import Near
from floorplanner_gui.review import review
from floorplanner_gui.solve import Request
from floorplanner_gui.solve.heuristics.first_fit import first_fit
from floorplanner_gui.solve.heuristics.ordering import ordered
from floorplanner_gui.solve.problem.formulation import Problem
from floorplanner_gui.solve.problem.seating import layout_of, seating_of
from floorplanner_gui.solve.search.blocks import master
from floorplanner_gui.solve.search.blocks.builder import Builder
from floorplanner_gui.solve.search.blocks.pool import BlockPool, Shape, has_blocks
from floorplanner_gui.solve.search.tactics import Tactics
from tests.support.random_floors import paper_plan
from tests.support.sketches import gallery, project, with_group

pytestmark = pytest.mark.usefixtures("warm_search")


def tower(random):
    groups = {name: random.choices((12, 18, 24, 36), k=random.randint(3, 9)) for name in "ABCDEF"}
    rules = {"floor_distance_power": random.choice((0.5, 1, 2)), "two_corners": True}
    own = project([paper_plan(random)] * 5, groups, objective="proximity", **rules)
    own = replace(own, rules=replace(own.rules, side_by_side=((1, 2),)))
    return with_group(own, "B", one_floor=True)


def first_seating(problem):
    return ordered(problem, first_fit(problem, seating_of(problem, problem.project.layout).seats))


def reviewed(problem, seats):
    solved = problem.project.with_layout(layout_of(problem, ordered(problem, seats)))
    assert not solved.unplaced
    return review(solved)


@pytest.mark.parametrize("seed", range(4))
def test_each_round_keeps_the_rules_and_gains_what_it_says(seed):
    random = Random(seed)
    problem = Problem(tower(random), Request())
    assert has_blocks(problem)
    seating = first_seating(problem)
    first = proximity = reviewed(problem, seating.seats).proximity
    with ThreadPoolExecutor(2) as pool:
        builder = Builder(Tactics(problem), pool)
        for _ in range(3):
            seating, change = builder.improved(seating, random)
            found = reviewed(problem, seating.seats)
            assert not found.problems
            assert change <= 0
            assert found.proximity == pytest.approx(proximity + change)
            proximity = found.proximity
    assert proximity < first


@pytest.mark.parametrize("seed", range(4))
def test_blocks_cost_the_same_in_any_order(seed):
    problem = Problem(tower(Random(seed)), Request())
    block_pool, seats = BlockPool(problem), first_seating(problem).seats
    shapes = block_pool.add(seats)
    total = sum(block_pool.blocks[shape].cost for shape in shapes)
    assert reviewed(problem, seats).proximity == pytest.approx(total)
    assert reviewed(problem, block_pool.stacked(shapes[::-1])).proximity == pytest.approx(total)


@pytest.fixture
def priced():
    """Four floors, and blocks at made-up costs. The cheapest of all would need five floors."""
    groups = {name: [16] for name in "ABC"}
    block_pool = BlockPool(
        Problem(project([gallery(20)] * 4, groups, objective="proximity"), Request())
    )
    for groups, height, cost in [
        ((0, 1, 2), 4, 100), ((0, 1), 2, 30), ((2,), 2, 20), ((0,), 2, 1), ((1, 2), 3, 2),
    ]:  # fmt: skip
        block_pool.block(Shape(groups, height)).cost = cost
    return master.MasterProblem(block_pool)


def test_the_cheapest_blocks_that_fit_the_building_are_chosen(priced):
    assert {*priced.choose([Shape((0, 1, 2), 4)])} == {Shape((0, 1), 2), Shape((2,), 2)}


def test_the_present_plan_is_never_forgotten(priced, monkeypatch):
    monkeypatch.setattr(master, "MOST_KEPT", 4)
    priced.forget_the_dearest([present := Shape((0, 1, 2), 4)])
    assert {*priced.block_pool.blocks} == {present, Shape((0,), 2), Shape((1, 2), 3)}


@pytest.mark.parametrize(
    "tied",
    [
        lambda own: with_group(own, "A", floors=("F1", "F2")),
        lambda own: replace(own, rules=replace(own.rules, near=(Near("A", "B", 1),))),
        lambda own: replace(own, rules=replace(own.rules, side_by_side=((1, len(own.rooms)),))),
    ],
)
def test_rules_that_tie_a_group_to_floors_or_to_another_rule_out_blocks(tied):
    assert not has_blocks(Problem(tied(tower(Random(0))), Request()))
