"""What an underlay's file holds, ready to be painted."""

from collections.abc import Hashable
from typing import Protocol

import numpy as np
from PySide6.QtGui import QPainter, QTransform

from ...drawing.theme import Theme
from ...edit.building.frames import to_plan
from ...geometry.polygons import Floats
from ...model import Frame, Rect

_FARTHEST_MM = 1e9


class Source(Hashable, Protocol):
    bounds: Floats
    """The lower left and the upper right corner, in its own coordinates with y up."""
    ends: Floats
    """Of the lines to snap to."""
    pages: int

    def paint(self, painter: QPainter, theme: Theme) -> None:
        """The painter is in its own coordinates."""


def transform_of(frame: Frame) -> QTransform:
    """From a source's coordinates to the plan's."""
    transform = QTransform.fromScale(frame.mm_per_unit, frame.mm_per_unit).rotate(-frame.degrees)
    return transform.translate(-frame.origin[0], -frame.origin[1])


def extent_of(source: Source, frame: Frame) -> Rect:
    """In plan millimetres."""
    (x0, y0), (x1, y1) = source.bounds
    corners = to_plan(frame, [(x0, y0), (x1, y0), (x1, y1), (x0, y1)])
    corners = np.clip(corners, -_FARTHEST_MM, _FARTHEST_MM)
    return Rect.around(tuple((round(x), round(y)) for x, y in corners.tolist()))
