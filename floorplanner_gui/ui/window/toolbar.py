"""The toolbar, which ends in the one button that solves and stops."""

from functools import partial

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QAction, QPalette, QResizeEvent
from PySide6.QtWidgets import QFrame, QMenu, QPushButton, QToolBar, QToolButton

from ..document import Document
from ..menus.bar import Menus
from ..menus.draw import SHARED_BUTTONS
from ..panels.score_chart import MiniChart
from ..solving.solver import Solver
from ..theme import icon
from ..widgets import describe, row

_FAMILIES = "file", "edit", "tool", "view", "arrange", "export"
_SHORT_LABELS = {"arrange.draw_room": "New", "arrange.passage": "Passage", "arrange.split": "Split"}
"""The labels of the tools that appear only on a shared button."""
_SOLVE_WIDTH = 104
_LEAST_CHART_WIDTH = 200
"""The chart needs so many pixels for its two captions."""
_GAPS = 40
"""The margins and the spaces between the parts of the bar, in pixels."""
_Style = Qt.ToolButtonStyle
_SHARED_BUTTON_STYLE = """
QToolButton { padding-right: 13px; }
QToolButton::menu-button { border: none; width: 13px; }
"""


class SharedButton:
    """One button for several tools. It shows whichever was last in hand, and has a menu of all."""

    def __init__(self, toolbar: QToolBar, actions: list[QAction]) -> None:
        button = toolbar.widgetForAction(actions[0])
        assert isinstance(button, QToolButton)
        self._button, self._actions = button, actions
        menu = QMenu(button)
        menu.setToolTipsVisible(True)
        menu.addActions(actions)
        # The menu takes the event that tells the button that the pointer has left.
        menu.aboutToHide.connect(
            lambda: button.setAttribute(Qt.WidgetAttribute.WA_UnderMouse, False)
        )
        button.setMenu(menu)
        button.setPopupMode(QToolButton.ToolButtonPopupMode.MenuButtonPopup)
        button.setStyleSheet(_SHARED_BUTTON_STYLE)
        for action in actions:
            action.toggled.connect(partial(self._show, action))
        for action in actions[1:]:
            toolbar.removeAction(action)

    def hold_width(self) -> None:
        """It is as wide as its longest label needs, so that the other buttons never jump."""
        button, shown, widths = self._button, self._button.defaultAction(), []
        for action in (*self._actions, shown):
            button.setDefaultAction(action)
            widths.append(button.sizeHint().width())
        button.setFixedWidth(max(widths))

    def _show(self, action: QAction, checked: bool) -> None:
        first = self._actions[0]
        if not checked:
            # Selecting rooms is needed all the time, so that button goes back to it.
            if first.objectName() != "tool.rooms" or action is not self._button.defaultAction():
                return
            action = first
        self._button.setDefaultAction(action)
        self._button.setAccessibleName(action.iconText())


class TopBar(QFrame):
    def __init__(self, document: Document, menus: Menus, solver: Solver) -> None:
        super().__init__()
        self.setObjectName("topbar")
        self._menus, self._solver = menus, solver
        self.tools = QToolBar("Tools")
        self.tools.setIconSize(QSize(20, 20))
        self.tools.setToolButtonStyle(_Style.ToolButtonTextUnderIcon)
        menus.fill_toolbar(self.tools, _FAMILIES)
        for action_id, label in _SHORT_LABELS.items():
            menus.actions[action_id].setIconText(label)
        self._shared = [
            SharedButton(self.tools, [menus.actions[action_id] for action_id in ids])
            for ids in SHARED_BUTTONS
        ]
        self._labelled_width = 0
        self.solve_button = QPushButton()
        self.solve_button.setProperty("primary", True)
        self.solve_button.setFixedWidth(_SOLVE_WIDTH)
        self.solve_button.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.solve_button.clicked.connect(lambda: menus.actions[self._command].trigger())
        self.chart = MiniChart(document, solver)
        self.chart.clicked.connect(lambda: menus.actions["solve.options"].trigger())
        self.setMinimumHeight(self.chart.sizeHint().height() + 6)
        layout = row(self.tools, self.chart, self.solve_button, spacing=10)
        layout.setContentsMargins(4, 0, 10, 1)
        self.setLayout(layout)
        solver.state_changed.connect(self._refresh)
        self._refresh()

    @property
    def _command(self) -> str:
        return "solve.stop" if self._solver.running else "solve.run"

    def resizeEvent(self, event: QResizeEvent) -> None:
        """In a narrow window the chart gives way, then the labels, so that no tool is hidden."""
        if not self._labelled_width:
            self._set_style(_Style.ToolButtonTextUnderIcon)
            self._labelled_width = self.tools.sizeHint().width()
        spare = self.width() - self._labelled_width - _SOLVE_WIDTH - _GAPS
        fits = spare >= _LEAST_CHART_WIDTH
        self.chart.setMaximumWidth(max(spare, _LEAST_CHART_WIDTH))
        style = _Style.ToolButtonTextUnderIcon if fits else _Style.ToolButtonIconOnly
        if style != self.tools.toolButtonStyle():
            self._set_style(style)

    def _set_style(self, style: Qt.ToolButtonStyle) -> None:
        self.tools.setToolButtonStyle(style)
        for button in self._shared:
            button.hold_width()
        # Otherwise the toolbar's size hint still counts the buttons' former widths.
        if layout := self.tools.layout():
            layout.invalidate()

    def _refresh(self) -> None:
        command = self._menus.rows[self._command]
        text = command.text.replace("&", "")
        describe(self.solve_button, text, "").setText(text)
        self.solve_button.setToolTip(self._menus.actions[command.id].toolTip())
        self.solve_button.setIcon(icon(command.icon, QPalette.ColorRole.HighlightedText))
