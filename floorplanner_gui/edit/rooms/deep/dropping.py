"""Putting rooms down on a free-form plan, by the quick ways that give a ghost at once.

A room takes a vacant room, is carved from free floor or an open room, comes into a run of rooms,
or trades places. Where none of these works, the window asks the solver to re-lay the rooms around.
"""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace

import shapely

from ....model import Placement, Point, Rect, Vacant
from ...refusal import Refusal
from ..draft import Draft
from ..holding import (
    MAGNET,
    Search,
    distance_to,
    first_of,
    room_at,
)
from .carving import REACH, Arrival, carve, free_boxes, settle
from .judging import judging
from .patches import contact, overlaps, widened
from .runs import insert, run_through
from .site import side_of_square, site_of
from .trading import closing_gaps, covering, grown, unused_of

MOST_TARGETS = 12
MOST_ONE_BY_ONE = 10
"""More rooms than this are left to the solver, unless they fit as they are or in one run."""
ROOMY = 1.6
"""A room takes over another's floor as it is only up to so many times its own area."""


def put(draft: Draft, arrivals: Sequence[Arrival], vacated: Sequence[Rect]) -> Search[Draft]:
    """Rooms that are off the plan come to a point: all in one run, or else one beside another."""
    first, floor = arrivals[0], arrivals[0].placement.floor
    if len(arrivals) == 1:
        return (yield from first_of(_ways(draft, first, vacated), "there is no free floor here"))
    in_line = sorted(arrivals, key=lambda arrival: arrival.placement.rect)
    with suppress(Refusal):
        return (yield from first_of(_insertions(draft, in_line, vacated)))
    if len(arrivals) > MOST_ONE_BY_ONE:
        raise Refusal("so many rooms do not fit here as they are")
    draft = yield from put(draft, [first], vacated)
    for count, arrival in enumerate(arrivals[1:], 1):
        landed = [p for p in (draft.placement(a.placement.room) for a in arrivals[:count]) if p]
        inset = side_of_square(arrival.needs.area) // 2
        points = [point for p in landed[::-1] for point in _points_beside(p.rect, inset)]
        points = [p for p in points if not distance_to_free(draft, floor, p)]
        points += [
            p
            for box in free_boxes(draft, floor)
            if box.area >= arrival.needs.area - 0.01
            for p in points_in(box, first.point, inset)
        ]
        points.sort(
            key=lambda p: (room_at(draft.on(floor), p) is not None, distance_to(landed[0].rect, p))
        )
        tries = (
            put(draft, [arrival._replace(point=p, middle=p)], vacated)
            for p in points[:MOST_TARGETS]
        )
        draft = yield from first_of(tries, "there is no free floor here")
    return draft


def _ways(draft: Draft, arrival: Arrival, vacated: Sequence[Rect]) -> Iterator[Search[Draft]]:
    floor, point = arrival.placement.floor, arrival.point
    for vacant in draft.vacant:
        if vacant.floor == floor and vacant.shape.covers(point):
            yield _move_in(draft, arrival, vacant)
    under = room_at(draft.on(floor), point)
    if under and not draft.is_open(under.room):
        yield from _insertions(draft, [arrival], vacated)
        yield carve(draft, arrival, vacated)
    else:
        yield carve(draft, arrival, vacated)
        yield from _insertions(draft, [arrival], vacated)


def _move_in(draft: Draft, arrival: Arrival, vacant: Vacant) -> Search[Draft]:
    """Nothing is built: the room takes the vacant one as it is, and its own falls vacant."""
    draft = yield from settle(draft, [arrival.at(vacant.shape)])
    old = draft.base.layout.by_room.get(arrival.placement.room)
    if old and unused_of(draft, old.floor, old.shape.parts) == list(old.shape.parts):
        return replace(draft, vacant=(*draft.vacant, Vacant(old.floor, old.shape)))
    return draft


def _insertions(
    draft: Draft, arrivals: Sequence[Arrival], vacated: Sequence[Rect]
) -> Iterator[Search[Draft]]:
    """Into the runs of the room at the point, or of the nearest. Longer runs come first."""
    floor, point = arrivals[0].placement.floor, arrivals[0].point
    reach = REACH + side_of_square(arrivals[0].needs.area)
    around = covering(draft, floor, [widened(Rect(*point, *point), reach)])
    seeds = sorted((p.rect for p in around if not p.annexes), key=lambda r: distance_to(r, point))
    tried = set()
    for into_open in (False, True):
        runs = [
            run_through(draft, floor, seed, axis, into_open)
            for seed in seeds[:2]
            for axis in (0, 1)
        ]
        through = [
            run
            for run in runs
            if run
            and distance_to(run.band.rect, point)
            <= (MAGNET if distance_to(seeds[0], point) == 0 else REACH)
        ]
        for run in sorted(through, key=lambda run: -len(run.members)):
            if run.band not in tried and (run.members or not into_open):
                tried.add(run.band)
                yield insert(draft, run, arrivals, vacated)


def give_away(draft: Draft, old: Placement, left: list[Rect]) -> Search[Draft]:
    """Floor that a room has left stays free if it is on the corridor.

    Otherwise the open room in front of it takes it, or its neighbours do, so that none is sealed.
    """
    site = site_of(draft, old.floor)
    host = None if old.via is None else draft.placement(old.via)
    if host and host.floor == old.floor and not host.pinned:
        with suppress(Refusal):
            draft = yield from judging(draft.putting([grown(draft, host, left)]), draft)
            left = unused_of(draft, old.floor, left)
    least = max(draft.base.rules.min_door, 1)
    if not left or any(
        contact(rect, wall) >= least for rect in left for wall in site.corridor_walls
    ):
        return draft
    if any(
        box.area > sum(r.area for r in left) + 1 and overlaps(box, left[0])
        for box in free_boxes(draft, old.floor)
    ):
        return draft
    return (yield from closing_gaps(draft, old.floor, left, ROOMY))


def distance_to_free(draft: Draft, floor: str, point: Point) -> float:
    """How far a point is from the floor that rooms can have, in millimetres."""
    free = site_of(draft, floor).free
    return float("inf") if free.is_empty else float(free.distance(shapely.Point(point)))


def points_in(box: Rect, near: Point, inset: int) -> list[Point]:
    """Where a room's middle could be in a box: nearest to a point, and in each corner."""
    by_x, by_y = min(inset, box.width // 2), min(inset, box.height // 2)
    inner = Rect(box.x0 + by_x, box.y0 + by_y, box.x1 - by_x, box.y1 - by_y)
    nearest = min(max(near[0], inner.x0), inner.x1), min(max(near[1], inner.y0), inner.y1)
    return list(dict.fromkeys([nearest, *inner.ring]))


def _points_beside(rect: Rect, inset: int) -> list[Point]:
    (x, y), (x0, y0, x1, y1) = rect.centre, widened(rect, inset)
    return [(x1, y), (x0, y), (x, y1), (x, y0)]
