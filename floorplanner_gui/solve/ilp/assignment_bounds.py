"""A lower bound on floor assignment that ignores the order of the floors."""

import math
from itertools import combinations

from ..problem.floor_costs import fewest_floors, group_areas, own_minima
from ..problem.formulation import Problem
from .cbc import integer, new_model, run, total

MOST_CLUSTERS = 5000


def cluster_bound(problem: Problem, deadline: float) -> float:
    """Groups that share floors form clusters, and no two clusters share a floor.

    A cluster on m floors hangs together only if its groups are split m - 1 times in all, and each
    split costs at least one climb. CBC finds the cheapest way to form clusters that fit.
    """
    areas = [area for area in group_areas(problem) if area]
    if 2 ** len(areas) > MOST_CLUSTERS:
        return own_minima(problem)
    splits = [fewest_floors(problem, area) - 1 for area in areas]
    model = new_model()
    uses: list[list[object]] = [[] for _ in areas]
    floors, extra = [], []
    for size in range(1, len(areas) + 1):
        for cluster in combinations(range(len(areas)), size):
            chosen = integer(model)
            height = fewest_floors(problem, sum(areas[group] for group in cluster))
            floors.append(height * chosen)
            extra.append(max(0, height - 1 - sum(splits[group] for group in cluster)) * chosen)
            for group in cluster:
                uses[group].append(chosen)
    for chosen_for_group in uses:
        model.add_constr(total(chosen_for_group) == 1)
    if floors:
        model.add_constr(total(floors) <= problem.floor_count)
    model.objective = total(extra)
    bound = run(model, deadline).bound
    more = math.ceil(bound - 1e-6) if math.isfinite(bound) else 0
    return own_minima(problem) + max(0, more) * problem.building.climb(1)
