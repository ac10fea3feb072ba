"""Joins the room tool to the window around it."""

from functools import partial

from PySide6.QtWidgets import QMenu

from ...canvas.tool import Pointer
from ...messages import ask
from ...workspace import Workspace
from .context_menu import fill_menu
from .tool import RoomTool
from .walks import WalksOverlay

FOLLOW_THE_SELECTION = (
    None, "inspector", "rooms", "rules", "problems", "stacking", "groups", "alternatives",
)  # fmt: skip
"""No panel, or one that is in use together with the plan: a click on a room leaves it open."""


def install(workspace: Workspace) -> None:
    document, canvas = workspace.document, workspace.canvas
    tool = canvas.tool_of(RoomTool)

    def offer_menu(menu: QMenu, pointer: Pointer) -> None:
        if canvas.tool is tool and not tool.busy:
            fill_menu(workspace, menu, pointer)

    def inspect() -> None:
        if document.selection and workspace.panel not in FOLLOW_THE_SELECTION:
            workspace.show_panel("inspector")

    tool.on_click = inspect
    document.ask = partial(ask, workspace.parent_widget)
    canvas.menu_requested.connect(offer_menu)
    WalksOverlay.of(canvas).switched.connect(workspace.actions_changed)
