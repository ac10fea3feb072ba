"""The one panel beside the canvas, and the rail that chooses it."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import partial

from PySide6.QtCore import QRectF, QSize, Qt
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QFrame, QScrollArea, QSizePolicy, QStackedWidget, QToolButton, QWidget

from ...drawing.text import font
from ...model import Project
from ..actions import Action
from ..theme import current_theme, icon
from ..widgets import column, describe, heading, icon_button, row
from ..workspace import Workspace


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
            panel.id: _RailButton(panel, partial(self.toggle, panel.id))
            for panel in self.panels.values()
        }
        self.rail = _rail(self.buttons.values())
        workspace.panel_requested.connect(self.open_panel)
        workspace.document.changed.connect(self._count)

    def widget(self, panel_id: str) -> QWidget:
        if panel_id not in self._made:
            self._made[panel_id] = self.panels[panel_id].make(self._workspace)
            self._stack.addWidget(self._made[panel_id])
        return self._made[panel_id]

    def open_panel(self, panel_id: str) -> None:
        self._stack.setCurrentWidget(self.widget(panel_id))
        self._title.setText(self.panels[panel_id].title)
        self._mark(panel_id)

    def close_panel(self) -> None:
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

    def _mark(self, panel_id: str | None) -> None:
        self._workspace.panel = panel_id
        self.setVisible(panel_id is not None)
        for key, button in self.buttons.items():
            button.setChecked(key == panel_id)

    def _count(self) -> None:
        for panel in self.panels.values():
            if panel.badge:
                self.buttons[panel.id].show_count(panel.badge(self._workspace.document.project))


class _RailButton(QToolButton):
    def __init__(self, panel: Panel, toggle: Callable[[], None]) -> None:
        super().__init__()
        describe(self, panel.title, panel.tooltip)
        self.count = 0
        self.setText(panel.title)
        self.setIcon(icon(panel.icon))
        self.setIconSize(QSize(20, 20))
        self.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextUnderIcon)
        self.setCheckable(True)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
        self.clicked.connect(lambda: toggle())

    def show_count(self, count: int) -> None:
        self.count = count
        self.setAccessibleDescription(str(count or ""))
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if not self.count:
            return
        theme, text = current_theme(), str(self.count) if self.count < 100 else "99+"
        pill = QRectF(self.width() / 2 + 5, 1, 9 + 6 * len(text), 15)
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(theme.problem)
            painter.drawRoundedRect(pill, 7.5, 7.5)
            painter.setPen(theme.background)
            painter.setFont(font(10, bold=True))
            painter.drawText(pill, Qt.AlignmentFlag.AlignCenter, text)


def _rail(buttons: Iterable[QWidget]) -> QWidget:
    """It scrolls by the wheel in a very low window."""
    inner, layout = QFrame(), column(*buttons, None, spacing=2)
    layout.setContentsMargins(2, 4, 2, 0)
    inner.setLayout(layout)
    rail = QScrollArea(widgetResizable=True)
    rail.setObjectName("rail")
    rail.setWidget(inner)
    rail.setFixedWidth(inner.sizeHint().width() + 1)
    rail.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    rail.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    rail.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    return rail
