"""Shares out the walls between spaces, since a plan's rooms meet in the middle of partitions."""

from collections.abc import Sequence

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from ...geometry.polygons import polygons_only, rings_of
from ...model import Ring
from .orthogonal import area_within
from .rays import cast, outwards, points_along
from .spaces import ends_of

_THICKEST_WALL_MM = 700
_SPACING_MM = 250


def grown_into_walls(shapes: Sequence[BaseGeometry], fixed: BaseGeometry) -> list[BaseGeometry]:
    """Each orthogonal shape, up to `fixed` and halfway to the other shapes.

    A side moves as a whole, by the least that any point of it may, so that rooms gain no corners.
    Where a side cannot take its half, the side across the wall takes all of it.
    """
    for shares in (0.5, 0.5), (1, 0), (0, 1):
        shapes = _grown(shapes, fixed, *shares)
    return list(shapes)


def _grown(
    shapes: Sequence[BaseGeometry], fixed: BaseGeometry, ahead: float, back: float
) -> list[BaseGeometry]:
    """Sides that face east or north take the share `ahead` of a wall, and the others `back`."""
    rings = [rings_of(shape) for shape in shapes]
    edges = [np.stack([ring, np.roll(ring, -1, axis=0)], axis=1) for own in rings for ring in own]
    if not edges:
        return list(shapes)
    sides = np.concatenate(edges).astype(float)
    normals = outwards(sides)
    starts, side = points_along(sides, _SPACING_MM)
    targets = np.concatenate([sides, ends_of([fixed])])
    gaps, entered = cast(starts, normals[side], targets, _THICKEST_WALL_MM)
    gaps[shapely.intersects_xy(fixed, *starts.T)] = 0
    walls = np.where(entered >= 0, gaps, 0)
    taken = np.where(normals[side].sum(axis=1) > 0, np.ceil(ahead * walls), np.floor(back * walls))
    shifts = np.full(len(sides), np.inf)
    np.minimum.at(
        shifts, side, np.where((entered >= 0) & (entered < len(sides)), taken, gaps.round())
    )
    moves = normals * np.where(np.isfinite(shifts), shifts, 0)[:, None]
    by_ring = iter(np.split(moves, np.cumsum([len(edge) for edge in edges])))

    def moved(ring: Ring) -> Ring:
        own = next(by_ring)
        corners = (np.array(ring) + own + np.roll(own, 1, axis=0)).round().astype(int)
        return tuple((x, y) for x, y in corners.tolist())

    found = []
    for shape, own in zip(shapes, rings, strict=True):
        larger = [moved(ring) for ring in own]
        found.append(shape if larger == own else polygons_only(shape.union(area_within(larger))))
    return found
