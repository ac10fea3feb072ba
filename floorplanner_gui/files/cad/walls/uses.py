"""Guesses which spaces are corridor and stairs, as a start for the user's clicks."""

from collections.abc import Collection

import networkx as nx
import numpy as np
import shapely
from shapely import Polygon

from ....geometry.polygons import Floats
from ..fittings import LARGEST_COLUMN_MM
from ..purposes import Purpose, purpose_of
from ..spaces import Space, Use
from .masonry import THICKEST_WALL

_WIDEST_CORRIDOR_MM = 3500
_LEAST_NEIGHBOURS, _HALL_NEIGHBOURS = 3, 25


def guessed(spaces: list[Space], flights: Floats) -> list[Space]:
    """By their names, by the treads in them, and by being long and narrow among many rooms.

    `flights` has the middle of each flight of stairs.
    """
    tree = shapely.STRtree([space.shape for space in spaces])

    def use_of(space: Space) -> Use:
        purpose = purpose_of(space.name)
        if purpose is Purpose.SERVICES:
            return Use.BLOCKED
        if purpose.use is not Use.ROOM:
            return purpose.use
        if space.use is not Use.ROOM:
            return space.use
        if space.shape.area < 60e6 and shapely.contains_xy(space.shape, *flights.T).any():
            return Use.STAIRS
        neighbours = len(tree.query(space.shape, "dwithin", THICKEST_WALL)) - 1
        is_way = neighbours >= (_LEAST_NEIGHBOURS if is_long(space.shape) else _HALL_NEIGHBOURS)
        return Use.CORRIDOR if is_way else Use.ROOM

    return [space._replace(use=use_of(space)) for space in spaces]


def reachable(spaces: list[Space], marked: Collection[int]) -> list[Space]:
    """Takes back the guesses that would leave a plan with pieces that nobody can walk to.

    In each plan, the corridor is what hangs together with a marked or else the largest piece.
    """
    spaces = list(spaces)
    for plan in touching(spaces, LARGEST_COLUMN_MM):
        own = [k for k in plan if spaces[k].use is Use.CORRIDOR]
        pieces = [
            {own[k] for k in group} for group in touching([spaces[k] for k in own], THICKEST_WALL)
        ]
        largest = max(
            pieces, key=lambda piece: sum(spaces[k].shape.area for k in piece), default=set()
        )
        kept = set().union(*(piece for piece in pieces if piece & set(marked))) or largest
        corridor = shapely.union_all([spaces[k].shape for k in kept])
        for k in plan - set(marked) - kept:
            if spaces[k].use is Use.CORRIDOR:
                spaces[k] = spaces[k]._replace(use=Use.ROOM)
            elif spaces[k].use is Use.STAIRS and corridor.distance(spaces[k].shape) > THICKEST_WALL:
                spaces[k] = spaces[k]._replace(use=Use.BLOCKED)
    return spaces


def touching(spaces: list[Space], gap: float) -> list[set[int]]:
    """The positions of the spaces, in groups that hang together over gaps up to that wide."""
    if not spaces:
        return []
    shapes = [space.shape for space in spaces]
    pairs = shapely.STRtree(shapes).query(shapes, "dwithin", gap)
    return list(nx.connected_components(nx.Graph(pairs.T.tolist())))


def is_long(shape: Polygon) -> bool:
    """Whether the space has the proportions of a corridor, however it bends."""
    half = shape.length / 2
    # These are the sides of the rectangle that has the same area and perimeter.
    width = (half - np.sqrt(max(half**2 - 4 * shape.area, 0))) / 2
    return bool(width <= _WIDEST_CORRIDOR_MM and half - width >= max(4.5 * width, 7000))
