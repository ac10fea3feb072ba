"""The search in rounds, each of which anneals the building in sectors of a few floors."""

import math
import time
from collections.abc import Iterator
from concurrent.futures import Executor
from random import Random
from statistics import mode
from typing import NamedTuple

import numpy as np

from ...arrange.trees.records import NONE, OWNER, PIECE_OF
from ...geometry.polygons import Bools, Ints
from ...model import Footprint, Layout, Rect
from ..clock import share_of
from ..heuristics.stacking import Stacker
from .finishing import FloorPlan, floor_plan, layout_from
from .problem import FreeFormProblem
from .run import Outcome, Run, Schedule
from .starting import Starts
from .tables import Tables

THREADS = 2
MOST_ROOMS = 330
"""In one sector, unless a single floor has more."""
EFFORTS = (120, 1000, 5000, 12_000, 20_000)
"""Moves for each room in the first rounds, which are short so that a decent plan is out soon."""
FRESH_ROUNDS = 3
"""These short rounds each start afresh, since a hasty plan is a poor one to go on from."""
REPAIR_COST = 3.0
"""About the metres of walk that it costs to make space for a square metre that is left out."""
REPAIRS, REPAIR_SHARE = 3, 0.1
"""A run ends with so many short ones from its best trees, each with this share of the moves."""
REPAIR, REFINEMENT = Schedule(0, 10.0, 3.0, 8.0, 80.0), Schedule(0, 2.0, 0.3, 2.0, 20.0)
THOROUGH, MOVING_FEW = Schedule(0, 12.0, 1.5, 0.5, 20.0, 0.4), Schedule(0, 5.0, 0.5, 2.0, 30.0)
SHARE_OF_TIME_LEFT, LAST_ROUND_SECONDS = 0.75, 1.5
"""A round leaves some time for a shorter one that mends its plan, unless little is left anyway."""
TIGHTNESS, STACKINGS = (0.1, 0.5), 30
NEAR, ROUNDS_FOR_A_DROP = 1500, 3
"""A dropped room has arrived once it is within so many millimetres of its point. If it has not
after so many rounds, more neighbours must be allowed to move."""
IDLE_ROUNDS, IDLE_ROUNDS_MOVING_FEW = 60, 3
"""The search ends after so many rounds without a gain."""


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


