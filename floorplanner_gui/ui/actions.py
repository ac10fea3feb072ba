"""An action is one row of a table that feeds the menus, the toolbar and the shortcuts."""

from collections.abc import Callable
from dataclasses import dataclass

from PySide6.QtGui import QKeySequence

from .workspace import Workspace

Key = str | QKeySequence.StandardKey


@dataclass(frozen=True)
class Action:
    """An InputError raised by `run` is shown to the user."""

    id: str
    text: str
    menu: str
    """Such as "View", or "View/Units" for a submenu."""
    tooltip: str
    run: Callable[[Workspace], object]
    shortcut: Key | tuple[Key, ...] | None = None
    icon: str = ""
    """The name of a Material Design icon, such as "pin-outline"."""
    enabled: Callable[[Workspace], bool] | None = None
    checked: Callable[[Workspace], bool] | None = None
    section: str = ""
    """A line is drawn between the sections of a menu."""
    toolbar: str = ""
    """A short label puts the action on the toolbar."""

    @property
    def keys(self) -> tuple[Key, ...]:
        if self.shortcut is None:
            return ()
        return self.shortcut if isinstance(self.shortcut, tuple) else (self.shortcut,)
