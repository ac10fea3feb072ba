"""Closing the gaps of a free-form plan."""

from collections.abc import Collection, Iterator
from contextlib import suppress

from ....arrange.rows.laying import Slot
from ....model import MM2_PER_M2, Placement, Rect
from ...refusal import Refusal
from ..draft import Draft
from ..holding import finished
from .carving import unused_floor
from .judging import judging
from .patches import length_along, overlaps, widened
from .runs import Run, lay, member_of, run_through
from .trading import closing_gaps, unused_of

USABLE_WIDTH = 2000
"""A gap that is narrower than this, in millimetres, makes no spare room."""


def share(draft: Draft, floor: str, growth: float, rooms: Collection[int] | None) -> Draft:
    """Runs share their spare length, and then the neighbours of each gap grow over it.

    No room grows past `growth` times the area asked for. `rooms` limits it to their surroundings.
    """
    for axis, room in _seeds(draft, floor, rooms):
        if run := _run_with_gaps(draft, floor, room, axis):
            draft = _relaid(draft, run, _shared_lengths(draft, run, growth), growth)
    return finished(closing_gaps(draft, floor, _gaps(draft, floor, rooms), growth))


def gather(draft: Draft, floor: str, growth: float, rooms: Collection[int] | None) -> Draft:
    """The gaps of each run become one. Those too narrow for a room go to their neighbours."""
    for axis, room in _seeds(draft, floor, rooms):
        if run := _run_with_gaps(draft, floor, room, axis):
            draft = _relaid(draft, run, [length_along(p.rect, axis) for p in run.members], growth)
    thin = [gap for gap in _gaps(draft, floor, rooms) if min(gap.width, gap.height) < USABLE_WIDTH]
    return finished(closing_gaps(draft, floor, thin, growth))


def _seeds(draft: Draft, floor: str, rooms: Collection[int] | None) -> Iterator[tuple[int, int]]:
    """An axis and a room for each run."""
    seen: set[tuple[int, int]] = set()
    for p in draft.on(floor):
        for axis in (0, 1) if rooms is None or p.room in rooms else ():
            if (axis, p.room) not in seen and (run := run_through(draft, floor, p.rect, axis)):
                seen.update((axis, member.room) for member in run.members)
                yield axis, p.room


def _run_with_gaps(draft: Draft, floor: str, room: int, axis: int) -> Run | None:
    """None also if a vacant room stands in it, since that is built and is no gap."""
    placement = draft.placement(room)
    run = run_through(draft, floor, placement.rect, axis) if placement else None
    if run is None or not run.members:
        return None
    vacant = (rect for v in draft.vacant if v.floor == floor for rect in v.shape.rects)
    taken = sum(length_along(p.rect, axis) for p in run.members)
    full = taken == length_along(run.band.rect, axis)
    return None if full or any(overlaps(rect, run.band.rect) for rect in vacant) else run


def _shared_lengths(draft: Draft, run: Run, growth: float) -> list[int]:
    """Each room first gets what it lacks, and then a part of the rest by its length."""
    band, rooms = run.band, draft.base.rooms
    lengths = [length_along(p.rect, band.axis) for p in run.members]
    asked = [rooms[p.room].area * MM2_PER_M2 / band.depth for p in run.members]
    spare = length_along(band.rect, band.axis) - sum(lengths)
    for k, wanted in enumerate(asked):
        more = min(spare, max(0, int(wanted) + 1 - lengths[k]))
        lengths[k], spare = lengths[k] + more, spare - more
    weight = sum(lengths)
    for k in sorted(range(len(lengths)), key=lambda k: asked[k] / lengths[k]):
        own, most = lengths[k], int(asked[k] * growth)
        more = max(0, min(most - own, spare * own // weight))
        lengths[k], spare, weight = own + more, spare - more, weight - own
    return lengths


def _relaid(draft: Draft, run: Run, lengths: list[int], growth: float) -> Draft:
    """The run at those lengths, with its one gap where that moves the rooms least."""
    band, hole = run.band, run.hole(0, len(run.members))
    members = [member_of(draft, run, placement, False) for placement in run.members]
    ways: list[list[Placement]] = []
    for gap_at in range(len(members) + 1):
        order = [
            member._replace(
                slot=Slot(length, length, float("-inf" if k < gap_at else "inf"), False)
            )
            for k, (member, length) in enumerate(zip(members, lengths, strict=True))
        ]
        if (laid := lay(band, hole, order)) and laid not in ways:
            ways.append(laid)

    def moved(laid: list[Placement]) -> int:
        pairs = zip(laid, run.members, strict=True)
        return sum(abs(new.rect[band.axis] - old.rect[band.axis]) for new, old in pairs)

    def is_blown_up(new: Placement, old: Placement) -> bool:
        """The facade can push a wall farther out than it was meant to go."""
        return new.rect.area > max(old.rect.area, growth * draft.base.rooms[old.room].area) + 0.01

    for laid in sorted(ways, key=moved)[:3]:
        if not any(map(is_blown_up, laid, run.members)):
            with suppress(Refusal):
                return finished(judging(draft.putting(laid), draft))
    return draft


def _gaps(draft: Draft, floor: str, rooms: Collection[int] | None) -> list[Rect]:
    gaps = unused_of(draft, floor, unused_floor(draft, floor))
    if rooms is None:
        return gaps
    near = [widened(r, 1) for p in draft.on(floor) if p.room in rooms for r in p.shape.rects]
    return [gap for gap in gaps if any(overlaps(gap, rect) for rect in near)]
