"""How long a room is on an edge, in whole millimetres, and why it may not fit there."""

from dataclasses import replace
from functools import lru_cache
from math import ceil
from typing import NamedTuple

from ....arrange.rows.lengths import (
    NO_FIT,
    UM_PER_MM,
    length_on,
    length_with_corner,
    spans_both_corners,
)
from ....arrange.rows.reading import Corners, Seat, rect_on
from ....geometry import Edge
from ....model import MM2_PER_M2, Needs, Rules
from ...refusal import Refusal

NEXT_TO_NOTHING = 1e-6
"""An area that every rule outweighs."""


class Size(NamedTuple):
    """`least` is `length` rounded the other way: in a full row a room may lack under 1 mm."""

    length: int
    least: int


@lru_cache(maxsize=16384)
def size_on(edge: Edge, corners: Corners, needs: Needs, rules: Rules) -> Size | None:
    if all(corners):
        exact = int(spans_both_corners(edge, [needs], rules)[0])
    elif any(corners):
        exact = int(length_with_corner(edge, corners.index(True), [needs], rules)[0])
    else:
        exact = int(length_on(edge, [needs], rules)[0])
    return None if exact == NO_FIT else Size(-(-exact // UM_PER_MM), exact // UM_PER_MM)


def has_asked_size(edge: Edge, seat: Seat, needs: Needs, rules: Rules) -> bool:
    """Whether the room is as the rules make it, rather than sized by hand."""
    size = size_on(edge, seat.corners, needs, rules)
    return size is not None and size.length - 1 <= seat.length <= size.least + 1


def length_limits(edge: Edge, seat: Seat, needs: Needs, rules: Rules) -> tuple[int, int]:
    """The lengths between which a room keeps its door, its window and its proportions."""
    if all(seat.corners):
        return seat.length, seat.length
    tiny = needs._replace(area=NEXT_TO_NOTHING, min_width=ceil(needs.least_width(rules)))
    size = size_on(edge, seat.corners, tiny, replace(rules, grow_rooms=True))
    longest = edge.length
    if aspect := needs.aspect_limit(rules):
        low, high = rect_on(edge, 0, 0, seat.corners).span(edge.axis)
        longest = min(longest, int(edge.depth * aspect) - (high - low))
    return min(size.length if size else seat.length, seat.length), max(longest, seat.length)


def misfit(edge: Edge, corners: Corners, needs: Needs, rules: Rules) -> Refusal:
    """Why `size_on` found no size: the first rule without which it would."""
    missing = needs.area - rect_on(edge, *edge.span, corners).area
    if needs.daylight and not edge.daylight and not any(corners):
        return Refusal("no window")
    if missing > 0:
        return Refusal(short=missing)
    if size_on(edge, corners, needs._replace(daylight=False), rules):
        return Refusal("no window")
    if size_on(edge, corners, needs._replace(max_aspect=None), replace(rules, max_aspect=None)):
        return Refusal(f"past the aspect limit of {needs.aspect_limit(rules):g}")
    if size_on(edge, corners, needs._replace(daylight=False), replace(rules, min_door=1)):
        return Refusal("no door")
    if size_on(edge, corners, needs, replace(rules, grow_rooms=True)):
        what = "fill the corner" if any(corners) else "have a door and a window"
        return Refusal(f"too small to {what}, and rooms may not grow")
    if rules.partition:
        return Refusal(short=rules.partition * edge.depth / MM2_PER_M2)
    return Refusal("no door")
