from dataclasses import replace

import pytest

from floorplanner_gui.edit.programme.room_list import change_room, set_numbers
from floorplanner_gui.edit.programme.rules import change_rules, limit_rooms, set_side_by_side
from floorplanner_gui.edit.refusal import Refusal
from floorplanner_gui.edit.rooms import doors, partitions
from floorplanner_gui.edit.rooms.deep import making, passages
from floorplanner_gui.edit.rooms.holding import finished
from floorplanner_gui.edit.rooms.moving import to_tray
from floorplanner_gui.edit.rooms.pins import set_pinned
from floorplanner_gui.edit.rooms.refit import refit
from floorplanner_gui.edit.rooms.tidy import gather, share, tidy
from floorplanner_gui.model import Block
from floorplanner_gui.review import review, survey_of
from tests.support.by_hand import EAST, changed_rooms, deep_office, metres, rect_of, wall_moved

DEEP = deep_office()
(PASSAGE,) = DEEP.layout.passages


def kinds(project):
    return {(problem.kind, *problem.rooms) for problem in review(project).problems}


def dragged(project, point, to, magnet=100, alone=False):
    wall = partitions.partition_at(project, "Lower", point, 100, alone)
    return partitions.move_partition(wall, to, magnet)


def area_of(project, room):
    return survey_of(project, "Lower").net_area(room)


def test_a_wall_meets_the_facade_on_the_grid_unless_it_is_moved_freely():
    assert rect_of(dragged(DEEP, (10500, 12000), 11700), 4).x1 == 12000
    assert ("facade", 4) in kinds(dragged(DEEP, (10500, 12000), 11700, magnet=0))


def test_a_wall_meets_the_facade_between_windows():
    glazed = replace(
        DEEP.plans[0],
        grid=None,
        windows=(
            metres(0.2, 14, 2.8, 14),
            metres(3.2, 14, 5.8, 14),
            metres(6.2, 14, 11.4, 14),
            metres(11.6, 14, 14.8, 14),
        ),
    )
    assert rect_of(dragged(DEEP.with_plan(glazed), (10500, 12000), 11000), 4).x1 == 11400


def test_a_wall_snaps_into_line_with_another():
    project, wall = DEEP.with_plan(replace(DEEP.plans[0], grid=None)), (18000, 8000)
    assert rect_of(dragged(project, wall, 9420), 6).y1 == 9500
    assert rect_of(dragged(project, wall, 9000), 6).y1 == 9000


def test_the_back_wall_of_one_office_trades_with_the_open_room():
    after = dragged(DEEP, (4500, 9500), 8500)
    assert changed_rooms(DEEP, after) == {1, 3}
    assert (area_of(after, 3), area_of(after, 1)) == pytest.approx((16.5, area_of(DEEP, 1) - 3))


def test_a_wall_stops_before_a_room_is_too_narrow():
    after = dragged(DEEP, (18000, 8000), 13900)
    assert rect_of(after, 7).height == 2400
    assert kinds(after) == {("small", 7)}
    wall = partitions.partition_at(DEEP, "Lower", (18000, 8000), 100)
    assert (
        str(finished(wall.moving(20000, 100)).objection) == "Counsel of Legal would be too narrow"
    )


def test_closed_rooms_along_a_wall_stay_rectangles_unless_one_stretch_is_meant():
    project = making.draw_room(DEEP, "Lower", metres(21, 2, 25.5, 14)).project
    assert changed_rooms(project, dragged(project, (21000, 5000), 19500)) == {6, 7, 9}
    alone = dragged(project, (21000, 5000), 20000, alone=True)
    assert changed_rooms(project, alone) == {6, 9}
    assert alone.layout.by_room[9].annexes == (metres(20, 2, 21, 8),)


def test_the_walls_of_a_pinned_room_and_of_the_corridor_cannot_be_seized():
    assert partitions.partition_at(set_pinned(DEEP, [3], True), "Lower", (3000, 12000), 100) is None
    assert partitions.partition_at(DEEP, "Lower", (1500, 2000), 100) is None


def test_a_typed_size_and_the_keys_move_one_wall():
    assert area_of(partitions.resize(DEEP, 6, 33), 6) == pytest.approx(33, abs=0.01)
    assert rect_of(partitions.set_width(DEEP, 5, 4000), 5).width == 4000
    assert rect_of(partitions.stretch(DEEP, 4, EAST, True), 4).x1 == 12000
    with pytest.raises(Refusal):
        partitions.resize(DEEP, 3, 70)


@pytest.mark.parametrize("method", [share, gather])
def test_tidying_closes_a_sliver_and_blows_no_room_up(method):
    sliver = DEEP.layout.by_room[6]._replace(rect=metres(16.5, 2, 21, 7.5))
    before = to_tray(DEEP.with_layout(DEEP.layout.with_placements([sliver])), [3])
    after = tidy(before, method, ["Lower"])
    assert rect_of(after, 6).adjoins(rect_of(after, 7))
    assert not kinds(after)
    assert all(p.shape.area <= 1.25 * after.rooms[p.room].area for p in after.layout.placements)


def test_a_drawn_room_asks_for_what_it_has_and_joins_the_open_room_s_group():
    after, room = making.draw_room(DEEP, "Lower", metres(7.5, 6, 10.5, 9))
    made = after.rooms[room]
    assert (made.group, made.area, made.needs.daylight) == ("Sales", 8.8, False)
    assert after.layout.by_room[room].via == 1
    assert not kinds(after)


def test_a_room_from_the_tray_is_drawn_and_clipped_to_the_free_floor():
    after = making.draw_room(DEEP, "Lower", metres(24, 1, 29, 5), 8).project
    assert rect_of(after, 8) == metres(24, 2, 27, 5)
    assert after.groups == DEEP.groups


