"""Each rule, on a building whose best plan without it would break it."""

from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

import pytest

from floorplanner_gui.model import Near, OwnDistance, Project
from floorplanner_gui.review import review
from floorplanner_gui.solve.notes import closing_notes
from tests.support.in_process import solved_as_the_paper, solved_by_auto
from tests.support.sketches import gallery, inner, plan, project, with_group


class Case(NamedTuple):
    free: Project
    ruled: Project
    is_kept: Callable
    """Given the placements, in the order of the room list."""


def with_rules(free, is_kept, **rules):
    return Case(free, replace(free, rules=replace(free.rules, **rules)), is_kept)


def each(holds):
    return lambda rooms: all(holds(room.rect) for room in rooms)


def floors_of(rooms):
    return {room.floor for room in rooms}


def lopsided(*blocked):
    """One long edge 6 m deep in the south, and two short ones 3 m deep in the north."""
    return plan((0, 0, 13, 11), (0, 6, 13, 8), blocked=[(6, 8, 7, 11), *blocked])


PAIR = project([lopsided()], {"A": [12, 12]}, grow_rooms=False)
DARK_SOUTH = lopsided((0, 0, 13, 1))
BAYS = plan((0, 0, 37, 6), (0, 4, 37, 6), blocked=[(4, 0, 14, 4), (18, 0, 19, 4), (23, 0, 33, 4)])
"""Four edges of 16 square metres, of which the middle two are close together."""
IN_BAYS = project([BAYS], {"A": [16, 16], "B": [16], "C": [16]})
LONG, SHORT = gallery(10, "Long"), gallery(5, "Short")
REMOTE = plan(
    (-2, 0, 35, 6), (-2, 4, 35, 6), stairs={"Main": (-2, 0, 0, 4)}, blocked=[(0, 0, 30, 4)]
)
"""One edge of 20 square metres, 30 m from the stairs."""
TAPERED = project([LONG, SHORT, SHORT], {"A": [20, 20]})
TIGHT = project(
    [LONG, LONG, gallery(1, "Plant"), gallery(4, "Attic")],
    {"A": [10, 10], "B": [15, 15], "C": [15, 15]},
)

CASES = {
    "max_aspect": with_rules(PAIR, each(lambda r: r.height <= 2 * r.width), max_aspect=2),
    "min_door": with_rules(PAIR, each(lambda r: r.width >= 3000), min_door=3000),
    "min_window": with_rules(PAIR, each(lambda r: r.width >= 3000), min_window=3000),
    "grow_rooms": with_rules(
        project([lopsided()], {"A": [4] * 5}), each(lambda r: r.area < 4.01), grow_rooms=False
    ),
    "daylight": Case(
        project([DARK_SOUTH], {"A": [inner(12), inner(12)]}),
        project([DARK_SOUTH], {"A": [12, 12]}),
        each(lambda r: r.y1 == 11_000),
    ),
    "partition": with_rules(
        project([LONG, LONG], {"A": [20, 20]}),
        each(lambda r: (r.width - 100) * r.height >= 20e6),
        partition=200,
    ),
    "floor_distance_power": with_rules(
        project([SHORT, REMOTE, SHORT], {"A": [20, 20]}),
        lambda rooms: "F1" in floors_of(rooms),
        floor_distance_power=2,
    ),
    "own distances": Case(
        IN_BAYS,
        IN_BAYS.with_plan(replace(BAYS, distances=(OwnDistance((16_000, 1), (21_000, 1), 99),))),
        lambda rooms: abs(rooms[0].rect.x0 - rooms[1].rect.x0) > 5000,
    ),
    "floors of a group": Case(
        TAPERED,
        with_group(TAPERED, "A", floors=("F1", "F2")),
        lambda rooms: "F0" not in floors_of(rooms),
    ),
    "floors of a room": Case(
        TAPERED,
        project([LONG, SHORT, SHORT], {"A": [{"area": 20, "floors": ("F2",)}, 20]}),
        lambda rooms: rooms[0].floor == "F2",
    ),
    "one floor": Case(
        TIGHT, with_group(TIGHT, "A", one_floor=True), lambda rooms: len(floors_of(rooms[:2])) == 1
    ),
    "side by side": with_rules(
        project([LONG, LONG], {"A": [20, 20], "B": [20, 20]}),
        lambda rooms: (
            rooms[0].floor == rooms[2].floor
            and bool({*rooms[0].rect.span(0)} & {*rooms[2].rect.span(0)})
        ),
        side_by_side=((1, 3),),
    ),
    "near": with_rules(
        IN_BAYS,
        lambda rooms: abs(rooms[2].rect.x0 - rooms[3].rect.x0) == 5000,
        near=(Near("B", "C", 10),),
    ),
}
METHODS = ["ilp", "assign-ilp", "assign-greedy", "auto for proximity", "auto for walk"]


@pytest.fixture(params=METHODS)
def solved(request):
    method, _, objective = request.param.partition(" for ")
    if method != "auto":
        return lambda building: solved_as_the_paper(building, method)
    request.getfixturevalue("warm_search")
    return lambda building: solved_by_auto(building, objective)


@pytest.mark.parametrize("rule", CASES)
def test_the_best_plan_without_the_rule_breaks_it(rule):
    free, _, is_kept = CASES[rule]
    best = solved_as_the_paper(free, "ilp")
    assert not best.unplaced and not is_kept(best.layout.placements)


@pytest.mark.parametrize("rule", CASES)
def test_every_method_keeps_the_rule(rule, solved):
    _, ruled, is_kept = CASES[rule]
    result = solved(ruled)
    assert review(result).status == "feasible" and not review(result).problems
    if (rule, result.layout.objective) != ("own distances", "walk"):  # They are between places.
        assert is_kept(result.layout.placements)


def test_a_room_spans_two_corners_only_if_allowed(solved):
    def spanning(result):
        return sum(room.rect.height == 8000 for room in result.layout.placements)

    hall = plan((0, 0, 14, 8), (3, 3, 11, 5))
    allowed = solved(project([hall], {"A": [24] * 4}, two_corners=True))
    assert review(allowed).status == "feasible" and spanning(allowed) == 2
    refused = solved(project([hall], {"A": [24] * 4}))
    assert review(refused).status in ("partial", "scaled") and spanning(refused) == 0


def test_a_room_grows_to_fill_a_corner_only_if_allowed(solved):
    hall = plan((0, 0, 14, 10), (4, 4, 10, 6))
    building = project([hall], {"A": [12] * 5})
    assert review(solved(building)).status == "feasible"
    assert (
        review(solved(replace(building, rules=replace(building.rules, grow_rooms=False)))).status
        != "feasible"
    )


def test_rules_that_contradict_each_other_are_named_and_never_broken(solved):
    rooms = {"A": [{"area": 12, "floors": ("F0",)}, {"area": 12, "floors": ("F1",)}], "B": [12]}
    building = project([LONG, LONG], rooms)
    for ruled, words in [
        (with_group(building, "A", one_floor=True), "A must stay on one floor, but"),
        (with_group(building, "A", floors=("F0",)), "is limited to F1, but its group to F0"),
        (with_rules(building, None, side_by_side=((1, 2),)).ruled, "must be side by side, but"),
    ]:
        result = solved(ruled)
        assert review(result).status == "partial" and not review(result).problems
        assert any(words in note for note in closing_notes(result))
