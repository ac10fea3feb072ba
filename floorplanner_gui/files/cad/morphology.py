"""Growing and shrinking areas by a square, in millimetres.

Shapely's buffer simplifies its input by a hundredth of the distance, which tilts walls that are a
millimetre out of line. Sweeping a square along each side keeps orthogonal areas exactly so.
"""

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from ...geometry.polygons import Floats, polygons_only
from .spaces import ends_of

_SQUARE = np.array([(-1, -1), (1, -1), (1, 1), (-1, 1)])


def swept(ends: Floats, reach: float) -> BaseGeometry:
    """All that a square covers while its middle runs along the lines. Its side is twice `reach`."""
    corners = (ends[:, :, None] + reach * _SQUARE).reshape(-1, 8, 2)
    return shapely.union_all(shapely.convex_hull(shapely.linestrings(corners)))


def grown(area: BaseGeometry, reach: float) -> BaseGeometry:
    return _tidy(area.union(swept(ends_of([area]), reach)))


def shrunk(area: BaseGeometry, reach: float) -> BaseGeometry:
    return _tidy(area.difference(swept(ends_of([area]), reach)))


def closed(area: BaseGeometry, gap: float) -> BaseGeometry:
    """The area, with all gaps and notches of up to that width filled."""
    reach = gap // 2 + 1
    return _tidy(area) if _is_box(area) else shrunk(grown(area, reach), reach)


def opened(area: BaseGeometry, width: float) -> BaseGeometry:
    """The parts of the area that are at least that wide."""
    reach = max(width // 2 - 1, 1)
    if _is_box(area) and is_wider(area, width):
        return _tidy(area)
    return grown(shrunk(area, reach), reach)


def is_wider(area: BaseGeometry, width: float) -> bool:
    """Whether the area is anywhere wider than that."""
    return not area.buffer(-width / 2, join_style="mitre").is_empty


def _is_box(area: BaseGeometry) -> bool:
    """Most rooms are, and need no sweep."""
    return bool(0 < area.area == area.envelope.area)


def _tidy(area: BaseGeometry) -> BaseGeometry:
    """Overlays leave points in the middle of straight sides, and each would cost a sweep."""
    return polygons_only(shapely.simplify(area, 0.01))
