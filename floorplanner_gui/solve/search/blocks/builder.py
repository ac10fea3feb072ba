"""One round of planning blocks."""

from concurrent.futures import Executor
from random import Random

import numpy as np

from ....geometry.polygons import Ints
from ...problem.seating import Seating
from ...problem.seats import NOWHERE
from ..sector import Sector
from ..tactics import Tactics
from .candidates import Candidates
from .master import MasterProblem
from .pool import BlockPool, Shape

BLOCKS_A_ROUND, NEW_BLOCKS = 14, 8
FIRST_HEAT = 0.25
"""A new block is annealed as if its rooms cost this share of the building's mean."""


class Builder:
    def __init__(self, tactics: Tactics, pool: Executor) -> None:
        self.tactics, self.pool = tactics, pool
        self.block_pool = BlockPool(tactics.problem)
        self.master = MasterProblem(self.block_pool)
        self.candidates = Candidates(self.master)
        self._rounds = 0

    def improved(self, seating: Seating, random: Random) -> tuple[Seating, float]:
        """A seating that is no worse, and the change in cost. Every room must have a seat."""
        block_pool, self._rounds = self.block_pool, self._rounds + 1
        present = block_pool.add(seating.seats)
        self.master.forget_the_dearest(present)
        shapes = self.candidates.new(present, NEW_BLOCKS, random)
        shapes += self.candidates.known(BLOCKS_A_ROUND - len(shapes), random)
        shapes.sort(key=lambda shape: -shape.height)
        tasks = [(shape, self._sector(shape, seating), Random(random.random())) for shape in shapes]
        before = block_pool.cost(seating.seats, block_pool.groups)
        usual = before / len(seating.seats) * FIRST_HEAT
        runs = [self.pool.submit(self._plan, sector, usual, dice) for _, sector, dice in tasks]
        chosen = self.master.choose(present) if self._rounds % 2 else present
        for shape, run in zip(shapes, runs, strict=True):
            block = block_pool.block(shape)
            block.runs += 1
            if (found := run.result()) is not None:
                block.repeats += block_pool.cost(found.seats, shape.groups) == block.cost
                block_pool.offer(shape, found.seats)
                block_pool.add(found.seats)
        seats = block_pool.stacked(chosen)
        change = block_pool.cost(seats, block_pool.groups) - before
        return (seating._replace(seats=seats), change) if change < 0 else (seating, 0.0)

    def _sector(self, shape: Shape, seating: Seating) -> Sector:
        problem = self.block_pool.problem
        rows: Ints = np.concatenate(problem.rows_on[: shape.height])
        base = seating._replace(seats=self.block_pool.block(shape).seats)
        return Sector(problem, base, rows, self.block_pool.rooms_of(shape))

    def _plan(self, sector: Sector, usual: float, random: Random) -> Seating | None:
        if (sector.base.seats == NOWHERE).all():
            return self.tactics.restack(sector, 0.7, random, usual=usual)
        tactic = self.tactics.restack if random.random() < 0.35 else self.tactics.reheat_sites
        return tactic(sector, 2 ** random.uniform(-1, 1), random)
