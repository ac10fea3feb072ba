"""With a fixed seed and a fixed number of rounds, a search that has become markedly worse fails
here.

Each limit lies a little above the worst of several seeds, so a harmless change of the dice passes.
"""

import pytest

from floorplanner_gui import load_project
from floorplanner_gui.review import review
from tests.support import free_form, offices
from tests.support.furnished import BUILDINGS

pytestmark = pytest.mark.usefixtures("warm_search")


@pytest.mark.parametrize(
    ("name", "rounds", "longest_walk"), [("fit-out", 4, 9), ("mullions", 3, 7.2)]
)
def test_free_form(name, rounds, longest_walk):
    result = free_form.searched(load_project(BUILDINGS / "gridded" / f"{name}.json"), rounds)
    verdict = review(result)
    assert (result.unplaced, verdict.problems) == ([], [])
    assert verdict.walk <= longest_walk
    assert verdict.dead_floor <= 0.01


@pytest.mark.parametrize(("name", "highest"), [("bar", 10.6), ("comb", 9.9), ("M-9M", 3200)])
def test_rows(name, highest):
    own = BUILDINGS / f"{name}.json"
    result = offices.searched(load_project(own if own.exists() else name), 10, iterations=10)
    assert not result.unplaced
    assert review(result).score(result.rules.objective) <= highest
