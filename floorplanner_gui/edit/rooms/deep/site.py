"""What is built already on a floor, in the form in which the editor sizes rooms against it.

These figures only propose rectangles. Whether a room is sound is for the review to say.
"""

from bisect import bisect_left
from collections.abc import Iterable
from functools import cached_property, lru_cache
from math import ceil, sqrt

import shapely

from ....geometry import PlanGeometry
from ....geometry.footprints import rects_of
from ....geometry.polygons import bounds_of
from ....model import MM2_PER_M2, MM_PER_M, Needs, Rect, Rules
from ..draft import Draft
from .patches import Span, contact, length_along, spans_less, touches, widened

MOST_GROWTH = 2.0
"""A room grows to at most this many times its length to reach a door or a window."""


class Site:
    def __init__(self, geometry: PlanGeometry, passages: tuple[Rect, ...], rules: Rules) -> None:
        circulation = geometry.with_passages(passages)
        self.geometry, self.rules, self.free = geometry, rules, circulation.areas.free
        self.corridor_walls = [Rect(*wall) for wall in circulation.corridor_walls.tolist()]
        self.facade_walls = [Rect(*wall) for wall in geometry.facade_walls.tolist()]
        self.glass = list(geometry.plan.windows) or self.facade_walls
        self._barred: dict[Rect, list[Span]] = {}

    @cached_property
    def bounds(self) -> Rect:
        inside = self.geometry.areas.inside
        return Rect(0, 0, 0, 0) if inside.is_empty else bounds_of(inside)

    @cached_property
    def solid(self) -> tuple[Rect, ...]:
        """All that no room can take, with a margin around the building."""
        return rects_of(shapely.box(*widened(self.bounds, MM_PER_M)).difference(self.free))

    def barred(self, wall: Rect) -> list[Span]:
        """The stretches of a facade wall in which no new wall may end. One may at their ends."""
        if wall not in self._barred:
            facade, span = self.geometry.facade, wall.span(int(wall.width == 0))
            stops = facade.stops(wall) if facade.limits_walls else [span]
            self._barred[wall] = spans_less([span], stops)
        return self._barred[wall]


_site = lru_cache(maxsize=128)(Site)


def site_of(draft: Draft, floor: str) -> Site:
    return _site(draft.geometry(floor), draft.passages_on(floor), draft.base.rules)


class Band:
    """A rectangle in which rooms stand one after another along `axis`, each at its full depth."""

    def __init__(self, site: Site, rect: Rect, axis: int) -> None:
        self.rect, self.axis, self.rules = rect, axis, site.rules
        self.depth = length_along(rect, 1 - axis)
        self._corridor, self._facade, self._glass, self._columns = (
            [other for other in others if touches(rect, other)]
            for others in (
                site.corridor_walls,
                site.facade_walls,
                site.glass,
                site.geometry.plan.columns,
            )
        )
        along = (wall for wall in self._facade if length_along(wall, axis))
        self._barred = _merged(span for wall in along for span in site.barred(wall))
        self._ends: dict[tuple[Needs, int, int, bool], int] = {}

    def stretch(self, a: int, b: int) -> Rect:
        return self.rect.with_span(self.axis, min(a, b), max(a, b))

    def stop(self, level: int, way: int) -> int:
        """The first level from this one, upwards (1) or downwards (-1), at which a wall may end."""
        index = bisect_left(self._barred, (level, level)) - 1
        if index < 0 or level >= self._barred[index][1]:
            return level
        return self._barred[index][way > 0]

    def nearest_stop(self, level: int) -> int:
        return min(self.stop(level, -1), self.stop(level, 1), key=lambda stop: abs(stop - level))

    def has_door(self, rect: Rect, hosts: Iterable[Rect] = ()) -> bool:
        """`hosts` are the rectangles of open rooms through which it could be entered."""
        least = max(self.rules.min_door, 1)
        return any(contact(rect, other) >= least for other in (*self._corridor, *hosts))

    def has_window(self, rect: Rect) -> bool:
        return sum(contact(rect, glass) for glass in self._glass) >= max(self.rules.min_window, 1)

    def far_end(self, needs: Needs, start: int, way: int, hosted: bool = False) -> int:
        """Where a room ends that begins at `start` and is as short as its needs allow.

        It has its area, width and proportions, and ends where a wall may. It goes on to reach a
        window, and the corridor too unless it is `hosted`, if those are near.
        """
        key = needs, start, way, hosted
        if key not in self._ends:
            self._ends[key] = self._far_end(*key)
        return self._ends[key]

    def _far_end(self, needs: Needs, start: int, way: int, hosted: bool) -> int:
        limit = needs.aspect_limit(self.rules)
        if limit and needs.open:
            limit *= limit
        least = ceil(max(needs.least_width(self.rules), self.depth / limit if limit else 1))
        length = max(least, self._length_for(needs.area, start, way))
        end = self.stop(start + way * length, way)

        def is_served(level: int) -> bool:
            rect = self.stretch(start, level)
            lit = not needs.daylight or self.has_window(rect)
            return lit and (hosted or self.has_door(rect))

        if is_served(end):
            return end
        near, rules = self.axis + 2 * (way < 0), self.rules
        levels = [wall[near] + way * rules.min_door for wall in self._corridor]
        levels += [glass[near] + way * rules.min_window for glass in self._glass]
        further = (at for at in levels if length < (at - start) * way <= MOST_GROWTH * length)
        stops = (self.stop(at, way) for at in sorted(further, reverse=way < 0))
        return next(filter(is_served, stops), end)

    def _length_for(self, area: float, start: int, way: int) -> int:
        """Columns and partitions take from a room's area, and more of them the longer it is."""
        length = ceil(area * MM2_PER_M2 / self.depth - 1e-6)
        for _ in range(3 if self._columns or self.rules.partition else 0):
            rect = self.stretch(start, start + way * length)
            lost = sum(map(rect.overlap, self._columns))
            ends, sides = (self._partitions(rect, axis) for axis in (self.axis, 1 - self.axis))
            length = ceil((area + lost) * MM2_PER_M2 / max(self.depth - sides, 1) + ends - 1e-6)
        return length

    def _partitions(self, rect: Rect, axis: int) -> float:
        """What the two walls across an axis take from the room's length along it."""
        outer, whole = (*self._corridor, *self._facade), length_along(rect, 1 - axis)
        walls = (rect.with_span(axis, at, at) for at in rect.span(axis))
        inner = sum(all(contact(wall, other) < whole for other in outer) for wall in walls)
        return inner * self.rules.partition / 2


band_of = lru_cache(maxsize=1024)(Band)


def _merged(spans: Iterable[Span]) -> list[Span]:
    """In order, with those that overlap made one. Spans that only touch stay apart."""
    merged: list[Span] = []
    for low, high in sorted(spans):
        if merged and low < merged[-1][1]:
            merged[-1] = merged[-1][0], max(high, merged[-1][1])
        else:
            merged.append((low, high))
    return merged


def side_of_square(area: float) -> int:
    """In millimetres, for an area in square metres."""
    return ceil(sqrt(area) * MM_PER_M)
