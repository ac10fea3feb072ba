"""After a change to the building, the room list or the rules: what still fits stays."""

from collections import defaultdict
from collections.abc import Collection, Iterator
from math import inf

from ...arrange.rows.laying import UP
from ...arrange.rows.reading import Row, Seat, corner_rect, rect_on, seat_on
from ...geometry import geometry_of
from ...model import Placement, Project, Units
from ...review import survey_of
from ...review.problems import floor_problems
from ..refusal import Refusal
from .draft import Draft
from .seating import Mover, seat_row
from .sizes import has_asked_size, size_on

Trouble = set[tuple[str, int]]
"""Pairs of a kind of problem and a room."""


def refit(before: Project, after: Project) -> Project:
    """Rooms that the change left in trouble take their edge's new depth, or go to the tray.

    Problems that a room already had are the user's to mend. So are broken rules about floors and
    neighbours. A floor whose plan is faulty is left alone until the plan is sound again.
    """
    if _premises(before) == _premises(after):
        return after
    draft = Draft.of(after)
    for floor in after.layout.by_floor:
        if _is_sound(after, floor) and not _is_untouched(before, after, floor):
            draft = _refit_floor(before, draft, floor)
    return draft.project()


def fitted(project: Project) -> Project:
    """For a layout that was made for an earlier state of the project."""
    draft = Draft.of(project)
    for floor in project.layout.by_floor:
        if _is_sound(project, floor):
            unfit = {room for kind, room in _trouble(project, floor) if kind != "small"}
            draft = _reseat(draft, floor, unfit)
    return draft.project()


def _refit_floor(before: Project, draft: Draft, floor: str) -> Draft:
    """Rooms that could stay as they are get reshaped too, unless that costs a room its place."""
    after = draft.base
    unfit = {room for _, room in _trouble(after, floor) - _old_trouble(before, after, floor)}
    resized = unfit | {p.room for p in after.layout.on(floor) if _is_resized(before, after, p)}
    choices = ({*resized, *_shallow_neighbours(after, floor, resized)}, resized, unfit)
    ways = (_reseat(draft, floor, rooms) for rooms in dict.fromkeys(map(frozenset, choices)))
    return max(ways, key=lambda way: len(way.on(floor)))


def _premises(project: Project) -> object:
    return project.plans, project.floors, project.groups, project.rules


def _is_sound(project: Project, floor: str) -> bool:
    return not any(fault.blocking for fault in geometry_of(project.plan_of(floor)).faults)


def _is_untouched(before: Project, after: Project, floor: str) -> bool:
    return (
        floor in before.floor_index
        and (before.plan_of(floor), before.rules) == (after.plan_of(floor), after.rules)
        and all(before.rooms.get(p.room) == after.rooms[p.room] for p in after.layout.on(floor))
    )


def _trouble(project: Project, floor: str) -> Trouble:
    problems = floor_problems(project, floor, survey_of(project, floor), Units.METRIC)
    return {(problem.kind, room) for problem in problems for room in problem.rooms}


def _old_trouble(before: Project, after: Project, floor: str) -> Trouble:
    # By way of the rooms, because the floor may have had another name.
    placed = (before.layout.by_room.get(p.room) for p in after.layout.on(floor))
    return {
        (kind, room)
        for old_floor in {placement.floor for placement in placed if placement}
        for kind, room in _trouble(before, old_floor)
        if kind == "small" or _is_sound(before, old_floor)
    }


def _is_resized(before: Project, after: Project, placement: Placement) -> bool:
    """Whether the room had just the size asked for, and that is now another."""
    old = before.layout.by_room.get(placement.room)
    if placement.pinned or old is None or old.rect != placement.rect:
        return False
    needs = [
        (room.needs.scaled(placement.scale), project.rules)
        for project in (before, after)
        for room in [project.rooms[placement.room]]
    ]
    if needs[0] == needs[1]:
        return False
    edges = geometry_of(after.plan_of(placement.floor)).cut.edges
    seats = [(edge, seat) for edge in edges if (seat := seat_on(edge, placement))]
    was, still = (any(has_asked_size(edge, seat, *need) for edge, seat in seats) for need in needs)
    return was and not still


