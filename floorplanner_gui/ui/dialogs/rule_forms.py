"""The dialogs in which the planner's own rules are made."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtGui import QMouseEvent
from PySide6.QtWidgets import QComboBox, QListWidget, QListWidgetItem, QWidget

from ...edit.programme import rules
from ...files.limits import check_limits
from ...model import Near, Project, Units
from ...model.typed import parse_number
from ..document import Document
from ..fields import NumberField
from ..widgets import describe
from .form import Form

_MOST_ROWS = 10
_NONE_MEANS_ANY = "With no floor ticked, any floor will do."
_LIMITS_DIFFER = (
    "These rows have different limits, which are shown together. "
    "They keep them, unless you change a tick."
)


class FloorChoice(QListWidget):
    """A click anywhere in a floor's row ticks it."""

    def __init__(self, project: Project, ticked: Collection[str]) -> None:
        super().__init__()
        describe(self, "Floors", "Tick the floors that are allowed")
        self.setSpacing(3)
        for floor in reversed(project.floors):
            QListWidgetItem(floor.name, self)
        self.tick(ticked)
        rows = min(self.count(), _MOST_ROWS)
        self.setFixedHeight(rows * (self.sizeHintForRow(0) + 2 * self.spacing()) + 8)

    def tick(self, floors: Collection[str]) -> None:
        for item in map(self.item, range(self.count())):
            wanted = item.text() in floors
            item.setCheckState(Qt.CheckState.Checked if wanted else Qt.CheckState.Unchecked)

    def floors(self) -> list[str]:
        items = map(self.item, range(self.count()))
        return [item.text() for item in items if item.checkState() == Qt.CheckState.Checked]

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        before = self.floors()
        super().mouseReleaseEvent(event)
        item = self.itemAt(event.position().toPoint())
        if item and event.button() == Qt.MouseButton.LeftButton and self.floors() == before:
            self.tick({*before} ^ {item.text()})


def ask_floors(
    parent: QWidget, project: Project, limits: Collection[tuple[str, ...]]
) -> list[str] | None:
    """Ask for one limit in place of the present `limits`. None means that they all stay.

    Limits that differ are shown together, and are replaced only if a tick is changed.
    """
    present = {floor for limit in limits for floor in limit}
    floors, touched = FloorChoice(project, present), list[object]()
    floors.itemChanged.connect(touched.append)
    text = _LIMITS_DIFFER if len(set(limits)) > 1 else _NONE_MEANS_ANY
    accepted = Form(parent, "Limit to floors", text, floors).run()
    return floors.floors() if accepted and touched else None


def ask_group_limit(parent: QWidget, document: Document, group: str | None = None) -> None:
    project = document.project
    groups = _group_choice("Group", project, group or _group_in_mind(document))
    floors = FloorChoice(project, project.group_named[groups.currentText()].floors)
    groups.currentTextChanged.connect(lambda name: floors.tick(project.group_named[name].floors))
    Form(parent, "Limit a group to floors", _NONE_MEANS_ANY, groups, floors).run(
        lambda: document.apply(
            "Limit to floors",
            rules.limit_group(document.project, groups.currentText(), floors.floors()),
        )
    )


def ask_room_limit(parent: QWidget, document: Document, rooms: Collection[int] = ()) -> None:
    """Ask for the limit of the given rooms, which share one, or of a room to be chosen."""
    project = document.project
    limited = [room.id for room in project.rooms.values() if room.floors]
    first = min(rooms or document.selection or limited or project.rooms)
    choice = [] if rooms else [_room_choice("Room", project, document.units, first)]
    floors = FloorChoice(project, project.rooms[first].floors)
    for box in choice:
        box.currentIndexChanged.connect(
            lambda _: floors.tick(project.rooms[choice[0].currentData()].floors)
        )

    def commit() -> None:
        chosen = rooms or [choice[0].currentData()]
        limited = rules.limit_rooms(document.project, chosen, floors.floors())
        document.apply("Limit to floors", limited)

    Form(parent, "Limit a room to floors", _NONE_MEANS_ANY, *choice, floors).run(commit)


