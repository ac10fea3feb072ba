"""The search in rounds, each of which anneals the building in sectors of a few floors."""

import math
import time
from collections.abc import Iterator
from concurrent.futures import Executor
from random import Random
from statistics import mode

import numpy as np

from ...arrange.trees.records import NONE, OWNER, PIECE_OF
from ...geometry.polygons import Ints
from ...model import Footprint, Layout, Rect
from .dividing import THREADS, Divider, Sector
from .finishing import FloorPlan, floor_plan, layout_from
from .problem import FreeFormProblem
from .run import Outcome, Run, Schedule
from .starting import Starts
from .tables import Tables
from .tasks import MOVING_FEW, REFINEMENT, REPAIR, THOROUGH, Task, carry_out

EFFORTS = (120, 1000, 5000, 12_000, 20_000)
"""Moves for each room in the first rounds, which are short so that a decent plan is out soon."""
FRESH_ROUNDS = 3
"""These short rounds each start afresh, since a hasty plan is a poor one to go on from."""
REPAIR_COST = 3.0
"""About the metres of walk that it costs to make space for a square metre that is left out."""
SHARE_OF_TIME_LEFT, LAST_ROUND_SECONDS = 0.75, 1.5
"""A round leaves some time for a shorter one that mends its plan, unless little is left anyway."""
NEAR, ROUNDS_FOR_A_DROP = 1500, 3
"""A dropped room has arrived once it is within so many millimetres of its point. If it has not
after so many rounds, more neighbours must be allowed to move."""
IDLE_ROUNDS, IDLE_ROUNDS_MOVING_FEW = 60, 3
"""The search ends after so many rounds without a gain."""


