from dataclasses import replace

import pytest

from floorplanner_gui.edit.programme.room_list import add_line, change_room
from floorplanner_gui.edit.programme.rules import change_rules
from floorplanner_gui.edit.rooms.partitions import ask_for, resize
from floorplanner_gui.edit.rooms.pins import set_pinned
from floorplanner_gui.edit.rooms.refit import refit, refit_with_pins
from floorplanner_gui.geometry.polygons import parts_of
from floorplanner_gui.model import Block, Grid
from floorplanner_gui.review import review
from tests.support.by_hand import BAR, filled_example, metres, office, rect_of, wall_moved


def redrawn(project, **shapes):
    return refit(project, project.with_plan(replace(project.plans[0], **shapes)))


def in_tray(project):
    return [room.id for room in project.unplaced]


def test_new_rooms_go_to_the_tray_and_nothing_moves():
    after = refit(office(), add_line(office(), "Sales", 10, 2))
    assert after.layout == office().layout
    assert in_tray(after) == [7, 8, 6]


def test_a_change_elsewhere_moves_nothing():
    assert redrawn(office(), stairs=(Block("A", metres(17, 0, 22, 4)),)).layout == office().layout


def test_rooms_follow_a_wall_outwards_and_their_partitions_stay():
    after = wall_moved(office(), 0, -1000)
    assert [rect_of(after, room) for room in (1, 2, 3)] == [
        metres(0, -1, 3, 4), metres(3, -1, 7, 4), metres(7, -1, 12, 4),
    ]  # fmt: skip
    assert after.layout.without([1, 2, 3]) == office().layout.without([1, 2, 3])
    assert not review(after).problems
    assert review(after).dead_floor == 0


def test_rooms_get_their_area_back_when_a_wall_comes_a_little_inwards():
    after = redrawn(office(), outline=metres(0, 0.4, 22, 11).ring)
    assert not review(after).problems
    assert after.layout.without([1, 2, 3]) == office().layout.without([1, 2, 3])
    assert [rect_of(after, room).x0 for room in (1, 2, 3)] == [0, 3334, 7779]


@pytest.mark.parametrize("by", [-1500, -600, 400, 2000])
@pytest.mark.parametrize("name", ["sM-3M", "three-bay"])
def test_a_moved_outer_wall_sends_no_room_away_and_seals_no_strip(name, by):
    before = filled_example(name)
    top = max(y for _, y in before.plans[0].outline)
    after = wall_moved(before, top, by)
    assert after.layout != before.layout
    for old in before.layout.placements:
        now = after.layout.by_room[old.room]
        assert now == old or old.rect.y1 == top
        assert abs(now.rect.centre[0] - old.rect.centre[0]) <= 3000
    for survey in review(after).surveys:
        doors = survey.circulation.areas.corridor
        assert all(part.intersects(doors) for part in parts_of(survey.unused))


def test_a_pinned_room_holds_when_its_wall_moves_unless_it_may_follow():
    before = set_pinned(office(), [2, 5], True)
    changed = before.with_plan(replace(BAR, outline=metres(0, -1, 22, 11).ring))
    assert refit(before, changed).layout.by_room[2] == before.layout.by_room[2]
    following, pinned = refit_with_pins(before, changed)
    assert pinned == [2]
    assert following.layout.by_room[2] == before.layout.by_room[2]._replace(
        rect=metres(3, -1, 7, 4)
    )


def test_windows_columns_and_a_grid_move_no_room():
    after = redrawn(
        office(), windows=(metres(2, 0, 4, 0),), columns=(metres(1, 1, 1.5, 1.5),), grid=Grid(1350)
    )
    assert after.layout == office().layout


def test_a_room_that_lost_its_place_goes_to_the_tray():
    after = redrawn(office(), stairs=(Block("A", metres(7, 0, 22, 4)),))
    assert after.layout == office().layout.without([3])


def test_a_larger_area_in_the_list_grows_the_room_if_there_is_space():
    assert rect_of(refit(office(), change_room(office(), 3, area=24)), 3) == metres(7, 0, 13, 4)


def test_a_change_of_the_list_never_shifts_another_room():
    after = refit(office(), change_room(office(), 2, area=24))
    assert after.layout == office().layout.without([2])


def test_a_room_stays_as_it_is_when_the_list_asks_for_less():
    assert refit(office(), change_room(office(), 2, area=8)).layout == office().layout
    assert rect_of(ask_for(office(), 2, 8), 2).area == 8


def test_a_room_that_cannot_shrink_to_a_smaller_area_stays():
    before = office(max_aspect=2, grow_rooms=False)
    assert refit(before, change_room(before, 2, area=4)).layout == before.layout


def test_an_area_asked_for_one_room_lets_its_neighbours_slide():
    after = refit(office(), ask_for(office(), 2, 24))
    assert (rect_of(after, 2), rect_of(after, 3)) == (metres(3, 0, 9, 4), metres(9, 0, 14, 4))


def test_a_room_enlarged_by_hand_keeps_its_size_while_that_is_enough():
    before = resize(office(), 3, 30)
    assert refit(before, change_room(before, 3, area=25)).layout == before.layout


def test_a_problem_that_the_user_made_is_left_to_the_user():
    before = resize(office(), 3, 10)
    assert refit(before, change_room(before, 3, name="Tiny")).layout == before.layout


def test_a_new_rule_leaves_no_room_in_trouble():
    after = refit(office(), change_rules(office(), partition=200, max_aspect=1.5))
    assert set(in_tray(after)) == {5, 6}
    assert not review(after).problems


def test_a_pinned_room_is_not_pushed_by_a_neighbour_that_grows():
    before = set_pinned(office(), [2], True)
    after = refit(before, change_room(before, 1, area=20))
    assert after.layout == before.layout.without([1])


def test_rooms_wait_while_the_plan_is_half_drawn():
    faulty = redrawn(office(), outline=())
    assert faulty.layout == office().layout
    assert redrawn(faulty, outline=BAR.outline) == office()
    assert not review(redrawn(faulty, outline=metres(0, -1, 22, 11).ring)).problems
