"""The floor within the centre line of a storey's outer walls. Lengths are in millimetres."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from ...geometry.polygons import parts_of, polygons_only
from ...model import MM2_PER_M2, InputError, Units
from ..cad.morphology import closed, grown, opened, shrunk
from ..cad.orthogonal import smoothed, squared_areas, stepped
from ..cad.rays import points_along
from ..cad.regions import skew_walls
from ..cad.spaces import ends_of
from .centre_lines import SAME_LINE, THICKEST_WALL

_WIDEST_GAP = 1300
"""Spaces that are further apart than this, with nothing between them, are two buildings."""
_STEP = 900


class Envelope(NamedTuple):
    inside: BaseGeometry
    """Orthogonal and in one piece, with its courtyards as holes."""
    warnings: list[str]


def envelope_of(
    indoors: Sequence[BaseGeometry],
    outdoors: Sequence[BaseGeometry],
    walls: Sequence[BaseGeometry],
    units: Units,
) -> Envelope:
    """The outer face of the walls gives the shape, since their inner face has piers and casings."""
    warnings, open_air = [], shapely.union_all(outdoors)
    used = shapely.union_all(indoors)
    buildings = parts_of(closed(used, _WIDEST_GAP).difference(open_air.difference(used)))
    if not buildings:
        raise InputError("Its spaces are too narrow for rooms.")
    core = max(buildings, key=lambda part: part.area)
    core = _with_courtyards_only(core, open_air)
    near = grown(core, THICKEST_WALL + SAME_LINE)
    rim = near.difference(shrunk(core, 1))
    around = shapely.union_all([wall for wall in walls if rim.intersects(wall)]).intersection(near)
    solid = shapely.set_precision(polygons_only(core.union(polygons_only(around))), 1)
    outer = opened(closed(solid, THICKEST_WALL), _WIDEST_GAP)
    whole: BaseGeometry = core
    if not outer.is_empty:
        points = shapely.points(points_along(ends_of([core]), 500)[0])
        thickness = float(np.median(shapely.distance(outer.boundary, points)))
        whole = core.union(shrunk(outer, max(round(thickness / 2), 1)))
    whole = _with_courtyards_only(max(parts_of(whole), key=lambda part: part.area), open_air)
    (true,) = squared_areas([whole])
    plain = smoothed(true, SAME_LINE / 2)
    pieces = parts_of(stepped(plain, _STEP))
    if not pieces:
        raise InputError("Its spaces are too narrow for rooms.")
    inside = max(pieces, key=lambda part: part.area)
    if skew_walls(plain) and (lost := (plain.area - inside.area) / MM2_PER_M2) >= 1:
        warnings.append(
            f"Skew or curved outer walls were stepped, which leaves out {units.area(lost)}."
        )
    return Envelope(inside, warnings)


def _with_courtyards_only(floor: shapely.Polygon, open_air: BaseGeometry) -> shapely.Polygon:
    holes = (shapely.Polygon(ring) for ring in floor.interiors)
    courts = [hole.exterior for hole in holes if hole.intersection(open_air).area > hole.area / 4]
    return shapely.Polygon(floor.exterior, courts)
