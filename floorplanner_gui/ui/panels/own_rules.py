"""The planner's own rules, as a list of sentences."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import NamedTuple

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QListWidget, QMenu, QPushButton, QSizePolicy, QWidget

from ...edit.programme import rules
from ...model import Project
from ...review import rule_conflicts
from ..dialogs import rule_forms as forms
from ..document import Document
from ..widgets import (
    EmptyHint,
    LivePanel,
    column,
    describe,
    heading,
    icon_button,
    plain_label,
    row,
    set_hint,
    set_tone,
)

_MOST_CONFLICTS = 3


class OwnRule(NamedTuple):
    text: str
    lift: Callable[[Project], Project]
    change: Callable[[QWidget, Document], None] | None = None


def own_rules(project: Project) -> Iterator[OwnRule]:
    for group in project.groups:
        if group.floors:
            yield OwnRule(
                f"{group.name}: only on {', '.join(group.floors)}",
                partial(rules.limit_group, group=group.name, floors=()),
                partial(forms.ask_group_limit, group=group.name),
            )
        if group.one_floor:
            lift = partial(rules.keep_on_one_floor, group=group.name, wanted=False)
            yield OwnRule(f"{group.name}: all on one floor", lift)
        for line in (line for line in group.lines if line.floors and line.ids):
            more = f" and {line.count - 1} like it" if line.count > 1 else ""
            yield OwnRule(
                f"{project.rooms[line.ids[0]].label}{more}: only on {', '.join(line.floors)}",
                partial(rules.limit_rooms, rooms=line.ids, floors=()),
                partial(forms.ask_room_limit, rooms=line.ids),
            )
    for first, second in project.rules.side_by_side:
        yield OwnRule(
            f"{project.rooms[first].label} beside {project.rooms[second].label}",
            partial(rules.set_side_by_side, first=first, second=second, wanted=False),
        )
    for near in project.rules.near:
        yield OwnRule(
            f"{near.first} near {near.second}, weight {near.weight:g}",
            partial(rules.set_near, first=near.first, second=near.second, weight=None),
            partial(forms.ask_near, old=near),
        )


class OwnRules(LivePanel):
    def __init__(self, document: Document) -> None:
        super().__init__(document, document.changed, document.units_changed)
        self._rules: list[OwnRule] = []
        self.list = describe(QListWidget(), "Your rules", "Double-click a rule to change it")
        EmptyHint(self.list, "Limit rooms to floors, or keep rooms and groups together.")
        set_hint(self.list, "Enter changes the selected rule, and Delete removes it.")
        self.list.setWordWrap(True)
        self.list.setSpacing(2)
        self.list.setMinimumHeight(70)
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.list.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Ignored)
        self.list.activated.connect(self._change)
        self.list.itemSelectionChanged.connect(self._enable_removal)
        delete = QAction(self.list, shortcutContext=Qt.ShortcutContext.WidgetShortcut)
        delete.setShortcut(QKeySequence.StandardKey.Delete)
        delete.triggered.connect(self._lift)
        self.list.addAction(delete)
        self.conflicts = plain_label(wrap=True)
        set_tone(self.conflicts, "error")
        self.add_button = describe(QPushButton("Add rule"), "Add rule", "Add a rule of your own")
        self.add_menu = QMenu(self)
        self.add_menu.aboutToShow.connect(self._fill_menu)
        self.add_button.setMenu(self.add_menu)
        self.remove_button = icon_button(
            "trash-can-outline", "Remove rule", "Remove the selected rule (Delete)", self._lift
        )
        top = row(heading("Your rules"), None, self.remove_button, self.add_button)
        layout = column(top, self.conflicts, self.list)
        layout.setStretch(2, 1)
        self.setLayout(layout)

    def refresh(self) -> None:
        before, self._rules = self._rules, list(own_rules(self.document.project))
        if (texts := [rule.text for rule in self._rules]) != [rule.text for rule in before]:
            self.list.clear()
            self.list.addItems(texts)
        conflicts = rule_conflicts(self.document.project, self.document.units)
        if len(conflicts) > _MOST_CONFLICTS:
            conflicts[_MOST_CONFLICTS:] = ["Problems lists the rest"]
        self.conflicts.setText("\n".join(f"{text}." for text in conflicts))
        self.conflicts.setVisible(bool(conflicts))
        self._enable_removal()

    def _fill_menu(self) -> None:
        groups, rooms = len(self.document.project.groups), len(self.document.project.rooms)
        self.add_menu.clear()
        for text, ask, possible in (
            ("Limit a group to floors…", forms.ask_group_limit, groups > 0),
            ("Limit a room to floors…", forms.ask_room_limit, rooms > 0),
            ("Keep a group on one floor…", forms.ask_one_floor, groups > 0),
            ("Two rooms side by side…", forms.ask_side_by_side, rooms > 1),
            ("Two groups near each other…", forms.ask_near, groups > 1),
        ):
            action = self.add_menu.addAction(text, partial(self._ask, ask))
            action.setEnabled(possible)

    def _ask(self, ask: Callable[[QWidget, Document], None]) -> None:
        ask(self, self.document)

    def _enable_removal(self) -> None:
        self.remove_button.setEnabled(bool(self.list.selectedItems()))

    def _change(self) -> None:
        if change := self._rules[self.list.currentRow()].change:
            self._ask(change)

    def _lift(self) -> None:
        if self.list.selectedItems():
            rule = self._rules[self.list.currentRow()]
            self.document.apply("Remove rule", rule.lift(self.document.project))
