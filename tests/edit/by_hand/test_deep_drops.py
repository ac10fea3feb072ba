from dataclasses import replace
from random import Random

import pytest

from floorplanner_gui.edit.programme.rules import limit_rooms, set_side_by_side
from floorplanner_gui.edit.refusal import Forbidden, Refusal
from floorplanner_gui.edit.rooms import doors
from floorplanner_gui.edit.rooms.deep.neighbourhood import Neighbourhood
from floorplanner_gui.edit.rooms.moving import pick_up, step, swap, to_floor, to_tray
from floorplanner_gui.edit.rooms.pins import set_pinned
from floorplanner_gui.edit.rooms.routes import routes_from
from floorplanner_gui.edit.rooms.suggestions import best_suggestions, suggestions
from floorplanner_gui.model import Footprint, Vacant
from floorplanner_gui.review import review
from tests.support.by_hand import (
    EAST,
    WEST,
    changed_rooms,
    deep_office,
    drop,
    metres,
    office,
    random_edit,
    rect_of,
)
from tests.support.furnished import fit_out

DEEP = deep_office()


def sound(project):
    assert not review(project).problems
    return project


def test_a_room_is_carved_from_an_open_room_which_gets_its_old_floor():
    after = sound(drop(DEEP, [2], 13.5, 12))
    assert rect_of(after, 2) == metres(12, 9.5, 15, 14)
    assert after.layout.by_room[2].via is None, "it now has a door on the passage"
    assert sound(drop(DEEP, [5], 1.5, 8)).layout.by_room[5].via == 1
    assert changed_rooms(DEEP, after) == {1, 2}
    assert after.layout.by_room[1].shape.covers((1500, 12000))


def test_a_room_of_another_group_needs_the_corridor_even_in_an_open_room():
    with pytest.raises(Refusal):
        drop(DEEP, [8], 7, 8)
    after = sound(drop(DEEP, [8], 7, 3))
    assert (after.layout.by_room[8].via, rect_of(after, 8).y0) == (None, 2000)


def test_an_open_room_is_never_left_too_small():
    full = sound(drop(DEEP, [8], 7, 3))
    with pytest.raises(Refusal, match="Open plan of Sales would be too small"):
        drop(to_tray(full, [6]), [6], 12.5, 4)


def test_rooms_behind_others_slide_along_their_run():
    after = sound(drop(DEEP, [2], 10.2, 12))
    assert [rect_of(after, room).x0 for room in (3, 4, 2)] == [0, 3000, 7500]
    assert changed_rooms(DEEP, after) == {2, 3, 4}


def test_a_room_that_lands_where_it_was_keeps_its_door():
    project = doors.next_doorway(DEEP, 5)
    assert drop(project, [5], 0.8, 2.8) is project


def test_a_drop_on_unused_floor_moves_no_other_room():
    after = sound(drop(DEEP, [8], 22, 3))
    assert changed_rooms(DEEP, after) == {8}
    assert rect_of(after, 8)[:2] == (21000, 2000)


def test_a_room_takes_a_vacant_room_as_built_and_leaves_its_own_vacant():
    built = Footprint(metres(21, 2, 24, 6), (metres(24, 2, 25, 5),))
    project = DEEP.with_layout(replace(DEEP.layout, vacant=(Vacant("Lower", built),)))
    after = sound(drop(project, [5], 22, 3))
    assert after.layout.by_room[5].shape == built
    assert after.layout.vacant == (Vacant("Lower", DEEP.layout.by_room[5].shape),)


def test_the_middle_of_a_room_swaps_and_no_wall_moves():
    after = sound(drop(DEEP, [2], 4.5, 12))
    assert (rect_of(after, 2), rect_of(after, 3)) == (rect_of(DEEP, 3), rect_of(DEEP, 2))


def test_rooms_of_unlike_size_swap_too():
    after = sound(swap(DEEP, 2, 4))
    assert rect_of(after, 4).x0 == 0 < rect_of(after, 3).x0 < rect_of(after, 2).x0


