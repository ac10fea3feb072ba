"""An enclosed piece of floor and what it is used for, whichever file it came from."""

from collections.abc import Iterable
from enum import Enum
from typing import NamedTuple

import numpy as np
import shapely
from shapely import Polygon
from shapely.geometry.base import BaseGeometry

from ...geometry.polygons import Floats


class Use(Enum):
    ROOM = "room"
    CORRIDOR = "corridor"
    STAIRS = "stairs"
    BLOCKED = "blocked"
    OUTSIDE = "outside"
    """A courtyard, a balcony or anything else that is enclosed but is no part of the floor."""


class Space(NamedTuple):
    shape: Polygon
    """Between the faces of its walls."""
    use: Use = Use.ROOM
    name: str = ""
    number: str = ""


def ends_of(shapes: Iterable[BaseGeometry]) -> Floats:
    """The two ends of each straight piece of some lines and areas. An area is left of its sides."""
    parts = shapely.get_parts(shapely.get_parts(np.array(list(shapes), object)))
    is_area = shapely.get_dimensions(parts) == 2
    rings = shapely.get_rings(shapely.orient_polygons(parts[is_area]))
    points, chain = shapely.get_coordinates([*rings, *parts[~is_area]], return_index=True)
    ends = np.stack([points[:-1], points[1:]], axis=1)[chain[:-1] == chain[1:]]
    drawn: Floats = ends[(ends[:, 0] != ends[:, 1]).any(axis=1)]
    return drawn


def lengths_of(ends: Floats) -> Floats:
    lengths: Floats = np.linalg.norm(ends[:, 1] - ends[:, 0], axis=1)
    return lengths


def as_lines(ends: Floats) -> np.typing.NDArray[np.object_]:
    return np.asarray(shapely.linestrings(ends), object)
