from dataclasses import replace

import pytest

from floorplanner_gui.edit.programme.room_list import add_line
from floorplanner_gui.files.project_file import loads, save_project
from floorplanner_gui.files.resources import examples
from floorplanner_gui.model import Group, Layout, Near, Placement, Rect, RoomLine
from tests.support.command import call, example, written

# Along the south side of a 30 by 8 m floor. The doors are at x = 5, 9 and 18.
RECTS = Rect(3000, 0, 7000, 3000), Rect(7000, 0, 11000, 3000), Rect(16000, 0, 20000, 3000)


@pytest.fixture
def project():
    project = loads(examples()["sM-3M"].read_text("utf-8"))
    return replace(
        project,
        groups=(
            Group("Sales", (RoomLine(12, (1, 2), "Office"),)),
            Group("研究", (RoomLine(12, (3,), daylight=False),)),
        ),
        rules=replace(project.rules, near=(Near("Sales", "研究", 2),)),
        layout=Layout(tuple(Placement(k, "Floor 1", rect) for k, rect in enumerate(RECTS, 1))),
    )


@pytest.fixture
def report(tmp_path):
    def reported(project, *flags):
        save_project(project, tmp_path / "plan.json")
        return call("report", tmp_path / "plan.json", *flags)

    return reported


def test_the_json_has_the_scores_and_each_room(project, report):
    result = report(project, "--json")
    rooms = result.json["rooms"]
    assert result.status == 0
    assert result.json == {
        "status": "feasible", "objective": "proximity", "proximity": 0, "walk": 4, "near": 22,
        "lower_bound": None, "rooms": rooms, "unplaced": [], "problems": [], "notes": [],
        "escape": 13, "dead_floor": 0, "passages": [],
    }  # fmt: skip
    assert len(rooms) == 3
    assert rooms[1] == {
        "id": 2, "name": "Office", "number": "", "group": "Sales", "area": 12, "daylight": True,
        "floor": 1, "rect": [7, 0, 11, 3], "scale": 1,
    }  # fmt: skip


def test_the_text_lines_up(project, report):
    assert report(project).out.split("\n\n")[2].splitlines() == [
        "Group  Rooms    Asked   Walk  Proximity  Floors",
        "Sales      2  24.0 m²  4.0 m      0.0 m  Floor 1",
        "研究       1  12.0 m²  0.0 m      0.0 m  Floor 1",
    ]


def test_imperial_units_change_the_text_but_no_number_in_the_json(project, report):
    assert "Walk       13.1 ft" in report(project, "--units", "imperial").out
    assert report(project, "--units", "imperial", "--json") == report(project, "--json")


def test_a_broken_layout_exits_with_1_and_lists_its_problems(project, report):
    moved = project.layout.with_placements([Placement(2, "Floor 1", Rect(6000, 0, 10000, 3000))])
    result = report(project.with_layout(moved), "--json")
    (problem,) = result.json["problems"]
    assert (result.status, problem["kind"], problem["rooms"]) == (1, "overlap", [1, 2])
    assert problem["message"] in report(project.with_layout(moved)).out


def test_unplaced_rooms_exit_with_1_and_have_a_reason_each(project, report):
    result = report(project.with_layout(project.layout.without([1, 2])), "--json")
    assert (result.status, result.json["status"]) == (1, "partial")
    assert [(r["group"], r["area"], bool(r["reason"])) for r in result.json["unplaced"]] == [
        ("Sales", 12, True)
    ] * 2


def test_shrunk_rooms_are_reported_with_their_factor(project, report):
    shrunk = Placement(3, "Floor 2", Rect(16000, 0, 19000, 3000), scale=0.75)
    result = report(project.with_layout(project.layout.with_placements([shrunk])))
    assert result.status == 0
    assert "1 on Floor 2, by the factor 0.75" in result.out


def test_rules_that_cannot_be_met_are_named(tmp_path):
    content = example()
    for group in content["groups"]:
        group["floors"] = ["Floor 0"]
    (problem,) = call("report", written(tmp_path / "a.json", content), "--json").json["problems"]
    assert problem["kind"] == "conflict"
    assert "limited to Floor 0" in problem["message"]


def test_a_file_wins_over_the_example_of_its_name(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert call("report", "BAR").out.startswith("bar: 0 of 151 rooms")
    written(tmp_path / "bar", example("sM-3M"))
    assert call("report", "bar").out.startswith("sM-3M: 0 of 35 rooms")


def test_a_key_that_is_nearly_a_known_one_is_pointed_out(tmp_path):
    content = example() | {"client": "Someone"}
    content["groups"][0]["rooms"][0] = {"area": 8, "Count": 3, "cost_centre": 12}
    assert call("report", written(tmp_path / "a.json", content), "--json").json["notes"] == [
        "The key “Count” in a room of “Math 1” is unknown, and is ignored. Did you mean “count”?"
    ]


def test_the_text_gives_the_dead_floor_and_the_area_that_is_left_out(project, report):
    apart = project.layout.by_room[2]._replace(rect=Rect(7600, 0, 11600, 3000))
    text = report(project.with_layout(project.layout.with_placements([apart]).without([3]))).out
    assert "Dead floor 0.4%" in text and "Not placed (1 room, 12.0 m²)" in text


def test_a_project_of_version_1_is_told_of_rooms_that_are_too_narrow_to_use(project, report):
    booth = Placement(4, "Floor 1", Rect(11000, 0, 12000, 3000))
    project = add_line(project.with_layout(project.layout.with_placements([booth])), "Sales", 3)
    project = replace(project, rules=replace(project.rules, max_aspect=None))
    result = report(project, "--json")
    (note,) = result.json["notes"]
    assert result.status == 0 and note in report(project).out
    assert note.startswith("1 room is too narrow or too long to use: Room 4 of Sales (3 m²)")
