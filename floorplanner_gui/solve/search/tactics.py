"""The ways to look for a better arrangement of one sector."""

import math
from collections.abc import Callable, Sequence
from functools import cached_property
from random import Random

import numpy as np

from ...geometry.polygons import Ints
from ..heuristics.stacking import Stacker
from ..problem.formulation import Problem
from ..problem.seating import Seating
from ..problem.seats import NOWHERE
from .doors.doorways import Doorways
from .doors.routes import can_route
from .doors.setup import DoorSector
from .pricing import MOVES_PER_STEP, Pricing, Schedule
from .sector import Sector
from .sites.setup import SiteSector
from .weights import Weights, weights_of

Tactic = Callable[[Sector, float, Random], Seating | None]
"""Takes a sector, the effort as a multiple of the usual, and its own random numbers."""

NEAR_BEFORE_WALK = 100.0
SITE_MOVES_A_ROOM, DOOR_MOVES_A_ROOM = 1500, 2500
SITE_PRICING = Pricing(rise=1.2, fall=0.96, fading=0.9, lowest=0.2)
DOOR_PRICING = Pricing(rise=1.07, fall=0.99, fading=1.0, lowest=0.05)
REHEAT, RESTACK_HEAT, FILL_HEAT = 5.5, 4.5, 7.0
"""First temperatures for sites, in a unit that grows with the sector's cost for each room."""
SITE_COOLING = 0.2
ORDER_HEAT, FIRST_ORDER_HEAT, DOOR_COLD = 2.0, 4.0, 0.15
"""Temperatures for doors, in metres."""
MOST_STACKINGS = 6
SHARE_OF_RESTACKS = 0.4


