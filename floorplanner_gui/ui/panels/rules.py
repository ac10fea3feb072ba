"""The rules panel: what every room must keep to, and the planner's own rules."""

from functools import partial

from PySide6.QtWidgets import QCheckBox, QComboBox, QFormLayout, QFrame, QScrollArea, QWidget

from ...edit.programme.rules import change_rules
from ...model import OBJECTIVES, Rules
from ...review.advice import lacks_sound_rules
from ..document import Document
from ..fields import DistanceField, LengthField, NumberField
from ..widgets import column, describe, plain_label, row, text_button, try_edit
from ..workspace import Workspace
from .own_rules import OwnRules

_LEFT_EMPTY = {
    "min_width": "none",
    "max_aspect": "no limit",
    "passage_width": "no passages",
    "max_escape": "no limit",
}
SOUND_RULES_TIP = (
    "Take up the least width, the aspect limit and the passages of a new project. "
    "Rooms may then have any depth and shape"
)
_OFFER = "This project has no least width and no passages, so rooms may come out too narrow to use."


class RulesPanel(QScrollArea):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(widgetResizable=True)
        self._document = document = workspace.document
        self._shown: Rules | None = None
        self.fields = _fields(document)
        self.switches = _switches()
        self.objective = ObjectiveChoice(document)
        self.own = OwnRules(document)
        self.offer = _offer_of_sound_rules(workspace)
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
        layout = column(self.offer, form, self.own, spacing=14)
        layout.setStretch(2, 1)
        page.setLayout(layout)
        self.setWidget(page)
        document.changed.connect(self._follow)
        self._follow()

    def _change(self, name: str, value: object) -> None:
        if name == "min_width" and value is None:
            value = 0
        if not try_edit(self._document, "Change rule", lambda p: change_rules(p, **{name: value})):
            self._show_values()

    def _follow(self) -> None:
        if self._document.project.rules != self._shown:
            self._show_values()

    def _show_values(self) -> None:
        self._shown = rules = self._document.project.rules
        for name, field in self.fields.items():
            value = getattr(rules, name)
            field.set_value(value or None if name in _LEFT_EMPTY else value)
        self.offer.setVisible(lacks_sound_rules(self._document.project))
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


def _offer_of_sound_rules(workspace: Workspace) -> QFrame:
    button = text_button(
        "Use sound rules", SOUND_RULES_TIP, partial(workspace.trigger, "rooms.sound_rules")
    )
    layout = column(plain_label(_OFFER, wrap=True), row(button, None))
    layout.setContentsMargins(10, 8, 10, 8)
    frame = QFrame()
    frame.setObjectName("offer")
    frame.setLayout(layout)
    return frame


def _fields(document: Document) -> dict[str, NumberField]:
    """The fields by the name of their rule. One with a placeholder may be left empty."""
    fields = {
        "min_width": LengthField(
            document,
            "Least room width",
            "No room is narrower than this. A small room may be half as wide as it is long",
        ),
        "max_aspect": NumberField(
            "Max. aspect ratio", "The greatest ratio of a room’s long side to its short one"
        ),
        "passage_width": LengthField(
            document, "Passage width", "The solver may add passages this wide, to reach deep floor"
        ),
        "max_escape": LengthField(
            document,
            "Longest way out",
            "From a room’s farthest corner, through its door, to the nearest stairs",
        ),
        "min_door": LengthField(
            document, "Min. wall on corridor", "The least length of wall for a room’s door"
        ),
        "min_window": LengthField(
            document, "Min. wall on facade", "The least length of wall for a room’s window"
        ),
        "partition": LengthField(
            document, "Partition thickness", "Rooms keep their area between partitions this thick"
        ),
        "floor_distance": DistanceField(
            document, "One floor counts as", "The walk that is as bad as climbing one floor"
        ),
        "floor_distance_power": NumberField(
            "Power of floors climbed",
            "With 1, two floors count twice as much as one; with 2, four times as much",
        ),
    }
    for name, text in _LEFT_EMPTY.items():
        fields[name].setPlaceholderText(text)
    return fields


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
