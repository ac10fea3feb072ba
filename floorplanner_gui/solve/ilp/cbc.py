"""Runs CBC, and says only what it proved."""

import math
import time
from typing import Any, NamedTuple

import mip

Model = Any
Variable = Any
Expression = Any
total = mip.xsum


class Outcome(NamedTuple):
    found: bool
    """The model's variables hold a solution."""
    finished: bool
    """That solution is optimal; or, if none was found, there is none."""
    bound: float


def new_model(seed: int = 0) -> Model:
    model = mip.Model(solver_name=mip.CBC)
    model.verbose, model.threads, model.seed = 0, 1, seed + 1
    model.max_mip_gap, model.max_mip_gap_abs = 0.0, 1e-6
    if int(mip.__version__.split(".")[0]) < 2:
        model.preprocess = 0  # The CBC that older Macs get crashes in its preprocessing.
    return model


def integer(model: Model, most: int = 1) -> Variable:
    return model.add_var(var_type=mip.INTEGER, ub=most)


def run(model: Model, deadline: float, nodes: int = mip.INT_MAX) -> Outcome:
    """`deadline` is on the monotonic clock. CBC may overrun it."""
    seconds = deadline - time.monotonic()
    if seconds <= 0:
        return Outcome(False, False, -math.inf)
    if not model.num_cols:
        return Outcome(True, True, 0.0)
    status = model.optimize(max_seconds=seconds, max_nodes=nodes)
    states = mip.OptimizationStatus
    found = status in (states.OPTIMAL, states.FEASIBLE)
    # Cut short in preprocessing, CBC can call a feasible model infeasible.
    in_time = time.monotonic() < deadline
    if status == states.OPTIMAL and in_time:
        return Outcome(True, True, model.objective_value)
    if status in (states.INFEASIBLE, states.INT_INFEASIBLE):
        return Outcome(False, in_time, math.inf if in_time else -math.inf)
    bound = model.objective_bound
    trusted = bound is not None and abs(bound) < 1e12
    trusted = trusted and (not found or bound < model.objective_value - 1e-6)
    return Outcome(found, False, bound if trusted else -math.inf)
