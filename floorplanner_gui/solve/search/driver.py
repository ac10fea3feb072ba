"""The search in rounds. Each cuts the building into windows and anneals them side by side."""

import math
from collections.abc import Iterator, Sequence
from concurrent.futures import Executor
from functools import partial
from random import Random
from typing import NamedTuple

import numpy as np

from ...geometry.polygons import Ints
from ...model import Layout
from ..first_fit import first_fit
from ..ordering import ordered
from ..problem import Problem
from ..rows import NOWHERE
from ..seating import Seating, layout_of, seating_of
from .floor_order import FloorOrder
from .tactics import T, Tactic, Tactics
from .window import Window
from .windows import MOST_ROOMS, divide, share_out

LEAST_TASKS = 4
IDLE_ROUNDS_PER_ROOM = 40
EPSILON = 1e-3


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
        """One round. Yields after each window."""
        self.rounds += 1
        random, tactics = self.random, self.tactics
        if self.hints and len(self.problem.rooms) <= MOST_ROOMS:
            yield from self._follow(self.hints.pop())
        self.current, change = self.floor_order.shuffled(self.current, random)
        self._note(self._standing.cost + change)
        unplaced = np.flatnonzero(
            (self.current.seats == NOWHERE) & self.problem.allowed.any(axis=1)
        )
        if len(unplaced) and (self.rounds < 4 or random.random() < 0.4):
            tactic, heights = tactics.fill, (1, 2, 3, 4)
        else:
            (tactic, heights), unplaced = tactics.choose(random), unplaced[:0]
        whole = tactic == tactics.restack and random.random() < T["whole"]
        parts = list(divide(self.problem, self.current, heights, random, whole))
        shares = share_out(self.problem, unplaced, len(parts), random)
        windows = [Window(self.problem, self.current, *p) for p in zip(parts, shares, strict=True)]
        yield from self._anneal(
            windows, tactic, min(1.0, 0.15 * self.rounds) * 2 ** random.uniform(-1, 1)
        )

    def _follow(self, floors: Ints) -> Iterator[None]:
        rows, rooms = np.arange(len(self.problem.rows)), np.flatnonzero(floors != NOWHERE)
        window = Window(self.problem, self.current, rows, rooms)
        yield from self._anneal(
            [window], partial(self.tactics.restack, floors=floors[window.rooms]), 0.5
        )

    def polish(self) -> Iterator[None]:
        """One round that shortens walks and keeps the proximity. No exploring may follow."""
        if not self._is_polishing:
            self._is_polishing = True
            self.adopt(ordered(self.problem, self.best.seats))
            heights, tactic = (1,), self.tactics.order_rows
        else:
            heights = (1, 2)
            tactic = self.random.choice((self.tactics.order_rows, self.tactics.find_equal))
        parts = divide(self.problem, self.current, heights, self.random)
        windows = [Window(self.problem, self.current, rows, rows[:0]) for rows in parts]
        yield from self._anneal(windows, tactic, 0.3)

    def _anneal(self, windows: Sequence[Window], tactic: Tactic, effort: float) -> Iterator[None]:
        """Each window is tried so often that both threads have work until the round ends."""
        windows = sorted((w for w in windows if len(w.rooms)), key=lambda w: -len(w.rooms))
        tries = 2 if len(windows) < LEAST_TASKS else 1
        tasks = [(w, Random(self.random.random())) for w in windows for _ in range(tries)]
        futures = [self.pool.submit(tactic, window, effort, random) for window, random in tasks]
        for (window, _), future in zip(tasks, futures, strict=True):
            if (found := future.result()) is not None:
                self._consider(window, found)
            yield

    def _consider(self, window: Window, found: Seating) -> None:
        """Other windows have changed since the run began, so the gain is counted anew."""
        candidate = window.graft(found, self.current)
        gained = self._standing.unplaced_area - self._unplaced_area(candidate)
        if gained < 0 or not window.keeps_groups_whole(candidate):
            return
        change = self.tactics.change(window, self.current, candidate, self._is_polishing)
        allowance = (
            0 if self._is_polishing else -self.tactics.wander * math.log(self.random.random())
        )
        if gained > 0 or change <= allowance + 1e-9:
            self.current = candidate
            self._note(self._standing.cost + (change if math.isfinite(change) else -1.0))

    def _note(self, cost: float) -> None:
        self._standing = Standing(self._unplaced_area(self.current), cost)
        if self._standing < self._least._replace(cost=self._least.cost - EPSILON):
            self.best, self._least, self._last_gain = self.current, self._standing, self.rounds

    def _unplaced_area(self, seating: Seating) -> float:
        return round(float(self.problem.area[seating.seats == NOWHERE].sum()), 6)
