"""The search in rounds. Each cuts the building into sectors and anneals them side by side."""

import math
from collections.abc import Iterator, Sequence
from concurrent.futures import Executor
from functools import partial
from random import Random
from typing import NamedTuple

import numpy as np

from ...geometry.polygons import Ints
from ...model import Layout
from ..heuristics.first_fit import first_fit
from ..heuristics.ordering import ordered
from ..problem.formulation import Problem
from ..problem.seating import Seating, layout_of, seating_of
from ..problem.seats import NOWHERE
from .blocks.builder import Builder
from .blocks.pool import has_blocks
from .dividing import MOST_ROOMS, divide, share_out
from .floor_order import FloorOrder
from .sector import Sector
from .tactics import Tactic, Tactics

LEAST_TASKS = 4
IDLE_ROUNDS_PER_ROOM = 40
EPSILON = 1e-3
ROUNDS_BEFORE_BLOCKS, SHARE_OF_BLOCK_ROUNDS = 6, 0.8


class Standing(NamedTuple):
    """Less is better. The cost is relative to that of the first plan."""

    unplaced_area: float
    cost: float


class Search:
    """The same seed gives the same rounds, however the threads run."""

    def __init__(self, problem: Problem, pool: Executor) -> None:
        self.problem, self.pool, self.random = problem, pool, Random(problem.request.seed)
        self.tactics = Tactics(problem)
        self.floor_order = FloorOrder(problem, self.tactics.weights)
        self.polishes = not self.tactics.by_doors and self.tactics.has_doors
        self._builder: Builder | None = None
        # CBC's time limit would make a plan with a limit of rounds depend on the clock.
        if not self.tactics.by_doors and has_blocks(problem) and problem.request.iterations is None:
            self._builder = Builder(self.tactics, pool)
        self.hints: list[Ints] = []
        """Floor assignments to try."""
        self.rounds = self._last_gain = 0
        self._is_polishing = False
        self.adopt(self._start())

    def _start(self) -> Seating:
        problem = self.problem
        layout = Layout() if problem.request.unlike else problem.project.layout
        present = seating_of(problem, layout)
        seats = first_fit(problem, present.seats)
        return present if (seats == present.seats).all() else ordered(problem, seats)

    def adopt(self, seating: Seating) -> None:
        self.best = self.current = seating
        self._least = self._standing = Standing(self._unplaced_area(seating), 0.0)

    @property
    def is_exhausted(self) -> bool:
        return self.rounds - self._last_gain > IDLE_ROUNDS_PER_ROOM * len(self.problem.rooms)

    def best_layout(self) -> Layout:
        has_order = self.tactics.by_doors or self._is_polishing
        seating = self.best if has_order else ordered(self.problem, self.best.seats)
        return layout_of(self.problem, seating)

    def explore(self) -> Iterator[None]:
        """One round. Yields whenever the best plan may have changed."""
        self.rounds += 1
        if self.hints and len(self.problem.rooms) <= MOST_ROOMS:
            yield from self._follow(self.hints.pop())
        if self._builder and self._is_time_for_blocks():
            self._move_to(*self._builder.improved(self.current, self.random))
            yield
        else:
            self._move_to(*self.floor_order.shuffled(self.current, self.random))
            yield from self._anneal_every_floor()

    def _anneal_every_floor(self) -> Iterator[None]:
        problem, random = self.problem, self.random
        unplaced = np.flatnonzero((self.current.seats == NOWHERE) & problem.allowed.any(axis=1))
        fills = len(unplaced) > 0 and (self.rounds < 4 or random.random() < 0.4)
        tactic, heights = self.tactics.choose(random, fills)
        parts = list(divide(problem, self.current, heights, random))
        shares = share_out(problem, unplaced if fills else unplaced[:0], len(parts), random)
        sectors = [Sector(problem, self.current, *p) for p in zip(parts, shares, strict=True)]
        # The first rounds are short, so that a decent plan is out soon.
        effort = min(1.0, 0.15 * self.rounds) * 2 ** random.uniform(-1, 1)
        yield from self._anneal(sectors, tactic, effort)

    def _is_time_for_blocks(self) -> bool:
        ready = self.rounds > ROUNDS_BEFORE_BLOCKS and not self._standing.unplaced_area
        return ready and self.random.random() < SHARE_OF_BLOCK_ROUNDS

    def _follow(self, floors: Ints) -> Iterator[None]:
        rows, rooms = np.arange(len(self.problem.rows)), np.flatnonzero(floors != NOWHERE)
        sector = Sector(self.problem, self.current, rows, rooms)
        yield from self._anneal(
            [sector], partial(self.tactics.restack, floors=floors[sector.rooms]), 0.5
        )

    def polish(self) -> Iterator[None]:
        """One round that shortens walks and keeps the proximity. No exploring may follow."""
        heights: Sequence[int]
        if not self._is_polishing:
            self._is_polishing = True
            self.adopt(ordered(self.problem, self.best.seats))
            heights, tactic = (1,), self.tactics.order_rows
        else:
            heights = (1, 2)
            tactic = self.random.choice((self.tactics.order_rows, self.tactics.find_equal))
        parts = divide(self.problem, self.current, heights, self.random)
        sectors = [Sector(self.problem, self.current, rows, rows[:0]) for rows in parts]
        yield from self._anneal(sectors, tactic, 0.3)

    def _anneal(self, sectors: Sequence[Sector], tactic: Tactic, effort: float) -> Iterator[None]:
        """Each sector is tried so often that both threads have work until the round ends."""
        sectors = sorted((w for w in sectors if len(w.rooms)), key=lambda w: -len(w.rooms))
        tries = 2 if len(sectors) < LEAST_TASKS else 1
        tasks = [(w, Random(self.random.random())) for w in sectors for _ in range(tries)]
        futures = [self.pool.submit(tactic, sector, effort, random) for sector, random in tasks]
        for (sector, _), future in zip(tasks, futures, strict=True):
            if (found := future.result()) is not None:
                self._consider(sector, found)
            yield

    def _consider(self, sector: Sector, found: Seating) -> None:
        """Other sectors have changed since the run began, so the gain is counted anew."""
        candidate = sector.graft(found, self.current)
        gained = self._standing.unplaced_area - self._unplaced_area(candidate)
        if gained < 0 or not sector.keeps_groups_whole(candidate):
            return
        if self._builder and not self._standing.unplaced_area and not self._is_polishing:
            self._builder.block_pool.add(candidate.seats)  # A worse plan may hold a better block.
        change = self.tactics.change(sector, self.current, candidate, self._is_polishing)
        if gained > 0 or change <= 1e-9:
            self._move_to(candidate, change if math.isfinite(change) else -1.0)

    def _move_to(self, seating: Seating, change: float) -> None:
        self.current = seating
        self._standing = Standing(self._unplaced_area(seating), self._standing.cost + change)
        if self._standing < self._least._replace(cost=self._least.cost - EPSILON):
            self.best, self._least, self._last_gain = self.current, self._standing, self.rounds

    def _unplaced_area(self, seating: Seating) -> float:
        return round(float(self.problem.area[seating.seats == NOWHERE].sum()), 6)
