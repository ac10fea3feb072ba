"""Draws the outline, and afterwards adds wings to it or cuts pieces from it."""

from functools import partial
from typing import Literal

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QRadioButton, QWidget

from ....edit.building.sketching import add_shape, reshape_outline
from ....geometry.polygons import is_sound
from ....model import Project, Ring
from ...widgets import describe
from ..options import Options
from .sketch import SketchTool

Mode = Literal["add", "cut", "replace"]
_MODES: dict[Mode, tuple[str, str]] = {
    "add": ("Add a wing", "The next shape is added to the outline"),
    "cut": ("Cut away", "The next shape is taken out of the outline"),
    "replace": ("Replace", "The next shape becomes the outline"),
}


class OutlineTool(SketchTool):
    kind = noun = "outline"
    mode: Mode = "add"

    @property
    def hint(self) -> str:
        if self.busy:
            return super().hint
        if not is_sound(self.plan.outline):
            return "Drag a rectangle, or click the outline’s corners, or type a size like 40 x 14."
        next_step = "" if self.plan.corridors else " Or go on with a corridor (C, L or D)."
        return f"{_MODES[self.mode][1]}.{next_step}"

    def add(self, project: Project, corners: Ring) -> Project:
        if self.mode == "replace" or not is_sound(self.plan.outline):
            project = add_shape(project, self.document.floor, "outline", corners)
            self.mode = "add"
            return project
        return reshape_outline(project, self.document.floor, corners, self.mode)

    @property
    def options_key(self) -> object:
        return is_sound(self.plan.outline), self.mode == "replace"

    def options(self) -> QWidget | None:
        if not is_sound(self.plan.outline):
            return None
        options, buttons = Options(self.canvas), []
        for mode, (text, tooltip) in _MODES.items():
            button = describe(QRadioButton(text), text, tooltip)
            button.setFocusPolicy(Qt.FocusPolicy.TabFocus)
            button.setChecked(mode == self.mode)
            button.clicked.connect(partial(self._set_mode, mode))
            buttons.append(button)
        options.add_together(*buttons)
        return options

    def _set_mode(self, mode: Mode, _checked: bool = False) -> None:
        self.mode = mode
        self.canvas.refresh()
