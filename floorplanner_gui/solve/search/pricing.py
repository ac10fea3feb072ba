"""Rows may be overfull during a run, at a price that rises for as long as they stay so."""

from typing import NamedTuple

from .compiled import Array, inlined

MOVES_PER_STEP = 200
"""Between two updates of the temperature and the prices."""


class Schedule(NamedTuple):
    steps: int
    hot: float
    cold: float
    rise: float
    """The factor by which an overfull row's price grows in a step."""
    fall: float
    halt: Array
    """One flag, shared by all runs. Setting it ends them early."""
    x: Array


@inlined
def temperature_at(schedule: Schedule, step: int) -> float:
    return float(schedule.hot * (schedule.cold / schedule.hot) ** (step / schedule.steps))


@inlined
def overflow_cost(row: Array, load: int) -> float:
    """A row that is over by a hair is no nearer to a valid plan, so there is a fixed part too."""
    return (
        float(row.price * (row.fixed + (load - row.length) * row.depth))
        if load > row.length
        else 0.0
    )


@inlined
def reprice(rows: Array, schedule: Schedule, step: int, temperature: float) -> None:
    """Prices fall ever more slowly, so that late in a run all rows fit at the same time."""
    fall = schedule.fall ** ((1 - step / schedule.steps) ** schedule.x[0])
    for index in range(len(rows)):
        row = rows[index]
        row.fixed = schedule.x[2]
        if row.load > row.length:
            row.price = min(row.price * schedule.rise, 1e4 * temperature)
        else:
            row.price = max(row.price * fall, schedule.x[1] * temperature)
