"""Which floors are annealed together, and on which floor each room starts."""

import math
from random import Random

import numpy as np

from ...arrange.trees.records import NONE
from ...geometry.polygons import Ints
from ..heuristics.stacking import Stacker
from .tables import Tables

THREADS = 2
MOST_ROOMS = 330
"""In one sector, unless a single floor has more."""
TIGHTNESS, STACKINGS = (0.1, 0.5), 30

Sector = tuple[tuple[int, ...], Ints]
"""Some floors that follow each other, and their rooms."""


class Divider:
    def __init__(self, tables: Tables, random: Random) -> None:
        self.tables, self.problem, self.random = tables, tables.problem, random
        self.rooms: Ints = tables.free[self.problem.allowed.any(axis=1)]
        """Those that some floor could take."""
        self.hints: list[Ints] = []
        """Floors for the problem's rooms, as CBC has proposed them."""
        self._stacker = Stacker(self.problem, TIGHTNESS)

    def new_stacking(self, floors: tuple[int, ...], rooms: Ints) -> Ints:
        """Annealing seldom changes which groups share a floor, so runs often start afresh."""
        if self.hints and len(rooms) == len(self.rooms):
            hint = self.hints.pop()[np.searchsorted(self.tables.free, rooms)]
            return self._allowed_floors(rooms, hint, floors)
        return self.stack(rooms, floors)

    def stack(self, rooms: Ints, floors: tuple[int, ...]) -> Ints:
        """A floor for each room, on which it is allowed."""
        own = np.searchsorted(self.tables.free, rooms)
        tries = max(1, min(STACKINGS, 20_000 // len(rooms)))
        return self._allowed_floors(
            rooms, self._stacker.stack(own, floors, self.random, tries), floors
        )

    def homes(self, doors: np.ndarray) -> Ints:
        """The floor of each room. One that is left out goes to a room of its group, or anywhere."""
        floors, random = doors["floor"][self.rooms].astype(np.int64), self.random
        for k in np.flatnonzero(floors == NONE):
            mates = doors["floor"][slice(*self.tables.rooms["mates"][self.rooms[k]])]
            if (mates != NONE).any() and random.random() < 0.7:
                floors[k] = random.choice(mates[mates != NONE].tolist())
        return self._allowed_floors(self.rooms, floors, tuple(self.problem.open_floors))

    def _allowed_floors(self, rooms: Ints, wished: Ints, floors: tuple[int, ...]) -> Ints:
        allowed = self.tables.allowed
        for k in np.flatnonzero((wished == NONE) | ~allowed[rooms, wished]):
            wished[k] = self.random.choice([f for f in floors if allowed[rooms[k], f]] or floors)
        return wished

    def sectors(self, homes: Ints, may_halve: bool, may_shift: bool = True) -> list[Sector]:
        """With `may_halve`, a building that fits one sector often gets one for each thread.

        With `may_shift`, the borders move at random, so that rooms can cross them in later rounds.
        """
        floors, random = self.problem.open_floors[:: self.random.choice((1, -1))], self.random
        counts = np.bincount(homes, minlength=self.problem.floor_count)[floors]
        parts = math.ceil(len(homes) / MOST_ROOMS)
        if parts > 1 or (
            may_halve and len(floors) > 1 and random.random() < len(homes) / MOST_ROOMS / 2
        ):
            parts = THREADS * math.ceil(parts / THREADS)
        shift = random.uniform(-0.4, 0.4) if parts > THREADS and may_shift else 0
        middles = (counts.cumsum() - counts / 2) / len(homes)
        part_of = np.floor(middles * parts + shift).clip(0, parts - 1)
        runs = (
            tuple(sorted(np.array(floors)[part_of == part].tolist())) for part in np.unique(part_of)
        )
        return [(run, rooms) for run in runs if len(rooms := self.rooms[np.isin(homes, run)])]
