"""Places the north arrow, and turns it."""

import math

from PySide6.QtCore import QPointF
from PySide6.QtGui import QPainter
from PySide6.QtWidgets import QWidget

from ....drawing.drafting import paint_north_arrow
from ....edit.building.annotations import bearing_of, place_north, turn_north
from ...canvas.tool import Pointer
from ..building.placing import PlacingTool
from ..building.shape_options import BEARING_TOOLTIP
from ..marks import paint_tag
from ..options import Options

USUAL_STEP = 5
"""In degrees, unless snapping is suspended."""


class NorthTool(PlacingTool):
    @property
    def hint(self) -> str:
        if self.is_dragging:
            return "Let go when the arrow points north. Alt: single degrees."
        return (
            "Click to place the north arrow, or drag from there towards north, or type its degrees."
        )

    def _bearing(self, pointer: Pointer) -> float:
        if not (self.pressed and self.is_dragging):
            return bearing_of(self.plan.north)
        (x0, y0), (x, y) = self.pressed.point, self.point_of(pointer)
        step = 1 if pointer.alt else USUAL_STEP
        return round(math.degrees(math.atan2(x - x0, y - y0)) / step) * step % 360

    def place(self, pointer: Pointer) -> None:
        project = place_north(
            self.document.project, self.floor, self.point_of(self.pressed or pointer)
        )
        if self.is_dragging:
            project = turn_north(project, self._bearing(pointer))
        self.apply("Place north arrow", project)

    def paint_aim(self, painter: QPainter, pointer: Pointer) -> None:
        theme, bearing = self.canvas.look.theme, self._bearing(pointer)
        spot = self.canvas.to_widget(self.floor, self.point_of(self.pressed or pointer))
        painter.setOpacity(1 if self.pressed else 0.5)
        paint_north_arrow(painter, spot, theme, -bearing)
        if self.is_dragging:
            paint_tag(
                painter, pointer.position + QPointF(30, 22), f"{bearing:g}°", theme, theme.accent
            )

    @property
    def options_key(self) -> object:
        return self.document.project.plan_of(self.document.floor).north

    def options(self) -> QWidget:
        def turn(bearing: float) -> None:
            with self.refusals_told():
                self.apply("Turn north arrow", turn_north(self.document.project, bearing))

        options, plan = Options(self.canvas), self.document.project.plan_of(self.document.floor)
        self.first_field = options.add_number(
            "Degrees", BEARING_TOOLTIP, bearing_of(plan.north), turn
        )
        return options