class TreeSearch:
    """The same seed gives the same rounds, however the threads run, as long as time suffices."""

    def __init__(self, problem: FreeFormProblem, pool: Executor) -> None:
        self.problem, self.pool, self.random = problem, pool, Random(problem.request.seed)
        self.tables = tables = Tables(problem)
        self.starts, self._stacker = Starts(tables), Stacker(problem, TIGHTNESS)
        self.hints: list[Ints] = []
        """Floors for the problem's rooms, to be tried."""
        self.rounds = self.version = self._last_gain = 0
        self._seconds_a_move = self._longest = 0.0
        self.doors, self.trees = tables.doors.copy(), dict[int, Ints]()
        self._first_sectors: list[tuple[tuple[int, ...], Ints]] = []
        self._runners_up: dict[tuple[int, ...], Outcome] = {}
        """By floors: a plan that lost only for a room or two, which a repair may yet put in."""
        self._plans: dict[int, FloorPlan] = {}
        self._at_fault = np.ones(len(tables.rooms), dtype=bool)
        self._rooms = tables.free[problem.allowed.any(axis=1)]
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
        return not self._at_fault[self._rooms].any()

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
        futures = [
            self.pool.submit(
                self._work,
                task,
                doors,
                trees,
                began + (deadline - began) * (k // THREADS + 1) / turns,
            )
            for k, task in enumerate(tasks)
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
            homes = self._stack(self._rooms, tuple(self.problem.open_floors))
            self._first_sectors = self._sectors(homes, may_halve=False)
        sectors = (
            self._first_sectors if is_early else self._sectors(self._homes(), self.is_complete)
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
                task = task._replace(stacking=self._new_stacking(floors, rooms))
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

    def _new_stacking(self, floors: tuple[int, ...], rooms: Ints) -> Ints:
        """Annealing seldom changes which groups share a floor, so runs often start afresh."""
        if self.hints and len(rooms) == len(self._rooms):
            hint = self.hints.pop()[np.searchsorted(self.tables.free, rooms)]
            return self._allowed_floors(rooms, hint, floors)
        return self._stack(rooms, floors)

    def _schedule(self, rooms: Ints, is_thorough: bool) -> Schedule:
        schedule = REPAIR if self._at_fault[rooms].any() else REFINEMENT
        schedule = MOVING_FEW if self.problem.moves_few else THOROUGH if is_thorough else schedule
        cooler = 2 ** self.random.uniform(-1, 0)
        return schedule._replace(hot=schedule.hot * cooler)

    def _stack(self, rooms: Ints, floors: tuple[int, ...]) -> Ints:
        """A floor for each room, on which it is allowed."""
        own = np.searchsorted(self.tables.free, rooms)
        tries = max(1, min(STACKINGS, 20_000 // len(rooms)))
        return self._allowed_floors(
            rooms, self._stacker.stack(own, floors, self.random, tries), floors
        )

    def _homes(self) -> Ints:
        """The floor of each room. One that is left out goes to a room of its group, or anywhere."""
        floors, random = self.doors["floor"][self._rooms].astype(np.int64), self.random
        for k in np.flatnonzero(floors == NONE):
            mates = self.doors["floor"][slice(*self.tables.rooms["mates"][self._rooms[k]])]
            if (mates != NONE).any() and random.random() < 0.7:
                floors[k] = random.choice(mates[mates != NONE].tolist())
        return self._allowed_floors(self._rooms, floors, tuple(self.problem.open_floors))

    def _allowed_floors(self, rooms: Ints, wished: Ints, floors: tuple[int, ...]) -> Ints:
        allowed = self.tables.allowed
        for k in np.flatnonzero((wished == NONE) | ~allowed[rooms, wished]):
            wished[k] = self.random.choice([f for f in floors if allowed[rooms[k], f]] or floors)
        return wished

    def _sectors(self, homes: Ints, may_halve: bool) -> list[tuple[tuple[int, ...], Ints]]:
        """Runs of floors with their rooms. Once all rooms are in, a small building is often
        halved."""
        floors, random = self.problem.open_floors[:: self.random.choice((1, -1))], self.random
        counts = np.bincount(homes, minlength=self.problem.floor_count)[floors]
        parts = math.ceil(len(homes) / MOST_ROOMS)
        if parts > 1 or (
            may_halve and len(floors) > 1 and random.random() < len(homes) / MOST_ROOMS / 2
        ):
            parts = THREADS * math.ceil(parts / THREADS)
        shift = random.uniform(-0.4, 0.4) * (self.rounds > 0) if parts > THREADS else 0
        middles = (counts.cumsum() - counts / 2) / len(homes)
        part_of = np.floor(middles * parts + shift).clip(0, parts - 1)
        runs = (
            tuple(sorted(np.array(floors)[part_of == part].tolist())) for part in np.unique(part_of)
        )
        return [(run, rooms) for run in runs if len(rooms := self._rooms[np.isin(homes, run)])]

    def _work(
        self, task: Task, doors: np.ndarray, trees: dict[int, Ints], deadline: float
    ) -> Outcome:
        """Runs on a thread of the pool, and changes nothing of the search."""
        random, rooms = Random(task.seed), task.rooms
        if task.stacking is not None:
            trees = {floor: self.starts.empty(floor, random) for floor in task.floors}
        present = np.vstack([trees[floor] for floor in task.floors])
        start = Outcome(task.floors, rooms, present if task.trees is None else task.trees)
        allowed = self._allowed(task, doors, random)
        first = allowed.copy()
        if task.stacking is not None:
            keeps = first[rooms, task.stacking]
            first[rooms[keeps]] = np.arange(first.shape[1]) == task.stacking[keeps, None]
        run = Run(self.tables, doors, start, first, task.seed)
        run.insert(self.starts.order(np.setdiff1d(rooms, start.trees[:, OWNER]), random))
        schedule, moves = task.schedule, task.schedule.moves
        share = 1 - REPAIRS * REPAIR_SHARE
        best = run.anneal(
            schedule._replace(moves=int(moves * share)), share_of(deadline, share), allowed
        )
        for left in range(REPAIRS, 0, -1):
            run = Run(self.tables, doors, best, allowed, random.getrandbits(62))
            schedule = REPAIR if run.standing.lost else REFINEMENT
            schedule = schedule._replace(moves=int(moves * REPAIR_SHARE))
            best = run.anneal(schedule, share_of(deadline, 1 / (left + 0.2)))
        return Run(self.tables, doors, best, allowed, task.seed).polish()

    def _allowed(self, task: Task, doors: np.ndarray, random: Random) -> Bools:
        """A group that must stay on one floor keeps to one for the whole run."""
        allowed, floors = self.tables.allowed.copy(), doors["floor"].astype(np.int64)
        if task.stacking is not None:
            floors[task.rooms] = task.stacking
        for group in self.problem.one_floor_groups:
            members = np.flatnonzero(self.tables.rooms["group"] == group)
            inside, used = np.isin(members, task.rooms), floors[members] != NONE
            choices = floors[members[used & ~inside]].tolist() or floors[members[used]].tolist()
            allowed[members] &= np.arange(allowed.shape[1]) == random.choice(choices or task.floors)
        return allowed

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
