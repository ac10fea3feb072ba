"""How the parts of the editor are laid out around the canvas."""

from PySide6.QtCore import QByteArray
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QSplitter, QWidget

from ..menus.bar import Menus
from ..panels.floors import FloorsPanel
from ..settings import recall, remember, settings
from ..solving.solver import Solver
from ..widgets import column, row
from ..workspace import Workspace
from . import features
from .finder import Finder
from .guide import Guide
from .side_panels import SidePanels
from .toast import Toast
from .toolbar import TopBar

_FLOORS_WIDTH, _PANEL_WIDTH, _LEAST_PLAN_WIDTH = 140, 400, 360


class EditorPage(QWidget):
    def __init__(
        self, workspace: Workspace, menus: Menus, solver: Solver, side: SidePanels
    ) -> None:
        super().__init__()
        self._workspace, self._side = workspace, side
        self.top_bar = TopBar(workspace.document, menus, solver)
        # Left in the room list, the focus would turn the next shortcut into a room's new name.
        self.top_bar.solve_button.pressed.connect(self._focus_plan)
        self.floors = FloorsPanel(workspace, menus.menus["Floors"].actions())
        self.guide = Guide(workspace, solver, menus.actions)
        self.toast = Toast(workspace.canvas)
        self.finder = Finder(workspace, self, side)
        workspace.panel_growth_requested.connect(self._grow_panel)
        middle = QWidget()
        stack = column(self.guide, workspace.canvas, *features.under_canvas(workspace), spacing=0)
        stack.setStretch(1, 1)
        middle.setLayout(stack)
        self.splitter = QSplitter(childrenCollapsible=False, handleWidth=1)
        for part in (self.floors, middle, side):
            self.splitter.addWidget(part)
        self.splitter.setStretchFactor(1, 1)
        self.splitter.setSizes([_FLOORS_WIDTH, 1, _PANEL_WIDTH])
        layout = column(self.top_bar, row(self.splitter, side.rail, spacing=0), spacing=0)
        layout.setStretch(1, 1)
        self.setLayout(layout)
        self._was_shown = False

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._side.rail.fit()

    def _focus_plan(self) -> None:
        if not self.top_bar.solve_button.hasFocus():
            self._workspace.canvas.setFocus()

    def _grow_panel(self, pixels: int) -> None:
        floors, plan, panel = self.splitter.sizes()
        pixels = min(pixels, max(plan - _LEAST_PLAN_WIDTH, 0))
        self.splitter.setSizes([floors, plan - pixels, panel + pixels])

    def show_floors(self, shown: bool) -> None:
        self.floors.setVisible(shown)
        remember("floors", shown)

    def restore_layout(self) -> None:
        """Put off until a project is open, since a panel takes time to make."""
        if self._was_shown:
            return
        self._was_shown = True
        self.floors.setVisible(recall("floors", True))
        if isinstance(state := settings().value("splitter"), QByteArray):
            self.splitter.restoreState(state)
        if (panel := recall("panel", "rooms")) in self._side.panels:
            self._side.open_panel(panel)
        else:
            self._side.close_panel()

    def remember_layout(self) -> None:
        if self._was_shown:
            remember("splitter", self.splitter.saveState())
            remember("panel", self._workspace.panel or "")
