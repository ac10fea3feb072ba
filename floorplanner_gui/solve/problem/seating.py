"""A solver's answer before it has coordinates, and the way to and from a layout."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...arrange.rows.laying import walls_between, walls_on_facade
from ...arrange.rows.lengths import NO_FIT, UM_PER_MM
from ...arrange.rows.reading import corners_under
from ...geometry.polygons import Floats, Ints
from ...model import Layout, Placement, Rect
from ..soundness import only_sound
from .formulation import Problem
from .occupancy import Occupancy
from .seats import HIGH_CORNER, LOW_CORNER, NOWHERE, WAYS, FreeRow


class Seating(NamedTuple):
    seats: Ints
    """By room."""
    ranks: Ints
    """By room: its position in its row, from the low end."""
    gaps: Ints
    """By row: how many rooms come before the spare length."""

    def rows(self) -> Iterator[tuple[int, list[int]]]:
        """Each row that has rooms, with them in order."""
        rows = self.seats // WAYS
        order = np.lexsort((self.ranks, rows))
        order = order[self.seats[order] != NOWHERE]
        for rooms in np.split(order, np.flatnonzero(np.diff(rows[order])) + 1):
            if len(rooms):
                yield int(rows[rooms[0]]), rooms.tolist()


def layout_of(
    problem: Problem, seating: Seating, lengths: Ints | None = None, scales: Floats | None = None
) -> Layout:
    """`lengths` and `scales`, by room, replace the problem's own where rooms were shrunk."""
    placements = []
    for index, rooms in seating.rows():
        row, seats = problem.rows[index], seating.seats[rooms].tolist()
        if lengths is None:
            needs = [problem.need(room, seat) for room, seat in zip(rooms, seats, strict=True)]
        else:
            needs = lengths[rooms].tolist()
        walls = _walls(problem, row, needs, int(seating.gaps[index]), seats[-1] % WAYS)
        for room, seat, span in zip(rooms, seats, walls, strict=True):
            if span is None:
                continue
            low, high = span
            scale = problem.request.shrink * (1.0 if scales is None else float(scales[room]))
            if scale < 1 and _holds_asked_area(problem, room, seat, high - low):
                scale = 1.0
            floor, rect = problem.building.names[row.floor], row.rect_of(seat % WAYS, low, high)
            placement = Placement(problem.rooms[room].id, floor, rect, scale)
            if before := problem.project.layout.by_room.get(placement.room):
                placement = placement._replace(door=before.door, extra=before.extra)
            placements.append(placement)
    layout = replace(problem.fixed.with_placements(placements), objective=problem.objective)
    return only_sound(problem, layout) if problem.project.is_free_form else layout


def _walls(
    problem: Problem, row: FreeRow, lengths: list[int], gap_at: int, last_way: int
) -> Sequence[tuple[int, int] | None]:
    geometry = problem.building.floors[row.floor]
    if not (geometry.facade.limits_walls or geometry.plan.columns):
        return walls_between(row.low, row.high, lengths, gap_at)
    spans = walls_on_facade(geometry, row.edge, row.low, row.high, lengths)
    if last_way & HIGH_CORNER and spans[-1]:
        spans[-1] = spans[-1][0], row.high
    return spans


def _holds_asked_area(problem: Problem, room: int, seat: int, length: int) -> bool:
    """A shrunk room may still have all its area, if it has to grow to fill a corner."""
    need = problem.needs_in(problem.rows[seat // WAYS], [problem.rooms[room].needs])[0, seat % WAYS]
    return bool(need != NO_FIT and need <= length * UM_PER_MM)


def seating_of(problem: Problem, layout: Layout) -> Seating:
    """The nearest valid seating. Rooms that break a rule where they are get no seat."""
    found: dict[int, tuple[int, Rect]] = {}
    for room, asked in enumerate(problem.rooms):
        if placement := layout.by_room.get(asked.id):
            seat = _seat_under(problem, room, placement)
            if seat != NOWHERE:
                found[room] = seat, placement.rect
    occupancy = Occupancy(problem)
    for rooms in occupancy.units(sorted(found, key=lambda room: -problem.area[room])):
        if all(room in found for room in rooms):
            occupancy.seat_if_free(rooms, [found[room][0] for room in rooms])
    seats = occupancy.seats
    starts = np.zeros(len(seats), dtype=np.int64)
    for room, (seat, rect) in found.items():
        starts[room] = rect[problem.rows[seat // WAYS].edge.axis]
    seating = Seating(seats, starts, np.zeros(len(problem.rows), dtype=np.int64))
    for index, rooms in list(seating.rows()):
        row = problem.rows[index]
        spans = np.array([found[room][1].span(row.edge.axis) for room in rooms])
        spare = np.append(spans[:, 0], row.high) - np.append(row.low, spans[:, 1])
        seating.ranks[rooms], seating.gaps[index] = range(len(rooms)), spare.argmax()
    return seating


def _seat_under(problem: Problem, room: int, placement: Placement) -> int:
    rect, rows = placement.rect, problem.rows_on[problem.project.floor_index[placement.floor]]
    best, most = NOWHERE, 0.0
    for index, needs in zip(rows.tolist(), problem.needs_of(room, rows), strict=True):
        row = problem.rows[index]
        low, high = corners_under(row.edge, rect)
        way = low * LOW_CORNER + high * HIGH_CORNER
        shared = row.rect_of(way, row.low, row.high).overlap(rect)
        if needs[way] != NO_FIT and shared > most:
            best, most = index * WAYS + way, shared
    return best
