"""What a run starts from: the present layout, or empty floors and a floor for each room."""

from collections.abc import Iterable, Sequence
from functools import partial
from random import Random

import numpy as np

from ...arrange.trees.reading import Owned, tree_of, wings_of
from ...arrange.trees.records import DEPTH, OWNER, PASSAGE_OWNER, PREFERS_HOST, TREE_COLUMNS
from ...geometry.polygons import Ints
from ...model import Layout, Rect
from .tables import Tables

LARGE = 3.0
"""A room this many times the mean area has few places to choose from, and so goes in first."""
WING_VARIANTS = 4


class Starts:
    def __init__(self, tables: Tables) -> None:
        self.tables, self.problem = tables, tables.problem
        self._wings: dict[object, list[tuple[int, ...]]] = {}

    def empty(self, floor: int, random: Random) -> Ints:
        return self._table(floor, (self._wings_of(floor, k, random) for k in self._pieces(floor)))

    def present(self, floor: int, layout: Layout, random: Random) -> Ints:
        """The free rooms and the passages of a layout as trees, with the walls that they have."""
        tables, name = self.tables, self.problem.building.names[floor]
        fixed = self.problem.fixed
        placements = [p for p in layout.on(name) if p.room not in fixed.by_room]
        free_passages = set(layout.passages_on(name)) - set(fixed.passages_on(name))
        shapes = [(tables.index_of[p.room], p.shape.parts) for p in placements]
        shapes += [(PASSAGE_OWNER, (rect,)) for rect in sorted(free_passages)]
        pieces, dropped = (
            self.problem.free_floors[floor].pieces,
            {room for room, *_ in self.problem.request.near},
        )
        owned: list[list[Owned]] = [[] for _ in pieces]
        for owner, rects in shapes:
            shares = [sum(rects[0].overlap(part) for part in piece.parts) for piece in pieces]
            is_allowed = owner < 0 or (
                tables.allowed[owner, floor] and tables.ids[owner] not in dropped
            )
            if max(shares) > rects[0].area / 2 and is_allowed:
                _claim(
                    owned[int(np.argmax(shares))], owner, [tables.local(floor, r) for r in rects]
                )
        trees = self._table(
            floor,
            (
                tree_of(*self._local(floor, k), owned[k], partial(self._may_cut, floor, k))
                if owned[k]
                else self._wings_of(floor, k, random)
                for k in self._pieces(floor)
            ),
        )
        guests = [tables.index_of[p.room] for p in placements if p.via is not None]
        trees[:, PREFERS_HOST] = np.isin(trees[:, OWNER], guests)
        return trees

    def order(self, rooms: Ints, random: Random) -> Ints:
        """Large rooms first, and then group by group, so that each group grows around its start."""
        area, group = self.tables.rooms["area"][rooms], self.tables.rooms["group"][rooms]
        turns = np.array(random.sample(range(len(self.problem.members)), len(self.problem.members)))
        is_small = area < LARGE * self.problem.area.mean()
        return rooms[np.lexsort((-area, turns[group] * is_small, is_small))]

    def _pieces(self, floor: int) -> range:
        return range(len(self.problem.free_floors[floor].pieces))

    def _local(self, floor: int, index: int) -> tuple[list[Rect], Rect]:
        piece = self.problem.free_floors[floor].pieces[index]
        return [self.tables.local(floor, part) for part in piece.parts], self.tables.local(
            floor, piece.bounds
        )

    def _may_cut(self, floor: int, index: int, box: Rect, axis: int, at: int) -> bool:
        piece, tables = self.problem.free_floors[floor].pieces[index], self.tables
        return piece.may_cut(tables.in_plan(floor, box), axis, at + tables.origins[floor][axis])

    def _wings_of(self, floor: int, index: int, random: Random) -> list[tuple[int, ...]]:
        key = self.problem.free_floors[floor], index, random.randrange(WING_VARIANTS)
        if key not in self._wings:
            self._wings[key] = list(wings_of(*self._local(floor, index), Random(key[2])))
        return self._wings[key]

    def _table(self, floor: int, trees: Iterable[Iterable[tuple[int, ...]]]) -> Ints:
        first, blank = self.tables.first_pieces[floor], (0,) * (DEPTH - 1)
        rows = [(first + k, *blank, *row) for k, tree in enumerate(trees) for row in tree]
        return np.array(rows, dtype=np.int64).reshape(-1, TREE_COLUMNS)


def _claim(owned: list[Owned], owner: int, rects: Sequence[Rect]) -> None:
    """A room that lies on another is left out, since a leaf has one owner."""
    if not any(rect.overlap(other) for rect in rects for _, other in owned):
        owned += [(owner, rect) for rect in rects]
