"""Tells a building's lines from the strays on its layer, which may lie kilometres away."""

import numpy as np
import shapely
from networkx.utils import UnionFind

from ...geometry.polygons import Floats

_MOST_LINES = 1_000
"""The work may grow with their square."""
_NEAR = 0.02
"""As a part of a long wall, since the unit is not known yet."""


def without_strays(ends: Floats) -> Floats:
    """The cluster of lines that is longest in all; only to measure size and direction by."""
    if len(ends) > _MOST_LINES:
        return ends
    lines = np.asarray(shapely.linestrings(ends))
    lengths = np.asarray(shapely.length(lines))
    third_longest = np.sort(lengths)[-3:][0]
    a, b = shapely.STRtree(lines).query(lines, "dwithin", _NEAR * third_longest)
    # A wall meets itself and a neighbour at each end.
    is_wall = np.bincount(a, minlength=len(ends)) >= 3
    clusters = UnionFind(np.flatnonzero(is_wall).tolist())
    joined = is_wall[a] & is_wall[b] & (a < b)
    for pair in zip(a[joined].tolist(), b[joined].tolist(), strict=True):
        clusters.union(*pair)
    found = [list(cluster) for cluster in clusters.to_sets() if len(cluster) >= 3]
    return ends[sorted(max(found, key=lambda cluster: lengths[cluster].sum()))] if found else ends


def bulk_bounds(ends: Floats) -> Floats:
    """Around the lines, but for the few strays that many drawings have kilometres away."""
    points = ends.reshape(-1, 2)
    low, high = np.percentile(points, (5, 95), axis=0, method="nearest")
    reach = 2 * (high - low).max() or np.inf
    near = points[((points >= low - reach) & (points <= high + reach)).all(axis=1)]
    return np.array([near.min(axis=0), near.max(axis=0)])
