"""The one panel beside the canvas."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import partial

from PySide6.QtWidgets import QStackedWidget, QWidget

from ...model import Project
from ..actions import Action
from ..widgets import column, heading, icon_button, row
from ..workspace import Workspace
from .rail import Rail, RailButton


@dataclass(frozen=True)
class Panel:
    id: str
    title: str
    icon: str
    tooltip: str
    make: Callable[[Workspace], QWidget]
    """Called when the panel is first shown."""
    badge: Callable[[Project], int] | None = None
    """Counts what needs the user's attention."""


class SidePanels(QWidget):
    def __init__(self, workspace: Workspace, panels: Iterable[Panel]) -> None:
        super().__init__()
        self._workspace = workspace
        self.panels = {panel.id: panel for panel in panels}
        self._made: dict[str, QWidget] = {}
        self._title, self._stack = heading(""), QStackedWidget()
        close = icon_button("close", "Close panel", "Give the plan more room", self.close_panel)
        layout = column(row(self._title, None, close), self._stack)
        layout.setContentsMargins(10, 6, 10, 8)
        self.setLayout(layout)
        self.setMinimumWidth(300)
        self.buttons = {
            panel.id: RailButton(
                panel.title, panel.icon, panel.tooltip, partial(self.toggle, panel.id)
            )
            for panel in self.panels.values()
        }
        self.rail = Rail(self.buttons.values())
        workspace.panel_requested.connect(self.open_panel)
        workspace.document.changed.connect(self._count)

    def widget(self, panel_id: str) -> QWidget:
        if panel_id not in self._made:
            self._made[panel_id] = self.panels[panel_id].make(self._workspace)
            self._stack.addWidget(self._made[panel_id])
        return self._made[panel_id]

    def open_panel(self, panel_id: str) -> None:
        if panel_id != self._workspace.panel:
            self._give_keys_to_the_plan()
        self._stack.setCurrentWidget(self.widget(panel_id))
        self._title.setText(self.panels[panel_id].title)
        self._mark(panel_id)

    def close_panel(self) -> None:
        self._give_keys_to_the_plan()
        self._mark(None)

    def toggle(self, panel_id: str) -> None:
        if self._workspace.panel == panel_id:
            self.close_panel()
        else:
            self.open_panel(panel_id)

    def action_rows(self) -> list[Action]:
        return [self._action_row(p, k) for k, p in enumerate(self.panels.values(), 1)]

    def _action_row(self, panel: Panel, number: int) -> Action:
        return Action(
            f"panel.{panel.id}",
            panel.title,
            "View/Panels",
            panel.tooltip,
            lambda _: self.open_panel(panel.id),
            f"Ctrl+{number}" if number < 10 else None,
            panel.icon,
        )

    def _give_keys_to_the_plan(self) -> None:
        """Qt would hand the focus to the next panel's first field, where a key changes a value."""
        if (focus := self.window().focusWidget()) and self.isAncestorOf(focus):
            self._workspace.canvas.setFocus()

    def _mark(self, panel_id: str | None) -> None:
        self._workspace.panel = panel_id
        self.setVisible(panel_id is not None)
        for key, button in self.buttons.items():
            button.setChecked(key == panel_id)

    def _count(self) -> None:
        for panel in self.panels.values():
            if panel.badge:
                self.buttons[panel.id].show_count(panel.badge(self._workspace.document.project))
