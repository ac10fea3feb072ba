"""CBC chooses blocks that hold each group once. The relaxation prices groups and floors."""

import math
import time
from collections import defaultdict
from collections.abc import Mapping, Sequence

import numpy as np

from ...ilp.cbc import integer, new_model, run, total
from .pool import BlockPool, Shape

MOST_PRICED, MOST_OFFERED, MOST_KEPT = 120, 250, 3000
CBC_SECONDS = 0.4


class MasterProblem:
    def __init__(self, block_pool: BlockPool) -> None:
        self.block_pool = block_pool
        self.group_prices = np.zeros(len(block_pool.problem.members))
        self.floor_price = 0.0

    def worth(self, shape: Shape) -> float:
        """A block that costs less than this would improve the relaxation."""
        groups = sum(map(self.group_prices.item, shape.groups))
        return groups - self.floor_price * shape.height

    def reprice(self, present: Sequence[Shape], guesses: Mapping[Shape, float]) -> None:
        """Blocks not yet planned take part, or the few that are would leave prices arbitrary."""
        choice = _Choice(self.block_pool, {**guesses, **self._cheapest(present, MOST_PRICED)})
        choice.model.optimize(relax=True)
        if choice.floors.pi is not None:
            self.group_prices[list(choice.once)] = [row.pi for row in choice.once.values()]
            self.floor_price = -choice.floors.pi

    def choose(self, present: Sequence[Shape]) -> Sequence[Shape]:
        """The best blocks for the whole building."""
        choice = _Choice(self.block_pool, self._cheapest(present, MOST_OFFERED))
        if not run(choice.model, time.monotonic() + CBC_SECONDS).found:
            return present
        return [shape for shape, variable in choice.taken.items() if variable.x > 0.5]

    def forget_the_dearest(self, present: Sequence[Shape]) -> None:
        """Keeps a long solve from slowing down."""
        blocks = self.block_pool.blocks
        if len(blocks) > MOST_KEPT:
            kept = self._cheapest(present, MOST_KEPT // 2)
            self.block_pool.blocks = {shape: blocks[shape] for shape in kept}

    def _cheapest(self, present: Sequence[Shape], count: int) -> dict[Shape, float]:
        blocks = self.block_pool.blocks
        known = (shape for shape, block in blocks.items() if math.isfinite(block.cost))
        offered = sorted(known, key=lambda shape: blocks[shape].cost - self.worth(shape))
        return {shape: blocks[shape].cost for shape in (*present, *offered[:count])}


class _Choice:
    def __init__(self, block_pool: BlockPool, costs: Mapping[Shape, float]) -> None:
        model = self.model = new_model()
        # An upper limit of 1 would take a share of the prices.
        taken = self.taken = {shape: integer(model, 2) for shape in costs}
        holding = defaultdict(list)
        for shape, variable in taken.items():
            for group in shape.groups:
                holding[group].append(variable)
        self.once = {group: model.add_constr(total(own) == 1) for group, own in holding.items()}
        heights = total(shape.height * variable for shape, variable in taken.items())
        self.floors = model.add_constr(heights <= block_pool.problem.floor_count)
        model.objective = total(costs[shape] * variable for shape, variable in taken.items())
