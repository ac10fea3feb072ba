"""Random floors with jogs, columns and windows."""

from random import Random

import numpy as np
import pytest

from floorplanner_gui.arrange.trees import annealing
from floorplanner_gui.model import Layout
from floorplanner_gui.review import review
from floorplanner_gui.solve.free_form.finishing import floor_plan
from floorplanner_gui.solve.free_form.run import Outcome, Run, Schedule
from tests.support.free_form import real_office, search_of, searched
from tests.support.furnished import fit_out
from tests.support.in_process import ample_deadline, first_plan

pytestmark = pytest.mark.usefixtures("warm_search")

RULES = ({}, {"partition": 100}, {"passage_width": None}, {"max_escape": 30_000, "min_door": 1200})


def whole_building(search):
    floors = tuple(search.trees)
    trees = np.vstack([search.trees[floor] for floor in floors])
    rooms = search.tables.free[search.problem.allowed.any(axis=1)]
    return Run(search.tables, search.doors, Outcome(floors, rooms, trees), search.tables.allowed, 1)


@pytest.mark.parametrize("seed", range(24))
def test_what_the_compiled_search_calls_sound_passes_the_review(seed):
    """Before the review has had its last word, which would hide a difference between the two."""
    unsolved = real_office(Random(seed), **RULES[seed % 4])
    search = search_of(unsolved, 2)
    run, placements, passages = whole_building(search), [], []
    for floor, trees in search.trees.items():
        found = floor_plan(search.tables, floor, trees, run.state.rooms)
        placements, passages = placements + found.placements, passages + found.passages
    placed = {placement.room for placement in placements}
    layout = Layout(passages=tuple(passages))
    layout = layout.with_placements(p for p in placements if p.via in {None, *placed})
    assert [problem.message for problem in review(unsolved.with_layout(layout)).problems] == []
    assert len(placed) >= len(unsolved.rooms) / 2
    assert not review(unsolved.with_layout(search.best_layout())).problems


@pytest.mark.parametrize("seed", range(12))
def test_the_first_plan_in_rows_is_sound_too(seed):
    assert not review(first_plan(real_office(Random(seed), **RULES[seed % 4]))).problems


@pytest.mark.parametrize("seed", range(6))
def test_the_figures_kept_through_many_hot_moves_equal_a_recount(seed):
    search = search_of(real_office(Random(seed)), 1)
    run = whole_building(search)
    run.anneal(Schedule(20_000, 30.0, 30.0, 0.5, 0.5), ample_deadline())
    trees = np.zeros((len(run.state.nodes), run.start.trees.shape[1]), dtype=np.int64)
    moved = run.start._replace(trees=trees[: annealing.write_trees(run.state, trees)])
    assert not np.array_equal(moved.trees, run.start.trees)
    recount = Run(search.tables, search.doors, moved, search.tables.allowed, 1)
    assert recount.standing == pytest.approx(run.standing, rel=1e-3)


@pytest.mark.parametrize("seed", [*range(6), "by hand"])
def test_a_layout_is_read_back_as_trees_with_the_same_rooms(seed):
    solved = fit_out() if seed == "by hand" else searched(real_office(Random(seed)), 2)
    again = searched(solved, 0)
    assert again.layout.by_room.keys() == solved.layout.by_room.keys()
    for old, new in zip(solved.layout.placements, again.layout.placements, strict=True):
        assert old.shape.overlap(new.shape) == pytest.approx(old.shape.area)


def test_the_seed_alone_decides_the_plan():
    unsolved = real_office(Random(3))
    one, two, other = (
        searched(unsolved, 2, threads, seed=seed).layout
        for threads, seed in ((1, 5), (2, 5), (2, 6))
    )
    assert one == two != other
