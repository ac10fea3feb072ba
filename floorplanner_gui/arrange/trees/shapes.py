"""Measures the floor that a room's leaves give it, and prices what is wrong or ugly about that.

This is the compiled twin of the review's rules for shapes. Where the two differ, this one is
stricter.
"""

import math

from ..compiled import Array, inlined, internal
from .records import CLOSED, MOST_CELLS, MOST_RECTS, NONE, OPEN, PASSAGE, VACANT
from .state import TreeState, contact, copy_box, edit_node, shared_area

TRAY_FAULT = 5.0
"""A room that is left out is at fault by its area and this much more."""
PLEASANT_ASPECT, PLEASANT_REACH, PLEASANT_SURPLUS = 2.0, 1.6, 0.12
"""Beyond these, a closed room's aspect, an open room's length over the root of its area, and a
room's share of surplus floor begin to cost."""
MISSING = 0.25
"""A room without its door or its window is at fault by this share of its area."""
LEAST_STEP, MOST_JOGS = 900, 6
"""A smaller step in a wall looks like a mistake. Beyond so many, they are the building's own."""
LETTABLE_WIDTH = 1800
BROKEN = 1e4
"""The cost of what no plan may contain."""


@internal
def measure(state: TreeState, room: Array) -> None:
    work = state.work[0]
    room.count, room.shape_fault, room.shape_cost = 0, 0.0, 0.0
    if room.leaf == NONE:
        room.floor = room.piece = NONE
        room.shape_fault = room.area + TRAY_FAULT if room.index < work.listed else 0.0
        return
    room.piece = state.nodes[room.leaf].piece
    piece = state.pieces[room.piece]
    room.floor = piece.floor
    if room.index < work.listed and not state.allowed[room.index, room.floor]:
        work.failed = True
    count, total, columns, leaves = _gather(state, room, piece)
    bounds, rects = room.bounds, work.rects
    is_plain = total >= _area(bounds) - 1e-7
    if is_plain:
        count = 1
        copy_box(bounds, rects[0])
    elif count:
        count = _largest_rects(work, count)
    if not count or not total:
        # It has no floor, or so intricate a one that only an empty wing could have it.
        copy_box(bounds, room.rects[0])
        room.shape_fault = 2 * room.area + TRAY_FAULT if room.index < work.listed else 0.0
        room.shape_cost = BROKEN if room.kind == PASSAGE else 1.0
        return
    main = _main_rect(work, count, room.width)
    owned = usable = total
    wide = walkable = whole = 1
    if not is_plain:
        whole, owned = _joined(work, count, main, 1)
        wide, usable = _joined(
            work, count, main, max(room.width, work.min_door * (room.kind == VACANT))
        )
        walkable = _joined(work, count, main, work.min_door)[0]
    copy_box(rects[main], room.rects[0])
    room.count, bends = 1, -1
    for k in range(count):
        bends += whole >> k & 1
        if walkable >> k & 1 and k != main and room.count < MOST_RECTS:
            copy_box(rects[k], room.rects[room.count])
            room.count += 1
    short = min(rects[main, 2] - rects[main, 0], rects[main, 3] - rects[main, 1])
    cost = (
        work.stray * (total - owned)
        + work.island * (total > owned + 1e-6)
        + work.annex * (leaves - 1)
    )
    if room.kind == VACANT:
        cost += work.vacancy + work.dead * (owned - usable * (short >= LETTABLE_WIDTH))
    elif room.kind == PASSAGE:
        is_sound = is_plain and short >= room.width and not columns
        cost += (
            work.passage + work.passage_area * total * short / room.width if is_sound else BROKEN
        )
    else:
        cost += work.tail * (owned - usable) + bends * (
            work.closed_bend if room.kind == CLOSED else work.open_bend
        )
        cost += work.jog * _jogs(work, count, whole)
        cost += _judge_size(work, room, usable, owned, columns)
        cost += _judge_daylight(state, room, piece, count, wide)
        cost += _judge_place(state, room, piece)
    room.shape_cost = cost


@inlined
def _area(box: Array) -> float:
    return float((box[2] - box[0]) * (box[3] - box[1]) * 1e-6)


