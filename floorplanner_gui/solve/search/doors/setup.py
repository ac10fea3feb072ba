"""A sector as a state for the walk annealer, and its result as a seating."""

from itertools import product

import numpy as np

from ....arrange.compiled import Array, new_dice, records
from ....arrange.rows.lengths import NO_FIT
from ....geometry.polygons import Ints
from ...problem.seating import Seating
from ...problem.seats import NOWHERE, WAYS
from ..pricing import Schedule
from ..sector import Sector
from ..weights import Weights
from .doorways import DOORWAYS, OUTSIDE_DOOR, Doorways
from .run import anneal, count_all
from .state import DoorState

MOST_OUTSIDE = 150
"""Of one group. Beyond that, a sample of its rooms outside the sector stands for them all."""
BREAK_FEE = 1000.0


class DoorSector:
    """The sector's rooms must all have seats. The cost is the sum of the rooms' mean walks.

    With `keep_sites`, no group goes to a new site and each stays in runs, so proximity is safe.
    Without `weights`, the doors are only placed.
    """

    def __init__(
        self, sector: Sector, doorways: Doorways, weights: Weights | None, keep_sites: bool = False
    ) -> None:
        self.sector, self.doorways, self.keep_sites = sector, doorways, keep_sites
        problem = sector.problem
        outside = _outside_doors(sector, doorways) if weights else np.zeros(0, OUTSIDE_DOOR)
        groups = np.append(problem.group[sector.rooms], outside["group"])
        order = np.argsort(groups, kind="stable")
        self._rooms, others = np.split(np.argsort(order), [len(sector.rooms)])
        self._floors = np.union1d(sector.floors, outside["floor"]).astype(np.int64)
        doors = self._doors = records(
            len(groups), spot="f4", weight="f4", wall="i4", floor="i4", counted="?",
            knows_stairs="?", follows="?", group="i4", kind="i4", size="i4", row="i4", slot="i4",
            next="i4", first_mate="i4", mates="i4", first_tie="i4", last_tie="i4",
        )  # fmt: skip
        doors["group"], doors["weight"] = np.searchsorted(sector.groups, groups[order]), 1
        for field in ("spot", "wall", "weight"):
            doors[field][others] = outside[field]
        doors["floor"][others] = np.searchsorted(self._floors, outside["floor"])
        own, following = doors["group"][self._rooms], sector.next_in_chain()
        for field, values in (
            ("size", problem.size[sector.rooms]),
            ("next", np.where(following == NOWHERE, NOWHERE, self._rooms[following])),
            ("follows", problem.leader[sector.rooms] != sector.rooms),
            ("first_mate", np.searchsorted(own, own)),
            ("mates", np.bincount(own)[own]),
        ):
            doors[field][self._rooms] = values
        self._ties = self._tie_doors(weights)
        self._first_links, self._links = self._link_floors(self._floors if weights else [])
        row_sites = problem.seat_sites[sector.rows, 0]
        self._tolls = (weights or Weights({}, {})).tolls_at(sector.groups, row_sites)

    def _tie_doors(self, weights: Weights | None) -> Array:
        doors, groups = self._doors, self.sector.groups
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
            found = self.doorways.links(start, end) if a != b else []
            stairs = len(self.sector.problem.building.floors[start].plan.stairs)
            firsts[a, b] = len(links), len(links) + len(found), stairs
            links += map(tuple, found)
        return firsts, np.array(links, records(0, leave_by="i8", arrive_by="i8", metres="f4").dtype)

    def cost(self, seating: Seating) -> float:
        return count_all(self.state(seating, 1.0, 0))

    def doors(self, seating: Seating) -> Array:
        """Of the sector's rooms."""
        state = self.state(seating, 1.0, 0)
        count_all(state)
        return state.doors[self._rooms]

    def run(self, start: Seating, schedule: Schedule, seed: int) -> Seating | None:
        sector, state = self.sector, self.state(start, schedule.hot, seed)
        best, best_gaps = np.zeros((len(sector.rooms), 2), np.int64), np.zeros_like(sector.rows)
        if np.isinf(anneal(state, schedule, count_all(state), best, best_gaps)):
            return None
        seats, ranks, gaps = (array.copy() for array in start)
        seats[sector.rooms] = sector.rows[best[:, 0] // WAYS] * WAYS + best[:, 0] % WAYS
        ranks[sector.rooms], gaps[sector.rows] = best[:, 1], best_gaps
        return Seating(seats, ranks, gaps)

    def state(self, seating: Seating, price: float, seed: int) -> DoorState:
        sector, problem, doorways = self.sector, self.sector.problem, self.doorways
        doors, count = self._doors.copy(), len(self._doors)
        doors["kind"][self._rooms], needs = self._needs(seating)
        rows = sector.row_records(0, gap="i8", ends="i8", fees="f8", corners=("i8", 2), **DOORWAYS)
        for field in DOORWAYS:
            rows[field] = doorways.by_row[field][sector.rows]
        rows["price"], rows["gap"] = price, seating.gaps[sector.rows]
        rows["floor"] = np.searchsorted(self._floors, rows["floor"])
        rows["corners"] = [problem.rows[row].corners for row in sector.rows.tolist()]
        own_rows, ways = np.divmod(sector.local_seats(seating.seats), WAYS)
        np.bitwise_or.at(rows["ends"], own_rows, ways)
        rows["count"] = np.bincount(own_rows, minlength=len(rows))
        inwards = np.lexsort((seating.ranks[sector.rooms], (ways >> 1) - (ways & 1), own_rows))
        slots = np.arange(len(inwards)) - np.searchsorted(own_rows[inwards], own_rows[inwards])
        order = np.zeros((len(rows), len(sector.rooms) + 1), dtype=np.int32)
        order[own_rows[inwards], slots] = self._rooms[inwards]
        tally = records(
            1, drafts="i8", moved="i8", overfull="i8", pushed="f8", break_fee="f8", has_fees="?",
            has_chains="?",
        )  # fmt: skip
        tally["break_fee"], tally["has_chains"] = BREAK_FEE * self.keep_sites, bool(problem.chains)
        tally["has_fees"] = self.keep_sites or self._tolls.any()
        return DoorState(
            doors, self._rooms, rows, order, needs, np.full(problem.first_site[-1], NOWHERE),
            self._tolls, self._ties, np.zeros((count, count), np.float32),
            np.zeros((count, count), np.float32),
            np.zeros((count, doorways.most_stairs), np.float32),
            doorways.walls, doorways.firsts, doorways.table, self._first_links, self._links,
            records(2, row="i8", count="i8", gap="i8", ends="i8", load="i8", fees="f8"),
            np.zeros((2, order.shape[1]), dtype=np.int32),
            records(count, door="i8", floor="i4", wall="i4", spot="f4", jumped="?"),
            tally, new_dice(seed),
        )  # fmt: skip

    def _needs(self, seating: Seating) -> tuple[Ints, Array]:
        sector, problem = self.sector, self.sector.problem
        kinds, needs = sector.needs(problem.floors_of(seating.seats[sector.rooms]))
        if not self.keep_sites:
            return kinds, needs
        groups, (rows, ways) = (
            problem.group[sector.rooms],
            np.divmod(seating.seats[sector.rooms], WAYS),
        )
        _, first, own = np.unique(
            groups * len(needs) + kinds, return_index=True, return_inverse=True
        )
        width, needs = problem.first_site[-1], needs[kinds[first]]
        used = (groups * width + problem.seat_sites[rows, ways]) * 2 + (ways == WAYS - 1)
        wanted = groups[first, None, None] * width + problem.seat_sites[sector.rows]
        needs[~np.isin(wanted * 2 + (np.arange(WAYS) == WAYS - 1), used)] = NO_FIT
        return own, needs


def _outside_doors(sector: Sector, doorways: Doorways) -> Array:
    base, problem, rooms = sector.base, sector.problem, sector.outside
    seated = np.zeros(len(rooms), OUTSIDE_DOOR)
    if len(rooms):
        around = Sector(problem, base, np.unique(base.seats[rooms] // WAYS), rooms[:0])
        placed = DoorSector(around, doorways, None).doors(base)[
            np.searchsorted(around.rooms, rooms)
        ]
        seated["group"], seated["floor"] = (
            problem.group[rooms],
            problem.floors_of(base.seats[rooms]),
        )
        seated["wall"], seated["spot"] = placed["wall"], placed["spot"]
    doors = np.append(seated, doorways.fixed[np.isin(doorways.fixed["group"], sector.groups)])
    for group in np.unique(doors["group"]):
        own = np.flatnonzero(doors["group"] == group)
        sample = own[:: -(-len(own) // MOST_OUTSIDE)]
        doors["weight"][sample] = len(own) / len(sample)
    return doors[doors["weight"] > 0]
