"""What the tools that move and scale an underlay share."""

from typing import Any

import numpy as np
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QSpinBox

from ...edit.building.snapping import REACH
from ...edit.building.underlays import change_underlay
from ...geometry.polygons import Ints
from ...model import Point, Underlay
from ..canvas.tool import Pointer, Tool
from ..tools.options import Options
from ..widgets import describe
from .backdrop import underlays_of


class UnderlayTool(Tool):
    @property
    def underlay(self) -> Underlay | None:
        return self.document.project.plan_of(self.document.floor).underlay

    def activate(self) -> None:
        self.canvas.set_view(all_floors=False)
        self.document.changed.connect(self._follow)
        self.document.floor_changed.connect(self.finish)

    def deactivate(self) -> None:
        super().deactivate()
        self.document.changed.disconnect(self._follow)
        self.document.floor_changed.disconnect(self.finish)

    def finish(self) -> None:
        self.canvas.set_tool(self.canvas.default_tool)
        self.canvas.setFocus()

    def change(self, text: str, merge: object = None, **fields: Any) -> None:
        project = change_underlay(self.document.project, self.document.floor, **fields)
        self.document.apply(text, project, merge)

    def point_of_underlay(self, pointer: Pointer) -> Point:
        """The end of a DXF's line, if one is near the pointer."""
        plan = self.document.project.plan_of(self.document.floor)
        return self.nearest(self.canvas.backdrop.lines(plan).reshape(-1, 2), pointer)

    def nearest(self, points: Ints, pointer: Pointer) -> Point:
        if len(points) and not pointer.alt:
            distances = np.hypot(*(points - pointer.point).T)
            if distances.min() <= REACH * self.canvas.mm_per_pixel:
                x, y = points[distances.argmin()].tolist()
                return x, y
        return pointer.point

    def add_page_choice(self, options: Options) -> None:
        source = underlays_of(self.canvas).source(self.underlay)
        if self.underlay and source and source.pages > 1:
            page = describe(QSpinBox(), "Page", "The page of the PDF that is shown")
            page.setRange(1, source.pages)
            page.setSuffix(f" of {source.pages}")
            page.setValue(self.underlay.page + 1)
            page.setKeyboardTracking(False)
            page.setFocusPolicy(Qt.FocusPolicy.ClickFocus)
            page.valueChanged.connect(lambda n: self.change("Turn the page", page, page=n - 1))
            options.add(page, "Page")

    def _follow(self) -> None:
        if self.underlay is None:
            self.finish()
