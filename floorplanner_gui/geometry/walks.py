"""Shortest axis-parallel walks inside a corridor.

A shortest walk can always be led from one inward corner of the corridor to the next with at most
one turn between them. So NetworkX searches a graph of those bends alone, and doors and frontages
are joined to the bends that they see.
"""

from collections import Counter
from collections.abc import Sequence
from itertools import pairwise

import networkx as nx
import numpy as np
from shapely.geometry.base import BaseGeometry

from ..model import MM_PER_M, Point
from .contact import Frontage
from .polygons import Floats, rings_of
from .sight import Sight


class Walks:
    def __init__(self, corridor: BaseGeometry) -> None:
        self._sight = Sight(corridor)
        self._bends = _bends_of(corridor)
        graph = _graph(self._sight.to_points(self._bends, self._bends))
        self._between_bends: Floats = nx.floyd_warshall_numpy(graph)

    def table(self, starts: Floats, ends: Floats) -> Floats:
        """In metres, between walls or points given as rows (x0, y0, x1, y1)."""
        sight, alike = self._sight, np.array_equal(starts, ends)
        walks = self._from_tips(starts, ends)
        if not _are_points(starts):
            walks = np.minimum(walks, (walks if alike else self._from_tips(ends, starts)).T)
        sees_end = sight.to_walls(self._bends, ends)
        bend_to_end = np.full((len(self._bends), len(ends)), np.inf)
        _relax(bend_to_end.T, sees_end, self._between_bends)
        _relax(walks, sees_end if alike else sight.to_walls(self._bends, starts), bend_to_end)
        return walks / MM_PER_M

    def _from_tips(self, starts: Floats, ends: Floats) -> Floats:
        """With at most one turn, from the nearer tip of each wall."""
        if _are_points(starts):
            return self._sight.to_walls(starts[:, :2], ends)
        tips, index = np.unique(starts.reshape(-1, 2), axis=0, return_inverse=True)
        walks = self._sight.to_walls(tips, ends)
        nearer: Floats = np.minimum(walks[index[::2]], walks[index[1::2]])
        return nearer

    def between(self, starts: Floats, ends: Sequence[Frontage]) -> Floats:
        """From each wall or point to the nearest point of each frontage."""
        walks = np.full((len(starts), len(ends)), np.inf)
        touch = [k for k, frontage in enumerate(ends) if frontage]
        if touch:
            walls, firsts = _flatten([ends[k] for k in touch])
            walks[:, touch] = np.minimum.reduceat(self.table(starts, walls), firsts, axis=1)
        return walks

    def among(self, frontages: Sequence[Frontage]) -> Floats:
        walks = np.full((len(frontages), len(frontages)), np.inf)
        touch = [k for k, frontage in enumerate(frontages) if frontage]
        if touch:
            walls, firsts = _flatten([frontages[k] for k in touch])
            walks[touch] = np.minimum.reduceat(self.between(walls, frontages), firsts, axis=0)
        np.fill_diagonal(walks, 0)
        return walks

    def path(self, start: Frontage, end: Frontage) -> list[Point]:
        """The corners of a shortest walk; empty if there is none."""
        if not start or not end:
            return []
        walls = [np.array(frontage, float) for frontage in (start, end)]
        landmarks = np.vstack([self._bends, *(wall.reshape(-1, 2) for wall in walls)])
        sources, targets = (
            np.unique(landmarks[:, None].clip(wall[:, :2], wall[:, 2:]).reshape(-1, 2), axis=0)
            for wall in walls
        )
        points = np.vstack([sources, self._bends, targets])
        graph = _graph(self._sight.to_points(points, points))
        origin, goal = -1, len(points)
        graph.add_weighted_edges_from((origin, k, 0.0) for k in range(len(sources)))
        graph.add_weighted_edges_from((k, goal, 0.0) for k in range(goal - len(targets), goal))
        try:
            nodes = nx.dijkstra_path(graph, origin, goal)[1:-1]
        except nx.NetworkXNoPath:
            return []
        corners = [points[nodes[0]]]
        for a, b in pairwise(points[nodes]):
            x_first = self._sight.x_first(a[None], b[None])[0, 0]
            corners += [np.array((b[0], a[1]) if x_first else (a[0], b[1])), b]
        return list(dict.fromkeys((round(x), round(y)) for x, y in corners))


def _are_points(walls: Floats) -> bool:
    return np.array_equal(walls[:, :2], walls[:, 2:])


def _bends_of(corridor: BaseGeometry) -> Floats:
    """The corners that a walk can wind around, and those where the corridor touches itself."""
    rings = rings_of(corridor)
    visits = Counter(point for ring in rings for point in ring)
    bends = {
        b
        for ring in rings
        for a, b, c in zip(ring[-1:] + ring[:-1], ring, ring[1:] + ring[:1], strict=True)
        if (b[0] - a[0]) * (c[1] - b[1]) < (b[1] - a[1]) * (c[0] - b[0]) or visits[b] > 1
    }
    return np.array(sorted(bends), float).reshape(-1, 2)


def _graph(lengths: Floats) -> "nx.Graph[int]":
    graph: nx.Graph[int] = nx.empty_graph(len(lengths))
    a, b = np.nonzero(np.triu(np.isfinite(lengths), 1))
    graph.add_weighted_edges_from(zip(a.tolist(), b.tolist(), lengths[a, b].tolist(), strict=True))
    return graph


def _relax(walks: Floats, bend_to_start: Floats, bend_to_end: Floats) -> None:
    """Shorten the walks, in place, by way of each bend that a start sees."""
    detours = np.empty_like(walks)  # A new array for each bend costs more than the sums do.
    for first, second in zip(bend_to_start, bend_to_end, strict=True):
        if len(sees := np.flatnonzero(np.isfinite(first))):
            rows = slice(sees[0], sees[-1] + 1)
            np.add(first[rows, None], second, out=detours[rows])
            np.minimum(walks[rows], detours[rows], out=walks[rows])


def _flatten(frontages: Sequence[Frontage]) -> tuple[Floats, list[int]]:
    firsts = np.cumsum([0, *map(len, frontages[:-1])]).tolist()
    return np.array([wall for frontage in frontages for wall in frontage], float), firsts
