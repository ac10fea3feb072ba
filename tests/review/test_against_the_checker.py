"""The review beside an independent checker, which is kept outside the project to stay
independent."""

import importlib.util
import json
from dataclasses import replace
from pathlib import Path
from random import Random

import pytest

from floorplanner_gui import load_project, review_project
from floorplanner_gui.model import Rect
from floorplanner_gui.review import review
from tests.support.as_built import with_reported_layout
from tests.support.furnished import BUILDINGS

SHARED = Path(__file__).parents[3] / "shared"
PATHS = sorted([*BUILDINGS.glob("gridded/*.json"), *SHARED.glob("buildings/real/*.json")])


def as_built(path):
    report = json.loads((path.parent / "as_built" / path.name).read_text("utf-8"))
    return with_reported_layout(load_project(path), report)


@pytest.fixture(scope="module")
def checker():
    if not (SHARED / "check_plan.py").exists():
        pytest.skip("The checker is not beside the project")
    spec = importlib.util.spec_from_file_location("check_plan", SHARED / "check_plan.py")
    module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module


def spoilt(project, random):
    """One floor's rooms, with every third one moved, resized, or entered from elsewhere."""
    floor = random.choice(project.floors).name
    rooms = project.layout.on(floor)

    def spoil(placement):
        rect, change = list(placement.rect), random.choice((-1100, -370, -130, 130, 370))
        match random.randrange(5):
            case 0:
                return placement._replace(annexes=(), via=None)
            case 1:
                return placement._replace(via=random.choice(rooms).room)
        rect[random.randrange(4)] += change
        return placement._replace(rect=Rect.between(rect[:2], rect[2:]))

    changed = tuple(spoil(p) if random.random() < 0.3 else p for p in rooms)
    # The checker looks at the way out only if all else is sound.
    unlimited = replace(project, rules=replace(project.rules, max_escape=None))
    return unlimited.with_layout(replace(project.layout, placements=changed))


@pytest.mark.parametrize("path", PATHS, ids=lambda path: path.stem)
def test_a_built_layout_has_no_problem(path):
    assert review(as_built(path)).problems == []


@pytest.mark.parametrize("path", PATHS, ids=lambda path: path.stem)
def test_both_give_a_built_layout_the_same_figures(checker, path):
    report = review_project(as_built(path))
    faults, figures = checker.check(json.loads(path.read_text("utf-8")), report)
    assert faults == []
    ours = report["walk"], report["escape"], report["dead_floor"]
    assert ours == pytest.approx((figures["walk"], figures["escape"], figures["dead"]), abs=0.006)


@pytest.mark.parametrize("seed", range(2))
@pytest.mark.parametrize("path", PATHS, ids=lambda path: path.stem)
def test_both_fault_the_same_rooms_of_a_spoilt_copy(checker, path, seed):
    report = review_project(spoilt(as_built(path), Random(seed)))
    faults, _ = checker.check(json.loads(path.read_text("utf-8")), report)
    theirs = {
        room["id"]
        for room in report["rooms"]
        if any(f"{room['rect']}" in fault for fault in faults)
    }
    assert {room for problem in report["problems"] for room in problem["rooms"]} == theirs != set()
