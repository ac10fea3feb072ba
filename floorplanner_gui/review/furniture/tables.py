"""Meeting tables: one in the middle of the room if that seats everybody, or else several."""

from collections.abc import Iterator
from itertools import product
from math import ceil

from ...geometry.symbols import clear_rects, roomy_rects
from ...model import Rect
from .interior import Interior
from .pieces import CHAIR, CHAIR_GAP, Piece, Place, chair_at, grown, spanning

ELBOW_ROOM = 700
"""The length of table for each chair, in millimetres."""
BEHIND = 300
"""From the back of a chair to a wall, or to the middle of the gap between two tables."""
REACH = CHAIR + CHAIR_GAP
LONGEST_SIDE = 12
"""Chairs along one side of a table."""
NARROWEST, WIDEST_GAP = 800, 1500


def with_tables(room: Interior, count: int, scattered: bool = True) -> Interior:
    """With that many more seats at tables, or with as many as were found to fit.

    Unless they may be `scattered`, the tables are all alike and stand in one grid.
    """
    if not scattered:
        return _with_table_group(room, count) or room
    goal = room.seats + count
    while room.seats < goal and (more := _with_table_group(room, goal - room.seats)):
        room = more
    return room


def _with_table_group(room: Interior, count: int) -> Interior | None:
    """Adds like tables in a grid, in the clear rectangle in which they seat the most."""
    options = []
    for whole, axis, abuts in product(roomy_rects(room.shell.shape), (0, 1), (False, True)):
        floor = grown(whole, -room.shell.wall_face)
        inner = grown(floor, -BEHIND)
        # In a small room, a table with no chairs at its ends may stand with one against a wall.
        inner = inner.with_span(axis, *floor.span(axis)) if abuts else inner
        if min(inner.width, inner.height) < NARROWEST:
            continue
        crosswise = (whole.height > whole.width) != axis
        for clear in clear_rects([inner], room.obstacles):
            for places in _groups(clear, whole, axis, count, abuts):
                seats, width = sum(place.seats for place in places), places[0].pieces[0].size[1]
                options.append(
                    ((-seats, len(places), abuts, crosswise, -width, -clear.area), places)
                )
    for _, places in sorted(options, key=lambda option: option[0]):
        clear_floor = all(room.is_clear(p.rect) for place in places for p in place.pieces)
        if clear_floor and (after := room.with_all(places)):
            return after
    return None


def _groups(clear: Rect, whole: Rect, axis: int, count: int, abuts: bool) -> Iterator[list[Place]]:
    """Tables along that axis, with and without chairs at their ends, as central as may be."""
    length, depth = (clear[a + 2] - clear[a] for a in (axis, 1 - axis))
    gap, ample = 2 * BEHIND, 900 if count <= 4 else 1200 if count <= 14 else 1500
    most_rows = (depth + gap) // (NARROWEST + 2 * REACH + gap)
    for ends in (2, 0) if count > 4 and not abuts else (0,):
        columns = ceil((length + gap) / (LONGEST_SIDE * ELBOW_ROOM + 2 * REACH + 2 * gap))
        longest = ((length + gap) // columns - gap - ends * REACH) // ELBOW_ROOM
        longest = min(longest, LONGEST_SIDE)
        if longest < 1 or most_rows < 1:
            continue
        tables = ceil(count / (2 * longest + ends))
        rows = min(most_rows, tables)
        columns = min(columns, ceil(tables / rows))
        side = max(1, min(longest, ceil((count / (rows * columns) - ends) / 2)))
        width = min(ample, (depth + gap) // rows - gap - 2 * REACH) // 100 * 100
        long = max(side * ELBOW_ROOM, min(NARROWEST, length - ends * REACH))
        starts = _centred(clear, whole, axis, long + ends * REACH, columns)
        levels = _centred(clear, whole, 1 - axis, width + 2 * REACH, rows)
        places: list[Place] = []
        left = count
        for start in (start + ends * REACH // 2 for start in starts):
            for level in levels:
                top = spanning(axis, (start, start + long), (level + REACH, level + REACH + width))
                share = ceil(left / (rows * columns - len(places)))
                if chairs := _chairs(top, axis, side, bool(ends))[:share]:
                    pieces = Piece("table", top, 1 - axis), *chairs
                    places.append(Place(pieces, tuple(chair.rect for chair in chairs)))
                    left -= len(chairs)
        yield places


def _centred(clear: Rect, whole: Rect, axis: int, size: int, count: int) -> range:
    """Where each of a row of things starts: in `clear`, and near the middle of `whole`."""
    low, high = clear.span(axis)
    gap = max(2 * BEHIND, min(WIDEST_GAP, (high - low - count * size) // count))
    step, total = size + gap, count * (size + gap) - gap
    start = max(low, min(whole.centre[axis] - total // 2, high - total))
    return range(start, start + count * step, step)


def _chairs(top: Rect, axis: int, per_side: int, at_ends: bool) -> list[Piece]:
    low, high = top.span(axis)
    share = (high - low) // per_side
    shares = [top.with_span(axis, at, at + share) for at in range(low, high - share + 1, share)]
    chairs = [chair_at(part, side) for part in shares for side in (1 - axis, 3 - axis)]
    return chairs + [chair_at(top, side) for side in (axis, axis + 2) if at_ends]
