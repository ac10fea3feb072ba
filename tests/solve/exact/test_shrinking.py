"""The two-stage methods shrink a floor's rooms by the largest common factor that fits."""

import pytest

from floorplanner_gui.review import review
from floorplanner_gui.solve.notes import closing_notes
from tests.support.in_process import solved_as_the_paper
from tests.support.sketches import gallery, plan, project, with_group

pytestmark = pytest.mark.parametrize("method", ["assign-ilp", "assign-greedy"])
TWO_EDGES = plan((0, 0, 10, 10), (0, 4, 10, 6))
"""Of 40 square metres each."""


@pytest.mark.parametrize(
    ("rooms", "factor"),
    [([20, 20, 20, 20], 1), ([25, 25, 25], 0.8), ([25, 25, 25, 25], 0.8), ([31, 22, 21], 0.93)],
)
def test_the_factor_is_the_largest_to_a_thousandth(method, rooms, factor):
    solved = solved_as_the_paper(project([TWO_EDGES], {"A": rooms}), method)
    assert [placement.scale for placement in solved.layout.placements] == [factor] * len(rooms)
    assert not review(solved).problems
    assert review(solved).status == ("feasible" if factor == 1 else "scaled")


def test_a_room_too_large_for_every_edge_is_left_out_and_shrinks_no_other(method):
    solved = solved_as_the_paper(project([TWO_EDGES], {"A": [50, 20]}), method)
    assert [placement.scale for placement in solved.layout.placements] == [1]
    assert [room.area for room in solved.unplaced] == [50]


def test_only_the_floor_that_needs_it_is_shrunk_and_it_is_named(method):
    building = project([gallery(10)] * 2, {"A": [25, 25], "B": [30]})
    building = with_group(with_group(building, "A", floors=("F1",)), "B", floors=("F0",))
    solved = solved_as_the_paper(building, method)
    assert [placement.scale for placement in solved.layout.placements] == [0.8, 0.8, 1]
    assert "Rooms on F1 were shrunk to 80% of their area." in closing_notes(solved)
