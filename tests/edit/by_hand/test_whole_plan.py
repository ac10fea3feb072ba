from dataclasses import replace
from random import Random

import pytest

from floorplanner_gui.edit.programme.rules import limit_rooms
from floorplanner_gui.edit.refusal import Refusal
from floorplanner_gui.edit.rooms import alternatives
from floorplanner_gui.edit.rooms.moving import swap, to_tray
from floorplanner_gui.edit.rooms.numbering import number_rooms
from floorplanner_gui.edit.rooms.pins import set_pinned
from floorplanner_gui.edit.rooms.restacking import restack
from floorplanner_gui.edit.rooms.routes import routes_from
from floorplanner_gui.edit.rooms.suggestions import best_suggestions, suggestions
from floorplanner_gui.model import Block, InputError, Units
from floorplanner_gui.review import review
from tests.support.by_hand import BAR, drop, filled_example, metres, office, random_edit


@pytest.mark.parametrize("name", ["sM-3M", "courtyard", "three-bay"])
def test_no_move_causes_a_problem_or_shifts_a_pinned_room(name):
    project, random = filled_example(name), Random(1)
    for _ in range(120):
        edited = random_edit(project, random, resizing=False)
        assert not review(edited).problems
        for pinned in (p for p in project.layout.placements if p.pinned):
            assert edited.layout.by_room[pinned.room]._replace(pinned=True) == pinned
        project = edited
    assert project.layout != filled_example(name).layout


def test_rooms_are_numbered_from_the_stairs_floor_by_floor():
    numbered = number_rooms(drop(office(), [4], 5, 8, "Upper"))
    numbers = {room.id: room.number for room in numbered.rooms.values()}
    assert numbers == {3: "001", 5: "002", 2: "003", 1: "004", 4: "101", 6: ""}


def test_suggestions_bring_a_stray_room_home_and_state_the_true_gain():
    project = drop(office(), [1], 5, 2, "Upper")
    found = best_suggestions(list(suggestions(project, 1)))
    assert found[0].floor == "Lower"
    assert [s.gain for s in found] == sorted((s.gain for s in found), reverse=True)
    for suggestion in found:
        assert suggestion.gain > 0
        assert suggestion.gain == pytest.approx(
            review(project).walk - review(suggestion.project).walk
        )
        assert not review(suggestion.project).problems


def test_a_room_in_the_tray_has_suggestions_and_a_pinned_one_none():
    assert all(not s.project.unplaced for s in best_suggestions(list(suggestions(office(), 6))))
    assert best_suggestions(list(suggestions(office(), 6)))
    assert not list(suggestions(set_pinned(office(), [1], True), 1))


def test_routes_are_as_long_as_the_walks_of_the_score():
    project = drop(office(), [3], 5, 8, "Upper")
    routes = routes_from(project, 1)
    assert [route.goal.room for route in routes] == [2, 3]
    assert sum(r.metres for r in routes) / 2 == pytest.approx(
        review(project).groups["Sales"].walks[1]
    )
    assert routes[0].paths == (("Lower", ((1500, 3300), (1500, 4600), (5000, 4600), (5000, 3300))),)
    assert [floor for floor, _ in routes[1].paths] == ["Lower", "Upper"]


def test_restacking_limits_the_group_and_frees_its_rooms():
    restacked = restack(office(), "Sales", "Lower", "Upper", Units.METRIC)
    assert restacked.group_named["Sales"].floors == ("Upper",)
    assert restacked.layout == office().layout.without([1, 2, 3])


@pytest.mark.parametrize(
    ("project", "reason"),
    [
        (set_pinned(office(), [1], True), "pinned rooms on Lower"),
        (limit_rooms(office(), [1], ["Lower"]), "is limited to Lower"),
    ],
)
def test_restacking_names_what_is_in_the_way(project, reason):
    with pytest.raises(Refusal, match=reason):
        restack(project, "Sales", "Lower", "Upper", Units.METRIC)


def test_an_alternative_brings_its_layout_back():
    kept = alternatives.keep(office(), " First ")
    assert alternatives.restore(swap(kept, 1, 5), "First") == kept
    with pytest.raises(InputError, match="already"):
        alternatives.keep(kept, "First")
    assert alternatives.delete(alternatives.rename(kept, "First", "Best"), "Best") == office()


def test_an_old_alternative_is_fitted_to_the_building_of_today():
    kept = alternatives.keep(office(), "Old")
    changed = kept.with_plan(replace(BAR, stairs=(Block("A", metres(7, 0, 22, 4)),)))
    assert alternatives.restore(changed, "Old").layout == office().layout.without([3])


def test_moves_leave_out_rooms_that_are_alike_or_only_slid():
    def moves(other):
        return alternatives.moves_between(office(), office().layout, other.layout)

    assert moves(swap(office(), 6, 4)) == []
    assert moves(drop(office(), [3], 10.5, 2)) == []
    assert moves(swap(office(), 3, 4)) == [(3, 3), (4, 4)]
    assert moves(to_tray(office(), [1])) == [(1, 1)]
