"""Divides the building into the sectors of one round."""

from collections.abc import Iterator, Sequence
from random import Random

import numpy as np

from ...geometry.polygons import Ints
from ..problem.formulation import Problem
from ..problem.seating import Seating
from ..problem.seats import NOWHERE, WAYS

MOST_ROOMS = 330
MOST_ROWS = 400
LARGE_FLOOR_ROOMS = 110
FEW_ROOMS = 24
"""A sector with fewer may grow, since it costs little to search."""
MOST_UNPLACED = 30


def divide(
    problem: Problem, seating: Seating, heights: Sequence[int], random: Random
) -> Iterator[Ints]:
    """The rows of each sector: a run of floors of one of the heights, or part of a large floor."""
    counts = np.bincount(
        seating.seats[seating.seats != NOWHERE] // WAYS, minlength=len(problem.rows)
    )
    floors = [rows for rows in problem.rows_on if len(rows)][:: random.choice((1, -1))]
    while floors:
        height = random.choice(heights)
        least = random.randint(0, FEW_ROOMS)
        while height < len(floors) and counts[np.concatenate(floors[:height])].sum() < least:
            height += 1
        while height > 1 and _too_large(np.concatenate(floors[:height]), counts):
            height -= 1
        rows, floors = np.sort(np.concatenate(floors[:height])), floors[height:]
        is_large = height == 1 and counts[rows].sum() > LARGE_FLOOR_ROOMS
        if _too_large(rows, counts) or (is_large and random.random() < 0.7):
            rows = _around_a_row(problem, rows, counts, random)
        yield rows


def _too_large(rows: Ints, counts: Ints) -> bool:
    return len(rows) > MOST_ROWS or bool(counts[rows].sum() > MOST_ROOMS)


def _around_a_row(problem: Problem, rows: Ints, counts: Ints, random: Random) -> Ints:
    sites = problem.seat_sites[rows, 0]
    nearest = rows[
        np.argsort(problem.distances_among(sites[[random.randrange(len(rows))]], sites)[0])
    ]
    size = np.searchsorted(counts[nearest].cumsum(), random.uniform(0.5, 1.5) * LARGE_FLOOR_ROOMS)
    return np.sort(nearest[: min(max(int(size), 2), MOST_ROWS)])


def share_out(problem: Problem, unplaced: Ints, sectors: int, random: Random) -> list[Ints]:
    """Some of the unplaced rooms for each sector. Chains and groups on one floor stay whole."""
    leaders = problem.leader[unplaced]
    whole = np.isin(problem.group[leaders], problem.one_floor_groups)
    units = np.where(whole, -1 - problem.group[leaders], leaders)
    chosen = np.unique(units).tolist()
    random.shuffle(chosen)
    shares = [unplaced[np.isin(units, chosen[k::sectors][:MOST_UNPLACED])] for k in range(sectors)]
    random.shuffle(shares)
    return shares
