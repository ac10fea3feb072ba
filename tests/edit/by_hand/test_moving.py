from dataclasses import replace

import pytest

from floorplanner_gui.edit.programme.room_list import change_room
from floorplanner_gui.edit.programme.rules import keep_on_one_floor, limit_group, limit_rooms
from floorplanner_gui.edit.refusal import Refusal
from floorplanner_gui.edit.rooms.moving import pick_up, swap, to_tray
from floorplanner_gui.edit.rooms.partitions import resize
from floorplanner_gui.edit.rooms.pins import set_pinned
from floorplanner_gui.model import Block, Plan, Units
from floorplanner_gui.review import review
from tests.support.by_hand import RING, drop, metres, office, rect_of


def reason_of(edit):
    with pytest.raises(Refusal) as refusal:
        edit()
    return refusal.value.reason(Units.METRIC)


def test_a_room_moves_along_a_gap_and_leaves_the_others():
    moved = drop(office(), [3], 16, 2)
    assert rect_of(moved, 3) == metres(13.5, 0, 18.5, 4)
    assert moved.layout.without([3]) == office().layout.without([3])


def test_a_small_gap_closes_by_itself():
    assert rect_of(drop(office(), [3], 17.3, 2), 3) == metres(15, 0, 20, 4)


def test_a_room_put_back_changes_nothing():
    project = office()
    assert drop(project, [2], 5.1, 2) is project


def test_neighbours_slide_into_the_gap_that_a_room_left():
    moved = drop(office(), [1], 6.9, 2)
    assert [rect_of(moved, room).span(0) for room in (2, 1, 3)] == [
        (0, 4000),
        (4000, 7000),
        (7000, 12000),
    ]


def test_on_another_edge_a_room_takes_its_depth_and_keeps_its_area():
    moved = drop(office(), [3], 4, 8)
    assert rect_of(moved, 3) == metres(4, 6, 8, 11)
    assert rect_of(moved, 5) == metres(8, 6, 16, 11)


def test_a_room_sized_by_hand_keeps_that_area():
    assert rect_of(drop(resize(office(), 3, 25), [3], 16, 8), 3).area == 25


def test_a_room_goes_to_another_floor():
    assert drop(office(), [1], 5, 2, "Upper").layout.by_room[1].floor == "Upper"


def test_rooms_come_from_the_tray_and_go_back():
    placed = drop(office(), [6], 16, 8)
    assert rect_of(placed, 6) == metres(14, 6, 18, 11)
    assert to_tray(placed, [6]) == office()


def test_a_full_edge_says_how_much_is_missing():
    assert reason_of(lambda: drop(office(), [5], 16, 2)) == "8.0 m² short"


def test_an_inner_edge_takes_only_rooms_that_need_no_window():
    corridors = metres(0, 4, 22, 6).ring, metres(0, 10, 22, 12).ring, metres(0, 4, 2, 12).ring
    blocked = (Block("Shaft", metres(20, 6, 22, 10)),)
    project = office(Plan("Deep", metres(0, 0, 22, 16).ring, (), corridors, (), blocked))
    assert reason_of(lambda: drop(project, [1], 10, 8)) == "no window"
    assert not review(drop(change_room(project, 1, daylight=False), [1], 10, 8)).problems


def test_the_aspect_limit_is_named():
    project = change_room(office(max_aspect=2), 6, area=36)
    assert reason_of(lambda: drop(project, [6], 5, 2, "Upper")) == "past the aspect limit of 2"


def test_a_room_takes_all_of_a_corner_and_a_door_beside_it():
    project = drop(office(RING), [3], 1, 1)
    assert rect_of(project, 3) in (metres(0, 0, 5, 4), metres(0, 0, 4, 5))
    assert not review(project).problems


def test_a_small_room_fills_a_corner_only_if_rooms_may_grow():
    assert rect_of(drop(office(RING), [1], 1, 1), 1).area == 20
    assert "may not grow" in reason_of(lambda: drop(office(RING, grow_rooms=False), [1], 1, 1))


def test_a_room_that_filled_a_corner_is_its_own_size_again_on_an_edge():
    assert rect_of(drop(drop(office(RING), [1], 1, 1), [1], 12, 18), 1).area == 12


def test_two_rooms_of_one_row_swap():
    swapped = swap(office(), 1, 3)
    assert [rect_of(swapped, room).x0 for room in (3, 2, 1)] == [0, 5000, 9000]


def test_a_drop_on_the_middle_of_a_room_swaps():
    found = pick_up(office(), [3]).aim("Lower", (2000, 8000))
    assert found.swapped == (4,)
    swapped = found.draft.project()
    assert (rect_of(swapped, 3), rect_of(swapped, 4)) == (metres(0, 6, 4, 11), metres(7, 0, 12, 4))


