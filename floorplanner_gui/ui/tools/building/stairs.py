"""Draws stairs. Those of one name join the floors that have them."""

from PySide6.QtWidgets import QComboBox, QWidget

from ....edit.building.blocks import names_to_join
from ....edit.building.sketching import add_shape
from ....model import Project, Ring
from ...widgets import describe
from ..options import Options
from .sketch import SketchTool


class StairsTool(SketchTool):
    kind = noun = "stairs"
    opening = "Drag a rectangle that touches a corridor. Stairs of the same name join floors."
    _name = ""

    def add(self, project: Project, corners: Ring) -> Project:
        return add_shape(project, self.document.floor, "stairs", corners, self._name.strip())

    @property
    def options_key(self) -> object:
        return self.plan.name, self.plan.stairs

    def options(self) -> QWidget:
        self._set_name("")
        names = stairs_names(names_to_join(self.document.project, self.document.floor))
        names.currentTextChanged.connect(self._set_name)
        if field := names.lineEdit():
            field.setPlaceholderText("automatic")
            field.returnPressed.connect(self.canvas.setFocus)
        options = Options(self.canvas)
        options.add(names, "Name")
        return options

    def _set_name(self, name: str) -> None:
        self._name = name


def stairs_names(offered: list[str], current: str = "") -> QComboBox:
    names = QComboBox(editable=True, insertPolicy=QComboBox.InsertPolicy.NoInsert)
    names.addItems(offered)
    names.setCurrentIndex(-1)
    names.setEditText(current)
    names.setFixedWidth(124)
    return describe(names, "Name", "Stairs of the same name join the floors that have them")
