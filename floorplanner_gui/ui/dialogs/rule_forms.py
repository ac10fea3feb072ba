"""The dialogs in which the planner's own rules are made."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from typing import Any

from PySide6.QtCore import Qt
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


class FloorChoice(QListWidget):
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


def ask_floors(parent: QWidget, project: Project, ticked: Collection[str]) -> list[str] | None:
    floors = FloorChoice(project, ticked)
    accepted = Form(parent, "Limit to floors", _NONE_MEANS_ANY, floors).run()
    return floors.floors() if accepted else None


def ask_group_limit(parent: QWidget, document: Document, group: str | None = None) -> None:
    project = document.project
    groups = _group_choice("Group", project, group or document.highlighted_group)
    floors = FloorChoice(project, project.group_named[groups.currentText()].floors)
    groups.currentTextChanged.connect(lambda name: floors.tick(project.group_named[name].floors))
    Form(parent, "Limit a group to floors", _NONE_MEANS_ANY, groups, floors).run(
        lambda: document.apply(
            "Limit to floors",
            rules.limit_group(document.project, groups.currentText(), floors.floors()),
        )
    )


def ask_room_limit(parent: QWidget, document: Document, rooms: Collection[int] = ()) -> None:
    """Of the given rooms, or of one to be chosen."""
    project = document.project
    first = min(rooms or document.selection or project.rooms)
    choice = [] if rooms else [_room_choice("Room", project, document.units, first)]
    floors = FloorChoice(project, project.rooms[first].floors)

    def commit() -> None:
        chosen = rooms or [choice[0].currentData()]
        limited = rules.limit_rooms(document.project, chosen, floors.floors())
        document.apply("Limit to floors", limited)

    Form(parent, "Limit a room to floors", _NONE_MEANS_ANY, *choice, floors).run(commit)


def ask_one_floor(parent: QWidget, document: Document) -> None:
    groups = _group_choice("Group", document.project, document.highlighted_group)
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
    weight.set_value(near.weight)

    def commit() -> None:
        project = document.project
        if old:
            project = rules.set_near(project, old.first, old.second, None)
        pair = first.currentText(), second.currentText()
        project = rules.set_near(project, *pair, parse_number(weight.text()))
        check_limits(project)
        document.apply("Keep near", project)

    text = "With a weight of 1, the walk between the two counts like the walk within a group."
    Form(parent, "Two groups near each other", text, first, second, weight).run(commit)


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
            yield title + which + (f", on {placed.floor}" if placed else ""), room_id


def _choice(name: str, tooltip: str, items: Iterable[tuple[str, Any]], current: Any) -> QComboBox:
    box = describe(QComboBox(), name, tooltip)
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    for text, value in items:
        box.addItem(text, value)
    box.setCurrentIndex(max(box.findData(current), 0))
    return box
