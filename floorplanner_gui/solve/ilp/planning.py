"""The paper's floor planning ILP: the packing, with z and u to price each group's sites."""

from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from itertools import combinations, product

from ...geometry.polygons import Floats
from ..problem.seats import WAYS
from .cbc import Expression, Model, Variable, integer, total
from .packing import Packing

BYTES_PER_PAIR = 12_000
"""CBC's peak memory for each group and pair of sites. In its first 15 s it took 11.7 kB on M-9M
and 9.1 kB on C-11L."""
MOST_BYTES = 2e9


def estimated_bytes(groups: int, sites: int) -> float:
    return groups * sites * (sites - 1) / 2 * BYTES_PER_PAIR


def use_sites(packing: Packing) -> dict[int, dict[int, Variable]]:
    """z[group][site] is 1 if the group has a room there."""
    problem, model = packing.problem, packing.model
    z: dict[int, dict[int, Variable]] = defaultdict(dict)
    for rooms, x, needs in zip(packing.kinds, packing.x, packing.needs, strict=True):
        used = z[int(problem.group[rooms[0]])]
        for seat, count in x.items():
            for site in problem.rows[seat // WAYS].sites_of(seat % WAYS):
                if site not in used:
                    used[site] = integer(model)
                model.add_constr(count <= packing.most(len(rooms), seat, needs[seat]) * used[site])
    return z


def proximity(packing: Packing, elsewhere: Sequence[Sequence[int]]) -> Expression:
    """The objective. `elsewhere` has each group's sites that this model does not decide."""
    problem, model = packing.problem, packing.model
    z = use_sites(packing)
    distances = {site: problem.site_distances(site) for site in set().union(*z.values())}
    terms = []
    for group, used in z.items():
        given = sorted(set(elsewhere[group]))
        open_ = {site: variable for site, variable in used.items() if site not in given}
        terms += [
            float(distances[site][given].sum()) * variable for site, variable in open_.items()
        ]
        terms += pair_costs(model, open_, lambda a, b: float(distances[a][b]))
    for first, second, weight in problem.near:
        anchors = [_anchor(packing, group, elsewhere[group]) for group in (first, second)]
        terms += [weight * cost for cost in anchor_costs(model, anchors, problem.site_distances)]
    return total(terms)


def pair_costs(
    model: Model, z: Mapping[int, Variable], distance: Callable[[int, int], float]
) -> list[Expression]:
    """u is 1 where both z are. Pairs are unordered."""
    terms = []
    for a, b in combinations(z, 2):
        if (metres := distance(a, b)) > 0:
            u = model.add_var(ub=1)
            model.add_constr(z[a] + z[b] - 1 <= u)
            terms.append(metres * u)
    return terms


def anchor_costs(
    model: Model, anchors: Sequence[Mapping[int, Expression]], distances: Callable[[int], Floats]
) -> list[Expression]:
    """Stands in for the mean distance between two groups, which is not linear.

    Each anchor gives the share of a group at each site; the cost is that of carrying one group's
    shares onto the other's.
    """
    first, second = anchors
    if not first or not second:
        return []
    flow = {pair: model.add_var() for pair in product(first, second)}
    for site, share in first.items():
        model.add_constr(total(flow[site, other] for other in second) == share)
    for site, share in second.items():
        model.add_constr(total(flow[other, site] for other in first) == share)
    metres = {site: distances(site) for site in first}
    return [float(metres[a][b]) * amount for (a, b), amount in flow.items()]


def _anchor(packing: Packing, group: int, elsewhere: Sequence[int]) -> dict[int, Expression]:
    problem = packing.problem
    counts: dict[int, list[Expression]] = defaultdict(list)
    rooms = len(elsewhere)
    for site in elsewhere:
        counts[site].append(1)
    for kind, x in zip(packing.kinds, packing.x, strict=True):
        if problem.group[kind[0]] == group:
            rooms += len(kind)
            for seat, count in x.items():
                counts[problem.rows[seat // WAYS].sites_of(seat % WAYS)[0]].append(count)
    return {site: total(terms) / rooms for site, terms in counts.items()}
