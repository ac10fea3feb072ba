"""The main window. It only makes the parts and connects them."""

from PySide6.QtCore import QByteArray, QSize, Qt
from PySide6.QtGui import QAction, QCloseEvent, QKeyEvent
from PySide6.QtWidgets import (
    QApplication,
    QLineEdit,
    QMainWindow,
    QPlainTextEdit,
    QStackedWidget,
    QWidget,
)

from ...model import new_project
from ..actions import Action
from ..canvas import Canvas
from ..document import Document
from ..figures import FigureStrip
from ..menus.bar import Menus
from ..settings import APP_NAME, preferred_units, remember, settings
from ..solving.actions import solve_actions
from ..solving.solver import Solver
from ..widgets import menu_text
from ..workspace import Workspace
from . import features
from .autosave import Autosave
from .drops import Drops
from .editor_page import EditorPage
from .file_actions import RecentMenu, closing_actions, opening_actions
from .general_actions import HELP_ACTIONS, HISTORY_ACTIONS, PREFERENCE_ACTIONS
from .hint import Hint
from .project_files import ProjectFiles
from .side_panels import SidePanels
from .welcome import WelcomePage

_NEED_NO_PROJECT = "start.", "import.", "units.", "theme.", "help."
_FIRST_SIZE = QSize(1440, 900)


class MainWindow(QMainWindow):
    def __init__(self) -> None:
        super().__init__()
        self.document = Document(new_project(), self)
        self.document.set_units(preferred_units())
        self.canvas = Canvas(self.document)
        self.workspace = Workspace(self.document, self.canvas, self)
        features.install(self.workspace)
        self.files = ProjectFiles(self.workspace)
        self.autosave = Autosave(self.workspace, self.files)
        self.solver = Solver(self.document, self)
        self.side = SidePanels(self.workspace, features.panels(self.solver))
        self.menus = self._make_menus()
        self.welcome = WelcomePage(self.workspace, self.files)
        self.page = EditorPage(self.workspace, self.menus, self.solver, self.side)
        self.floors = self.page.floors
        self._pages = QStackedWidget()
        self._pages.addWidget(self.welcome)
        self._pages.addWidget(self.page)
        self.setCentralWidget(self._pages)
        self.figures = FigureStrip(self.document)
        self.hint = Hint(self.workspace)
        self._make_status_bar()
        self._drops = Drops(self.workspace, self.files)
        self._connect()
        self._restore_geometry()
        self._show_page(self.welcome)

    def action(self, action_id: str) -> QAction:
        return self.menus.actions[action_id]

    def panel(self, panel_id: str) -> QWidget:
        """Open it, and return it."""
        self.side.open_panel(panel_id)
        return self.side.widget(panel_id)

    @property
    def editing(self) -> bool:
        return self._pages.currentWidget() is self.page

    def closeEvent(self, event: QCloseEvent) -> None:
        self._finish_typing()
        if not self.files.may_discard():
            event.ignore()
            return
        remember("geometry", self.saveGeometry())
        self.page.remember_layout()
        self.solver.shut_down()
        self.autosave.close()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if not (self.editing and self.hint.pass_to_plan(event)):
            super().keyPressEvent(event)

    def _make_menus(self) -> Menus:
        rows = (
            *opening_actions(self.files),
            *HISTORY_ACTIONS,
            *solve_actions(self.solver),
            *features.ACTIONS,
            *self.side.action_rows(),
            Action(
                "panel.floors", "Floors", "View/Panels", "Show the thumbnails of the floors",
                lambda _: self.page.show_floors(self.floors.isHidden()), "F9",
                checked=lambda _: not self.floors.isHidden(), section="floors",
            ),
            *PREFERENCE_ACTIONS,
            *closing_actions(self.files),
            *HELP_ACTIONS,
        )  # fmt: skip
        menus = Menus(self.workspace, rows, self._is_available)
        menus.fill_menu_bar(self.menuBar())
        file_menu = menus.menus["File"]
        after_open = file_menu.actions()[file_menu.actions().index(menus.actions["start.open"]) + 1]
        file_menu.insertMenu(after_open, RecentMenu(self.files, file_menu))
        return menus

    def _make_status_bar(self) -> None:
        self.statusBar().setSizeGripEnabled(False)
        self.statusBar().addWidget(self.hint, 1)
        self.statusBar().addPermanentWidget(self.figures)

    def _connect(self) -> None:
        document, canvas = self.document, self.canvas
        for signal in (
            document.selection_changed, document.floor_changed, document.units_changed,
            document.undo_stack.indexChanged, canvas.tool_changed, canvas.view_changed,
            self.workspace.actions_changed, self.solver.state_changed,
        ):  # fmt: skip
            signal.connect(self._refresh_actions)
        self.workspace.action_requested.connect(lambda action_id: self.action(action_id).trigger())
        self.menus.about_to_run.connect(self._prepare)
        self.solver.first_plan_shown.connect(self._show_every_floor)
        self.files.replacing.connect(self._let_go)
        self.files.replaced.connect(lambda: features.reset_view(self.workspace))
        self.files.replaced.connect(self._start_editing)
        self.files.closed.connect(lambda: self._show_page(self.welcome))
        self.files.closed.connect(self.welcome.load_pictures)
        self.files.state_changed.connect(self._refresh_title)
        document.changed.connect(self._follow_import)

    def _is_available(self, row: Action) -> bool:
        return self.editing or row.id.startswith(_NEED_NO_PROJECT)

    def _prepare(self, action_id: str) -> None:
        if action_id.startswith(("start.", "file.", "solve.", "export.", "tool.")):
            self._finish_typing()

    def _finish_typing(self) -> None:
        """A number or a note that is typed but not yet entered counts for saving and solving."""
        if isinstance(QApplication.focusWidget(), QLineEdit | QPlainTextEdit):
            self.canvas.setFocus()

    def _show_every_floor(self) -> None:
        if len(self.document.project.floors) > 1 and not self.canvas.tool.busy:
            self.canvas.set_view(all_floors=True)

    def _let_go(self) -> None:
        self.solver.forget()
        if self.canvas.tool.busy:
            self.canvas.tool.abort()
        self.page.toast.hide()
        self.page.finder.forget()

    def _follow_import(self) -> None:
        """An import on the welcome page changes the blank project behind it."""
        if not self.editing and self.files.modified:
            self._start_editing()

    def _start_editing(self) -> None:
        self.page.restore_layout()
        self._show_page(self.page)
        features.start_over(self.workspace)
        self.canvas.setFocus()

    def _show_page(self, page: QWidget) -> None:
        self._pages.setCurrentWidget(page)
        self.statusBar().setVisible(self.editing)
        self._refresh_title()
        self._refresh_actions()

    def _refresh_title(self) -> None:
        title = self.files.title.replace("[*]", "[*][*]")
        self.setWindowTitle(f"{title}[*] – {APP_NAME}" if self.editing else f"{APP_NAME}[*]")
        self.setWindowModified(self.files.modified)

    def _refresh_actions(self) -> None:
        self.menus.refresh()
        stack = self.document.undo_stack
        self.action("edit.undo").setText(f"&Undo {menu_text(stack.undoText())}".strip())
        self.action("edit.redo").setText(f"&Redo {menu_text(stack.redoText())}".strip())

    def _restore_geometry(self) -> None:
        geometry = settings().value("geometry")
        if isinstance(geometry, QByteArray) and self.restoreGeometry(geometry):
            return
        space = self.screen().availableSize()
        self.resize(_FIRST_SIZE.boundedTo(space))
        if self.size() != _FIRST_SIZE:
            self.setWindowState(Qt.WindowState.WindowMaximized)