def test_an_open_room_takes_the_rooms_behind_it_along():
    after = sound(to_floor(DEEP, [1], "Upper"))
    assert {p.room for p in after.layout.on("Upper")} == {1, 2, 3, 4}
    assert all(after.layout.by_room[r].shape == DEEP.layout.by_room[r].shape for r in (2, 3, 4))


def test_two_open_rooms_swap_with_the_rooms_behind_them():
    before = fit_out()
    after = sound(swap(before, 574, 25))
    assert after.layout.by_room[574].shape == before.layout.by_room[25].shape
    assert len(changed_rooms(before, after)) == 8


def test_a_room_finds_a_place_on_another_floor():
    after = sound(to_floor(DEEP, [6], "Upper"))
    assert changed_rooms(DEEP, after) == {6}
    assert after.layout.by_room[6].floor == "Upper"


@pytest.mark.parametrize(
    ("project", "x", "y", "floor"), [(DEEP, 13, 12, "Lower"), (office(), 10, 8, "Upper")]
)
def test_rooms_that_must_be_side_by_side_move_together(project, x, y, floor):
    after = sound(drop(set_side_by_side(project, 2, 3), [2], x, y, floor))
    assert {2, 3} <= changed_rooms(project, after)
    assert after.layout.by_room[2].shape.adjoins(after.layout.by_room[3].shape)


def test_pins_and_limits_forbid_a_drop_outright():
    with pytest.raises(Forbidden, match="limited to Lower"):
        drop(limit_rooms(DEEP, [5], ["Lower"]), [5], 5, 3, "Upper")
    with pytest.raises(Refusal, match="no free floor"):
        drop(set_pinned(DEEP, [1], True), [8], 7, 3)


def test_arrow_keys_go_by_the_grid_and_past_a_neighbour():
    assert rect_of(sound(step(DEEP, [4], EAST)), 4) == metres(7.5, 9.5, 12, 14)
    assert rect_of(sound(step(DEEP, [3], WEST)), 3) == rect_of(DEEP, 2)


def test_suggestions_are_sound_and_state_the_true_gain():
    project = drop(DEEP, [5], 25, 3)
    found = best_suggestions(list(suggestions(project, 5)))
    assert found
    for suggestion in found:
        gain = review(project).walk - review(sound(suggestion.project)).walk
        assert suggestion.gain == pytest.approx(gain)


def test_walks_lead_through_the_open_room_and_along_the_passage():
    routes = {route.goal.room: route for route in routes_from(DEEP, 2)}
    assert routes.keys() == {1, 3, 4, 5}
    assert all(y > 8000 for _, y in routes[3].paths[0][1])
    ((_, path),) = routes_from(DEEP, 7)[0].paths
    assert any(DEEP.layout.passages[0].rect.covers(point) for point in path)


def test_a_plan_from_the_solver_is_taken_only_if_it_is_sound_and_at_the_point():
    around = Neighbourhood(pick_up(DEEP, [8]), "Lower", (22000, 3000))
    good = drop(DEEP, [8], 22, 3)
    assert around.accepted(good).project() == good
    assert around.accepted(drop(DEEP, [8], 7, 3)) is None
    assert around.accepted(to_tray(good, [6])) is None
    cramped = good.layout.by_room[6]._replace(rect=metres(16.5, 2, 21, 5))
    assert around.accepted(good.with_layout(good.layout.with_placements([cramped]))) is None


@pytest.mark.parametrize(("start", "count"), [(deep_office, 80), (fit_out, 25)])
def test_no_move_causes_a_problem_or_shifts_a_pinned_room(start, count):
    project, random, moves = start(), Random(2), 0
    for _ in range(count):
        edited = random_edit(project, random, resizing=False)
        if len(edited.unplaced) > len(project.unplaced) and review(edited).problems:
            continue  # An open room went to the tray, and the rooms behind it wait for it.
        sound(edited)
        for pinned in (p for p in project.layout.placements if p.pinned):
            assert edited.layout.by_room[pinned.room]._replace(pinned=True) == pinned
        project, moves = edited, moves + (edited != project)
    assert moves > count / 5
