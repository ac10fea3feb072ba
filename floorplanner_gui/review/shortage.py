"""What the empty building lacks for the room list, whatever the layout.

The building's whole area says little: rooms that need a window cannot use an inner strip, however
empty it is. So each kind of room is matched with the spaces that could hold it, as a flow of area.
The least cut of that network gives the kinds that compete for too little space. No layout can leave
out less area than they lack.
"""

from collections import Counter
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

import networkx as nx
import numpy as np

from ..geometry import geometry_of
from ..geometry.polygons import Bools, Floats
from ..model import MM2_PER_M2, Floor, Needs, Plan, Project, Room, Rules
from .spaces import AREA_PLAY, free_form_spaces, row_spaces


class Kind(NamedTuple):
    """Rooms that could take each other's places."""

    needs: Needs
    floors: frozenset[str] | None
    """The floors that they are limited to; None means any."""

    def may_be_on(self, floor: str) -> bool:
        return self.floors is None or floor in self.floors


class Shortage(NamedTuple):
    """Some kinds of room need more floor than there is in all the spaces that suit them."""

    kinds: frozenset[Kind]
    rooms: int
    needed: float
    available: float

    @property
    def missing(self) -> float:
        """In square metres, like `needed` and `available`."""
        return self.needed - self.available


class Supply(NamedTuple):
    homeless: frozenset[Kind]
    """The kinds that fit nowhere, even in the empty building."""
    shortages: tuple[Shortage, ...]
    counts: dict[Kind, int]


def kind_of(project: Project, room: Room) -> Kind:
    return _kind(room.needs, room.floors, project.group_named[room.group].floors)


def supply_of(project: Project) -> Supply:
    counts: Counter[Kind] = Counter()
    for group in project.groups:
        for line in group.lines:
            counts[_kind(line.needs, line.floors, group.floors)] += line.count
    wanted = tuple((+counts).items())
    return _supply(project.plans, project.floors, wanted, project.rules, project.is_free_form)


def missing_area(project: Project) -> float:
    """The least floor, in square metres, that the building lacks for the rooms that fit it."""
    return sum(shortage.missing for shortage in supply_of(project).shortages)


def _kind(needs: Needs, *limits: tuple[str, ...]) -> Kind:
    given = [frozenset(limit) for limit in limits if limit]
    return Kind(needs, given[0] & given[-1] if given else None)


@lru_cache(maxsize=8)
def _supply(
    plans: tuple[Plan, ...],
    floors: tuple[Floor, ...],
    wanted: tuple[tuple[Kind, int], ...],
    rules: Rules,
    free_form: bool,
) -> Supply:
    if not wanted:
        return Supply(frozenset(), (), {})
    kinds, counts = [kind for kind, _ in wanted], np.array([count for _, count in wanted])
    spaces_of, used = free_form_spaces if free_form else row_spaces, {f.plan for f in floors}
    needs = [kind.needs for kind in kinds]
    spaces = {p.name: spaces_of(geometry_of(p), needs, rules) for p in plans if p.name in used}
    alike = Counter((f.plan, tuple(kind.may_be_on(f.name) for kind in kinds)) for f in floors)
    fits = np.hstack([spaces[plan].fits & np.array(allowed)[:, None] for plan, allowed in alike])
    areas = np.hstack([spaces[plan].areas * count for (plan, _), count in alike.items()])
    takes = np.min([np.where(allowed, spaces[plan].takes, np.inf) for plan, allowed in alike], 0)
    housed = fits.any(axis=1)
    needed = np.where(housed, takes, 0) * counts
    shortages = (
        Shortage(
            frozenset(kinds[row] for row in np.flatnonzero(rows)),
            int(counts[rows].sum()),
            float(needed[rows].sum()),
            float(areas[fits[rows].any(axis=0)].sum()),
        )
        for rows in (_rivals(fits, needed, areas) if housed.any() else ())
    )
    return Supply(
        frozenset(kinds[row] for row in np.flatnonzero(~housed)),
        tuple(shortage for shortage in shortages if shortage.missing > AREA_PLAY),
        dict(wanted),
    )


def _rivals(fits: Bools, needed: Floats, areas: Floats) -> Iterator[Bools]:
    """Each set of kinds that together need all of the spaces that suit them, or more."""
    # Kinds that fit the same spaces are one node, and so are spaces that suit the same kinds.
    merged, kind_nodes = np.unique(fits, axis=0, return_inverse=True)
    merged, space_nodes = np.unique(merged, axis=1, return_inverse=True)
    kind_nodes, first_space = kind_nodes.ravel(), len(merged)
    source, sink = -1, -2
    network: nx.DiGraph[int] = nx.DiGraph()
    for node, area in enumerate(np.bincount(kind_nodes, needed)):
        network.add_edge(source, node, capacity=int(area * MM2_PER_M2))
    for node, area in enumerate(np.bincount(space_nodes.ravel(), areas), first_space):
        network.add_edge(node, sink, capacity=round(area * MM2_PER_M2))
    network.add_edges_from((a, first_space + b) for a, b in np.argwhere(merged).tolist())
    _, (crowded, _) = nx.minimum_cut(network, source, sink)
    for nodes in nx.weakly_connected_components(network.subgraph(crowded - {source})):
        yield np.isin(kind_nodes, list(nodes))
