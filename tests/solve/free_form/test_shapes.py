"""Each case can be solved only with one of the things that rows cannot do."""

from dataclasses import replace

import pytest

from floorplanner_gui.model import Grid
from floorplanner_gui.review import review
from tests.support.free_form import deep_strip, searched, sound
from tests.support.sketches import inner, plan, rect

pytestmark = pytest.mark.usefixtures("warm_search")


def solved(unsolved):
    result = searched(unsolved, 3)
    assert (result.unplaced, review(result).problems) == ([], [])
    assert review(result).dead_floor < 0.01
    return result


def test_booths_on_a_deep_floor_are_shallow_and_leave_the_glass_to_others():
    result = solved(sound([deep_strip(14, 5.5)], {"A": [inner(4), inner(4), 30, 30]}))
    for booth in result.layout.placements[:2]:
        assert min(booth.rect.width, booth.rect.height) >= 1414
        assert booth.rect.y0 > 0


def test_offices_at_the_facade_are_entered_through_their_open_plan():
    groups = {"A": [{"area": 60, "open": True, "daylight": False}, 12, 12, 12, 12]}
    blind_ends = replace(
        deep_strip(12, 9.5),
        windows=(
            rect(0.2, 0, 2.8, 0),
            rect(3.2, 0, 5.8, 0),
            rect(6.2, 0, 8.8, 0),
            rect(9.2, 0, 11.8, 0),
        ),
    )
    result = solved(sound([blind_ends], groups, passage_width=None))
    assert [placement.via for placement in result.layout.placements] == [None, 1, 1, 1, 1]


def test_a_passage_reaches_the_depth_of_a_strip_but_none_is_added_for_nothing():
    assert solved(sound([deep_strip(9.4, 12)], {"A": [inner(11.5)] * 8})).layout.passages
    assert not solved(sound([deep_strip(24, 4)], {"A": [11.5] * 8})).layout.passages


def test_a_room_goes_round_a_shaft():
    floor = plan((0, 0, 6, 8), (0, 6, 6, 8), blocked=[(0, 4, 2, 6)])
    [room] = solved(sound([floor], {"A": [31]})).layout.placements
    assert room.annexes


def test_walls_keep_to_the_grid_and_columns_do_not_count():
    floor = replace(deep_strip(13.5, 4), grid=Grid(1350.0), columns=(rect(3, 1, 4, 2),))
    result = solved(sound([floor], {"A": [10.5] * 4}))
    assert all(p.rect.x0 % 1350 == p.rect.x1 % 1350 == 0 for p in result.layout.placements)


def test_an_empty_wing_stays_empty_and_in_one_piece():
    result = solved(sound([deep_strip(60, 5)], {"A": [15] * 4, "B": [15] * 3}))
    assert max(placement.shape.area for placement in result.layout.placements) < 19
    assert min(part.area for part in review(result).surveys[0].unused.geoms) > 9e6


def test_pilasters_in_the_corridor_wall_do_not_cut_a_strip_to_pieces():
    alcoves = [(x, 4.6, x + 1.2, 5) for x in range(2, 30, 4)]
    floor = plan((0, 0, 30, 7), (0, 5, 30, 7), *alcoves)
    assert solved(sound([floor], {"A": [34] * 4}))
