"""The plans that are kept in the project, with their scores."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QListWidget, QListWidgetItem

from ...edit.rooms import alternatives
from ...model import Project, Units
from ...model.numerals import counted
from ...review import Review
from ..messages import ask_text
from ..theme import icon
from ..tools.rooms import alternatives as asking
from ..tools.rooms.commands import attempt
from ..tools.rooms.wording import scores_text
from ..widgets import LivePanel, column, describe, icon_button, plain_label, row, text_button
from ..workspace import Workspace


class AlternativesPanel(LivePanel):
    def __init__(self, workspace: Workspace) -> None:
        document = workspace.document
        super().__init__(document, document.changed, document.units_changed)
        self._workspace = workspace
        self._names: list[str] = []
        self.keep = text_button(
            "Keep this plan…", "Keep it under a name (Ctrl+K)", partial(asking.keep, workspace)
        )
        self.find_three = text_button(
            "Find three",
            "Solve three times, each unlike the plans before it; this plan stays",
            partial(asking.find, workspace),
        )
        self.list = describe(QListWidget(), "Alternatives", "Select one or two to compare them")
        self.list.setSelectionMode(QListWidget.SelectionMode.ExtendedSelection)
        self.list.setSpacing(2)
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.list.itemSelectionChanged.connect(self._enable)
        self.list.itemActivated.connect(self._compare)
        self._note = plain_label(muted=True, wrap=True)
        self.compare = text_button("Compare", "Show two plans side by side", self._compare)
        self.use = text_button("Use", "Make it the plan in the editor; can be undone", self._use)
        self.rename = icon_button("rename-box", "Rename", "Rename the alternative", self._rename)
        self.delete = icon_button(
            "delete-outline", "Delete", "Delete what is selected", self._delete
        )
        buttons = row(self.compare, self.use, None, self.rename, self.delete)
        self.setLayout(column(row(self.keep, self.find_three), self._note, self.list, buttons))

    def refresh(self) -> None:
        project, units = self.document.project, self.document.units
        names = [alternative.name for alternative in project.alternatives]
        # One that is new, or has a new name, is the one that the user has in mind.
        chosen = [name for name in names if name not in self._names][-1:] or self._chosen()
        self.list.clear()
        self._names = names
        for name in names:
            kept = alternatives.restore(project, name)
            same = kept.layout.placements == project.layout.placements
            text = f"{name}\n{scores_text(kept, units)}\n{_difference(project, kept, same, units)}"
            item = QListWidgetItem(icon("bookmark-check" if same else "bookmark-outline"), text)
            self.list.addItem(item)
            item.setSelected(name in chosen)
        hint = "Keep a plan to come back to it, or let the solver find plans that differ."
        placed = bool(project.layout.placements)
        self._note.setText(f"Now: {scores_text(project, units)}" if names and placed else hint)
        self.keep.setEnabled(placed)
        self.find_three.setEnabled(bool(project.rooms))
        self._enable()

    def _chosen(self) -> list[str]:
        return [self._names[k] for k in sorted(map(self.list.row, self.list.selectedItems()))]

    def _enable(self) -> None:
        count = len(self.list.selectedItems())
        self.compare.setEnabled(count in (1, 2))
        self.use.setEnabled(count == 1)
        self.rename.setEnabled(count == 1)
        self.delete.setEnabled(count > 0)

    def _compare(self) -> None:
        if chosen := self._chosen():
            asking.compare(self._workspace, *[None, *chosen][-2:])

    def _use(self) -> None:
        asking.use(self.document, self._chosen()[0])

    def _rename(self) -> None:
        old = self._chosen()[0]
        if (new := ask_text(self, "Rename alternative", "Name of the plan:", old)) is not None:
            edit = partial(alternatives.rename, old=old, new=new)
            attempt(self.document, "Rename alternative", edit)

    def _delete(self) -> None:
        project = self.document.project
        for name in self._chosen():
            project = alternatives.delete(project, name)
        self.document.apply("Delete alternative", project)


def _difference(project: Project, kept: Project, same: bool, units: Units) -> str:
    moved = alternatives.moves_between(project, project.layout, kept.layout)
    facts = [f"{counted(len(moved), 'room')} elsewhere" if moved else "Same places as now"]
    facts = ["The plan in the editor"] if same else facts
    if unplaced := len(kept.rooms) - len(kept.layout.placements):
        facts.append(f"{unplaced} unplaced")
    if problems := Review(kept, units).problems:
        facts.append(counted(len(problems), "problem"))
    return " · ".join(facts)
