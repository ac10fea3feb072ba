"""Quick random floor assignments that keep groups whole where they can, to start from."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from itertools import combinations
from random import Random

import numpy as np

from ...geometry.polygons import Ints
from ..problem.formulation import Problem
from ..problem.seats import NOWHERE

TYPICAL_WALK_TO_STAIRS = 15.0


class Stacker:
    def __init__(self, problem: Problem, tightness: tuple[float, float] = (0.3, 1.0)) -> None:
        """`tightness` is a range. At 0 all floors are equally full; at 1 a floor may be filled."""
        self.problem, self.tightness = problem, tightness
        self._area: list[float] = problem.footprint.tolist()
        self._group: list[int] = problem.group.tolist()
        self._whole = set(problem.one_floor_groups)
        self._limited: list[bool] = np.any(~problem.allowed, axis=1).tolist()

    def stack(self, rooms: Ints, floors: Sequence[int], random: Random, tries: int) -> Ints:
        """A floor for each of the rooms: the best of so many random stackings."""
        shares: dict[int, list[int]] = defaultdict(list)
        for room in rooms.tolist():
            shares[self._group[self.problem.leader[room]]].append(room)
        trials = (self._fill(list(shares.values()), floors, random) for _ in range(tries))
        floor_of = np.full(len(self._area), NOWHERE)
        for floor, share in min(trials, key=self._cost):
            floor_of[share] = floor
        result: Ints = floor_of[self.problem.leader[rooms]]
        return result

    def _fill(
        self, shares: list[list[int]], floors: Sequence[int], random: Random
    ) -> list[tuple[int, list[int]]]:
        """Fill floor after floor. A group is split only when closing the floor wastes too much."""
        capacity = self.problem.floor_capacities[:, 0]
        waiting = [(self._sum(share), share) for share in shares]
        asked, space = sum(area for area, _ in waiting), float(capacity[list(floors)].sum())
        least = asked / max(space, 1e-9)
        fill = least + (1 - least) * random.uniform(*self.tightness) if least < 1 else least
        slack, greed = space * fill - asked, random.random()
        waiting.sort(key=lambda entry: -entry[0] * (greed + (1 - greed) * random.random() ** 2))
        order = list(floors)[:: random.choice((1, -1))]
        stacking, carried = [], None
        for position, floor in enumerate(order):
            free = capacity[floor] * fill
            here = [entry for entry in waiting if self._suits(entry[1], floor)]
            if any(self._limited):
                here.sort(
                    key=lambda e: sum(self._suits(e[1], f) for f in order[position + 1 :]) > 0
                )
            for entry in [*filter(None, [carried]), *here]:
                if entry[0] <= free:
                    stacking.append((floor, entry[1]))
                    free -= entry[0]
                    if entry is carried:
                        carried = None
                    else:
                        waiting.remove(entry)
                        here.remove(entry)
                elif entry is carried:
                    break
            fair = slack / (len(order) - position) * random.uniform(1, 3)
            splittable = [e for e in here if self._group[e[1][0]] not in self._whole]
            if not carried and splittable and free > min(slack, fair):
                carried = random.choice(splittable)
                waiting.remove(carried)
            if carried:
                part, rest = self._part(carried[1], free, random)
                stacking.append((floor, part))
                free -= self._sum(part)
                carried = (self._sum(rest), rest) if rest else None
            slack -= free
        return stacking + [(NOWHERE, share) for _, share in [*filter(None, [carried]), *waiting]]

    def _part(self, share: list[int], free: float, random: Random) -> tuple[list[int], list[int]]:
        part, rest = [], []
        for room in random.sample(share, len(share)):
            if self._area[room] <= free:
                part.append(room)
                free -= self._area[room]
            else:
                rest.append(room)
        return part, rest

    def _sum(self, share: list[int]) -> float:
        return sum(map(self._area.__getitem__, share))

    def _suits(self, share: list[int], floor: int) -> bool:
        """Whether most of the rooms may be there. The others find their own floors later."""
        limited = [room for room in share if self._limited[room]]
        return not limited or 2 * (~self.problem.allowed[limited, floor]).sum() < len(share)

    def _cost(self, stacking: list[tuple[int, list[int]]]) -> float:
        """Pairs of rooms on different floors, by their distance; and rooms with no floor."""
        counts: dict[int, Counter[int]] = defaultdict(Counter)
        cost = 0.0
        for floor, share in stacking:
            if floor == NOWHERE:
                cost += len(share) * 1e3
            elif share:
                counts[self._group[share[0]]][floor] += len(share)
        for floors in counts.values():
            for (a, here), (b, there) in combinations(floors.items(), 2):
                metres = self.problem.building.climb(a - b) + TYPICAL_WALK_TO_STAIRS
                cost += here * there * metres / floors.total()
        return cost
