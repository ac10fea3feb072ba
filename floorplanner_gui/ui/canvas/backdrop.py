"""What lies under a floor for tracing, as the canvas sees it."""

from collections.abc import Callable
from typing import NamedTuple

from PySide6.QtGui import QPainter

from ...drawing.theme import Theme
from ...edit.building.snapping import as_lines
from ...geometry.polygons import Ints
from ...model import Plan, Rect


class Traced(NamedTuple):
    content: object
    """Equal for as long as `paint` would give the same picture."""
    extent: Rect | None
    paint: Callable[[QPainter], None]
    """Is given a painter in plan millimetres."""


class Backdrop:
    """This one shows nothing."""

    def picture(self, plan: Plan, theme: Theme) -> Traced | None:
        return None

    def lines(self, plan: Plan) -> Ints:
        """To snap to: one row (x0, y0, x1, y1) for each line along an axis, or point."""
        return as_lines([])
