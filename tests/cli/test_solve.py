import signal
import threading
from unittest import mock

import pytest

from floorplanner_gui import solve as solver
from floorplanner_gui.cli import arguments
from floorplanner_gui.files.project_file import load_project
from floorplanner_gui.model import InputError
from tests.support.command import call, example, run, written

QUICK = "--iterations", 1, "--seconds", 120


@pytest.fixture
def small(tmp_path):
    content = example() | {"client": {"name": "Büro"}}
    content["groups"] = [{"name": name, "rooms": [{"area": 18, "count": 3}]} for name in "AB"]
    return written(tmp_path / "small.json", content)


def test_the_flags_offer_every_method():
    assert arguments.METHODS == solver.METHODS


def test_a_solved_project_is_saved_drawn_and_reported_with_no_display(small, tmp_path):
    saved, picture = tmp_path / "solved.floorplan", tmp_path / "solved.png"
    result = run("solve", small, *QUICK, "--json", "-o", saved, "-o", picture)
    assert (result.status, len(result.json["rooms"]), result.json["problems"]) == (0, 6, [])
    assert call("report", saved, "--json").json == result.json | {"notes": []}
    assert load_project(saved).extra == '{"client": {"name": "Büro"}}'
    assert picture.read_bytes().startswith(b"\x89PNG")


def test_too_many_rooms_exit_with_1_and_say_why(tmp_path):
    content = example() | {"groups": [{"name": "A", "rooms": [{"area": 20, "count": 9}]}]}
    del content["floors"][1:]
    result = call("solve", written(tmp_path / "full.json", content), *QUICK)
    assert result.status == 1
    assert "room of 20.0 m² in A: the building is" in result.out


def test_a_remedy_is_given_as_a_flag(small):
    solution = solver.Solution(load_project(small), remedies=solver.Remedies(shrink=0.93))
    with mock.patch.object(solver, "solve", return_value=solution):
        assert "add --shrink 0.93" in call("solve", small).out


def test_the_flags_reach_the_solver_and_seconds_cover_the_whole_command(small):
    flags = "--method", "ilp", "--objective", "walk", "--seed", 7, "--shrink", "0,9"
    unsolved = solver.Solution(load_project(small))
    with mock.patch.object(solver, "solve", return_value=unsolved) as solve:
        call("solve", small, *flags, "--seconds", 100, "-o", small.with_suffix(".csv"))
    request = solve.call_args.args[1]
    assert request == solver.Request("ilp", "walk", request.seconds, 7, shrink=0.9)
    assert 0 < request.seconds < 99.5


def test_ctrl_c_writes_the_best_plan_so_far(tmp_path):
    def press_at_the_first_plan(progress):
        if progress.project and not progress.project.unplaced and not pressed.is_set():
            pressed.set()
            signal.raise_signal(signal.SIGINT)

    def watched(project, request, stop):
        return real(project, request, press_at_the_first_plan, stop)

    real, pressed, before = solver.solve, threading.Event(), signal.getsignal(signal.SIGINT)
    with mock.patch.object(solver, "solve", watched):
        result = call("solve", "bar", "--seconds", 600, "-o", tmp_path / "out.json")
    assert (result.status, pressed.is_set()) == (0, True)
    assert "best plan so far" in result.err
    assert len(load_project(tmp_path / "out.json").layout.placements) == 151
    assert signal.getsignal(signal.SIGINT) is before


def test_a_second_ctrl_c_gives_up(small):
    def pressed_twice(*_, **__):
        for _ in range(2):
            signal.raise_signal(signal.SIGINT)

    with mock.patch.object(solver, "solve", pressed_twice):
        assert call("solve", small).status == 130


def test_the_report_is_printed_even_if_the_file_cannot_be_written(small, tmp_path):
    full = mock.patch("floorplanner_gui.cli.exporting.save_project", side_effect=InputError("Full"))
    with full:
        result = call("solve", small, *QUICK, "--json", "-o", tmp_path / "out.json")
    assert (result.status, result.json["error"], len(result.json["rooms"])) == (2, "Full", 6)


@pytest.mark.parametrize("method", ["ilp", "greedy"])
def test_assign_gives_each_room_a_floor(small, method):
    result = call("assign", small, "--method", method, "--seconds", 120, "--json")
    assert (result.status, result.json["unplaced"]) == (0, [])
    rooms = result.json["rooms"]
    assert [(room["group"], room["area"]) for room in rooms] == [("A", 18)] * 3 + [("B", 18)] * 3
    floors = [sorted({room["floor"] for room in rooms if room["group"] == name}) for name in "AB"]
    assert result.json["cost"] == sum(20 * (b - a) for f in floors for a in f for b in f if a < b)


def test_assign_in_words(small):
    assert "6 of 6 rooms have a floor" in call("assign", small, "--method", "greedy").out
