"""Searches for the best ways to give roles to all columns at once.

A way has the points of each column in its role, and more for columns that fit each other.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import replace
from functools import cache

from ..adjacency.matrices import matrix_beside
from ..values.measures import m2_per_unit_in, measure, size_in
from .contents import Contents
from .evidence import points_by_role
from .header import Header
from .roles import Columns, chosen_columns
from .spreads import spreads

_KEPT = 8
"""So many ways are carried from one step of the search to the next."""
_MOST_OFFERS = 5
"""So many columns are tried in each role."""
_HAS_AREAS = 10
_IMPOSSIBLE = -100


class Casting:
    def __init__(self, header: Header, contents: Contents, chosen: Mapping[str, str]) -> None:
        self.contents, self._header = contents, header
        self.offers = points_by_role(header, contents)
        self._chosen = chosen_columns(header, chosen, contents.width)
        self._multiply = cache(contents.multiply)
        self._names_others = cache(contents.names_others)

    def best_ways(self) -> list[Columns]:
        """A beam search: it casts the numbers together, then the words, and then what is left."""
        start = self._chosen
        matrix = matrix_beside(self._header, self.contents)
        if matrix and all(map(start.is_free, matrix)):
            start = replace(start, matrix=matrix, points=start.points + 9)
        ways = [start, *spreads(start, self.contents)]
        ways = self._step(ways, ("count", "area", "total"), self._numbers_fit)
        ways = self._step(ways, ("number",), lambda way: 0.0)
        ways = self._step(ways, ("name", "group"), self._words_fit)
        return [self._with_the_rest(way) for way in ways]

    def _step(
        self, ways: list[Columns], roles: Iterable[str], fit: Callable[[Columns], float]
    ) -> list[Columns]:
        for role in roles:
            ways = [longer for way in ways for longer in self._with(way, role)]
        scored = sorted(((way.points + fit(way), way) for way in ways), key=lambda pair: -pair[0])
        return [replace(way, points=points) for points, way in scored[:_KEPT]]

    def _with(self, way: Columns, role: str) -> Iterator[Columns]:
        if role not in way.roles:
            offers = sorted(self.offers[role].items(), key=lambda offer: -offer[1])
            free = [offer for offer in offers if way.is_free(offer[0])]
            yield from (way.cast(role, *offer) for offer in free[:_MOST_OFFERS])
        yield way

    def _numbers_fit(self, way: Columns) -> float:
        """A column that nothing calls an area or a total is one only if the product proves it."""
        header, count, area, total = self._header, way["count"], way["area"], way["total"]
        is_product = None not in (count, area, total) and self._multiply((count,), area, total)
        unproven = [
            role
            for role, column in (("area", area), ("total", total))
            if column is not None and not self._is_called(role, column)
        ]
        if unproven and not is_product:
            return _IMPOSSIBLE
        areas = [*way.of("area"), *way.of("total")]
        if "area" in unproven and "total" in unproven and not self._is_called("area", total):
            return _IMPOSSIBLE
        # "Office, Team, 12 m²" has the words of a header, and is a room.
        if any(measure(header.text(column)) for column in areas):
            return _IMPOSSIBLE
        points = _HAS_AREAS * way.has_areas - 5 * any(size_in(header.text(c)) for c in areas)
        points += any(m2_per_unit_in(header.text(column)) for column in (*areas, *way.spread))
        if is_product and count is not None:
            # Width times depth is an area too, and so is people times the area for each.
            is_counted = header.meaning(count).keys() & {"count", "count or number"}
            points += 10 if is_counted or "area" not in unproven else 4
        return points

    def _is_called(self, role: str, column: int | None) -> bool:
        if column is None:
            return False
        if self._chosen[role] == column or role in self._header.meaning(column):
            return True
        return role == "area" and (not self._header.row or self.contents[column].has_units)

    def _words_fit(self, way: Columns) -> float:
        """Groups stand before names, and names before numbers. Remarks stand behind both."""
        name, group, header = way["name"], way["group"], self._header
        numbers = min((*way.of("area"), *way.of("total"), *way.spread), default=0)
        if way.has_sizes:
            return 12.0 * (group is not None) if group is not None or name is None else _IMPOSSIBLE
        points = -1.5 * (name is not None and name > numbers and not header.meaning(name))
        if group is None:
            return points
        if "group" not in header.meaning(group):
            is_named = name is not None and header.meaning(name).get("name", 0) >= 8
            points -= 2 * is_named + 4 * (name is None)
        if name is not None and group > name:
            is_sparse = self.contents[group].fullness < 0.7 * self.contents[name].fullness
            points -= (not header.meaning(group).keys() & {"group", "name"}) + 6 * is_sparse
        return points

    def _with_the_rest(self, way: Columns) -> Columns:
        """The other roles seldom compete, so each takes the best column that is left."""
        core = ("count", "area", "total", "number", "name", "group")
        offers = [
            (points, role, column)
            for role, columns in self.offers.items()
            if role not in core
            for column, points in columns.items()
        ]
        if not self._header.row:
            ticks = (c for c in range(self.contents.width) if self.contents[c].is_text)
            offers += [(1, "daylight", c) for c in ticks if self.contents[c].is_yes_or_no]
        if (name := way["name"]) is not None:
            free = filter(way.is_free, range(name + 1, self.contents.width))
            unheaded = (c for c in free if not self._header.meaning(c))
            offers += [(4, "near", c) for c in unheaded if self._names_others(c, name)]
        for points, role, column in sorted(offers, key=lambda offer: -offer[0]):
            if role not in way.roles and way.is_free(column):
                way = way.cast(role, column, points)
        return way
