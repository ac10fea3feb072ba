"""A window as a board for the walk annealer, and its result as a seating."""

from itertools import product

import numpy as np

from ....geometry import NO_FIT
from ....geometry.polygons import Ints
from ...rows import NOWHERE, WAYS
from ...seating import Seating
from ..compiled import Array, new_dice, records
from ..pricing import Schedule
from ..weights import Weights
from ..window import Window
from .atlas import DOORWAYS, OUTSIDE_DOOR, Atlas
from .board import Board
from .run import anneal, count_all

MOST_OUTSIDE = 150
"""Of one group. Beyond that, a sample of its rooms outside the window stands for them all."""
BREAK_FEE = 1000.0


class DoorWindow:
    """The window's rooms must all have seats. The cost is the sum of the rooms' mean walks.

    With `keep_sites`, no group goes to a new site and each stays in runs, so proximity is safe.
    Without `weights`, the doors are only placed.
    """

    def __init__(
        self, window: Window, atlas: Atlas, weights: Weights | None, keep_sites: bool = False
    ) -> None:
        self.window, self.atlas, self.keep_sites = window, atlas, keep_sites
        problem = window.problem
        outside = _outside_doors(window, atlas) if weights else np.zeros(0, OUTSIDE_DOOR)
        groups = np.append(problem.group[window.rooms], outside["group"])
        order = np.argsort(groups, kind="stable")
        self._rooms, others = np.split(np.argsort(order), [len(window.rooms)])
        self._floors = np.union1d(window.floors, outside["floor"]).astype(np.int64)
        doors = self._doors = records(
            len(groups), spot="f4", weight="f4", wall="i4", floor="i4", counted="?",
            knows_stairs="?", follows="?", group="i4", kind="i4", size="i4", row="i4", slot="i4",
            next="i4", first_mate="i4", mates="i4", first_tie="i4", last_tie="i4",
        )  # fmt: skip
        doors["group"], doors["weight"] = np.searchsorted(window.groups, groups[order]), 1
        for field in ("spot", "wall", "weight"):
            doors[field][others] = outside[field]
        doors["floor"][others] = np.searchsorted(self._floors, outside["floor"])
        own, following = doors["group"][self._rooms], window.next_in_chain()
        for field, values in (
            ("size", problem.size[window.rooms]),
            ("next", np.where(following == NOWHERE, NOWHERE, self._rooms[following])),
            ("follows", problem.leader[window.rooms] != window.rooms),
            ("first_mate", np.searchsorted(own, own)),
            ("mates", np.bincount(own)[own]),
        ):
            doors[field][self._rooms] = values
        self._ties = self._tie_doors(weights)
        self._first_links, self._links = self._link_floors(self._floors if weights else [])
        row_sites = problem.seat_sites[window.rows, 0]
        self._tolls = (weights or Weights({}, {})).tolls_at(window.groups, row_sites)

    def _tie_doors(self, weights: Weights | None) -> Array:
        doors, groups = self._doors, self.window.groups
        starts = np.searchsorted(doors["group"], np.arange(len(groups) + 1))
        table = np.zeros((len(groups), len(groups)))
        if weights:
            sizes = np.bincount(doors["group"], doors["weight"], len(groups))
            table = weights.affinities(groups) + np.diag(2 / np.maximum(sizes - 1, 1))
        owners, others = np.nonzero(table)
        ties = records(len(owners), start="i8", stop="i8", weight="f8")
        ties["start"], ties["stop"] = starts[others], starts[others + 1]
        ties["weight"] = table[owners, others]
        doors["first_tie"] = np.searchsorted(owners, doors["group"])
        doors["last_tie"] = np.searchsorted(owners, doors["group"], "right")
        return ties

    def _link_floors(self, floors: Ints | list[int]) -> tuple[Ints, Array]:
        """By two floors: their first link, the end of their links, and the first's stairs."""
        firsts = np.zeros((len(floors), len(floors), 3), dtype=np.int64)
        links: list[tuple[float, ...]] = []
        for (a, start), (b, end) in product(enumerate(map(int, floors)), repeat=2):
            found = self.atlas.links(start, end) if a != b else []
            stairs = len(self.window.problem.building.floors[start].plan.stairs)
            firsts[a, b] = len(links), len(links) + len(found), stairs
            links += map(tuple, found)
        return firsts, np.array(links, records(0, leave_by="i8", arrive_by="i8", metres="f4").dtype)

    def cost(self, seating: Seating) -> float:
        return count_all(self.board(seating, 1.0, 0))

    def doors(self, seating: Seating) -> Array:
        """Of the window's rooms."""
        board = self.board(seating, 1.0, 0)
        count_all(board)
        return board.doors[self._rooms]

    def run(self, start: Seating, schedule: Schedule, seed: int) -> Seating | None:
        window, board = self.window, self.board(start, schedule.hot, seed)
        best, best_gaps = np.zeros((len(window.rooms), 2), np.int64), np.zeros_like(window.rows)
        if np.isinf(anneal(board, schedule, count_all(board), best, best_gaps)):
            return None
        seats, ranks, gaps = (array.copy() for array in start)
        seats[window.rooms] = window.rows[best[:, 0] // WAYS] * WAYS + best[:, 0] % WAYS
        ranks[window.rooms], gaps[window.rows] = best[:, 1], best_gaps
        return Seating(seats, ranks, gaps)

    def board(self, seating: Seating, price: float, seed: int) -> Board:
        window, problem, atlas = self.window, self.window.problem, self.atlas
        doors, count = self._doors.copy(), len(self._doors)
        doors["kind"][self._rooms], needs = self._needs(seating)
        rows = window.row_records(0, gap="i8", ends="i8", fees="f8", corners=("i8", 2), **DOORWAYS)
        for field in DOORWAYS:
            rows[field] = atlas.doorways[field][window.rows]
        rows["price"], rows["gap"] = price, seating.gaps[window.rows]
        rows["floor"] = np.searchsorted(self._floors, rows["floor"])
        rows["corners"] = [problem.rows[row].corners for row in window.rows.tolist()]
        own_rows, ways = np.divmod(window.local_seats(seating.seats), WAYS)
        np.bitwise_or.at(rows["ends"], own_rows, ways)
        rows["count"] = np.bincount(own_rows, minlength=len(rows))
        inwards = np.lexsort((seating.ranks[window.rooms], (ways >> 1) - (ways & 1), own_rows))
        slots = np.arange(len(inwards)) - np.searchsorted(own_rows[inwards], own_rows[inwards])
        order = np.zeros((len(rows), len(window.rooms) + 1), dtype=np.int32)
        order[own_rows[inwards], slots] = self._rooms[inwards]
        tally = records(
            1, drafts="i8", moved="i8", overfull="i8", pushed="f8", break_fee="f8", has_fees="?",
            has_chains="?",
        )  # fmt: skip
        tally["break_fee"], tally["has_chains"] = BREAK_FEE * self.keep_sites, bool(problem.chains)
        tally["has_fees"] = self.keep_sites or self._tolls.any()
        return Board(
            doors, self._rooms, rows, order, needs, np.full(problem.first_site[-1], NOWHERE),
            self._tolls, self._ties, np.zeros((count, count), np.float32),
            np.zeros((count, count), np.float32), np.zeros((count, atlas.most_stairs), np.float32),
            atlas.walls, atlas.firsts, atlas.table, self._first_links, self._links,
            records(2, row="i8", count="i8", gap="i8", ends="i8", load="i8", fees="f8"),
            np.zeros((2, order.shape[1]), dtype=np.int32),
            records(count, door="i8", floor="i4", wall="i4", spot="f4", jumped="?"),
            tally, new_dice(seed),
        )  # fmt: skip

    def _needs(self, seating: Seating) -> tuple[Ints, Array]:
        window, problem = self.window, self.window.problem
        kinds, needs = window.needs(problem.floors_of(seating.seats[window.rooms]))
        if not self.keep_sites:
            return kinds, needs
        groups, (rows, ways) = (
            problem.group[window.rooms],
            np.divmod(seating.seats[window.rooms], WAYS),
        )
        _, first, own = np.unique(
            groups * len(needs) + kinds, return_index=True, return_inverse=True
        )
        width, needs = problem.first_site[-1], needs[kinds[first]]
        used = (groups * width + problem.seat_sites[rows, ways]) * 2 + (ways == WAYS - 1)
        wanted = groups[first, None, None] * width + problem.seat_sites[window.rows]
        needs[~np.isin(wanted * 2 + (np.arange(WAYS) == WAYS - 1), used)] = NO_FIT
        return own, needs


def _outside_doors(window: Window, atlas: Atlas) -> Array:
    base, problem, rooms = window.base, window.problem, window.outside
    seated = np.zeros(len(rooms), OUTSIDE_DOOR)
    if len(rooms):
        around = Window(problem, base, np.unique(base.seats[rooms] // WAYS), rooms[:0])
        placed = DoorWindow(around, atlas, None).doors(base)[np.searchsorted(around.rooms, rooms)]
        seated["group"], seated["floor"] = (
            problem.group[rooms],
            problem.floors_of(base.seats[rooms]),
        )
        seated["wall"], seated["spot"] = placed["wall"], placed["spot"]
    doors = np.append(seated, atlas.fixed[np.isin(atlas.fixed["group"], window.groups)])
    for group in np.unique(doors["group"]):
        own = np.flatnonzero(doors["group"] == group)
        sample = own[:: -(-len(own) // MOST_OUTSIDE)]
        doors["weight"][sample] = len(own) / len(sample)
    return doors[doors["weight"] > 0]
