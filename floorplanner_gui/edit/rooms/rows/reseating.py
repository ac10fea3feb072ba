"""Fits rooms into their rows again, when the building or what they need has changed."""

from collections import defaultdict
from collections.abc import Collection, Iterator
from math import inf

from ....arrange.rows.laying import UP
from ....arrange.rows.reading import Row, Seat, corner_rect, rect_on
from ....model import Placement, Project
from ...refusal import Refusal
from ..draft import Draft
from .seating import Mover, seat_row
from .sizes import size_on


def reseat(draft: Draft, floor: str, rooms: Collection[int]) -> Draft:
    """These rooms take their edge's depth and the area asked for, or else go to the tray.

    The other rooms stay exactly where they are, so they are pinned for the while.
    """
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
    """A room keeps to the wall of a neighbour that stays, and else to where its middle was."""
    axis, wall = row.edge.axis, row.low
    movers = (_mover(project, row, placement) for placement in arriving)
    members: list[Seat | Mover] = [*row.seats, *filter(None, movers)]
    for member in sorted(members, key=lambda member: member.placement.rect.span(axis)):
        start, end = member.placement.rect.span(axis)
        if isinstance(member, Mover) and start <= wall:
            member = member._replace(middle=-inf)
        elif isinstance(member, Mover) and end >= row.high:
            member = member._replace(middle=inf)
        wall = wall if isinstance(member, Mover) else end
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
