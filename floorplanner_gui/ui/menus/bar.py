"""Turns the table of actions into menus, toolbar buttons and shortcuts."""

from collections import defaultdict
from collections.abc import Callable, Iterable
from functools import partial

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QMenu, QMenuBar, QToolBar

from ...model import InputError
from ..actions import Action
from ..theme import icon
from ..widgets import describe, plain_tooltip
from ..workspace import Workspace

MENUS = ("&File", "&Edit", "&View", "&Draw", "Fl&oors", "&Rooms", "&Arrange", "&Solve", "&Help")
_ROLES = {"start.quit": QAction.MenuRole.QuitRole, "help.about": QAction.MenuRole.AboutRole}


class Menus(QObject):
    """`available` can switch off actions whatever their own rows say."""

    about_to_run = Signal(str)

    def __init__(
        self, workspace: Workspace, rows: Iterable[Action], available: Callable[[Action], bool]
    ) -> None:
        super().__init__(workspace)
        self._workspace, self._available = workspace, available
        self.rows = {row.id: row for row in rows}
        self.actions = {row.id: self._action(row) for row in self.rows.values()}
        self.menus: dict[str, QMenu] = {}
        self._sections: defaultdict[str, dict[str, list[QAction]]] = defaultdict(dict)

    def fill_menu_bar(self, bar: QMenuBar) -> None:
        """Rows of one section are gathered, wherever they are in the table."""
        self.menus = {title.replace("&", ""): bar.addMenu(title) for title in MENUS}
        for row in self.rows.values():
            self._section(row.menu, row.section).append(self.actions[row.id])
        for path, menu in self.menus.items():
            menu.setToolTipsVisible(True)
            for section in self._sections[path].values():
                menu.addSeparator()
                menu.addActions(section)
            menu.menuAction().setVisible(not menu.isEmpty())

    def fill_toolbar(self, toolbar: QToolBar, families: Iterable[str]) -> None:
        """A family is the part of an id before its dot."""
        for family in families:
            rows = [r for r in self.rows.values() if r.toolbar and r.id.startswith(f"{family}.")]
            if rows and toolbar.actions():
                toolbar.addSeparator()
            for row in rows:
                toolbar.addAction(self.actions[row.id])
                button = toolbar.widgetForAction(self.actions[row.id])
                describe(button, row.toolbar, tooltip_with_key(row))

    def refresh(self) -> None:
        for row in self.rows.values():
            action = self.actions[row.id]
            action.setEnabled(
                self._available(row) and (row.enabled is None or row.enabled(self._workspace))
            )
            if row.checked:
                action.setChecked(row.checked(self._workspace))

    def _action(self, row: Action) -> QAction:
        action = QAction(icon(row.icon), row.text, self)
        action.setObjectName(row.id)
        action.setIconText(row.toolbar)
        action.setToolTip(plain_tooltip(tooltip_with_key(row)))
        action.setWhatsThis(row.tooltip)
        action.setShortcuts(key_sequences(row))
        action.setCheckable(row.checked is not None)
        action.setIconVisibleInMenu(row.checked is None)  # An icon would hide the tick.
        action.setMenuRole(_ROLES.get(row.id, QAction.MenuRole.NoRole))
        action.triggered.connect(partial(self._run, row))
        return action

    def _run(self, row: Action, _checked: bool = False) -> None:
        self.about_to_run.emit(row.id)
        try:
            row.run(self._workspace)
        except InputError as error:
            self._workspace.show_error(str(error))
        self.refresh()

    def _section(self, path: str, section: str) -> list[QAction]:
        if path not in self.menus:
            parent, _, title = path.rpartition("/")
            siblings = self._section(parent, "submenus")
            self.menus[path] = QMenu(title, self.menus[parent])
            siblings.append(self.menus[path].menuAction())
        return self._sections[path].setdefault(section, [])


def key_sequences(row: Action) -> list[QKeySequence]:
    """On this platform, without repeats."""
    found: list[QKeySequence] = []
    for key in row.keys:
        bound = [QKeySequence(key)] if isinstance(key, str) else QKeySequence.keyBindings(key)
        found += [sequence for sequence in bound if sequence not in found]
    return found


def tooltip_with_key(row: Action) -> str:
    keys = [key.toString(QKeySequence.SequenceFormat.NativeText) for key in key_sequences(row)]
    return f"{row.tooltip} ({keys[0]})" if keys else row.tooltip
