"""A run is rooms of one depth that stand in line, on the corridor or anywhere else.

They can slide along it, and give up their surplus, to let another room in.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ....arrange.rows.laying import EITHER, Slot, slide
from ....model import Footprint, Needs, Placement, Rect
from ...refusal import Refusal
from ..draft import Draft
from ..holding import Search
from .carving import Arrival, settle
from .patches import Span, length_along, overlaps, spans_less
from .site import Band, band_of, site_of

MOST_REVIEWS = 3


class Run(NamedTuple):
    band: Band
    """As far as the rooms can slide."""
    members: tuple[Placement, ...]
    """In order along the band."""

    def span(self, placement: Placement) -> Span:
        return placement.rect.span(self.band.axis)

    def hole(self, first: int, after: int) -> Span:
        """The space between the neighbours of `members[first:after]`."""
        low, high = self.band.rect.span(self.band.axis)
        return (
            self.span(self.members[first - 1])[1] if first else low,
            self.span(self.members[after])[0] if after < len(self.members) else high,
        )


class Member(NamedTuple):
    """A room as it is laid in a run."""

    placement: Placement
    least: Needs
    slot: Slot


def run_through(
    draft: Draft, floor: str, seed: Rect, axis: int, into_open: bool = False
) -> Run | None:
    """The run that is as deep as `seed` and goes through it. Pinned rooms end a run.

    With `into_open` it goes on through the open rooms at its ends.
    """
    site = site_of(draft, floor)
    strip = seed.with_span(axis, *site.bounds.span(axis))
    members, blocked = [], [rect.span(axis) for rect in site.solid if overlaps(rect, strip)]
    for p in [p for p in draft.on(floor) if p.annexes or overlaps(p.rect, strip)]:
        if inside := [rect for rect in p.shape.rects if overlaps(rect, strip)]:
            if not (p.pinned or p.annexes) and p.rect.span(1 - axis) == seed.span(1 - axis):
                members.append(p)
            elif p.pinned or not (into_open and draft.is_open(p.room)):
                blocked += [rect.span(axis) for rect in inside]
    middle = seed.centre[axis]
    for low, high in spans_less([strip.span(axis)], blocked):
        if low <= middle <= high:
            band = band_of(site, strip.with_span(axis, low, high), axis)
            inside_band = (p for p in members if low <= p.rect[axis] and p.rect[axis + 2] <= high)
            return Run(band, tuple(sorted(inside_band, key=lambda p: p.rect[axis])))
    return None


def member_of(draft: Draft, run: Run, placement: Placement, squeezed: bool) -> Member:
    """A room that stands in the run. If `squeezed`, it may shrink to the area asked for."""
    start, end = run.span(placement)
    needs = draft.base.rooms[placement.room].needs.scaled(placement.scale)
    least = end - start
    if squeezed:
        least = min(least, run.band.far_end(needs, start, 1, placement.via is not None) - start)
    if placement.rect.area < needs.area:
        needs = needs._replace(area=placement.rect.area)
    return Member(placement, needs, Slot(end - start, least, (start + end) / 2, False))


def insert(
    draft: Draft, run: Run, arrivals: Sequence[Arrival], vacated: Sequence[Rect] = ()
) -> Search[Draft]:
    """The rooms come between the two whose middles enclose the point. As few as can be make way."""
    band, axis = run.band, run.band.axis
    for arrival in arrivals:
        if band.depth < arrival.needs.least_width(band.rules):
            raise Refusal("it would be too narrow")
        if arrival.needs.daylight and not band.has_window(band.rect):
            raise Refusal("no window")
    yield
    coming, refusals = {arrival.placement.room for arrival in arrivals}, []
    for laid in _ways(draft, run, arrivals):
        yield
        if laid:
            arriving = [p for p in laid if p.room in coming]
            sliding = [p for p in laid if p.room not in coming and p not in run.members]
            try:
                return (yield from settle(draft, arriving, vacated, sliding))
            except Refusal as refusal:
                refusals.append(refusal)
        if len(refusals) == MOST_REVIEWS:
            break
    if refusals:
        raise refusals[0]
    least = sum(member_of(draft, run, p, True).slot.least for p in run.members)
    least += sum(member.slot.least for member in _newcomers(band, arrivals, False))
    missing = least - length_along(band.rect, axis)
    raise Refusal(short=band.stretch(0, missing).area if missing > 0 else 0)


def _ways(draft: Draft, run: Run, arrivals: Sequence[Arrival]) -> Iterator[list[Placement] | None]:
    """First with every room at its present size, and then with ever more rooms squeezed.

    None stands for a way that came to nothing.
    """
    band, count = run.band, len(run.members)
    index = sum(p.rect.centre[band.axis] < arrivals[0].point[band.axis] for p in run.members)
    windows = sorted(
        ((first, after) for first in range(index + 1) for after in range(index, count + 1)),
        key=lambda pair: (pair[1] - pair[0], abs(pair[0] + pair[1] - 2 * index)),
    )
    seen = []
    for squeezed in (False, True):
        members = [member_of(draft, run, placement, squeezed) for placement in run.members]
        newcomers = _newcomers(band, arrivals, not squeezed)
        for first, after in windows if squeezed else [(0, count)]:
            order = [*members[first:index], *newcomers, *members[index:after]]
            low, high = run.hole(first, after)
            if sum(member.slot.least for member in order) <= high - low:
                laid = lay(band, (low, high), order)
                seen.append(set(laid or ()) - set(run.members))
                yield laid if seen.count(seen[-1]) == 1 else None


def _newcomers(band: Band, arrivals: Sequence[Arrival], keeping_size: bool) -> list[Member]:
    axis, lengths = band.axis, []
    for arrival in arrivals:
        start, old = band.nearest_stop(arrival.point[axis]), arrival.placement
        length = band.far_end(arrival.needs._replace(daylight=False), start, 1, True) - start
        if keeping_size and length_along(old.rect, 1 - axis) == band.depth and not old.annexes:
            length = max(length, length_along(old.rect, axis))
        lengths.append(length)
    at, members = arrivals[0].point[axis] - sum(lengths) / 2, []
    for arrival, length in zip(arrivals, lengths, strict=True):
        slot = Slot(length, length, at + length / 2, True)
        members.append(Member(arrival.at(Footprint(band.rect)), arrival.needs, slot))
        at += length
    return members


def lay(band: Band, hole: Span, order: Sequence[Member]) -> list[Placement] | None:
    """The rooms in that order, as near to their slots as the facade allows. None if too long.

    They slide as in a row, and then each wall goes to the nearest level at which one may end. A
    pass from the far end first finds how far along each wall can be, for the rest still to fit.
    """
    low, high = hole
    if sum(member.slot.least for member in order) > high - low:
        return None
    wishes = slide(low, high, [member.slot for member in order], EITHER)

    def far_end(member: Member, start: int, way: int) -> int:
        hosted = member.placement.via is not None or member.slot.arriving
        end = band.far_end(member.least, start, way, hosted)
        # A room that stays where it is may keep a length that the rules would not give it.
        own = member.placement.rect.span(band.axis)[::way]
        return (
            own[1]
            if own[0] == start and (end - own[1]) * way > 0 and not member.slot.arriving
            else end
        )

    latest = [high]
    for member in reversed(order):
        latest.insert(0, far_end(member, latest[0], -1))
    if latest[0] < low:
        return None
    laid, wall, wished_wall = [], low, low
    for k, (member, (start, end)) in enumerate(zip(order, wishes, strict=True)):
        touching, wished_wall = start == wished_wall, end
        if (start, end) != member.placement.rect.span(band.axis) or member.slot.arriving:
            start, end = band.nearest_stop(start), end if end == high else band.nearest_stop(end)
        start = wall if touching else max(wall, min(start, latest[k]))
        wall = min(max(end, far_end(member, start, 1)), latest[k + 1])
        laid.append(member.placement._replace(rect=band.stretch(start, wall)))
    return laid
