"""Rows may be overfull during a run, at a price that rises for as long as they stay so."""

from typing import NamedTuple

from ...arrange.compiled import Array, inlined

MOVES_PER_STEP = 200
"""Between two updates of the temperature and the prices."""
FIXED_SQUARE_METRES = 1.0
"""A row that is over by a hair is no nearer to a valid plan, so it pays for this much more."""
HIGHEST_PRICE = 1e4


class Pricing(NamedTuple):
    """Prices are for a square metre of overflow, and limits are multiples of the temperature."""

    rise: float
    """The factor by which an overfull row's price grows in a step."""
    fall: float
    """The same for a row that fits, at the start of a run."""
    fading: float
    """The power by which the fall dies away, so that late in a run all rows fit at once."""
    lowest: float


class Schedule(NamedTuple):
    steps: int
    hot: float
    cold: float
    pricing: Pricing
    halt: Array
    """One flag, shared by all runs. Setting it ends them early."""


@inlined
def temperature_at(schedule: Schedule, step: int) -> float:
    return float(schedule.hot * (schedule.cold / schedule.hot) ** (step / schedule.steps))


@inlined
def overflow_cost(row: Array, load: int) -> float:
    if load <= row.length:
        return 0.0
    return float(row.price * (FIXED_SQUARE_METRES + (load - row.length) * row.depth))


@inlined
def reprice(rows: Array, schedule: Schedule, step: int, temperature: float) -> None:
    pricing = schedule.pricing
    fall = pricing.fall ** ((1 - step / schedule.steps) ** pricing.fading)
    for index in range(len(rows)):
        row = rows[index]
        if row.load > row.length:
            row.price = min(row.price * pricing.rise, HIGHEST_PRICE * temperature)
        else:
            row.price = max(row.price * fall, pricing.lowest * temperature)