def test_a_swap_with_a_room_of_the_tray_sends_the_other_there():
    swapped = swap(office(), 6, 4)
    assert rect_of(swapped, 6) == rect_of(office(), 4)
    assert [room.id for room in swapped.unplaced] == [4]


def test_a_dropped_room_leaves_no_sliver_beside_it():
    assert rect_of(drop(office(), [6], 15.2, 2), 6).x0 == 12000
    assert rect_of(drop(office(), [6], 15.5, 2), 6).x0 == 13000


def test_several_rooms_arrive_side_by_side_in_their_order():
    moved = drop(office(), [2, 1], 10, 2, "Upper")
    assert (rect_of(moved, 1), rect_of(moved, 2)) == (
        metres(6.5, 0, 9.5, 4),
        metres(9.5, 0, 13.5, 4),
    )


def test_what_does_not_fit_of_several_spills_to_the_nearest_edge():
    moved = drop(office(), range(1, 7), 10, 2, "Upper")
    assert len(moved.layout.on("Upper")) == 6
    assert not review(moved).problems


def test_a_pinned_room_neither_moves_nor_slides():
    project = set_pinned(office(), [5], True)
    assert "is pinned" in reason_of(lambda: drop(project, [5], 16, 8))
    assert reason_of(lambda: drop(project, [1], 3.9, 8)) == "12.0 m² short"


def test_rules_about_floors_refuse_a_move():
    for project, reason in (
        (limit_group(office(), "Sales", ["Lower"]), "Sales is limited to Lower"),
        (limit_rooms(office(), [1], ["Lower"]), "Room 1 of Sales is limited to Lower"),
        (keep_on_one_floor(office(), "Sales"), "Sales must stay on one floor"),
    ):
        assert reason_of(lambda p=project: drop(p, [1], 5, 2, "Upper")) == reason


def test_a_group_that_must_stay_on_one_floor_can_move_as_a_whole():
    moved = drop(keep_on_one_floor(office(), "Sales"), [1, 2, 3], 10, 2, "Upper")
    assert len(moved.layout.on("Upper")) == 3


def test_nothing_comes_between_rooms_that_must_be_side_by_side():
    project = office(side_by_side=((1, 2),))
    assert "must be side by side" in reason_of(lambda: drop(project, [6], 3, 2))


def test_far_from_any_edge_and_on_a_blank_plan_no_room_can_stand():
    assert reason_of(lambda: drop(office(), [1], 40, 40)) == "no room can stand here"
    blank = replace(office(RING), plans=(Plan("Ring"),))
    assert reason_of(lambda: drop(blank, [1], 1, 1)) == "no room can stand here"


def test_only_places_with_space_are_openings():
    held = pick_up(office(), [5])
    assert list(filter(None, held.openings("Lower"))) == [metres(0, 6, 20, 11)]


def full_office():
    """Neither edge of the lower floor has a gap."""
    project = change_room(change_room(office(), 3, area=52), 6, area=40)
    return drop(resize(project, 3), [6], 16, 8)


def test_in_a_full_building_a_large_room_trades_with_a_run_of_small_ones():
    project = resize(change_room(change_room(full_office(), 4, area=28), 6, area=32), 6)
    project = resize(project, 4)
    found = pick_up(project, [4]).aim("Lower", (1500, 2000))
    assert found.swapped == (1, 2)
    traded = found.draft.project()
    assert rect_of(traded, 4) == metres(0, 0, 7, 4)
    assert (rect_of(traded, 1), rect_of(traded, 2)) == (
        metres(0, 6, 2.4, 11),
        metres(2.4, 6, 5.6, 11),
    )


def test_several_rooms_swap_as_a_block():
    traded = drop(office(), [2, 3], 8, 8)
    assert {room for room in range(1, 6) if rect_of(traded, room).y0 == 0} == {1, 5}
    assert not review(traded).problems


def test_a_whole_group_swaps_with_a_group_that_stands_on_several_edges():
    project = drop(drop(office(), [4], 10, 2, "Upper"), [5], 10, 8, "Upper")
    found = pick_up(project, [1, 2, 3]).aim("Upper", (10000, 8000))
    traded = found.draft.project()
    assert sorted(found.swapped) == [4, 5]
    assert {p.room for p in traded.layout.on("Upper")} == {1, 2, 3}
    assert {p.room for p in traded.layout.on("Lower")} == {4, 5}
    assert not review(traded).problems


def test_a_group_with_a_pinned_room_does_not_swap_as_a_whole():
    found = pick_up(set_pinned(office(), [4], True), [1, 2, 3]).aim("Lower", (8000, 8000))
    assert found.swapped == (5,)


def test_a_trade_that_cannot_fit_says_what_the_plain_swap_lacks():
    assert reason_of(lambda: drop(full_office(), [1], 8, 8)) == "28.0 m² short"