class TreeSearch:
    """The same seed gives the same rounds, however the threads run, as long as time suffices."""

    def __init__(self, problem: FreeFormProblem, pool: Executor) -> None:
        self.problem, self.pool, self.random = problem, pool, Random(problem.request.seed)
        self.tables = tables = Tables(problem)
        self.starts, self.divider = Starts(tables), Divider(tables, self.random)
        self.rounds = self.version = self._last_gain = 0
        self._seconds_a_move = self._longest = 0.0
        self.doors, self.trees = tables.doors.copy(), dict[int, Ints]()
        self._first_sectors: list[Sector] = []
        self._runners_up: dict[tuple[int, ...], Outcome] = {}
        """By floors: a plan that lost only for a room or two, which a repair may yet put in."""
        self._plans: dict[int, FloorPlan] = {}
        self._at_fault = np.ones(len(tables.rooms), dtype=bool)
        layout = Layout() if problem.request.unlike else problem.project.layout
        layout = layout.without(self._strays(layout))
        self._is_new = not any(room.id in layout.by_room for room in problem.rooms)
        for floor in problem.open_floors:
            trees = self.starts.present(floor, layout, self.random)
            rooms = np.unique(trees[trees[:, OWNER] >= 0, OWNER])
            self._adopt(self._run(Outcome((floor,), rooms, trees)))

    def _strays(self, layout: Layout) -> Iterator[int]:
        """The rooms of a group that must stay on one floor, other than those on its main floor."""
        for group in self.problem.one_floor_groups:
            rooms = (self.problem.rooms[room].id for room in self.problem.members[group])
            placed = [layout.by_room[room] for room in rooms if room in layout.by_room]
            yield from (p.room for p in placed if p.floor != mode(each.floor for each in placed))

    @property
    def is_complete(self) -> bool:
        return not self._at_fault[self.divider.rooms].any()

    @property
    def is_exhausted(self) -> bool:
        if self.problem.request.near:
            has_arrived = self.rounds > 1 and self.is_complete and self._dropped_rooms_are_near()
            return has_arrived or self.rounds >= ROUNDS_FOR_A_DROP
        few = self.problem.moves_few and self.is_complete
        return self.rounds - self._last_gain > (IDLE_ROUNDS_MOVING_FEW if few else IDLE_ROUNDS)

    def _dropped_rooms_are_near(self) -> bool:
        shapes = {p.room: p.shape for plan in self._plans.values() for p in plan.placements}
        return all(
            room in shapes
            and shapes[room].overlap(Footprint(Rect(x - NEAR, y - NEAR, x + NEAR, y + NEAR)))
            for room, _, (x, y) in self.problem.request.near
        )

    def best_layout(self) -> Layout:
        return layout_from(self.problem, self._plans.values())

    def explore(self, deadline: float) -> Iterator[None]:
        """One round, which is cut to the time that is left. Yields after each sector."""
        began, tasks = time.monotonic(), self._tasks(deadline)
        self.rounds += 1
        turns = math.ceil(len(tasks) / THREADS)
        doors, trees = self.doors.copy(), dict(self.trees)
        ends = (began + (deadline - began) * (k // THREADS + 1) / turns for k in range(len(tasks)))
        futures = [
            self.pool.submit(carry_out, self.starts, task, doors, trees, end)
            for task, end in zip(tasks, ends, strict=True)
        ]
        for future in futures:
            self._consider(future.result())
            yield
        self._seconds_a_move = (time.monotonic() - began) / max(
            1, sum(t.schedule.moves for t in tasks)
        )

    def _tasks(self, deadline: float) -> list[Task]:
        is_early = self._is_new and self.rounds < FRESH_ROUNDS
        if is_early and not self.rounds:
            homes = self.divider.stack(self.divider.rooms, tuple(self.problem.open_floors))
            self._first_sectors = self.divider.sectors(homes, may_halve=False, may_shift=False)
        sectors = (
            self._first_sectors
            if is_early
            else self.divider.sectors(self.divider.homes(self.doors), self.is_complete)
        )
        sectors = sectors * THREADS if len(sectors) < THREADS else sectors
        moves = self._moves([len(rooms) for _, rooms in sectors], deadline)
        # A run that is much shorter than those before it could not win back what heat undoes.
        is_thorough = moves > self._longest / 2 and not self.problem.moves_few
        self._longest, tasks = max(self._longest, moves), []
        for k, (floors, rooms) in enumerate(sectors):
            task = Task(floors, rooms, THOROUGH, self.random.getrandbits(62))
            is_second = k > 0 and floors == sectors[0][0]
            runner_up = None if is_early and is_thorough else self._runners_up.get(floors)
            if runner_up and np.array_equal(runner_up.rooms, rooms):
                task = task._replace(schedule=REPAIR, trees=self._runners_up.pop(floors).trees)
            elif is_thorough and (is_early or (is_second and self.random.random() < 0.6)):
                task = task._replace(stacking=self.divider.new_stacking(floors, rooms))
            else:
                task = task._replace(schedule=self._schedule(rooms, is_thorough))
            tasks.append(task._replace(schedule=task.schedule._replace(moves=moves)))
        return tasks

    def _moves(self, sizes: list[int], deadline: float) -> int:
        """For each task of a round alike, so that no thread waits long for the other."""
        moves = EFFORTS[min(self.rounds, len(EFFORTS) - 1)] * max(20, sum(sizes) / len(sizes))
        if not self._seconds_a_move or self.problem.request.iterations is not None:
            return int(moves)
        left = deadline - time.monotonic()
        left *= SHARE_OF_TIME_LEFT if left > LAST_ROUND_SECONDS else 1
        affordable = left / self._seconds_a_move / len(sizes)
        return int(affordable if affordable < 1.6 * moves else moves)

    def _schedule(self, rooms: Ints, is_thorough: bool) -> Schedule:
        schedule = REPAIR if self._at_fault[rooms].any() else REFINEMENT
        schedule = MOVING_FEW if self.problem.moves_few else THOROUGH if is_thorough else schedule
        cooler = 2 ** self.random.uniform(-1, 0)
        return schedule._replace(hot=schedule.hot * cooler)

    def _run(self, outcome: Outcome) -> Run:
        return Run(self.tables, self.doors, outcome, self.tables.allowed, 0)

    def _consider(self, found: Outcome) -> None:
        """Other sectors have changed since the run began, so both standings are counted anew."""
        present = found._replace(trees=np.vstack([self.trees[floor] for floor in found.floors]))
        new = self._run(found)
        before, after = self._run(present).standing, new.standing
        if after < before._replace(cost=before.cost - 1e-3) and self._keeps_groups_whole(new):
            self._adopt(new)
            self._last_gain, self.version = self.rounds, self.version + 1
        elif (
            after.lost > before.lost
            and after.cost + REPAIR_COST * (after.lost - before.lost) < before.cost
        ):
            self._runners_up[found.floors] = found

    def _keeps_groups_whole(self, run: Run) -> bool:
        """Two sectors of a round can each give a floor to a group that must have only one."""
        floors, groups = run.state.doors["floor"][: len(self.doors)], self.tables.rooms["group"]
        whole = self.problem.one_floor_groups
        return all(len({*floors[groups == group].tolist()} - {NONE}) < 2 for group in whole)

    def _adopt(self, run: Run) -> None:
        (floors, rooms, trees), records = run.start, run.state.rooms
        self.doors[rooms] = run.state.doors[rooms]
        self._at_fault[rooms] = (records["shape_fault"] + records["access_fault"])[rooms] > 0
        for floor in floors:
            self.trees[floor] = own = trees[
                self.tables.pieces["floor"][trees[:, PIECE_OF]] == floor
            ]
            self._plans[floor] = floor_plan(self.tables, floor, own, records)
