"""One run of the annealer on some floors, while the rest of the building stays as it is."""

import time
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...arrange.compiled import new_dice
from ...arrange.trees import annealing, records
from ...arrange.trees.records import FREED, NONE, VACANT
from ...arrange.trees.state import TreeState
from ...arrange.trees.taste import Taste
from ...geometry.polygons import Bools, Ints
from .tables import Tables

TASTE = Taste()
SHARES = {
    records.SWAP: 19, records.EXCHANGE: 18, records.RELOCATE: 18, records.CARVE: 5,
    records.TURN: 4, records.REFLECT: 4, records.SHIFT: 10, records.EVEN: 2, records.CEDE: 5,
    records.DROP: 6, records.SPARE: 2, records.OTHER_DOOR: 2, records.TRAY: 5,
}  # fmt: skip
"""How often each kind of move is tried, in a hundred."""
_KINDS = np.repeat(list(SHARES), list(SHARES.values()))
INSERTION_TRIES, INSERTION_PRICE = 50, 0.7
RISE, FALL = 1.02, 0.99
"""The factors by which a room's price changes in a step. Any faster, and groups are torn apart."""
CAREFUL_FROM, GATHERING = 0.75, 0.35
"""The shares of a run after which taste counts fully, and rooms may change their floor."""
HIGHEST_PRICE = 300.0
_NO_FAULTS = (HIGHEST_PRICE, 1.0, 1.0, HIGHEST_PRICE)
LEAST_MOVES_A_STEP = 32
LEAST_SLICES, MOVES_A_SLICE = 30, 12_000
"""Compiled code runs in slices, between which the temperature is set and the clock is read."""
POLISHING_STEPS, ALIGNING_STEPS = 30, 12


class Schedule(NamedTuple):
    """Temperatures are in metres of walk, and prices in metres for a square metre of fault."""

    moves: int
    hot: float
    cold: float
    first_price: float
    last_price: float
    first_care: float = 1.0
    """Taste counts less at first, since a room passes through ugly shapes on its way to a good
    one."""


class Standing(NamedTuple):
    """Less is better, and the first outweighs the second."""

    lost: float
    """The area of the rooms that are left out or at fault, and a little for each."""
    cost: float


class Outcome(NamedTuple):
    """Some floors as a run has left them."""

    floors: tuple[int, ...]
    rooms: Ints
    trees: Ints


class Run:
    def __init__(
        self, tables: Tables, doors: np.ndarray, start: Outcome, allowed: Bools, seed: int
    ) -> None:
        """`doors` are those of all rooms as they are now, and `allowed` is by room and floor."""
        self.start, listed, rules = start, len(tables.rooms), tables.problem.project.rules
        size = len(start.trees) + 3 * len(start.rooms) + 64
        nodes = np.zeros(size, records.NODE)
        nodes["index"], nodes["next"] = np.arange(size), np.arange(1, size + 1)
        nodes["parent"], nodes["owner"] = FREED, NONE
        rooms = np.zeros(listed + size, records.ROOM)
        rooms[:listed] = tables.rooms
        stand_ins = rooms[listed:]
        stand_ins["index"], stand_ins["kind"] = listed + np.arange(size), VACANT
        for field in ("leaf", "floor", "piece", "host", "group"):
            stand_ins[field] = NONE
        rooms["floor"][tables.free], rooms["door_station"][:listed] = (
            doors["floor"][tables.free],
            doors["station"],
        )
        rooms["is_movable"][start.rooms] = True
        work = np.zeros(1, records.WORK)
        own = work[0]
        own["spare"], own["listed"], own["partition"] = size, listed, rules.partition
        own["min_door"], own["min_window"] = max(rules.min_door, 1), max(rules.min_window, 1)
        own["passage_width"], own["max_escape"] = (
            rules.passage_width or 0,
            (rules.max_escape or 0) / 1000,
        )
        own["care"] = 1.0
        own["most_corners"], own["may_grow"] = 1 + rules.two_corners, rules.grow_rooms
        own["floors"], own["floor_list"][: len(start.floors)] = len(start.floors), start.floors
        own["first_pieces"][: len(tables.first_pieces)] = tables.first_pieces
        for field, price in TASTE._asdict().items():
            own[field] = price
        self.state = TreeState(
            nodes, rooms, np.concatenate([doors, np.zeros(size, records.DOOR)]),
            tables.pieces.copy(), tables.features, tables.lines, tables.first_lines,
            tables.stations, tables.walks, tables.to_stairs, tables.climbs, tables.ties, allowed,
            start.rooms, np.zeros_like(nodes), np.zeros_like(rooms), work, new_dice(seed),
        )  # fmt: skip
        annealing.plant(self.state, start.trees)
        self._trees = np.zeros((size, records.TREE_COLUMNS), dtype=np.int64)
        # Planting has moved any cut that ended in a window or off the grid.
        planted = self._trees[: annealing.write_trees(self.state, self._trees)]
        self.start = start._replace(trees=planted.copy())
        self._best = np.array([np.inf, np.inf, 0.0])

    @property
    def standing(self) -> Standing:
        lost, cost = annealing.standing(self.state)
        return Standing(round(lost, 3), cost)

    def insert(self, rooms: Ints) -> None:
        """Puts rooms that are in no tree into one, in that order."""
        annealing.insert(
            self.state, rooms, INSERTION_TRIES, np.array([INSERTION_PRICE, 1, 1, INSERTION_PRICE])
        )

    def anneal(self, schedule: Schedule, deadline: float, later: Bools | None = None) -> Outcome:
        """The best trees that it meets. If time is short, it cools faster.

        `later` takes the place of `allowed` once the groups have had time to gather on their
        floors.
        """
        steps = max(1, schedule.moves // max(len(self.start.rooms), LEAST_MOVES_A_STEP))
        stride = max(1, min(steps // LEAST_SLICES, MOVES_A_SLICE // len(self.start.rooms)))
        self._best[:2] = annealing.standing(self.state)
        self._best[2] = annealing.write_trees(self.state, self._trees)
        began, progress = time.monotonic(), 0.0
        while progress < 1:
            if later is not None and progress >= GATHERING:
                self.state.allowed[:], later = later, None
            heat = schedule.hot * (schedule.cold / schedule.hot) ** progress
            price = schedule.first_price * (schedule.last_price / schedule.first_price) ** progress
            self.state.work["care"] = schedule.first_care ** max(0.0, 1 - progress / CAREFUL_FROM)
            self._steps(stride, heat, (price, RISE, FALL, HIGHEST_PRICE), _KINDS)
            share_of_time = (time.monotonic() - began) / max(deadline - began, 1e-3)
            progress = max(progress + stride / steps, share_of_time)
        return self._best_outcome()

    def polish(self) -> Outcome:
        """Takes only moves that gain, and then brings walls in line that nearly are."""
        self._steps(POLISHING_STEPS, 0.01, _NO_FAULTS, _KINDS)
        self._steps(ALIGNING_STEPS, 0.01, _NO_FAULTS, np.array([records.ALIGN]))
        self._best[1] = np.inf
        self._steps(1, 0.01, _NO_FAULTS, np.array([records.ALIGN]))
        return self._best_outcome()

    def _steps(self, count: int, heat: float, pricing: Sequence[float], kinds: Ints) -> None:
        annealing.anneal(self.state, count, heat, np.array(pricing), kinds, self._best, self._trees)

    def _best_outcome(self) -> Outcome:
        return self.start._replace(trees=self._trees[: int(self._best[2])].copy())
