"""Shuffles the contents of floors that are alike, so that any two can come to share a sector."""

from collections import defaultdict
from random import Random

import numpy as np

from ...geometry.polygons import Floats, Ints
from ..problem.formulation import Problem
from ..problem.seating import Seating
from ..problem.seats import NOWHERE, WAYS
from .weights import Weights

TRIES = 30


class FloorOrder:
    """Between floors that are alike, only the climbs change with the order."""

    def __init__(self, problem: Problem, weights: Weights) -> None:
        self.problem, self.weights = problem, weights
        building, alike = problem.building, defaultdict(list)
        for floor, rows in enumerate(problem.rows_on):
            if len(rows) and not problem.fixed.on(building.names[floor]) and not weights.tolls:
                alike[building.floors[floor], problem.allowed[:, floor].tobytes()].append(floor)
        self._alike = [np.array(floors) for floors in alike.values() if len(floors) > 1]
        self._climbs = np.array([building.climb(apart) for apart in range(problem.floor_count)])

    def shuffled(self, seating: Seating, random: Random) -> tuple[Seating, float]:
        """An order that costs no more, and the change in cost."""
        if not self._alike:
            return seating, 0.0
        ties = self._ties(seating.seats)
        lower, upper = np.nonzero(np.triu(ties, 1))
        level, strengths = np.arange(self.problem.floor_count), ties[lower, upper]
        before = cost = float(strengths @ self._climbs[upper - lower])
        for _ in range(TRIES):
            trial = self._rearranged(random.choice(self._alike), random)[level]
            trial_cost = float(strengths @ self._climbs[np.abs(trial[upper] - trial[lower])])
            if trial_cost <= cost + 1e-9:
                level, cost = trial, trial_cost
        return self._moved(seating, level), cost - before

    def _rearranged(self, floors: Ints, random: Random) -> Ints:
        """Reverses or rotates a run of them."""
        start, stop = sorted(random.sample(range(len(floors) + 1), 2))
        run, level = floors[start:stop], np.arange(self.problem.floor_count)
        level[run] = (
            run[::-1] if random.random() < 0.5 else np.roll(run, random.randrange(len(run)))
        )
        return level

    def _ties(self, seats: Ints) -> Floats:
        """By two floors: how many times the climb between them is paid."""
        problem, placed = self.problem, seats != NOWHERE
        rooms = np.zeros((len(problem.members), problem.floor_count))
        np.add.at(rooms, (problem.group[placed], problem.floors_of(seats[placed])), 1)
        for group, sites in enumerate(problem.fixed_sites):
            if sites:
                np.add.at(rooms[group], problem.site_floor[sites], 1)
        if problem.objective == "walk":
            ties: Floats = rooms.T @ (2 * rooms / np.maximum(rooms.sum(axis=1) - 1, 1)[:, None])
        else:
            used = [problem.site_floor[list(own)] for own in problem.sites_used(seats)]
            counts = np.array([np.bincount(own, minlength=problem.floor_count) for own in used])
            ties = (counts.T @ counts).astype(float)
        for (first, second), weight in self.weights.near.items():
            between = weight * np.outer(rooms[first], rooms[second])
            ties += between + between.T
        return ties

    def _moved(self, seating: Seating, level: Ints) -> Seating:
        problem = self.problem
        firsts = np.searchsorted(problem.row_floor, np.arange(problem.floor_count))
        shift = (firsts[level] - firsts)[problem.row_floor]
        gaps = np.zeros_like(seating.gaps)
        gaps[np.arange(len(gaps)) + shift] = seating.gaps
        seats = seating.seats + np.append(shift, 0)[seating.seats // WAYS] * WAYS
        return Seating(seats, seating.ranks, gaps)