def ask_one_floor(parent: QWidget, document: Document) -> None:
    groups = _group_choice("Group", document.project, _group_in_mind(document))
    text = "All rooms of the group go on one floor, whichever that is."
    Form(parent, "Keep a group on one floor", text, groups).run(
        lambda: document.apply(
            "Keep on one floor", rules.keep_on_one_floor(document.project, groups.currentText())
        )
    )


def ask_side_by_side(parent: QWidget, document: Document) -> None:
    project = document.project
    likely = list(dict.fromkeys([*sorted(document.selection), *project.rooms]))
    first = _room_choice("Room", project, document.units, likely[0])
    second = _room_choice("Beside", project, document.units, likely[1])

    def commit() -> None:
        pair = first.currentData(), second.currentData()
        document.apply("Keep side by side", rules.set_side_by_side(document.project, *pair))

    Form(parent, "Two rooms side by side", "The rooms share a wall.", first, second).run(commit)


def ask_near(parent: QWidget, document: Document, old: Near | None = None) -> None:
    project = document.project
    near = old or Near(project.groups[0].name, project.groups[1].name)
    first = _group_choice("Group", project, near.first)
    second = _group_choice("Near", project, near.second)
    weight = NumberField("Weight", "How much their distance counts")
    weights = {frozenset(rule[:2]): rule.weight for rule in project.rules.near}

    def show_weight() -> None:
        """A pair that has a rule shows its weight, so that OK leaves it as it is."""
        pair = frozenset((first.currentText(), second.currentText()))
        if pair in weights or not weight.text():
            weight.set_value(weights.get(pair, near.weight))

    show_weight()
    for box in (first, second):
        box.currentIndexChanged.connect(show_weight)

    def commit() -> None:
        project = document.project
        pair = first.currentText(), second.currentText()
        if old and {*pair} != {*old[:2]}:
            project = rules.set_near(project, old.first, old.second, None)
        project = rules.set_near(project, *pair, parse_number(weight.text()))
        check_limits(project)
        document.apply("Keep near", project)

    text = "With a weight of 1, the walk between the two counts like the walk within a group."
    Form(parent, "Two groups near each other", text, first, second, weight).run(commit)


def _group_in_mind(document: Document) -> str | None:
    """The highlighted group, or else that of a selected room."""
    groups = (document.project.rooms[room].group for room in sorted(document.selection))
    return document.highlighted_group or next(groups, None)


def _group_choice(name: str, project: Project, current: str | None) -> QComboBox:
    return _choice(name, "Choose a group", ((g, g) for g in project.group_named), current)


def _room_choice(name: str, project: Project, units: Units, current: int) -> QComboBox:
    items = _room_titles(project, units)
    return _choice(name, "Choose a room. Rooms selected on the plan come first", items, current)


def _room_titles(project: Project, units: Units) -> Iterator[tuple[str, int]]:
    """Rooms that are alike are told apart by their order and their floor."""
    alike = defaultdict(list)
    for room in project.rooms.values():
        alike[f"{room.label}, {units.compact_area(room.area)}"].append(room.id)
    for title, rooms in alike.items():
        for position, room_id in enumerate(rooms, 1):
            which = f" ({position} of {len(rooms)})" if len(rooms) > 1 else ""
            placed = project.layout.by_room.get(room_id)
            where = f", on {placed.floor}" if placed else ""
            yield title + which + where, room_id


def _choice(name: str, tooltip: str, items: Iterable[tuple[str, Any]], current: Any) -> QComboBox:
    box = describe(QComboBox(), name, tooltip)
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    for text, value in items:
        box.addItem(text, value)
    box.setCurrentIndex(max(box.findData(current), 0))
    return box
