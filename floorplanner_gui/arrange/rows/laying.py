"""Gives the rooms of a row their coordinates along the edge.

`walls_between` packs a row from its ends, and `slide` moves its rooms as little as it can.
"""

from collections.abc import Sequence
from itertools import accumulate
from math import ceil
from typing import NamedTuple

from ...geometry import Edge, PlanGeometry
from ...model import MM2_PER_M2
from .lengths import UM_PER_MM

UP, DOWN, EITHER = 1, -1, 0
"""Which way neighbours are pushed first. With EITHER, whichever moves them less."""


class Slot(NamedTuple):
    length: int
    least: int
    middle: float
    """Where it is, or would like to be. Infinite for "as far that way as there is space"."""
    arriving: bool
    """An arriving room gives way to its neighbours until the gap between them is too small."""


def walls_between(
    low: int, high: int, lengths: Sequence[int], gap_at: int
) -> list[tuple[int, int]]:
    """Where each room of a row starts and ends, in millimetres.

    The first `gap_at` rooms are packed from the low end and the others from the high end. Rooms
    are rounded up if there is space; in a full row, each wall is rounded to the nearest.
    """
    rounded = [-(-length // UM_PER_MM) * UM_PER_MM for length in lengths]
    whole = (high - low) * UM_PER_MM
    steps = list(rounded if sum(rounded) <= whole else lengths)
    steps.insert(gap_at, whole - sum(steps))
    walls = [low + (at + UM_PER_MM // 2) // UM_PER_MM for at in accumulate(steps, initial=0)]
    return [(walls[k], walls[k + 1]) for k in range(len(steps)) if k != gap_at]


def walls_on_facade(
    geometry: PlanGeometry, edge: Edge, low: int, high: int, lengths: Sequence[int]
) -> list[tuple[int, int] | None]:
    """Packs a row from its low end, where walls may end only at some points and columns take floor.

    Each room grows to the next such point. One for which too little is left gets None.
    """
    back = edge.rect.span(1 - edge.axis)[1 - edge.door_side]
    stops = [(low, high)]
    if edge.daylight and geometry.facade.limits_walls:
        stops = geometry.facade.stops(edge.stretch(low, high).with_span(1 - edge.axis, back, back))
    columns = [column for column in geometry.plan.columns if column.overlap(edge.rect)]

    def stop_from(at: int) -> int:
        return next((max(at, start) for start, end in stops if end >= at), high + 1)

    def taken_by_columns(start: int, end: int) -> int:
        area = sum(column.overlap(edge.stretch(start, end)) for column in columns)
        return ceil(area * MM2_PER_M2 / edge.depth)

    start, spans = stop_from(low), list[tuple[int, int] | None]()
    for length in (-(-length // UM_PER_MM) for length in lengths):
        end = stop_from(start + length)
        while end <= high and end - start - taken_by_columns(start, end) < length:
            end = stop_from(start + length + taken_by_columns(start, end))
        spans.append((start, end) if end <= high else None)
        start = end if end <= high else start
    return spans


def slide(low: int, high: int, slots: Sequence[Slot], lean: int) -> list[tuple[int, int]]:
    """The start and end of each slot. Their least lengths must fit between `low` and `high`."""
    lengths = _squeezed(slots, high - low)
    up = _push_up(low, high, slots, lengths)
    mirrored = [slot._replace(middle=-slot.middle) for slot in reversed(slots)]
    down = [(-end, -start) for start, end in _push_up(-high, -low, mirrored, lengths[::-1])][::-1]
    if lean == EITHER:
        return min(up, down, key=lambda spans: _disturbance(slots, spans))
    return up if lean == UP else down


def _squeezed(slots: Sequence[Slot], space: int) -> list[int]:
    """Rooms larger than asked give up what is missing, each in proportion to its surplus."""
    missing = max(0, sum(slot.length for slot in slots) - space)
    surplus = sum(slot.length - slot.least for slot in slots)
    lengths = []
    for slot in slots:
        own = slot.length - slot.least
        given = round(missing * own / surplus) if own else 0
        lengths.append(slot.length - given)
        missing, surplus = missing - given, surplus - own
    return lengths


def _push_up(
    low: int, high: int, slots: Sequence[Slot], lengths: list[int]
) -> list[tuple[int, int]]:
    starts = [0] * len(slots)
    limit, rest = high, 0
    for k in reversed(range(len(slots))):
        rest += lengths[k]
        wish = max(low, min(slots[k].middle - lengths[k] / 2, high - rest))
        starts[k] = limit = round(min(wish, limit - lengths[k]) if slots[k].arriving else wish)
    spans = []
    for start, length in zip(starts, lengths, strict=True):
        start = max(start, low)
        low = start + length
        spans.append((start, low))
    return spans


def _disturbance(slots: Sequence[Slot], spans: list[tuple[int, int]]) -> float:
    return sum(
        abs((start + end) / 2 - slot.middle)
        for slot, (start, end) in zip(slots, spans, strict=True)
        if not slot.arriving and abs(slot.middle) != float("inf")
    )
