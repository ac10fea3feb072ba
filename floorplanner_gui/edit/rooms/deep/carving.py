"""Finds a room a rectangle in floor that is unused, vacant or part of an open room."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from ....geometry.footprints import largest_rects, rects_of
from ....geometry.polygons import parts_of, union_of
from ....model import MM2_PER_M2, MM_PER_M, Footprint, Needs, Placement, Point, Rect
from ...refusal import Refusal, mildest
from ..draft import Draft
from ..holding import MAGNET, SLIVER, STEP, Search, distance_to, first_of
from ..keeping_rules import keeping_rules
from .judging import hosts_for, judging
from .patches import Span, area_of, length_along, less, overlaps, touches, widened
from .site import Band, Site, band_of, side_of_square, site_of
from .trading import cleared, covering, grown, unused_of

REACH = 1500
"""How far from the pointer a room may land, in millimetres."""
MOST_BOXES, MOST_REVIEWS = 5, 5
USEFUL_WIDTH = 2000
"""A strip of floor that is narrower than this, in millimetres, is wasted."""


class Arrival(NamedTuple):
    """A room on its way to a point."""

    placement: Placement
    """Its old one, on the new floor. A room from the tray has an empty rectangle."""
    needs: Needs
    point: Point
    middle: Point
    """Where its middle would like to be."""

    def at(self, shape: Footprint) -> Placement:
        return self.placement._replace(rect=shape.rect, annexes=shape.annexes)


def free_boxes(draft: Draft, floor: str, host: Placement | None = None) -> tuple[Rect, ...]:
    """The largest rectangles in the floor that no room has, together with one open room's."""
    site = site_of(draft, floor)
    others = frozenset(p.shape for p in draft.on(floor) if not host or p.room != host.room)
    if host is None:
        return _free_boxes(site, others)
    return _boxes_with(site, others | {host.shape}, host.shape)


def unused_floor(draft: Draft, floor: str) -> tuple[Rect, ...]:
    """All that no room and no passage has. Vacant rooms are part of it."""
    return _unused(site_of(draft, floor), frozenset(p.shape for p in draft.on(floor)))


@lru_cache(maxsize=256)
def _unused(site: Site, taken: frozenset[Footprint]) -> tuple[Rect, ...]:
    left = site.free.difference(union_of(rect for shape in taken for rect in shape.rects))
    return tuple(rect for part in parts_of(left) for rect in rects_of(part))


@lru_cache(maxsize=256)
def _free_boxes(site: Site, taken: frozenset[Footprint]) -> tuple[Rect, ...]:
    return tuple(
        box for part in parts_of(union_of(_unused(site, taken))) for box in largest_rects(part)
    )


@lru_cache(maxsize=256)
def _boxes_with(site: Site, taken: frozenset[Footprint], host: Footprint) -> tuple[Rect, ...]:
    parts = parts_of(union_of([*_unused(site, taken), *host.rects]))
    boxes = (box for part in parts for box in largest_rects(part))
    return tuple(box for box in boxes if any(overlaps(box, rect) for rect in host.rects))


def carve(draft: Draft, arrival: Arrival, vacated: Sequence[Rect] = ()) -> Search[Draft]:
    """The room takes the best rectangle at the point.

    An open room that gives it floor gets what it touches of the `vacated` floor in return.
    """
    floor, point, needs = arrival.placement.floor, arrival.point, arrival.needs
    site, around = site_of(draft, floor), widened(Rect(*point, *point), REACH)
    boxes = list(free_boxes(draft, floor))
    yield
    for other in covering(draft, floor, [around]):
        if draft.is_open(other.room) and not other.pinned:
            boxes += free_boxes(draft, floor, other)
            yield
    near = [box for box in set(boxes) if distance_to(box, point) <= REACH]
    if not near:
        raise Refusal("there is no free floor here")
    roomy = [box for box in near if box.area >= needs.area - 0.01]
    if not roomy:
        raise Refusal(short=needs.area - max(box.area for box in near))
    hosts = [
        r for host in hosts_for(draft, arrival.placement.room, floor) for r in host.shape.rects
    ]
    costs: dict[Rect, float] = {}
    refusals: list[Refusal] = []
    for box in sorted(roomy, key=lambda box: (distance_to(box, point), -box.area))[:MOST_BOXES]:
        levels = _levels_around(draft, floor, box)
        for band in _bands(site, box, arrival, levels):
            for rect in _rects(band, arrival, levels[band.axis], hosts):
                if not band.has_door(rect, hosts):
                    refusals.append(Refusal("no door"))
                elif needs.daylight and not band.has_window(rect):
                    refusals.append(Refusal("no window"))
                else:
                    cost = _cost(rect, box, arrival, levels)
                    costs[rect] = min(cost, costs.get(rect, cost))
            yield
    if not costs:
        lit = (refusal for refusal in refusals if str(refusal) == "no window")
        raise next(lit, mildest(refusals) if refusals else Refusal("too narrow a space"))
    ranked = (Footprint(rect) for rect in sorted(costs, key=costs.__getitem__))
    shapes = (shape for shape in ranked if not any(site.geometry.facade.wrong_ends(shape)))
    tries = (
        settle(draft, [arrival.at(shape)], vacated)
        for shape, _ in zip(shapes, range(MOST_REVIEWS), strict=False)
    )
    return (yield from first_of(tries, "a wall would end in a window or off the grid"))


