"""Which blocks to plan next: those that may come to cost less than they are worth."""

import math
from random import Random

import numpy as np

from ....geometry.polygons import Floats, Ints
from .market import Market
from .stock import Shape

SAMPLES = 1500
MOST_FILL = 0.99
USUAL_HEIGHT = 3
"""Taller blocks take long to plan well, and mostly come from the search of the whole building."""
HOPE = 0.18
"""The share of its cost that further runs may save on a new block."""
DOUBT = 0.06
"""The relative error of an estimate."""
FAILURE = 1.5
"""A block that could not be packed counts as if it cost this many times the estimate."""


class Prospects:
    def __init__(self, market: Market) -> None:
        self.market, self.stock = market, market.stock
        problem = self.stock.problem
        areas = np.bincount(problem.group, problem.footprint, len(problem.members))
        self._floors_needed = areas / problem.floor_capacities[0, 0]
        self._tallest = max(USUAL_HEIGHT, math.ceil(self._floors_needed.max() / MOST_FILL))

    def known(self, count: int, random: Random) -> list[Shape]:
        def promise(shape: Shape) -> float:
            block = self.stock.blocks[shape]
            saving = HOPE * random.uniform(0.3, 1) / math.sqrt(1 + block.runs)
            return block.cost * (1 - saving) - self.market.worth(shape)

        return sorted(self.stock.blocks, key=promise)[:count]

    def new(self, count: int, random: Random) -> list[Shape]:
        dice = np.random.default_rng(random.getrandbits(63))
        members, heights = self._samples(dice)
        costs = self._features(members, heights) @ self._fitted_weights()
        costs *= 1 + DOUBT * dice.standard_normal(len(costs))
        worths = members @ self.market.group_prices - heights * self.market.floor_price
        shapes: dict[Shape, None] = {}
        for k in np.argsort(costs - worths):
            shape = Shape(tuple(np.flatnonzero(members[k]).tolist()), int(heights[k]))
            if shape not in self.stock.blocks:
                shapes[shape] = None
            if len(shapes) == count:
                break
        return list(shapes)

    def _samples(self, dice: np.random.Generator) -> tuple[Floats, Ints]:
        """Random groups, taken in turn if they still fit; by sample and group. And the heights."""
        tallest = min(self._tallest + (dice.random() < 0.3), self.stock.problem.floor_count)
        heights = dice.integers(1, tallest + 1, SAMPLES)
        space = heights * dice.uniform(0.8, MOST_FILL, SAMPLES)
        members = np.zeros((SAMPLES, len(self._floors_needed)))
        for groups in dice.permuted(np.tile(self.stock.groups, (SAMPLES, 1)), axis=1).T:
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
        blocks = self.stock.blocks
        members = np.zeros((len(blocks), len(self._floors_needed)))
        for row, shape in zip(members, blocks, strict=True):
            row[list(shape.groups)] = 1
        features = self._features(members, np.array([shape.height for shape in blocks]))
        costs = np.array([block.cost for block in blocks.values()])
        packed = np.isfinite(costs)
        weights: Floats = np.linalg.lstsq(features[packed], costs[packed], rcond=1e-3)[0]
        costs[~packed] = FAILURE * features[~packed] @ weights
        weights = np.linalg.lstsq(features, costs, rcond=1e-3)[0]
        return weights
