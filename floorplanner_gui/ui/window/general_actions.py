"""Undo and redo, units, theme and help."""

from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QApplication

from ...model import Units
from ..actions import Action
from ..settings import recall, remember
from ..theme import THEME_CHOICES, apply_theme
from ..workspace import Workspace
from .help import show_about, show_shortcuts

_Key = QKeySequence.StandardKey


def _is_dragging(workspace: Workspace) -> bool:
    return workspace.canvas.tool.busy and bool(QApplication.mouseButtons())


def _undo(workspace: Workspace) -> None:
    """In mid-drag, the drag is what the user wants to take back."""
    if _is_dragging(workspace):
        workspace.canvas.tool.abort()
        workspace.canvas.refresh()
    else:
        workspace.document.undo_stack.undo()


def _redo(workspace: Workspace) -> None:
    if not _is_dragging(workspace):
        workspace.document.undo_stack.redo()


def _units_action(units: Units, text: str) -> Action:
    def choose(workspace: Workspace) -> None:
        workspace.document.set_units(units)
        remember("units", units.value)

    return Action(
        f"units.{units.value}", text, "View/Units",
        f"Show lengths in {text.lower()}, and areas in {units.area_symbol}. Nothing stored changes",
        choose, checked=lambda workspace: workspace.document.units is units,
    )  # fmt: skip


def _theme_action(choice: str) -> Action:
    def choose(_: Workspace) -> None:
        remember("theme", choice)
        apply_theme(choice)

    tooltip = "Be light or dark as the system is" if choice == "system" else f"Always be {choice}"
    return Action(
        f"theme.{choice}", choice.title(), "View/Theme", tooltip,
        choose, checked=lambda _: recall("theme", "system") == choice,
    )  # fmt: skip


HISTORY_ACTIONS = (
    Action(
        "edit.undo", "&Undo", "Edit", "Take back the last change", _undo, _Key.Undo, "undo",
        enabled=lambda workspace: workspace.document.undo_stack.canUndo(),
        section="history", toolbar="Undo",
    ),
    Action(
        "edit.redo", "&Redo", "Edit", "Make the change again", _redo,
        (_Key.Redo, "Ctrl+Shift+Z"), "redo",
        enabled=lambda workspace: workspace.document.undo_stack.canRedo(),
        section="history", toolbar="Redo",
    ),
)  # fmt: skip

PREFERENCE_ACTIONS = (
    _units_action(Units.METRIC, "Metres"),
    _units_action(Units.IMPERIAL, "Feet and inches"),
    *map(_theme_action, THEME_CHOICES),
)

HELP_ACTIONS = (
    Action(
        "help.shortcuts", "&Commands and keys", "Help", "List every command with its keys",
        show_shortcuts, "F1", "keyboard-outline",
    ),
    Action("help.about", "&About Floorplanner", "Help", "Show the version and credits", show_about),
)  # fmt: skip
