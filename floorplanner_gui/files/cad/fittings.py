"""Columns and windows, fitted to a plan's outline."""

from collections.abc import Iterable, Sequence
from itertools import pairwise

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from ...geometry.polygons import bounds_of, walls_around
from ...model import Point, Rect
from .spaces import ends_of

LARGEST_COLUMN_MM = 1300
_LEAST_PROJECTION_MM = 60
_DEEPEST_REVEAL_MM = 750
_NARROWEST_WINDOW_MM = 300
_FRAME_GAP_MM = 30


def is_column_sized(shape: BaseGeometry) -> bool:
    box = bounds_of(shape)
    return max(box.width, box.height) <= LARGEST_COLUMN_MM


def columns_on(floor: BaseGeometry, shapes: Iterable[BaseGeometry]) -> tuple[Rect, ...]:
    """The rectangle around what stands on the floor of each shape. Of two in one place, one."""
    found: list[Rect] = []
    for shape in shapes:
        part = shapely.box(*bounds_of(shape)).intersection(floor) if shape.area else shape
        if part.area:
            rect = bounds_of(part)
            stands_out = min(rect.width, rect.height) >= _LEAST_PROJECTION_MM
            # Where a partition meets a corner of the facade, the wall is thick but hardly indoors.
            if (
                stands_out
                and part.area > 0.6 * part.envelope.area
                and not any(map(rect.overlap, found))
            ):
                found.append(rect)
    return tuple(sorted(found))


def windows_on(inside: BaseGeometry, shapes: Sequence[BaseGeometry]) -> tuple[Rect, ...]:
    """The stretches of facade along which the shapes have lines, within a wall's thickness.

    Panes that only meet stay apart, since a wall may end on the mullion between them.
    """
    ends = ends_of(shapes)
    low, high = ends.min(axis=1), ends.max(axis=1)
    middles = shapely.points(ends.mean(axis=1))
    to_facade, found = shapely.distance(inside.boundary, middles), []
    for wall in (Rect(*row) for row in walls_around(inside).tolist()):
        along = int(wall.width == 0)
        run, drift = (high - low)[:, along], (high - low)[:, 1 - along]
        near = np.abs(ends[:, :, 1 - along] - wall[1 - along]).max(axis=1) <= _DEEPEST_REVEAL_MM
        # The reveals of a window near a corner run along the other wall, but are farther from it.
        near &= shapely.dwithin(shapely.LineString([wall[:2], wall[2:]]), middles, to_facade + 1)
        spans = np.column_stack([low[:, along], high[:, along]])[near & (drift <= run / 10)]
        joined: list[list[int]] = []
        for start, end in sorted(spans.clip(*wall.span(along)).round().astype(int).tolist()):
            if joined and start < joined[-1][1] - _FRAME_GAP_MM:
                joined[-1][1] = max(joined[-1][1], end)
            else:
                joined.append([start, end])
        found += [wall.with_span(along, a, b) for a, b in joined if b - a >= _NARROWEST_WINDOW_MM]
    return tuple(sorted(found))


def parted_at(windows: Iterable[Rect], corners: Iterable[Point]) -> tuple[Rect, ...]:
    """A band of glass has a mullion wherever a partition meets it, though none may be drawn."""
    points, found = set(corners), []
    for window in windows:
        along = int(window.width == 0)
        levels = {*window.span(along), *(point[along] for point in points if window.covers(point))}
        found += [window.with_span(along, a, b) for a, b in pairwise(sorted(levels))]
    return tuple(found)
