"""Two groups trade places. A group here is all its rooms on one floor."""

from collections.abc import Sequence
from functools import lru_cache

from ...refusal import Refusal
from ..draft import Draft
from ..keeping_rules import keeping_rules
from .handful import SLACK, Handful, Spot, put_or_spill
from .seating import Mover


def swap_groups(held: Handful, other: int) -> tuple[Draft, tuple[int, ...]] | None:
    """The result and the other group's rooms. None unless a whole group is held, and both fit."""
    placement = held.project.layout.by_room.get(other)
    if len(held.rooms) < 2 or placement is None:
        return None
    return _swap_with(held, held.project.rooms[other].group, placement.floor)


@lru_cache(maxsize=256)
def _swap_with(held: Handful, group: str, floor: str) -> tuple[Draft, tuple[int, ...]] | None:
    """Remembered, because a drag asks it of every room in the group."""
    first, home = held.project.rooms[held.rooms[0]], held.movers[0].placement.floor
    own = _members(held.standing, first.group, home)
    if set(own) != set(held.rooms):
        return None
    partners = _members(held.lifted, group, floor)
    try:
        others = Handful(held.project, partners)
        if max(held.lacking(floor, partners), others.lacking(home, held.rooms)) > SLACK:
            return None
        draft = held.lifted.lifting(partners)
        for arriving, leaving in ((held.movers, others.movers), (others.movers, held.movers)):
            draft = put_or_spill(draft, arriving, _heart(leaving), spilling=True)
        return keeping_rules(draft), partners
    except Refusal:
        return None


def _members(draft: Draft, group: str, floor: str) -> tuple[int, ...]:
    return tuple(p.room for p in draft.on(floor) if draft.base.rooms[p.room].group == group)


def _heart(movers: Sequence[Mover]) -> Spot:
    """Where the room stood that was nearest to all the others."""
    centres = [mover.placement.rect.centre for mover in movers]

    def remoteness(mover: Mover) -> int:
        x, y = mover.placement.rect.centre
        return sum(abs(x - other[0]) + abs(y - other[1]) for other in centres)

    middle = min(movers, key=remoteness)
    if middle.origin is None:
        raise Refusal("the group stands on no edge")
    edge, seat = middle.origin
    return Spot(middle.placement.floor, edge, seat.middle)