@inlined
def _gather(state: TreeState, room: Array, piece: Array) -> tuple[int, float, float, int]:
    """Clips the piece to the room's leaves. Gives the rectangles' count and area, the columns'
    area, and the number of leaves. The count is 0 if there are too many."""
    work, bounds, leaf = state.work[0], room.bounds, room.leaf
    count, total, columns, leaves = 0, 0.0, 0.0, 0
    copy_box(state.nodes[leaf].box, bounds)
    while leaf != NONE:
        node, area = edit_node(state, leaf), 0.0
        work.failed |= node.piece != room.piece
        for k in range(piece.parts[0], piece.parts[1]):
            part = state.features[k].box
            shared = shared_area(part, node.box)
            if shared > 0:
                rect = work.rects[min(count, MOST_CELLS - 1)]
                for side in range(2):
                    rect[side] = max(part[side], node.box[side])
                    rect[side + 2] = min(part[side + 2], node.box[side + 2])
                if not count:
                    copy_box(rect, bounds)
                for side in range(2):
                    bounds[side] = min(bounds[side], rect[side])
                    bounds[side + 2] = max(bounds[side + 2], rect[side + 2])
                count, area = count + 1, area + shared
        for k in range(piece.columns[0], piece.columns[1]):
            columns += shared_area(state.features[k].box, node.box)
        node.area, total, leaves, leaf = area, total + area, leaves + 1, node.next_leaf
    return count * (2 * count <= MOST_CELLS), total, columns, leaves


@inlined
def _largest_rects(work: Array, count: int) -> int:
    """Replaces the gathered rectangles by those that cannot grow within their union.

    The rectangles' edges make a grid, and each column of its cells is the bits of a number.
    """
    rects, edges, columns = work.rects, work.edges, work.columns
    across, up = _sort_edges(work, count, 0) - 1, _sort_edges(work, count, 1)
    for i in range(across + 1):
        columns[i] = 0
    for k in range(count):
        cells = 0
        for j in range(up):
            cells |= int(rects[k, 1] <= edges[1, j] < rects[k, 3]) << j
        for i in range(across):
            if rects[k, 0] <= edges[0, i] < rects[k, 2]:
                columns[i] |= cells
    found = 0
    for first in range(across):
        cells, before = columns[first], columns[first - 1] if first else 0
        for last in range(first, across):
            cells &= columns[last]
            if not cells & ~before:
                break
            j = 0
            while cells >> j:
                low = j
                while cells >> j & 1:
                    j += 1
                run = (1 << j) - (1 << low)
                if run & ~before and run & ~columns[last + 1] and found < MOST_CELLS:
                    rect, cell = rects[found], work.cells[found]
                    rect[0], rect[2] = edges[0, first], edges[0, last + 1]
                    rect[1], rect[3] = edges[1, low], edges[1, j]
                    cell[0], cell[1], cell[2], cell[3] = first, low, last + 1, j
                    found += 1
                j += 1
    work.steps = across
    return found


@inlined
def _sort_edges(work: Array, count: int, axis: int) -> int:
    edges, found = work.edges[axis], 0
    for k in range(2 * count):
        at, place = work.rects[k >> 1, axis + 2 * (k & 1)], found
        while place and edges[place - 1] > at:
            place -= 1
        if not place or edges[place - 1] != at:
            for later in range(found, place, -1):
                edges[later] = edges[later - 1]
            edges[place], found = at, found + 1
    return found


@inlined
def _main_rect(work: Array, count: int, width: int) -> int:
    """The largest that is wide enough, or failing that the largest."""
    main, most = 0, 0.0
    for k in range(count):
        rect = work.rects[k]
        merit = _area(rect) + 1e6 * (min(rect[2] - rect[0], rect[3] - rect[1]) >= width)
        if merit > most:
            main, most = k, merit
    return main


@internal
def _joined(work: Array, count: int, main: int, width: int) -> tuple[int, float]:
    """The rectangles, as bits, that a square of that width reaches from the main one; and their
    area."""
    rects, reached, done = work.rects, 1 << main, 0
    for i in range(work.steps):
        work.columns[i] = 0
    while reached != done:
        k = 0
        while not (reached & ~done) >> k & 1:
            k += 1
        done |= 1 << k
        for i in range(work.cells[k, 0], work.cells[k, 2]):
            work.columns[i] |= (1 << work.cells[k, 3]) - (1 << work.cells[k, 1])
        for other in range(count):
            across = min(rects[k, 2], rects[other, 2]) - max(rects[k, 0], rects[other, 0])
            up = min(rects[k, 3], rects[other, 3]) - max(rects[k, 1], rects[other, 1])
            reached |= int(min(across, up) >= width) << other
    area = 0
    for i in range(work.steps):
        depth, j = 0, 0
        while work.columns[i] >> j:
            depth += (work.columns[i] >> j & 1) * (work.edges[1, j + 1] - work.edges[1, j])
            j += 1
        area += depth * (work.edges[0, i + 1] - work.edges[0, i])
    return reached, area * 1e-6


