"""Drag the underlay into place, turn it and fade it."""

import numpy as np
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QSlider, QWidget

from ...edit.building.frames import moved, reshaped
from ...edit.building.underlays import change_underlay
from ...model import Point, Project
from ..canvas.tool import Pointer
from ..tools.options import Options
from ..widgets import describe, icon_button, text_button
from .backdrop import underlays_of
from .source import extent_of
from .tool import UnderlayTool


class MoveUnderlayTool(UnderlayTool):
    _grip: tuple[Pointer, Point] | None = None
    """The press, and the point of the underlay that it took hold of."""

    @property
    def hint(self) -> str:
        return "Drag the underlay. It snaps to the plan’s corners; Alt switches that off. Esc ends."

    @property
    def cursor(self) -> Qt.CursorShape:
        return Qt.CursorShape.SizeAllCursor

    @property
    def busy(self) -> bool:
        return self._grip is not None

    def abort(self) -> None:
        self._grip = None
        self.document.preview(None)

    def press(self, pointer: Pointer) -> None:
        self._grip = pointer, self.point_of_underlay(pointer)

    def move(self, pointer: Pointer) -> None:
        if self._grip:
            self.document.preview(self._dragged(pointer))

    def release(self, pointer: Pointer) -> None:
        if self._grip:
            project, self._grip = self._dragged(pointer), None
            self.document.apply("Move the underlay", project)

    def options(self) -> QWidget:
        options = Options(self.canvas)
        slider = describe(QSlider(Qt.Orientation.Horizontal), "Strength", "Fade the underlay")
        slider.setRange(5, 100)
        slider.setFixedWidth(110)

        def show_opacity() -> None:
            slider.blockSignals(True)
            slider.setValue(round(100 * (self.underlay.opacity if self.underlay else 0)))
            slider.blockSignals(False)

        show_opacity()
        slider.valueChanged.connect(
            lambda n: self.change("Fade the underlay", slider, opacity=n / 100)
        )
        link = self.document.changed.connect(show_opacity)
        slider.destroyed.connect(lambda: QWidget.disconnect(link))
        options.add(slider, "Strength")
        self.add_page_choice(options)
        options.add(icon_button("rotate-left", "Turn", "Turn the underlay by 90°", self._turn))
        options.add(text_button("Done", "Leave the underlay as it is", self.finish))
        return options

    def _dragged(self, pointer: Pointer) -> Project:
        project, floor = self.document.project, self.document.floor
        if not (self._grip and self.underlay and pointer.has_left(self._grip[0])):
            return project
        plans = project.plan_of(floor), *project.plans
        corners = [p for plan in plans for ring in (plan.outline, *plan.corridors) for p in ring]
        (x, y), (x0, y0) = self.nearest(np.array(corners, np.int64), pointer), self._grip[1]
        return change_underlay(project, floor, frame=moved(self.underlay.frame, (x - x0, y - y0)))

    def _turn(self) -> None:
        if self.underlay and (source := underlays_of(self.canvas).source(self.underlay)):
            centre = extent_of(source, self.underlay.frame).centre
            self.change(
                "Turn the underlay", frame=reshaped(self.underlay.frame, centre, degrees=90)
            )
