"""A window as a board for the proximity annealer, and its result as a seating."""

import numpy as np

from ....geometry import NO_FIT
from ....geometry.polygons import Ints
from ...rows import BOTH_CORNERS, HIGH_CORNER, NOWHERE, PLAIN, WAYS
from ...seating import Seating
from ..compiled import new_dice, records
from ..pricing import Schedule
from ..weights import Weights
from ..window import Window
from .board import MOST_CHANGES, Board
from .run import anneal, seat_all

FIRST_PRICE = 1.0
"""Of a square metre of overflow, as a multiple of the first temperature."""


class SiteWindow:
    def __init__(self, window: Window, weights: Weights) -> None:
        self.window, problem = window, window.problem
        seat_sites = problem.seat_sites[window.rows]
        self.sites = np.unique(seat_sites)
        self._seat_sites = np.searchsorted(self.sites, seat_sites)
        self._group = np.searchsorted(window.groups, problem.group[window.rooms])
        # The tray has a site too, at no distance from any other.
        width = len(self.sites) + 1
        self._distances = np.zeros((width, width))
        self._distances[:-1, :-1] = problem.distances_among(self.sites, self.sites)
        self._affinities = weights.affinities(window.groups)
        self._counts = np.zeros((len(window.groups), width), dtype=np.int64)
        self._pulls, self._tolls = np.zeros((2, *self._counts.shape))
        self._count_outside()
        self._tolls[:, :-1] += weights.tolls_at(window.groups, self.sites)

    def _count_outside(self) -> None:
        window, problem = self.window, self.window.problem
        rows, ways = np.divmod(window.base.seats[window.outside], WAYS)
        groups, both = (
            np.searchsorted(window.groups, problem.group[window.outside]),
            ways == BOTH_CORNERS,
        )
        pairs = [
            *zip(groups.tolist(), problem.seat_sites[rows, ways].tolist(), strict=True),
            *zip(
                groups[both].tolist(),
                problem.seat_sites[rows[both], HIGH_CORNER].tolist(),
                strict=True,
            ),
            *((k, site) for k, g in enumerate(window.groups) for site in problem.fixed_sites[g]),
        ]
        if not pairs:
            return
        owners, spots = np.array(pairs).T
        sites, columns = np.unique(spots, return_inverse=True)
        counts = np.zeros((len(window.groups), len(sites)))
        np.add.at(counts, (owners, columns), 1)
        distances = problem.distances_among(sites, self.sites)
        self._pulls[:, :-1] = (counts > 0) @ distances
        self._tolls[:, :-1] = self._affinities @ counts @ distances
        shared = np.isin(sites, self.sites)
        self._counts[:, np.searchsorted(self.sites, sites[shared])] = counts[:, shared]

    def cost(self, seating: Seating) -> float:
        """Up to a constant, and without the rooms that have no seat."""
        floors = self.window.problem.floors_of(seating.seats[self.window.rooms])
        seats = self.window.local_seats(seating.seats)
        return seat_all(self.board(floors, 0.0, 1.0, 0), seats, np.full_like(seats, NOWHERE))

    def run(
        self, start: Ints, floors: Ints, schedule: Schedule, rent: float, seed: int
    ) -> Seating | None:
        """`start` and `floors` are by the window's rooms; one with no seat starts on its floor.

        With a `rent` for each square metre, rooms may stay in the tray or go there.
        """
        window = self.window
        board = self.board(floors, rent, schedule.hot * FIRST_PRICE, seed)
        cost = seat_all(board, start, floors)
        if not rent:
            if board.rows[-1]["count"]:
                return None
            board.needs[:, -1] = NO_FIT
        best = np.zeros_like(start)
        if np.isinf(anneal(board, schedule, cost, best)):
            return None
        rows, ways = np.divmod(best, WAYS)
        seats = window.base.seats.copy()
        in_tray = rows == len(window.rows)
        seats[window.rooms] = np.where(in_tray, NOWHERE, window.rows[rows - in_tray] * WAYS + ways)
        return window.base._replace(seats=seats)

    def board(self, floors: Ints, rent: float, price: float, seed: int) -> Board:
        """With every room in the tray."""
        window, problem = self.window, self.window.problem
        count, tray = len(window.rooms), len(window.rows)
        kinds, needs = window.needs(floors)
        in_tray = np.full((len(needs), 1, WAYS), NO_FIT)
        in_tray[:, :, PLAIN] = 0
        rooms = records(
            count, group="i8", kind="i8", row="i8", way="i8", slot="i8", first_mate="i8",
            mates="i8", next="i8", area="f8", follows="?", moving="?",
        )  # fmt: skip
        rooms["group"], rooms["kind"], rooms["area"] = (
            self._group,
            kinds,
            problem.area[window.rooms],
        )
        rooms["row"], rooms["slot"], rooms["next"] = tray, range(count), window.next_in_chain()
        rooms["follows"] = problem.leader[window.rooms] != window.rooms
        rooms["first_mate"] = np.searchsorted(self._group, self._group)
        rooms["mates"] = np.bincount(self._group)[self._group]
        rows = window.row_records(1, rent="f8", sites=("i8", WAYS))
        rows["price"], rows["sites"][:-1], rows["sites"][-1] = (
            price,
            self._seat_sites,
            len(self.sites),
        )
        rows["rent"][-1], rows["count"][-1], rows["on_floor"][-1] = rent, count, tray
        occupants = np.zeros((tray + 1, count), dtype=np.int64)
        occupants[-1] = range(count)
        counts = self._counts.copy()
        np.add.at(counts[:, -1], self._group, 1)
        tally = records(
            1, changes="i8", flips="i8", overfull="i8", overflow="f8", void="?", has_near="?"
        )
        tally["has_near"] = self._affinities.any()
        return Board(
            rooms, rows, occupants, np.concatenate([needs, in_tray], axis=1),
            np.full(len(self._distances), NOWHERE, dtype=np.int64), counts, self._distances,
            self._pulls.copy(), self._tolls.copy(), self._affinities,
            records(MOST_CHANGES, room="i8", row="i8", way="i8"),
            records(4 * MOST_CHANGES, group="i8", site="i8", sign="i8"), tally, new_dice(seed),
        )  # fmt: skip