class Tactics:
    def __init__(self, problem: Problem) -> None:
        self.problem, self._stacker = problem, Stacker(problem)
        self.has_doors = all(map(can_route, problem.building.plans.values()))
        self.by_doors = self.has_doors and problem.objective == "walk"
        """Whether walks are minimised directly. If not, proximity is, or stands in for them."""
        self.weights = weights_of(problem, self.by_doors)
        self.halt = np.zeros(1, dtype=bool)

    @cached_property
    def _doorways(self) -> Doorways:
        return Doorways(self.problem)

    def doors(self, sector: Sector) -> DoorSector:
        if self.by_doors:
            return DoorSector(sector, self._doorways, self.weights)
        near = {pair: weight * NEAR_BEFORE_WALK for pair, weight in self.weights.near.items()}
        return DoorSector(sector, self._doorways, Weights(near, {}), keep_sites=True)

    def sites(self, sector: Sector) -> SiteSector:
        return SiteSector(sector, self.weights)

    def change(self, sector: Sector, old: Seating, new: Seating, polishing: bool) -> float:
        """In cost, between two seatings that differ only in the sector."""
        if not polishing:
            return _change(self.doors if self.by_doors else self.sites, sector, old, new)
        if abs(change := _change(self.sites, sector, old, new)) > 1e-6 and not self.weights.near:
            return math.copysign(math.inf, change)
        return _change(self.doors, sector, old, new)

    def choose(self, random: Random, fills: bool) -> tuple[Tactic, Sequence[int]]:
        """With the heights of the sectors that suit it."""
        if fills:
            return self.fill, (1, 2, 3, 4)
        if random.random() < SHARE_OF_RESTACKS:
            return self.restack, (2, 2, 2, 3) if self.by_doors else (2, 2, 3, 3, 3, 4, 4, 6)
        if self.by_doors:
            return self.order_rows, (1, 1, 2)
        return self.reheat_sites, (1, 2, 2, 3, 3, 3, 4, 5)

    def reheat_sites(self, sector: Sector, effort: float, random: Random) -> Seating | None:
        sites, start = self.sites(sector), sector.local_seats(sector.base.seats)
        schedule = self._site_schedule(sites, effort, REHEAT * _spread(1.7, random), random)
        return sites.run(start, self._floors(sector), schedule, 0.0, _seed(random))

    def order_rows(self, sector: Sector, effort: float, random: Random) -> Seating | None:
        schedule = self._door_schedule(sector, effort, ORDER_HEAT * _spread(2.2, random))
        return self.doors(sector).run(sector.base, schedule, _seed(random))

    def restack(
        self,
        sector: Sector,
        effort: float,
        random: Random,
        floors: Ints | None = None,
        usual: float | None = None,
    ) -> Seating | None:
        """Starts afresh, from a new floor for each room.

        `usual` is the cost for each room to go by, where the rooms have no seats yet.
        """
        sites, start = self.sites(sector), np.full(len(sector.rooms), NOWHERE)
        floors = self._new_floors(sector, random) if floors is None else floors
        own_effort = 0.1 if self.by_doors else effort * 0.65
        schedule = self._site_schedule(
            sites, own_effort, RESTACK_HEAT * _spread(1.7, random), random, usual
        )
        packed = sites.run(start, floors, schedule, 0.0, _seed(random))
        if self.by_doors:
            return self._ordered(sector, packed, effort, random)
        return packed

    def fill(self, sector: Sector, effort: float, random: Random) -> Seating | None:
        """Rooms may leave the tray or go there, at a rent for their area."""
        sites, start = self.sites(sector), sector.local_seats(sector.base.seats)
        floors = self._floors(sector)
        if random.random() < 0.3:
            start, floors = np.full_like(start, NOWHERE), self._new_floors(sector, random)
        floors = self._whole(sector, floors, random)
        schedule = self._site_schedule(sites, effort, FILL_HEAT, random)
        packed = sites.run(
            start, floors, schedule, schedule.hot * 5 * _spread(8, random), _seed(random)
        )
        return self._ordered(sector, packed, effort / 2, random) if self.by_doors else packed

    def find_equal(self, sector: Sector, effort: float, random: Random) -> Seating | None:
        """Another arrangement of no more proximity, whose walks may be shorter."""
        other = self.reheat_sites(sector, effort, random)
        if other is None or _change(self.sites, sector, sector.base, other) > 1e-6:
            return None
        return self._ordered(sector, other, effort, random)

    def _ordered(
        self, sector: Sector, packed: Seating | None, effort: float, random: Random
    ) -> Seating | None:
        if packed is None or not len((sector := sector.on(packed)).rooms):
            return None
        schedule = self._door_schedule(sector, effort, FIRST_ORDER_HEAT * _spread(1.4, random))
        return self.doors(sector).run(packed, schedule, _seed(random))

    def _floors(self, sector: Sector) -> Ints:
        return self.problem.floors_of(sector.base.seats[sector.rooms])

    def _new_floors(self, sector: Sector, random: Random) -> Ints:
        tries = random.randint(1, MOST_STACKINGS)
        floors = self._stacker.stack(sector.rooms, sector.floors, random, tries)
        allowed = self.problem.allowed[sector.rooms, floors] & (floors != NOWHERE)
        present = self._floors(sector)
        if (present == NOWHERE).all():
            present = np.array(random.choices(sector.floors, k=len(present)))
        return self._whole(sector, np.where(allowed, floors, present), random)

    def _whole(self, sector: Sector, floors: Ints, random: Random) -> Ints:
        """Gives one floor to each group that must have only one."""
        problem = self.problem
        for group in np.intersect1d(problem.one_floor_groups, sector.groups).tolist():
            own = problem.group[sector.rooms] == group
            outside = sector.outside[problem.group[sector.outside] == group]
            choices = problem.floors_of(sector.base.seats[outside]) if len(outside) else floors[own]
            floors[own] = random.choice(choices[choices != NOWHERE].tolist() or sector.floors)
        return floors

    def _site_schedule(
        self,
        sites: SiteSector,
        effort: float,
        heat: float,
        random: Random,
        usual: float | None = None,
    ) -> Schedule:
        rooms = len(sites.sector.rooms)
        steps = math.ceil(effort * SITE_MOVES_A_ROOM * rooms / MOVES_PER_STEP)
        per_room = sites.cost(sites.sector.base) / rooms if usual is None else usual
        hot = heat * 0.63 * (2 + per_room) ** 0.7
        # Where prices keep falling for longer, a tight sector packs less often, but better.
        pricing = SITE_PRICING._replace(fading=SITE_PRICING.fading * _spread(2.5, random))
        return Schedule(steps, hot, hot * SITE_COOLING, pricing, self.halt)

    def _door_schedule(self, sector: Sector, effort: float, hot: float) -> Schedule:
        steps = math.ceil(effort * DOOR_MOVES_A_ROOM * len(sector.rooms) / MOVES_PER_STEP)
        return Schedule(steps, hot, DOOR_COLD, DOOR_PRICING, self.halt)


def _change(
    view: Callable[[Sector], SiteSector | DoorSector], sector: Sector, old: Seating, new: Seating
) -> float:
    before, after = sector.on(old), sector.on(new)
    if np.array_equal(before.rooms, after.rooms) and len(before.rooms):
        measure = view(before)
        return measure.cost(new) - measure.cost(old)
    costs = [view(own).cost(own.base) if len(own.rooms) else 0.0 for own in (before, after)]
    return costs[1] - costs[0]


def _spread(factor: float, random: Random) -> float:
    return float(factor ** random.uniform(-1, 1))


def _seed(random: Random) -> int:
    return random.getrandbits(63)
