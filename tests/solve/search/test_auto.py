"""`auto` as a whole, with its processes."""

import shutil
import subprocess
from dataclasses import replace
from random import Random
from threading import Event
from unittest import mock

import pytest

from floorplanner_gui import load_project, solve_project
from floorplanner_gui.arrange import cache
from floorplanner_gui.model import Floor
from floorplanner_gui.review import review
from floorplanner_gui.solve import Request, solve
from floorplanner_gui.solve.processes import crew
from tests.support.command import call
from tests.support.in_process import AMPLE_SECONDS
from tests.support.offices import office
from tests.support.sketches import gallery, placed, plan, project

pytestmark = pytest.mark.usefixtures("warm_search")


def solved(unsolved, **options):
    return solve(unsolved, Request(**{"seconds": AMPLE_SECONDS, "iterations": 3, **options}))


def moved(before, after):
    return {p.room for p in before.layout.placements if p != after.layout.by_room.get(p.room)}


@pytest.fixture
def own_cache(tmp_path, monkeypatch):
    monkeypatch.setenv("FLOORPLANNER_CACHE", str(tmp_path / "cache"))
    monkeypatch.setattr("tempfile.tempdir", str(tmp_path))
    cache.cache_folder.cache_clear()
    yield tmp_path / "cache"
    cache.cache_folder.cache_clear()


def test_the_same_seed_and_iterations_give_the_same_plan():
    unsolved = office(Random(2), objective="proximity")
    assert solved(unsolved, seed=4).project == solved(unsolved, seed=4).project


def test_scores_only_fall_and_solving_again_never_gives_a_worse_plan():
    reports, request = [], Request(seconds=AMPLE_SECONDS, iterations=6)
    first = solve(office(Random(4)), request, reports.append).project
    walks = [review(report.project).walk for report in reports if report.project]
    assert len(walks) > 1
    assert walks == sorted(walks, reverse=True)
    assert review(solved(first, seed=9, iterations=1).project).walk <= walks[-1]


def test_a_plan_that_cannot_be_bettered_is_left_exactly_as_it_is():
    own = placed(project([gallery(20)], {"A": [16, 16]}), (0, 5, 0, 9, 4), (0, 9, 0, 13, 4))
    assert solved(own).project.layout.placements == own.layout.placements


def test_a_plan_that_meets_its_bound_ends_the_solve():
    unsolved = project([gallery(12)] * 3, {"A": [16] * 5, "B": [16] * 3}, objective="proximity")
    verdict = review(solved(unsolved, iterations=None, seconds=1e6).project)
    assert verdict.status == "optimal"
    assert verdict.lower_bound == pytest.approx(verdict.proximity)
    assert verdict.proximity > 0


def test_rooms_that_do_not_fit_are_left_over_with_remedies_that_work():
    crowded = project([gallery(10)] * 2, {"A": [20, 20, 10], "B": [20, 20, 10]})
    solution = solved(crowded)
    assert sum(room.area for room in solution.project.unplaced) == 20
    assert {placement.scale for placement in solution.project.layout.placements} == {1}
    assert "the building is 20.0 m² short" in " ".join(solution.notes)
    assert (solution.remedies.shrink, solution.remedies.add_floors) == (0.8, 1)
    assert review(solved(crowded, shrink=0.8).project).status == "scaled"
    taller = replace(crowded, floors=(*crowded.floors, Floor("F2", "Plan")))
    assert not solved(taller).project.unplaced


def test_a_room_that_keeps_its_area_in_a_corner_is_not_called_shrunk():
    ring = plan((0, 0, 20, 20), (5, 5, 15, 15), stairs={"Core": (7, 7, 13, 13)})
    result = solved(project([ring], {"A": [20] * 15}), shrink=0.7).project
    assert not result.unplaced
    scales = {(p.rect.area > 20, p.scale) for p in result.layout.placements}
    assert scales == {(True, 1), (False, 0.7)}


def test_the_rest_goes_into_the_gap_beside_its_group():
    start = placed(
        project([gallery(40)], {"A": [16], "B": [16, 16]}), (0, 10, 0, 14, 4), (0, 24, 0, 28, 4)
    )
    result = solved(start, place_the_rest=True).project
    assert not moved(start, result)
    assert result.layout.by_room[3].rect.x0 in (20_000, 28_000)


def test_placing_the_rest_moves_as_few_rooms_as_it_can():
    """Three gaps of 2 m: moving the second or the third room joins two of them."""
    spans = (0, 4), (6, 10), (12, 16), (18, 22)
    start = placed(project([gallery(22)], {"A": [16] * 5}), *((0, a, 0, b, 4) for a, b in spans))
    result = solved(start, place_the_rest=True).project
    assert moved(start, result) in ({2}, {3})
    assert not result.unplaced
    assert not review(result).problems


def test_rooms_give_up_their_surplus_to_place_the_rest():
    spans = (0, 6), (6, 12), (12, 18)
    start = placed(project([gallery(18)], {"A": [16] * 4}), *((0, a, 0, b, 4) for a, b in spans))
    result = solved(start, place_the_rest=True).project
    assert len(moved(start, result)) == 2
    assert not result.unplaced


def test_a_stop_before_any_plan_says_so():
    stop = Event()
    stop.set()
    solution = solve(load_project("bar"), Request(), stop=stop)
    assert solution.notes == ("Stopped before a plan was found.",)


def test_a_process_that_is_slow_to_start_still_gives_its_first_plan(monkeypatch):
    monkeypatch.setattr(crew, "_BOOT", f"import time; time.sleep(2.5){crew._BOOT}")
    solution = solve(project([gallery(20)], {"A": [16, 16]}), Request(seconds=0.1))
    assert (solution.project.unplaced, solution.failed) == ([], False)


def test_a_valid_plan_does_not_wait_for_the_compiler(own_cache):
    stop = Event()

    def stop_when_complete(report):
        if report.project and not report.project.unplaced:
            stop.set()

    request = Request(seconds=AMPLE_SECONDS)
    solution = solve(load_project("M-9M"), request, stop_when_complete, stop)
    result = solution.project
    assert "not compiled yet" in solution.notes[-1]
    assert (review(result).status, review(result).problems) == ("feasible", [])
    assert not cache.is_warm()


@pytest.mark.parametrize(
    "short_solve",
    [
        lambda: call("solve", "bar", "--seconds", 0.1),
        lambda: solve_project(load_project("bar"), seconds=0.1),
    ],
)
def test_a_solve_too_short_to_compile_leaves_that_to_another_process(own_cache, short_solve):
    with mock.patch("floorplanner_gui.solve.processes.warming.start_worker") as start_worker:
        short_solve()
    start_worker.assert_called_once_with("compile", subprocess.DEVNULL)


def test_a_cache_that_cannot_be_written_gives_way_to_a_temporary_one(own_cache, tmp_path):
    own_cache.write_text("A file where the folder should be.")
    assert cache.cache_folder().parent == tmp_path
    cache.mark_warm("rows")
    assert not cache.is_warm()
    cache.mark_warm("trees")
    assert cache.is_warm()
    shutil.rmtree(cache.cache_folder())
    assert not cache.is_warm()
