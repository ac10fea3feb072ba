"""The Rooms menu."""

from PySide6.QtCore import Qt

from ..actions import Action
from ..panels.room_entry import RoomEntry
from ..workspace import Workspace


def _begin_typing(workspace: Workspace) -> None:
    workspace.show_panel("rooms")
    for entry in workspace.parent_widget.findChildren(RoomEntry):
        entry.setFocus(Qt.FocusReason.ShortcutFocusReason)


ACTIONS = (
    Action(
        "rooms.add", "&Add rooms", "Rooms", "Type rooms into the room list",
        _begin_typing, "Ctrl+R", "playlist-plus", section="list",
    ),
)  # fmt: skip
