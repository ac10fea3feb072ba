"""The rules panel: what every room must keep to, and the planner's own rules."""

from functools import partial

from PySide6.QtWidgets import QCheckBox, QComboBox, QFormLayout, QScrollArea, QWidget

from ...edit.programme.rules import change_rules
from ...model import OBJECTIVES, Rules
from ..document import Document
from ..fields import DistanceField, LengthField, NumberField
from ..widgets import column, describe, try_edit
from ..workspace import Workspace
from .own_rules import OwnRules


class RulesPanel(QScrollArea):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(widgetResizable=True)
        self._document = document = workspace.document
        self._shown: Rules | None = None
        self.fields = _fields(document)
        self.switches = _switches()
        self.objective = ObjectiveChoice(document)
        self.own = OwnRules(document)
        form = QFormLayout()
        form.setVerticalSpacing(5)
        form.addRow("Minimise", self.objective)
        for name, field in self.fields.items():
            form.addRow(field.accessibleName(), field)
            field.edited.connect(partial(self._change, name))
        for name, switch in self.switches.items():
            form.addRow(switch)
            switch.toggled.connect(partial(self._change, name))
        page = QWidget()
        layout = column(form, self.own, spacing=14)
        layout.setStretch(1, 1)
        page.setLayout(layout)
        self.setWidget(page)
        document.changed.connect(self._follow)
        self._follow()

    def _change(self, name: str, value: object) -> None:
        if not try_edit(self._document, "Change rule", lambda p: change_rules(p, **{name: value})):
            self._show_values()

    def _follow(self) -> None:
        if self._document.project.rules != self._shown:
            self._show_values()

    def _show_values(self) -> None:
        self._shown = rules = self._document.project.rules
        for name, field in self.fields.items():
            field.set_value(getattr(rules, name))
        for name, switch in self.switches.items():
            switch.blockSignals(True)
            switch.setChecked(getattr(rules, name))
            switch.blockSignals(False)


class ObjectiveChoice(QComboBox):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        tooltip = (
            "Walk is the mean way between the doors of a group.\n"
            "Proximity is the paper’s score: the distances between a group’s corners and edges."
        )
        describe(self, "Minimise", tooltip)
        self.addItems([objective.title() for objective in OBJECTIVES])
        self.activated.connect(self._choose)
        document.changed.connect(self._follow)
        self._follow()

    def _choose(self, index: int) -> None:
        changed = change_rules(self._document.project, objective=OBJECTIVES[index])
        self._document.apply("Change objective", changed)

    def _follow(self) -> None:
        self.setCurrentIndex(OBJECTIVES.index(self._document.project.rules.objective))


def _fields(document: Document) -> dict[str, NumberField]:
    """By the name of the rule."""
    aspect = NumberField(
        "Max. aspect ratio", "The greatest ratio of a room’s long side to its short one"
    )
    aspect.setPlaceholderText("no limit")
    return {
        "min_door": LengthField(
            document, "Min. wall on corridor", "The least length of wall for a room’s door"
        ),
        "min_window": LengthField(
            document, "Min. wall on facade", "The least length of wall for a room’s window"
        ),
        "partition": LengthField(
            document, "Partition thickness", "Rooms keep their area between partitions this thick"
        ),
        "max_aspect": aspect,
        "floor_distance": DistanceField(
            document, "One floor counts as", "The walk that is as bad as climbing one floor"
        ),
        "floor_distance_power": NumberField(
            "Power of floors climbed",
            "With 1, two floors count twice as much as one; with 2, four times as much",
        ),
    }


def _switches() -> dict[str, QCheckBox]:
    texts = {
        "grow_rooms": (
            "Rooms may grow",
            "A room may be larger than asked, to fill a corner or to reach a least width",
        ),
        "two_corners": (
            "A room may take two corners",
            "A room may span a short edge and both its corners",
        ),
    }
    return {name: describe(QCheckBox(text), text, tip) for name, (text, tip) in texts.items()}
