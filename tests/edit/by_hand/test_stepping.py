import pytest

from floorplanner_gui.edit.refusal import Refusal
from floorplanner_gui.edit.rooms.moving import room_towards, step, to_floor
from floorplanner_gui.edit.rooms.partitions import stretch
from tests.support.by_hand import EAST, NORTH, RING, SOUTH, WEST, drop, metres, office, rect_of


def test_a_step_goes_along_a_gap_and_back():
    stepped = step(office(), [3], EAST)
    assert rect_of(stepped, 3) == metres(7.5, 0, 12.5, 4)
    assert step(stepped, [3], WEST) == office()


def test_a_step_passes_the_next_room():
    stepped = step(office(), [1], EAST)
    assert (rect_of(stepped, 2).x0, rect_of(stepped, 1).x0, rect_of(stepped, 3).x0) == (
        0,
        4000,
        7000,
    )


def test_several_rooms_step_together():
    stepped = step(office(), [2, 3], EAST)
    assert (rect_of(stepped, 2).x0, rect_of(stepped, 3).x0) == (3500, 7500)


def test_a_step_crosses_the_corridor():
    assert rect_of(step(office(), [3], NORTH), 3).span(1) == (6000, 11000)


def test_at_the_end_of_an_edge_a_step_enters_the_corner():
    stepped = step(drop(office(RING), [3], 6, 2), [3], WEST)
    assert rect_of(stepped, 3) == metres(0, 0, 5, 4)


def test_a_step_out_of_the_building_is_refused():
    with pytest.raises(Refusal, match="no place that way"):
        step(office(), [1], SOUTH)


def test_on_another_floor_a_room_joins_its_group():
    moved = to_floor(drop(office(), [3], 18, 8, "Upper"), [1], "Upper")
    assert moved.layout.by_room[1].floor == "Upper"
    assert rect_of(moved, 1).y0 == 6000
    assert rect_of(moved, 1).x1 >= rect_of(moved, 3).x0


def test_a_room_sent_to_its_own_floor_stays():
    assert to_floor(office(), [1], "Lower") == office()


def test_keys_move_either_wall_either_way():
    assert rect_of(stretch(office(), 2, EAST, outwards=True), 2).span(0) == (3000, 7100)
    assert rect_of(stretch(office(), 2, EAST, outwards=False), 2).span(0) == (3100, 7000)
    with pytest.raises(Refusal):
        stretch(office(), 2, NORTH, outwards=True)


def test_the_next_room_is_the_one_straight_ahead():
    assert [room_towards(office(), 2, way).room for way in (EAST, NORTH, WEST)] == [3, 5, 1]
    assert room_towards(office(), 2, SOUTH) is None