@inlined
def _jogs(work: Array, count: int, whole: int) -> int:
    """How often two of the room's largest rectangles have walls that are just out of line."""
    jogs, rects = 0, work.rects
    for k in range(1, count):
        for other in range(k):
            if whole >> k & whole >> other & 1 and shared_area(rects[k], rects[other]) > 0:
                for side in range(4):
                    jogs += 0 < abs(rects[k, side] - rects[other, side]) < LEAST_STEP
    return min(jogs, MOST_JOGS)


@inlined
def _judge_size(work: Array, room: Array, usable: float, owned: float, columns: float) -> float:
    """Adds the faults of area, width and proportions, and gives the cost of an unpleasant size."""
    main, bounds = room.rects[0], room.bounds
    short = min(main[2] - main[0], main[3] - main[1]) * 1e-3
    long = max(main[2] - main[0], main[3] - main[1]) * 1e-3
    half_way_round = (bounds[2] - bounds[0] + bounds[3] - bounds[1]) * 1e-3
    net = usable - columns - half_way_round * work.partition * 1e-3
    fault = max(room.area - net - 1e-4, 0.0) + max(room.width * 1e-3 - short - 1e-6, 0.0) * long
    if room.kind == OPEN:
        root = math.sqrt(usable)
        reach = max(bounds[2] - bounds[0], bounds[3] - bounds[1]) * 1e-3
        fault += max(reach - room.aspect * root, 0.0) * root / 2
        cost = work.open_reach * root * max(reach / root - PLEASANT_REACH, 0.0) ** 2
        sprawl = max(0.5 - short / root, 0.0) * 2 + max(2 / 3 - short * long / usable, 0.0)
        cost += work.open_sprawl * root * sprawl
    else:
        fault += max(long - room.aspect * short - 1e-6, 0.0) * short + max(
            usable * 2 / 3 - short * long, 0.0
        )
        cost = work.oblong * max(min(long / short, 6.0) - PLEASANT_ASPECT, 0.0) ** 2
    room.shape_fault += min(fault, 2 * room.area)
    surplus = max(owned / room.want - 1 - PLEASANT_SURPLUS * work.may_grow, 0.0)
    return float(
        cost
        + work.surplus * room.want * surplus * min(surplus + 0.1, 2.0) * (1 if work.may_grow else 8)
    )


@inlined
def _judge_daylight(state: TreeState, room: Array, piece: Array, count: int, wide: int) -> float:
    """A room that needs no daylight pays for the glass that it keeps from others."""
    work, glass = state.work[0], 0
    for k in range(piece.glass[0], piece.glass[1]):
        window, longest = state.features[k].box, 0
        if contact(window, room.bounds):
            for rect in range(count):
                if wide >> rect & 1:
                    longest = max(longest, contact(window, work.rects[rect]))
        glass = glass + longest if piece.has_windows else max(glass, longest)
    if not room.daylight:
        return float(work.wasted_glass * min(glass * 1e-3, 3.0))
    if glass < work.min_window:
        room.shape_fault += (MISSING * room.area + 2) * (1 - glass / work.min_window / 2)
    return 0.0


@inlined
def _judge_place(state: TreeState, room: Array, piece: Array) -> float:
    """The paper's rule for corners, and what a request asks about where the room stands."""
    main, taken, cost = room.rects[0], 0, 0.0
    for k in range(piece.corners[0], piece.corners[1]):
        corner, shared, leaf = state.features[k].box, 0.0, room.leaf
        while leaf != NONE:
            shared += shared_area(corner, state.nodes[leaf].box)
            leaf = state.nodes[leaf].next_leaf
        taken += shared > 0
        room.shape_fault += min(shared, max(_area(corner) - shared - 1e-6, 0.0))
    room.shape_fault += max(taken - state.work[0].most_corners, 0) * room.area / 2
    for k in range(room.shunned[0], room.shunned[1]):
        if state.features[k].tags[0] == room.floor:
            cost += state.work[0].likeness * shared_area(state.features[k].box, main) / _area(main)
    if room.home_floor != NONE:
        home, shifted = room.home, room.floor != room.home_floor
        for side in range(4):
            shifted |= main[side] != home[side]
        away = abs(main[0] + main[2] - home[0] - home[2]) + abs(
            main[1] + main[3] - home[1] - home[3]
        )
        cost += room.stay * shifted + room.pull * (
            away * 5e-4 + 20 * (room.floor != room.home_floor)
        )
    return cost
