"""Proximity and walk, as docs/rules-and-scores.md defines them."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from itertools import combinations
from typing import NamedTuple

import numpy as np

from ..geometry import Building
from ..geometry.polygons import Floats
from .survey import Survey


class Share(NamedTuple):
    """A group's rooms on one floor, as rows of that floor's survey."""

    floor: int
    survey: Survey
    rows: tuple[int, ...]


@dataclass(frozen=True)
class GroupFigures:
    """Of a group's placed rooms. A room that cannot be reached is left out of the walks."""

    area: float
    floors: tuple[int, ...]
    proximity: float
    longest_walk: float
    walks: Mapping[int, float]
    """Each room's mean walk to the others, by id. Empty for a group of one."""
    total_walk: float

    @property
    def mean_walk(self) -> float:
        return self.total_walk / max(1, len(self.walks))


@lru_cache(maxsize=4096)
def group_figures(building: Building, shares: tuple[Share, ...]) -> GroupFigures:
    sums = [np.zeros(len(share.rows)) for share in shares]
    counts = [np.zeros(len(share.rows)) for share in shares]
    longest = 0.0
    for a, first in enumerate(shares):
        for b in range(a, len(shares)):
            walks = _walks(building, first, shares[b])
            reached = np.isfinite(walks)
            if a == b:
                np.fill_diagonal(reached, False)
            walks = np.where(reached, walks, 0)
            longest = max(longest, float(walks.max()))
            for side, axis in ((a, 1), (b, 0))[: 1 + (a != b)]:
                sums[side] += walks.sum(axis=axis)
                counts[side] += reached.sum(axis=axis)
    means = {
        share.survey.placements[row].room: total / count
        for share, totals, others in zip(shares, sums, counts, strict=True)
        for row, total, count in zip(share.rows, totals.tolist(), others.tolist(), strict=True)
        if count
    }
    area = sum(float(share.survey.net_areas[list(share.rows)].sum()) for share in shares)
    floors = tuple(share.floor for share in shares)
    proximity = _proximity(building, shares)
    return GroupFigures(area, floors, proximity, longest, means, sum(means.values()))


@lru_cache(maxsize=256)
def mean_walk_between(
    building: Building, first: tuple[Share, ...], second: tuple[Share, ...]
) -> float:
    walks = np.concatenate([[], *(_walks(building, a, b).ravel() for a in first for b in second)])
    reached = walks[np.isfinite(walks)]
    return float(reached.mean()) if len(reached) else 0.0


def _walks(building: Building, a: Share, b: Share) -> Floats:
    if a.floor == b.floor:
        return a.survey.walks[0][np.ix_(a.rows, b.rows)]
    here, there = (share.survey.walks[1][list(share.rows)] for share in (a, b))
    return building.across(a.floor, here, b.floor, there)


def _proximity(building: Building, shares: tuple[Share, ...]) -> float:
    used = [
        (share.floor, sorted({place for row in share.rows for place in share.survey.places[row]}))
        for share in shares
    ]
    tables = [building.place_distances(f, f)[places][:, places] / 2 for f, places in used]
    stairs = [(f, building.places_to_stairs(f)[places]) for f, places in used]
    tables += [building.across(*a, *b) for a, b in combinations(stairs, 2)]
    return sum(float(table[np.isfinite(table)].sum()) for table in tables)
