"""CBC chooses blocks that hold each group once. The relaxation prices groups and floors."""

import math
import time
from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from ...ilp.cbc import integer, new_model, run, total
from .stock import Shape, Stock

MOST_OFFERED = 350
CBC_SECONDS = 0.4


class Market:
    def __init__(self, stock: Stock) -> None:
        self.stock = stock
        self.group_prices = np.zeros(len(stock.problem.members))
        self.floor_price = 0.0

    def worth(self, shape: Shape) -> float:
        """A block that costs less than this would improve the relaxation."""
        groups = self.group_prices[list(shape.groups)].sum()
        return float(groups - self.floor_price * shape.height)

    def trade(self, present: Sequence[Shape], choose: bool) -> list[Shape] | None:
        """Renews the prices. With `choose`, gives the best blocks for the whole building."""
        blocks, model = self.stock.blocks, new_model()
        known = (shape for shape, block in blocks.items() if math.isfinite(block.cost))
        offered = sorted(known, key=lambda shape: blocks[shape].cost - self.worth(shape))
        # An upper limit of 1 would take a share of the prices.
        chosen = {shape: integer(model, 2) for shape in {*present, *offered[:MOST_OFFERED]}}
        holding = defaultdict(list)
        for shape, variable in chosen.items():
            for group in shape.groups:
                holding[group].append(variable)
        once = {group: model.add_constr(total(own) == 1) for group, own in holding.items()}
        heights = total(shape.height * variable for shape, variable in chosen.items())
        floors = model.add_constr(heights <= self.stock.problem.floor_count)
        model.objective = total(blocks[shape].cost * variable for shape, variable in chosen.items())
        model.optimize(relax=True)
        if floors.pi is not None:
            self.group_prices[list(once)] = [constraint.pi for constraint in once.values()]
            self.floor_price = -floors.pi
        if choose and run(model, time.monotonic() + CBC_SECONDS).found:
            return [shape for shape, variable in chosen.items() if variable.x > 0.5]
        return None