def _shallow_neighbours(project: Project, floor: str, rooms: set[int]) -> Iterator[int]:
    """A room at a gable keeps its window when the facade moves out, but should follow its row."""
    placements = project.layout.on(floor)
    for edge in geometry_of(project.plan_of(floor)).cut.edges if rooms else ():
        here = [placement for placement in placements if placement.rect.overlap(edge.rect)]
        if any(placement.room in rooms for placement in here):
            yield from (p.room for p in here if not p.pinned and not seat_on(edge, p))


def _reseat(draft: Draft, floor: str, rooms: Collection[int]) -> Draft:
    """The other rooms stay exactly where they are, so they are pinned for the while."""
    if not rooms:
        return draft
    placements = [p for p in draft.on(floor) if p.room in rooms]
    staying = [p for p in draft.on(floor) if p.room not in rooms]
    draft = draft.lifting(rooms).putting(p._replace(pinned=True) for p in staying)
    arrivals: defaultdict[tuple[object, int], list[Placement]] = defaultdict(list)
    for placement in placements:
        if home := _home(draft.rows(floor), placement):
            arrivals[home.edge, home.high].append(placement)
    for (edge, high), arriving in arrivals.items():
        # The rows are read again each time, since two of them may want the same corner.
        for row in draft.rows(floor):
            if (row.edge, row.high) == (edge, high):
                draft = draft.putting(_seat_most(draft.base, floor, row, arriving))
                break
    return draft.putting(staying)


def _home(rows: tuple[Row, ...], placement: Placement) -> Row | None:
    def claim(row: Row) -> tuple[float, float]:
        whole = rect_on(row.edge, row.low, row.high, row.corners)
        return placement.rect.overlap(whole), placement.rect.overlap(row.rect)

    best = max(rows, key=claim, default=None)
    return best if best and claim(best)[0] else None


def _seat_most(
    project: Project, floor: str, row: Row, arriving: list[Placement]
) -> list[Placement]:
    """Leaves out one room after another, the smallest that helps, until the others fit."""
    order = list(_in_order(project, row, arriving))
    while movers := [member for member in order if isinstance(member, Mover)]:
        try:
            return seat_row(project, floor, row, order, UP)
        except Refusal as refusal:
            enough = [mover for mover in movers if mover.area >= refusal.short]
            order.remove(
                min(enough, key=lambda mover: (mover.placement.pinned, mover.area))
                if enough
                else max(movers, key=lambda mover: (not mover.placement.pinned, mover.area))
            )
    return []


def _in_order(project: Project, row: Row, arriving: list[Placement]) -> Iterator[Seat | Mover]:
    axis, wall = row.edge.axis, row.low
    movers = (_mover(project, row, placement) for placement in arriving)
    members: list[Seat | Mover] = [*row.seats, *filter(None, movers)]
    for member in sorted(members, key=lambda member: member.placement.rect.span(axis)):
        start, end = member.placement.rect.span(axis)
        if isinstance(member, Mover) and start <= wall:
            member = member._replace(middle=-inf)  # Rooms that shared a wall still do.
        elif isinstance(member, Mover) and end >= row.high:
            member = member._replace(middle=inf)
        wall = end
        yield member


def _mover(project: Project, row: Row, placement: Placement) -> Mover | None:
    """None if the room can be nowhere in this row."""
    room, edge = project.rooms[placement.room], row.edge
    area = room.area * placement.scale
    low, high = (
        row.is_free(end) and 2 * placement.rect.overlap(corner) > corner.area
        for end in (0, 1)
        for corner in [corner_rect(edge, end)]
    )
    for corners in ((low, high), (low, False), (False, high), (False, False)):
        if size_on(edge, corners, room.needs.scaled(placement.scale), project.rules):
            return Mover(placement, area, None, placement.rect.centre[edge.axis], corners)
    return None
