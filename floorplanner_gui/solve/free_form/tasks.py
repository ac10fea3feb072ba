"""What one thread does in one round: fill a sector, anneal it, mend it and polish it."""

from random import Random
from typing import NamedTuple

import numpy as np

from ...arrange.trees.records import NONE, OWNER
from ...geometry.polygons import Bools, Ints
from ..clock import share_of
from .run import Outcome, Run, Schedule
from .starting import Starts
from .tables import Tables

REPAIRS, REPAIR_SHARE = 3, 0.1
"""A run ends with so many short ones from its best trees, each with this share of the moves."""
REPAIR, REFINEMENT = Schedule(0, 10.0, 3.0, 8.0, 80.0), Schedule(0, 2.0, 0.3, 2.0, 20.0)
THOROUGH, MOVING_FEW = Schedule(0, 12.0, 1.5, 0.5, 20.0, 0.4), Schedule(0, 5.0, 0.5, 2.0, 30.0)


class Task(NamedTuple):
    floors: tuple[int, ...]
    rooms: Ints
    schedule: Schedule
    seed: int
    stacking: Ints | None = None
    """By room of the task: the floor to start on afresh. With None it goes on from the present
    trees."""
    trees: Ints | None = None
    """Other trees than the present ones to go on from."""


def carry_out(
    starts: Starts, task: Task, doors: np.ndarray, trees: dict[int, Ints], deadline: float
) -> Outcome:
    """`doors` and `trees` are the whole building's. They are only read, so threads can share
    them."""
    tables, random, rooms = starts.tables, Random(task.seed), task.rooms
    if task.stacking is not None:
        trees = {floor: starts.empty(floor, random) for floor in task.floors}
    present = np.vstack([trees[floor] for floor in task.floors])
    start = Outcome(task.floors, rooms, present if task.trees is None else task.trees)
    allowed = _allowed(tables, task, doors, random)
    first = allowed.copy()
    if task.stacking is not None:
        keeps = first[rooms, task.stacking]
        first[rooms[keeps]] = np.arange(first.shape[1]) == task.stacking[keeps, None]
    run = Run(tables, doors, start, first, task.seed)
    run.insert(starts.order(np.setdiff1d(rooms, start.trees[:, OWNER]), random))
    schedule, moves = task.schedule, task.schedule.moves
    share = 1 - REPAIRS * REPAIR_SHARE
    best = run.anneal(
        schedule._replace(moves=int(moves * share)), share_of(deadline, share), allowed
    )
    for left in range(REPAIRS, 0, -1):
        run = Run(tables, doors, best, allowed, random.getrandbits(62))
        schedule = REPAIR if run.standing.lost else REFINEMENT
        schedule = schedule._replace(moves=int(moves * REPAIR_SHARE))
        best = run.anneal(schedule, share_of(deadline, 1 / (left + 0.2)))
    return Run(tables, doors, best, allowed, task.seed).polish()


def _allowed(tables: Tables, task: Task, doors: np.ndarray, random: Random) -> Bools:
    """A group that must stay on one floor keeps to one for the whole run."""
    allowed, floors = tables.allowed.copy(), doors["floor"].astype(np.int64)
    if task.stacking is not None:
        floors[task.rooms] = task.stacking
    for group in tables.problem.one_floor_groups:
        members = np.flatnonzero(tables.rooms["group"] == group)
        inside, used = np.isin(members, task.rooms), floors[members] != NONE
        choices = floors[members[used & ~inside]].tolist() or floors[members[used]].tolist()
        allowed[members] &= np.arange(allowed.shape[1]) == random.choice(choices or task.floors)
    return allowed
