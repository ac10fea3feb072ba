"""Which blocks to plan next: those that may come to cost less than they are worth."""

import math
from collections.abc import Iterator, Sequence
from itertools import islice
from random import Random

import numpy as np

from ....geometry.polygons import Bools, Floats, Ints
from .master import MasterProblem
from .pool import Shape

SAMPLES, GUESSES = 1500, 150
FOR_DEAR_GROUPS = 4
MOST_FILL = 0.99
USUAL_HEIGHT = 3
"""Taller blocks take long to plan well, so only some rounds try them."""
HOPE = 0.18
"""The share of its cost that further runs may save on a new block."""
TEDIUM = 0.004
"""A block that runs keep finding again is likely at its best, so it yields to others."""
DOUBT = 0.06
"""The relative error of an estimate."""
FAILURE = 1.5
"""A block that could not be packed counts as if it cost this many times the estimate."""


class Candidates:
    def __init__(self, master: MasterProblem) -> None:
        self.master, self.block_pool = master, master.block_pool
        problem = self.block_pool.problem
        areas = np.bincount(problem.group, problem.footprint, len(problem.members))
        self._floors_needed = areas / problem.floor_capacities[0, 0]
        self._tallest = max(USUAL_HEIGHT, math.ceil(self._floors_needed.max() / MOST_FILL))

    def known(self, count: int, random: Random) -> list[Shape]:
        def promise(shape: Shape) -> float:
            block = self.block_pool.blocks[shape]
            saving = HOPE * random.uniform(0.3, 1) / math.sqrt(1 + block.runs)
            return block.cost * (1 - saving + TEDIUM * block.repeats) - self.master.worth(shape)

        return sorted(self.block_pool.blocks, key=promise)[:count]

    def new(self, present: Sequence[Shape], count: int, random: Random) -> list[Shape]:
        """Blocks that were never planned. The master's prices are renewed on the way."""
        dice = np.random.default_rng(random.getrandbits(63))
        members, heights = self._samples(dice)
        costs = self._features(members, heights) @ self._fitted_weights()
        costs *= 1 + DOUBT * dice.standard_normal(len(costs))

        def ranked(among: Bools) -> Iterator[tuple[Shape, float]]:
            worths = members @ self.master.group_prices - heights * self.master.floor_price
            order = np.argsort(costs - worths)
            for k in order[among[order]].tolist():
                shape = Shape(tuple(np.flatnonzero(members[k]).tolist()), int(heights[k]))
                if shape not in self.block_pool.blocks:
                    yield shape, float(costs[k])

        self.master.reprice(present, dict(islice(ranked(heights > 0), GUESSES)))
        chosen = dict(islice(ranked(heights > 0), count - FOR_DEAR_GROUPS))
        # An estimate that is too high would otherwise keep a group from ever being tried again.
        for group in self._dear_groups(present, random):
            has_group = members[:, group] > 0
            height = random.choice(np.unique(heights[has_group]).tolist() or [0])
            chosen.update(islice(ranked(has_group & (heights == height)), 1))
        return list(chosen)

    def _dear_groups(self, present: Sequence[Shape], random: Random) -> list[int]:
        """At random, by what they cost at present."""
        seats, groups = self.block_pool.stacked(present), self.block_pool.groups
        costs = [1 + self.block_pool.cost(seats, [group]) for group in groups]
        return random.choices(groups, costs, k=FOR_DEAR_GROUPS)

    def _samples(self, dice: np.random.Generator) -> tuple[Floats, Ints]:
        """Random groups, taken in turn if they still fit; by sample and group. And the heights."""
        tallest = min(self._tallest + dice.geometric(0.6) - 1, self.block_pool.problem.floor_count)
        heights = dice.integers(1, tallest + 1, SAMPLES)
        space = heights * dice.uniform(0.75, MOST_FILL, SAMPLES)
        members = np.zeros((SAMPLES, len(self._floors_needed)))
        for groups in dice.permuted(np.tile(self.block_pool.groups, (SAMPLES, 1)), axis=1).T:
            fits = self._floors_needed[groups] <= space
            members[np.arange(SAMPLES), groups] = fits
            space -= fits * self._floors_needed[groups]
        filled = members.any(axis=1)
        return members[filled], heights[filled]

    def _features(self, members: Floats, heights: Ints) -> Floats:
        """A block's cost is about linear in these: its groups, its splits, and how full it is."""
        fill = members @ self._floors_needed / heights
        return np.column_stack([members, heights - 1, heights * fill**4, heights * fill**16])

    def _fitted_weights(self) -> Floats:
        blocks = self.block_pool.blocks
        members = np.zeros((len(blocks), len(self._floors_needed)))
        for row, shape in zip(members, blocks, strict=True):
            row[list(shape.groups)] = 1
        features = self._features(members, np.array([shape.height for shape in blocks]))
        costs = np.array([block.cost for block in blocks.values()])
        packed = np.isfinite(costs)
        costs[~packed] = FAILURE * features[~packed] @ _fit(features[packed], costs[packed])
        return _fit(features, costs)


def _fit(features: Floats, costs: Floats) -> Floats:
    return np.asarray(np.linalg.lstsq(features, costs, rcond=1e-3)[0], dtype=float)
