"""Rooms with annexes, open rooms, passages and the real facade."""

from dataclasses import replace

import pytest

from floorplanner_gui.model import Grid, Layout, Passage, Placement
from floorplanner_gui.review import review, survey_of
from tests.support.free_form import deep_strip, sound
from tests.support.sketches import inner, rect

FLOOR = deep_strip(12, 8)
OPEN = {"area": 30, "open": True}


def room(number, *main, annexes=(), via=None):
    return Placement(number, "F0", rect(*main), annexes=tuple(rect(*a) for a in annexes), via=via)


def laid(rooms, *placements, floor=FLOOR, passages=(), **rules):
    layout = Layout(placements, passages=tuple(Passage("F0", rect(*p)) for p in passages))
    return sound([floor], rooms if isinstance(rooms, dict) else {"A": rooms}, **rules).with_layout(
        layout
    )


WINDOWED = replace(FLOOR, windows=(rect(1, 0, 3, 0), rect(5, 0, 7, 0)))
CASES = {
    "an L": (laid([40], room(1, 0, 0, 4, 8, annexes=[(4, 0, 7, 3)])), []),
    "a thin tail is no area": (laid([40], room(1, 0, 0, 4, 8, annexes=[(4, 0, 12, 1)])), ["small"]),
    "pieces": (laid([30], room(1, 0, 0, 4, 8, annexes=[(5, 0, 8, 3)])), ["shape"]),
    "mostly annex": (laid([30], room(1, 0, 0, 3, 8, annexes=[(3, 0, 9, 3)])), ["shape"]),
    "open, mostly annex": (laid([OPEN], room(1, 0, 0, 3, 8, annexes=[(3, 0, 9, 3)])), []),
    "narrow": (laid([inner(12)], room(1, 0, 2, 2.2, 8)), ["narrow"]),
    "a small room may be narrower": (laid([inner(4)], room(1, 0, 5, 1.5, 8)), []),
    "through an open room": (
        laid([OPEN, 9], room(1, 6, 3, 12, 8), room(2, 9, 0, 12, 3, via=1)),
        [],
    ),
    "through a closed room": (
        laid([30, 9], room(1, 6, 3, 12, 8), room(2, 9, 0, 12, 3, via=1)),
        ["door"],
    ),
    "through another group": (
        laid({"A": [OPEN], "B": [9]}, room(1, 6, 3, 12, 8), room(2, 9, 0, 12, 3, via=1)),
        ["door"],
    ),
    "on a passage": (laid([9], room(1, 0, 0, 3, 3), passages=[(3, 0, 4.2, 8)]), []),
    "a narrow passage": (laid([9], room(1, 0, 0, 3, 3), passages=[(3, 0, 4, 8)]), ["passage"]),
    "a passage from nowhere": (
        laid([9], room(1, 0, 0, 3, 3), passages=[(3, 0, 4.2, 7)]),
        ["passage"],
    ),
    "a column takes area": (
        laid([32], room(1, 0, 0, 4, 8), floor=replace(FLOOR, columns=(rect(1, 1, 2, 2),))),
        ["small"],
    ),
    "between windows": (laid([32], room(1, 0, 0, 4, 8), floor=WINDOWED), []),
    "into a window": (laid([32], room(1, 0, 0, 6, 8), floor=WINDOWED), ["facade"]),
    "into a window at a column": (
        laid([32], room(1, 0, 0, 6, 8), floor=replace(WINDOWED, columns=(rect(5.8, 0, 6.2, 0.4),))),
        [],
    ),
    "facade without glass": (laid([32], room(1, 8, 0, 12, 8), floor=WINDOWED), ["window"]),
    "on a grid of 4 ft": (
        laid([25], room(1, 0, 0, 3.658, 8), floor=replace(FLOOR, grid=Grid(1219.2))),
        [],
    ),
    "off the grid": (
        laid([25], room(1, 0, 0, 3.7, 8), floor=replace(FLOOR, grid=Grid(1219.2))),
        ["facade"],
    ),
    "too far from stairs": (laid([32], room(1, 8, 0, 12, 8), max_escape=19_000), ["escape"]),
    "grown": (laid([30], room(1, 0, 0, 4, 8), grow_rooms=False), ["large"]),
}


@pytest.mark.parametrize("case", CASES)
def test_problems(case):
    project, kinds = CASES[case]
    assert [problem.kind for problem in review(project).problems] == kinds


def test_walks_and_the_way_out_lead_through_the_open_room():
    """The doors are at (9, 8), at (10.5, 3) behind it, and at (2, 8). The stairs end at (0, 8)."""
    rooms = room(1, 6, 3, 12, 8), room(2, 9, 0, 12, 3, via=1), room(3, 0, 0, 4, 8)
    project = laid([OPEN, 9, 30], *rooms)
    assert survey_of(project, "F0").built(2).door == (rect(9, 3, 12, 3), 1)
    assert review(project).walk == pytest.approx((6.5 + 7 + 13.5) / 3)
    assert review(project).escape == pytest.approx(4.5 + 6.5 + 9)


def test_dead_floor_is_the_sliver_and_the_pocket_but_not_the_floor_that_can_be_entered():
    project = laid([30, inner(12)], room(1, 0.5, 0, 4.5, 8), room(2, 4.5, 4, 8, 8))
    assert review(project).dead_floor == pytest.approx(0.5 * 8 / 96)
    sealed = laid([30, inner(12)], room(1, 0.5, 0, 4.5, 8), room(2, 4.5, 4, 12, 8))
    assert review(sealed).dead_floor == pytest.approx((0.5 * 8 + 7.5 * 4) / 96)
