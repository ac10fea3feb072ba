"""The shortest strip of corridor that joins two areas."""

import networkx as nx
import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from ...geometry.polygons import polygons_only

WIDTHS = 1200, 900
"""Tried in this order, in millimetres."""
_BEND = 1500
"""A bend counts as this much way."""

_Node = tuple[int, int, int]
"""A column and a row of the grid, and the axis along which the strip runs there."""


def strip_between(start: BaseGeometry, goal: BaseGeometry, through: BaseGeometry) -> BaseGeometry:
    """The part of `through` that the strip takes. It is empty if no way is wide enough."""
    for width in WIDTHS:
        if line := _centre_line(start, goal, through, width // 2):
            strip = shapely.LineString(line).buffer(
                width // 2, cap_style="square", join_style="mitre"
            )
            return polygons_only(shapely.set_precision(strip, 1).intersection(through))
    return shapely.Polygon()


def _centre_line(
    start: BaseGeometry, goal: BaseGeometry, through: BaseGeometry, radius: int
) -> list[tuple[float, float]]:
    """It runs on the lines that lie `radius` from a wall, so that the strip hugs the walls."""
    near = through.envelope.buffer(2 * radius, join_style="mitre")
    floor = shapely.union_all([start, goal, through]).intersection(near)
    middles = floor.buffer(1 - radius, join_style="mitre")
    corners = shapely.get_coordinates([floor, through]).round()
    xs, ys = (np.unique([corners[:, k] - radius, corners[:, k] + radius]) for k in (0, 1))
    shapely.prepare(middles)
    inside = shapely.contains_xy(middles, xs[:, None], ys)
    graph: nx.Graph[_Node] = nx.Graph()
    for i, j in np.argwhere(inside).tolist():
        graph.add_edge((i, j, 0), (i, j, 1), weight=_BEND)
        for axis, (k, n) in enumerate(((i + 1, j), (i, j + 1))):
            if k < len(xs) and n < len(ys) and inside[k, n]:
                graph.add_edge((i, j, axis), (k, n, axis), weight=xs[k] - xs[i] + ys[n] - ys[j])
    sources, goals = (
        {node for node in graph if shapely.contains_xy(area, xs[node[0]], ys[node[1]])}
        for area in (start, goal)
    )
    if not sources:
        return []
    lengths = nx.multi_source_dijkstra_path_length(graph, sources)
    end = min(sorted(goals & lengths.keys()), key=lengths.__getitem__, default=None)
    if end is None:
        return []
    return [
        (float(xs[i]), float(ys[j]))
        for i, j, _ in nx.multi_source_dijkstra_path(graph, sources)[end]
    ]
