"""Which parts of a floor could hold which rooms, in rows and in free-form plans."""

from collections.abc import Sequence
from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from ..arrange.rows.lengths import (
    NO_FIT,
    UM_PER_MM,
    length_on,
    length_with_corner,
    spans_both_corners,
)
from ..geometry import PlanGeometry
from ..geometry.contact import lengths_on
from ..geometry.footprints import PLAY, largest_rects, rects_of
from ..geometry.polygons import Bools, Floats, Ints, parts_of, union_of
from ..model import MM2_PER_M2, Needs, Rules
from .survey import Survey

AREA_PLAY = 0.01
"""The square metres by which a piece may be too small and still count, since walls are rounded."""


class Spaces(NamedTuple):
    """The corners and edges of an empty floor or, in a free-form plan, its pieces of free floor."""

    areas: Floats
    """The area of each space, in square metres."""
    fits: Bools
    """By kind of room and by space: whether such a room could lie there, wholly or in part."""
    takes: Floats
    """The least floor that each kind takes, with its partitions and what it must grow by."""


class Piece:
    """A connected piece of floor that no room has. Its figures are worked out when first read.

    Its tests are necessary ones: a room that fails one cannot be here, and one that passes them
    all may still not fit.
    """

    def __init__(self, polygon: BaseGeometry, geometry: PlanGeometry) -> None:
        self._polygon, self._geometry = polygon, geometry
        self.area = float(polygon.area) / MM2_PER_M2

    @cached_property
    def corridor_wall(self) -> int:
        """The length of its walls on the corridor, in millimetres."""
        return self._length_on(self._geometry.corridor_walls)

    @cached_property
    def glass(self) -> int:
        """The length of its windows or, where none are drawn, of its facade, in millimetres."""
        facade = self._geometry.facade
        return self._length_on(facade.windows if len(facade.windows) else facade.walls)

    @cached_property
    def _sides(self) -> tuple[Floats, Floats]:
        """The short and the long side of each rectangle that cannot grow within the piece."""
        sides = np.sort([(r.width, r.height) for r in largest_rects(self._polygon)]) + float(PLAY)
        return sides[:, 0], sides[:, 1]

    def has_area(self, needs: Needs) -> bool:
        return self.area >= needs.area - AREA_PLAY

    def has_width(self, needs: Needs, rules: Rules) -> bool:
        return bool(self._sides[0].max() >= needs.least_width(rules))

    def has_shape(self, needs: Needs, rules: Rules) -> bool:
        """A closed room has two thirds of its area in one rectangle within the aspect limit."""
        short, long = self._sides
        largest = short * np.minimum(long, short * (needs.aspect_limit(rules) or np.inf))
        holds = needs.open | (largest / MM2_PER_M2 >= needs.area * 2 / 3)
        return bool((holds & (short >= needs.least_width(rules))).any())

    def has_window(self, needs: Needs, rules: Rules) -> bool:
        return not needs.daylight or self.glass >= max(rules.min_window, 1)

    def has_door(self, rules: Rules) -> bool:
        return self.corridor_wall >= max(rules.min_door, 1)

    def suits(self, needs: Needs, rules: Rules) -> bool:
        return (
            self.has_area(needs)
            and self.has_door(rules)
            and self.has_window(needs, rules)
            and self.has_shape(needs, rules)
        )

    def adjoins(self, other: BaseGeometry, length: int) -> bool:
        return bool(shapely.intersection(self._polygon.boundary, other).length >= length)

    def _length_on(self, lines: Ints) -> int:
        rects = np.array(rects_of(self._polygon), dtype=np.int64).reshape(-1, 4)
        return int(lengths_on(rects, lines).sum())


@lru_cache(maxsize=256)
def free_pieces(geometry: PlanGeometry) -> list[Piece]:
    """The free floor of an empty plan."""
    return [Piece(part, geometry) for part in parts_of(geometry.areas.free)]


@lru_cache(maxsize=256)
def unused_pieces(survey: Survey) -> list[Piece]:
    """The floor that a layout's rooms and passages leave."""
    return [Piece(part, survey.circulation) for part in parts_of(survey.unused)]


def free_form_spaces(geometry: PlanGeometry, kinds: Sequence[Needs], rules: Rules) -> Spaces:
    pieces, columns = free_pieces(geometry), union_of(geometry.plan.columns)
    areas = shapely.area(shapely.difference(parts_of(geometry.areas.free), columns)) / MM2_PER_M2
    fits = np.array([[piece.suits(needs, rules) for piece in pieces] for needs in kinds], bool)
    takes = np.where(fits.any(axis=1), [needs.area for needs in kinds], np.inf)
    return Spaces(areas, fits, takes)


def row_spaces(geometry: PlanGeometry, kinds: Sequence[Needs], rules: Rules) -> Spaces:
    areas = np.array([place.capacity for place in geometry.cut.places])
    fits, takes = np.zeros((len(kinds), len(areas)), bool), np.full(len(kinds), np.inf)
    for edge in geometry.cut.edges:
        low, high = ([joint.place] if joint else [] for joint in edge.joints)
        for length, corners in (
            (length_on(edge, kinds, rules), []),
            (length_with_corner(edge, 0, kinds, rules), low),
            (length_with_corner(edge, 1, kinds, rules), high),
            (spans_both_corners(edge, kinds, rules), low + high),
        ):
            fits[:, [edge.place, *corners]] |= (length != NO_FIT)[:, None]
            taken = length / UM_PER_MM * edge.depth / MM2_PER_M2 + areas[corners].sum()
            takes = np.minimum(takes, np.where(length != NO_FIT, taken, np.inf))
    return Spaces(areas, fits, takes)


def fit_a_spare_stretch(survey: Survey, kinds: Sequence[Needs], rules: Rules) -> Bools:
    """For each kind of room, whether the length that is left of some edge would hold it."""
    taken, found = survey.shares.sum(axis=0), np.zeros(len(kinds), bool)
    for edge in survey.geometry.cut.edges:
        length = _lengths_on(edge, tuple(kinds), rules)
        spare = (edge.rect.area - taken[edge.place]) * MM2_PER_M2 / edge.depth
        found |= (length != NO_FIT) & (length <= spare * UM_PER_MM + 1)
    return found


_lengths_on = lru_cache(maxsize=1024)(length_on)
