"""What the search minimises besides the score: `near` rules, and likeness to earlier plans."""

from collections import defaultdict
from dataclasses import dataclass

import numpy as np

from ...geometry.polygons import Floats, Ints
from ...review import review
from ..problem.formulation import Problem

TOLL_METRES = 4.0
"""What a room pays for a site where its group was in a plan that this one should differ from."""


@dataclass(frozen=True)
class Weights:
    near: dict[tuple[int, int], float]
    """By two groups: the weight of the distance between any two of their rooms."""
    tolls: dict[int, dict[int, float]]
    """By group and site: what each room pays there."""

    def affinities(self, groups: Ints) -> Floats:
        table = np.zeros((len(groups), len(groups)))
        local = {group: k for k, group in enumerate(groups.tolist())}
        for (first, second), weight in self.near.items():
            if first in local and second in local:
                table[local[first], local[second]] += weight
        return table + table.T

    def tolls_at(self, groups: Ints, sites: Ints) -> Floats:
        table = np.zeros((len(groups), len(sites)))
        for k, group in enumerate(groups.tolist()):
            if own := self.tolls.get(group):
                table[k] = [own.get(site, 0.0) for site in sites.tolist()]
        return table


def weights_of(problem: Problem, for_walk: bool) -> Weights:
    """Beside walk, a `near` rule counts as in `Review.goal`."""
    project = problem.project
    near: dict[tuple[int, int], float] = defaultdict(float)
    for first, second, weight in problem.near:
        a, b = project.groups[first].count, project.groups[second].count
        near[first, second] += weight * ((a + b) / 2 if for_walk else 1) / max(1, a * b)
    tolls: dict[int, dict[int, float]] = defaultdict(dict)
    groups = {group.name: k for k, group in enumerate(project.groups)}
    for layout in problem.request.unlike:
        for floor, survey in enumerate(review(project.with_layout(layout)).surveys):
            for room, places in zip(survey.row_of, survey.places, strict=True):
                own = tolls[groups[project.rooms[room].group]]
                own.update({problem.first_site[floor] + place: TOLL_METRES for place in places})
    return Weights(dict(near), dict(tolls))
