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
_SOLVE_WIDTH = 104
_Style = Qt.ToolButtonStyle
_SHARED_BUTTON_STYLE = """
QToolButton { padding-right: 13px; }
QToolButton::menu-button { border: none; width: 13px; }
"""


class TopBar(QFrame):
    def __init__(self, document: Document, menus: Menus, solver: Solver) -> None:
        super().__init__()
        self.setObjectName("topbar")
        self._menus, self._solver = menus, solver
        self.tools = QToolBar("Tools")
        self.tools.setIconSize(QSize(20, 20))
        self.tools.setToolButtonStyle(_Style.ToolButtonTextUnderIcon)
        menus.fill_toolbar(self.tools, _FAMILIES)
        for ids in SHARED_BUTTONS:
            self._share_button([menus.actions[action_id] for action_id in ids])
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

    def _share_button(self, actions: list[QAction]) -> None:
        """The button shows whichever of its tools was last in hand, by its menu or by a key."""
        button = self.tools.widgetForAction(actions[0])
        assert isinstance(button, QToolButton)
        menu = QMenu(button)
        menu.setToolTipsVisible(True)
        menu.addActions(actions)
        button.setMenu(menu)
        button.setPopupMode(QToolButton.ToolButtonPopupMode.MenuButtonPopup)
        button.setStyleSheet(_SHARED_BUTTON_STYLE)

        def show(action: QAction, checked: bool) -> None:
            if checked:
                button.setDefaultAction(action)
                button.setAccessibleName(action.iconText())

        for action in actions:
            action.toggled.connect(partial(show, action))
        for action in actions[1:]:
            self.tools.removeAction(action)

    def resizeEvent(self, event: QResizeEvent) -> None:
        """In a narrow window the labels give way, so that every tool stays in view."""
        self._labelled_width = max(self._labelled_width, self.tools.sizeHint().width())
        fits = (
            self.width() >= self._labelled_width + self.chart.sizeHint().width() + _SOLVE_WIDTH + 40
        )
        self.tools.setToolButtonStyle(
            _Style.ToolButtonTextUnderIcon if fits else _Style.ToolButtonIconOnly
        )

    def _refresh(self) -> None:
        command = self._menus.rows[self._command]
        text = command.text.replace("&", "")
        describe(self.solve_button, text, "").setText(text)
        self.solve_button.setToolTip(self._menus.actions[command.id].toolTip())
        self.solve_button.setIcon(icon(command.icon, QPalette.ColorRole.HighlightedText))