def settle(
    draft: Draft,
    arriving: Sequence[Placement],
    vacated: Sequence[Rect] = (),
    sliding: Sequence[Placement] = (),
) -> Search[Draft]:
    """The rooms take exactly these places, and only open rooms give floor up for them.

    `sliding` rooms were on the plan, and are moved aside.
    """
    floor, moved = arriving[0].floor, [*arriving, *sliding]
    rects = [rect for placement in moved for rect in placement.shape.rects]
    lifted = draft.lifting(placement.room for placement in moved)
    keeping_rules(lifted.putting(moved))
    givers = covering(lifted, floor, rects)
    spare = less(unused_of(lifted, floor, vacated), rects)
    for giver in givers:
        room = draft.base.rooms[giver.room]
        if not room.needs.open:
            raise Refusal(f"{room.label} is in the way")
        left = area_of(less(giver.shape.parts, rects)) + area_of(spare)
        if left < min(room.area * giver.scale, giver.shape.area) - 0.01:
            raise Refusal(f"{room.label} would be too small")
    yield
    changed = lifted
    for giver in givers if spare else ():
        if not giver.pinned:
            changed = changed.putting([grown(changed, giver, spare)])
            spare = unused_of(changed, floor, spare)
    yield
    changed = cleared(changed, floor, rects).putting(moved)
    return (yield from judging(changed, draft, [placement.room for placement in arriving]))


def _levels_around(draft: Draft, floor: str, box: Rect) -> tuple[list[int], list[int]]:
    """For each axis, where the walls of the rooms around a box meet it."""
    rects = [r for p in draft.on(floor) for r in p.shape.rects if touches(r, box)]
    x, y = (
        sorted({at for r in rects for at in r.span(axis) if box[axis] < at < box[axis + 2]})
        for axis in (0, 1)
    )
    return x, y


def _bands(site: Site, box: Rect, arrival: Arrival, levels: Sequence[list[int]]) -> Iterator[Band]:
    """The box at its full depth, and shallower bands along its sides and under the pointer."""
    needs, old = arrival.needs, arrival.placement.rect
    least, square = needs.least_width(site.rules), side_of_square(needs.area)
    deepest = square * (needs.aspect_limit(site.rules) or 4) ** (1 if needs.open else 0.5)
    for axis in (0, 1):
        across = band_of(site, box, 1 - axis)
        low, high = box.span(1 - axis)
        depths = {-(-square // STEP) * STEP, length_along(old, 1 - axis)} - {0}
        spans: set[Span] = {(low, high)}
        for side, way in ((low, 1), (high, -1)):
            ends = {across.stop(side + way * depth, way) for depth in depths}
            ends.update(sorted(levels[1 - axis], key=lambda at: abs(at - side - way * square))[:2])
            spans.update((min(side, end), max(side, end)) for end in ends)
        depth = length_along(old, 1 - axis) or max(depths)
        start = across.nearest_stop(round((arrival.middle[1 - axis] - depth / 2) / STEP) * STEP)
        spans.add((start, across.stop(start + depth, 1)))
        for start, end in sorted(spans):
            near = start - REACH <= arrival.point[1 - axis] <= end + REACH
            fits = least <= end - start and (
                end - start <= 1.3 * deepest or (start, end) == (low, high)
            )
            if near and fits and low <= start and end <= high:
                yield band_of(site, box.with_span(1 - axis, start, end), axis)


def _rects(band: Band, arrival: Arrival, levels: list[int], hosts: list[Rect]) -> Iterator[Rect]:
    """The room under the pointer, and against each end of the band."""
    axis, needs, old = band.axis, arrival.needs, arrival.placement.rect
    low, high = band.rect.span(axis)
    hosted = any(touches(band.rect, host) for host in hosts)
    same_depth = length_along(old, 1 - axis) == band.depth and not arrival.placement.annexes
    own = length_along(old, axis) if same_depth else 0
    length = max(own, round(needs.area * MM2_PER_M2 / band.depth))
    wish = round((arrival.middle[axis] - length / 2 - old[axis]) / STEP) * STEP + old[axis]
    starts = [(low, 1), (high, -1), (band.nearest_stop(wish), 1)]
    for edge, way in ((wish, 1), (wish + length, -1)):
        starts += [(at, way) for at in levels if abs(at - edge) <= MAGNET]
    for start, way in starts:
        if abs(start + way * length / 2 - arrival.point[axis]) > length + REACH:
            continue
        least = band.far_end(needs, start, way, hosted)
        end = band.stop(start + way * own, way) if own > abs(least - start) else least
        if not low <= end <= high:
            end = least
        far = high if way > 0 else low
        if band.rules.grow_rooms and 0 < (far - end) * way < SLIVER and not own:
            yield band.stretch(start, far)
        rect = band.stretch(start, end)
        if (
            low <= rect[axis]
            and rect[axis + 2] <= high
            and distance_to(rect, arrival.point) <= REACH
        ):
            yield rect


def _cost(rect: Rect, box: Rect, arrival: Arrival, levels: Sequence[list[int]]) -> float:
    """Roughly in metres from the pointer. Wasted floor and walls out of line count against it."""
    old, (x, y) = arrival.placement.rect, rect.centre
    cost = 3 * distance_to(rect, arrival.point) / MM_PER_M
    cost += (abs(x - arrival.middle[0]) + abs(y - arrival.middle[1])) / MM_PER_M
    if (rect.width, rect.height) != (old.width, old.height):
        short, long = sorted((rect.width, rect.height))
        cost += 0.4 * long / short + 6 * (rect.area / arrival.needs.area - 1)
    for side in range(4):
        gap = abs(rect[side] - box[side])
        if not gap:
            cost -= 0.8
        elif gap < USEFUL_WIDTH:
            cost += 0.3 + 0.1 * gap * length_along(rect, 1 - side % 2) / MM2_PER_M2
        if gap and rect[side] in levels[side % 2]:
            cost -= 0.3
    return cost
