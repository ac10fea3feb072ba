"""One round of planning blocks."""

from concurrent.futures import Executor
from random import Random

import numpy as np

from ....geometry.polygons import Ints
from ...rows import NOWHERE
from ...seating import Seating
from ..tactics import Tactics
from ..window import Window
from .market import Market
from .prospects import Prospects
from .stock import Shape, Stock

BLOCKS_A_ROUND, NEW_BLOCKS = 14, 8
FIRST_HEAT = 0.25
"""A new block is annealed as if its rooms cost this share of the building's mean."""


class Builder:
    def __init__(self, tactics: Tactics, pool: Executor) -> None:
        self.tactics, self.pool = tactics, pool
        self.stock = Stock(tactics.problem)
        self.market = Market(self.stock)
        self.prospects = Prospects(self.market)
        self._rounds = 0

    def improved(self, seating: Seating, random: Random) -> tuple[Seating, float]:
        """A seating that is no worse, and the change in cost. Every room must have a seat."""
        stock, self._rounds = self.stock, self._rounds + 1
        present = stock.add(seating.seats)
        self.market.forget_the_dearest(present)
        shapes = self.prospects.new(present, NEW_BLOCKS, random)
        shapes += self.prospects.known(BLOCKS_A_ROUND - len(shapes), random)
        shapes.sort(key=lambda shape: -shape.height)
        tasks = [(shape, self._window(shape, seating), Random(random.random())) for shape in shapes]
        before = stock.cost(seating.seats, stock.groups)
        usual = before / len(seating.seats) * FIRST_HEAT
        runs = [self.pool.submit(self._plan, window, usual, dice) for _, window, dice in tasks]
        chosen = self.market.choose(present) if self._rounds % 2 else present
        for shape, run in zip(shapes, runs, strict=True):
            block = stock.block(shape)
            block.runs += 1
            if (found := run.result()) is not None:
                block.repeats += stock.cost(found.seats, shape.groups) == block.cost
                stock.offer(shape, found.seats)
                stock.add(found.seats)
        seats = stock.stacked(chosen)
        change = stock.cost(seats, stock.groups) - before
        return (seating._replace(seats=seats), change) if change < 0 else (seating, 0.0)

    def _window(self, shape: Shape, seating: Seating) -> Window:
        problem = self.stock.problem
        rows: Ints = np.concatenate(problem.rows_on[: shape.height])
        base = seating._replace(seats=self.stock.block(shape).seats)
        return Window(problem, base, rows, self.stock.rooms_of(shape))

    def _plan(self, window: Window, usual: float, random: Random) -> Seating | None:
        if (window.base.seats == NOWHERE).all():
            return self.tactics.restack(window, 0.7, random, usual=usual)
        tactic = self.tactics.restack if random.random() < 0.35 else self.tactics.reheat_sites
        return tactic(window, 2 ** random.uniform(-1, 1), random)
