import math
from dataclasses import replace

import pytest

from floorplanner_gui import model
from floorplanner_gui.files import limits
from floorplanner_gui.files.project_file import dumps, load_project, loads
from tests.support.command import example, run_capped, written


def with_keys(**keys):
    return lambda: example() | keys


def with_plan(**keys):
    return lambda: example() | {"plans": {"M": example()["plans"]["M"] | keys}}


def floors(count):
    return [{"name": f"Floor {k}", "plan": "M"} for k in range(count)]


def rooms(*lines):
    return [{"name": "All", "rooms": list(lines)}]


TOO_MUCH = {
    "201 floors; the limit is 200": with_keys(floors=floors(201)),
    "20,001 rooms; the limit is 20,000": with_keys(groups=rooms({"area": 8, "count": 20_001})),
    "1,000,000,000,000 rooms": with_keys(groups=rooms({"area": 8, "count": 10**12})),
    "100,000 rooms": with_keys(groups=rooms(*[{"area": 8}] * 100_000)),
    "corners; the limit is 2,500": with_plan(outline=[[0, 0]] * 200_000),
    "30,000 m across": with_plan(outline=[[0, 0], [30_000, 0], [30_000, 8000], [0, 8000]]),
    "nested lists": lambda: "[" + "[]," * 10_000_000 + "[]]",
    "larger than the limit of 50 MB": lambda: " " * (limits.MAX_PROJECT_BYTES + 1),
}


@pytest.mark.parametrize("cause", TOO_MUCH)
def test_too_much_is_refused_within_little_time_and_memory(tmp_path, cause):
    path = written(tmp_path / "large.json", TOO_MUCH[cause]())
    result = run_capped("solve", path, megabytes=300, cpu_seconds=4)
    path.unlink()
    assert result.status == 2
    assert cause in result.err


def test_a_project_at_the_limits_opens(tmp_path):
    steps = [[k // 2, (k + 1) // 2] for k in range(limits.MAX_CORNERS - 12)]
    content = with_plan(outline=steps)() | {
        "floors": floors(limits.MAX_FLOORS),
        "groups": rooms({"area": 8, "count": limits.MAX_ROOMS}),
    }
    project = load_project(written(tmp_path / "large.json", content))
    assert (len(project.floors), len(project.rooms)) == (200, 20_000)
    assert loads(dumps(project)) == project


def plan(**parts):
    return {"plans": (model.Plan("Plan 1", **parts),)}


@pytest.mark.parametrize(
    "change",
    [
        {"groups": (model.Group("A", (model.RoomLine(0, (1,)),)),)},
        {"groups": (model.Group("A", (model.RoomLine(2e6, (1,)),)),)},
        {"groups": (model.Group("A", (model.RoomLine(8, (10**9 + 1,)),)),)},
        {"rules": model.Rules(max_aspect=0.5)},
        {"rules": model.Rules(min_door=-1)},
        {"rules": model.Rules(floor_distance=math.inf)},
        {"rules": model.Rules(floor_distance_power=11)},
        plan(sketch=model.Sketch("outline", ((-(10**12), 0),))),
        plan(distances=(model.OwnDistance((0, 0), "Stairs", 1e7),)),
        plan(cad_frame=model.Frame(mm_per_unit=0)),
    ],
)
def test_an_edit_is_refused_if_its_file_would_not_open(change):
    with pytest.raises(model.InputError):
        limits.check_limits(replace(model.Project(), **change))