def test_a_room_that_is_drawn_over_goes_to_the_tray_unless_it_is_pinned():
    assert 6 not in making.draw_room(DEEP, "Lower", metres(16.5, 2, 21, 7)).project.layout.by_room
    with pytest.raises(Refusal, match="pinned"):
        making.draw_room(set_pinned(DEEP, [6], True), "Lower", metres(16.5, 2, 21, 7))


def test_a_split_shares_the_area_and_the_larger_part_keeps_number_and_rules():
    before = set_side_by_side(set_numbers(limit_rooms(DEEP, [6], ["Lower"]), {6: "A"}), 6, 7)
    after, new = making.split_room(before, 6, 1, 4500)
    assert (rect_of(after, new), rect_of(after, 6)) == (
        metres(16.5, 2, 21, 4.5),
        metres(16.5, 4.5, 21, 8),
    )
    assert (after.rooms[6].area, after.rooms[new].area) == (14, 10)
    assert (after.rooms[6].number, after.rooms[new].floors) == ("A", ("Lower",))
    assert after.rules == before.rules
    assert not kinds(after)


def test_splitting_and_joining_gives_the_area_asked_for_back():
    split, new = making.split_room(DEEP, 6, 1, 4730)
    assert making.join_rooms(split, [6, new]).project.rooms == DEEP.rooms


def test_a_join_adds_the_areas_and_hands_the_rules_on():
    after, kept = making.join_rooms(set_side_by_side(DEEP, 2, 3), [3, 4])
    assert (kept, rect_of(after, 4), after.rooms[4].area) == (4, metres(3, 9.5, 10.5, 14), 30)
    assert 3 not in after.rooms
    assert after.rules.side_by_side == ((2, 4),)
    with pytest.raises(Refusal, match="share no wall"):
        making.join_rooms(DEEP, [2, 4])


def test_a_passage_is_as_wide_as_the_rules_and_the_grid_ask():
    assert passages.passage_between(DEEP, "Lower", (21000, 1000), (21000, 9000)).width == 1200
    rect = passages.passage_between(DEEP, "Lower", (21000, 1000), (21000, 14000))
    after = passages.add_passage(DEEP, "Lower", rect)
    assert after.layout.passages[-1].rect == metres(21, 2, 22.5, 14)
    assert not kinds(after)
    with pytest.raises(Refusal, match="no width for passages"):
        passages.add_passage(change_rules(DEEP, passage_width=None), "Lower", rect)
    with pytest.raises(Refusal, match="column"):
        passages.add_passage(DEEP, "Lower", metres(8, 2, 9.5, 9))


def test_the_rooms_beside_a_passage_follow_it():
    after = passages.move_passage(DEEP, PASSAGE, metres(13.5, 2, 15, 14))
    assert (rect_of(after, 6), rect_of(after, 7)) == (metres(15, 2, 21, 8), metres(15, 8, 21, 14))
    assert changed_rooms(DEEP, after) == {1, 6, 7}
    assert not kinds(after)


def test_a_deleted_passage_leaves_its_rooms_where_they_are():
    after = passages.remove_passage(DEEP, PASSAGE)
    assert (after.layout.passages, changed_rooms(DEEP, after)) == ((), set())
    assert kinds(after) == {("door", 7)}


def test_a_door_goes_round_the_walls_on_the_corridor_and_the_open_room():
    project, seen = DEEP, []
    for _ in range(3):
        project = doors.next_doorway(project, 5)
        wall, via = doors.present_doorway(project, 5)
        seen.append((doors.SIDES[wall.side], via))
        assert not kinds(project)
    assert seen == [("east", 1), ("north", 1), ("south", None)]
    assert project == DEEP


def test_a_flipped_door_has_its_hinge_on_the_other_jamb():
    door, flipped = doors.drawn_door(DEEP, 6), doors.drawn_door(doors.flip_door(DEEP, 6), 6)
    assert (flipped.hinge, flipped.shut) == (door.shut, door.hinge)


def test_rooms_and_passages_follow_the_outer_wall_each_by_its_own_width():
    after = wall_moved(DEEP, 14000, 3000)
    assert changed_rooms(DEEP, after) == {1, 2, 3, 4, 7}
    for room in (2, 3, 4, 7):
        assert after.layout.by_room[room].shape == (rect_of(DEEP, room)._replace(y1=17000), ())
    assert after.layout.passages[0].rect.y1 == 17000
    assert (kinds(after), review(after).dead_floor) == (set(), 0)


def test_a_wall_that_comes_inwards_takes_from_the_open_room_what_the_offices_lose():
    after = wall_moved(DEEP, 14000, -800)
    assert not kinds(after)
    assert changed_rooms(DEEP, after) == {1, 2, 3, 4, 7}
    assert after.layout.passages[0].rect.y1 == 13200


def test_a_new_shaft_takes_floor_only_from_the_rooms_under_it():
    plan = replace(DEEP.plans[0], blocked=(Block("Shaft", metres(0, 2, 4, 5)),))
    after = refit(DEEP, DEEP.with_plan(plan))
    assert changed_rooms(DEEP, after) == {1, 5}
    assert [room.id for room in after.unplaced] == [5, 8]


def test_a_revised_area_moves_a_room_only_if_it_no_longer_fits():
    for area in (6, 13.5):
        assert refit(DEEP, change_room(DEEP, 3, area=area)).layout == DEEP.layout
    after = refit(DEEP, change_room(DEEP, 3, area=16))
    assert (changed_rooms(DEEP, after), kinds(after)) == ({1, 3}, set())
    after = refit(DEEP, change_room(DEEP, 3, area=60))
    assert (after.layout, kinds(after)) == (DEEP.layout, {("small", 3)})
