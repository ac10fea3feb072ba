"""Gives rooms, in a given order, their rectangles in a row."""

from collections.abc import Iterator, Sequence
from math import inf
from typing import NamedTuple

from ....arrange.rows.laying import EITHER, Slot, slide
from ....arrange.rows.reading import NO_CORNER, Corners, Row, Seat, rect_on
from ....geometry import Edge
from ....model import Placement, Project, Rect
from ....review import survey_of
from ...refusal import Refusal, mildest
from ..draft import Draft
from ..holding import refuse_if_pinned
from .sizes import Size, has_asked_size, misfit, size_on


class Mover(NamedTuple):
    """A room on its way to a row."""

    placement: Placement
    """Its old one; only the floor and the rectangle will change."""
    area: float
    """The area that it keeps: the one asked for, unless it was sized by hand."""
    origin: tuple[Edge, Seat] | None = None
    middle: float = 0.0
    corners: Corners = NO_CORNER
    """The corners that it must take."""
    firm: bool = False
    """Whether it insists on an area that is more than asked."""

    @property
    def room(self) -> int:
        return self.placement.room


def mover_of(draft: Draft, room: int) -> Mover:
    """The room as it stands in the draft's base."""
    project = draft.base
    asked, placement = project.rooms[room], project.layout.by_room.get(room)
    if placement is None:
        return Mover(Placement(room, "", Rect(0, 0, 0, 0)), asked.area)
    refuse_if_pinned(project, room)
    area, seats = asked.area * placement.scale, draft.seats(room)
    if not seats:
        return Mover(placement, area)
    if not any(
        has_asked_size(r.edge, s, asked.needs.scaled(placement.scale), project.rules)
        for r, s in seats
    ):
        given = survey_of(project, placement.floor).net_area(room)
        # A corner or a rule may have made it larger; then that is no wish of the user's.
        area = given if given < area or not any(seats[0][1].corners) else area
    return Mover(placement, area, (seats[0][0].edge, seats[0][1]))


def seat_row(
    project: Project, floor: str, row: Row, order: Sequence[Seat | Mover], lean: int = EITHER
) -> list[Placement]:
    """If the row is too short, the room at an end slides into the empty corner there."""
    refusals = []
    for ends in _corner_choices(row, order):
        taken = [(ends[0] and k == 0, ends[1] and k == len(order) - 1) for k in range(len(order))]
        try:
            slots = [_slot(project, row.edge, *pair) for pair in zip(order, taken, strict=True)]
        except Refusal as refusal:
            refusals.append(refusal)
            continue
        if (missing := sum(slot.least for slot in slots) - (row.high - row.low)) > 0:
            refusals.append(Refusal(short=row.area_of(missing)))
            continue
        spans = slide(row.low, row.high, slots, lean)
        return [
            member.placement._replace(floor=floor, rect=rect_on(row.edge, *span, corners))
            for member, span, corners in zip(order, spans, taken, strict=True)
        ]
    raise mildest(refusals) if refusals else Refusal("the corner is taken")


def _corner_choices(row: Row, order: Sequence[Seat | Mover]) -> Iterator[Corners]:
    if any(m.corners[0] for m in order[1:]) or any(m.corners[1] for m in order[:-1]):
        return
    held = (order[0].corners[0], order[-1].corners[1]) if order else NO_CORNER
    for ends in (NO_CORNER, (True, False), (False, True), (True, True)):
        if all(held[end] <= ends[end] <= row.corners[end] for end in (0, 1)):
            yield ends


def _slot(project: Project, edge: Edge, member: Seat | Mover, corners: Corners) -> Slot:
    room, rules = project.rooms[member.room], project.rules
    asked = room.area * member.placement.scale
    middle = -inf if corners[0] else inf if corners[1] else member.middle
    arriving = isinstance(member, Mover)
    firm = isinstance(member, Mover) and member.firm
    origin = member.origin if isinstance(member, Mover) else (edge, member)
    if origin and origin[0] == edge and origin[1].corners == corners:
        length, size = (
            origin[1].length,
            size_on(edge, corners, room.needs._replace(area=asked), rules),
        )
        return Slot(
            length, min(length, size.least) if size and not firm else length, middle, arriving
        )
    area = member.area if isinstance(member, Mover) else asked
    floor_area = area if firm else min(area, asked)
    least: Size | None = size_on(edge, corners, room.needs._replace(area=floor_area), rules)
    if least is None:
        raise misfit(edge, corners, room.needs._replace(area=floor_area), rules)
    wished = size_on(edge, corners, room.needs._replace(area=area), rules) or least
    return Slot(wished.length, least.least, middle, arriving)
