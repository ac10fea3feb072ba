"""The Rooms menu."""

from PySide6.QtCore import Qt

from ...edit.programme.rules import use_sound_rules
from ...edit.rooms.numbering import fix_numbers, number_rooms
from ...model.numerals import counted
from ...review.advice import lacks_sound_rules
from ..actions import Action
from ..messages import ask
from ..panels.room_entry import RoomEntry
from ..panels.rules import SOUND_RULES_TIP
from ..workspace import Workspace


def _begin_typing(workspace: Workspace) -> None:
    workspace.show_panel("rooms")
    for entry in workspace.parent_widget.findChildren(RoomEntry):
        entry.setFocus(Qt.FocusReason.ShortcutFocusReason)


def _use_sound_rules(workspace: Workspace) -> None:
    document = workspace.document
    before = len(document.project.layout.placements)
    document.apply("Use sound rules", use_sound_rules(document.project))
    rules, length = document.project.rules, document.units.compact_length
    text = (
        f"Rooms are now at least {length(rules.min_width)} wide and at most {rules.max_aspect:g} "
        f"times as long, with passages of {length(rules.passage_width or 0)}."
    )
    if lost := before - len(document.project.layout.placements):
        text += f" {counted(lost, 'room')} went to the tray; Solve lays the plan out anew."
    document.told.emit(text)


def _renumber_all(workspace: Workspace) -> None:
    document = workspace.document
    rooms, automatic = document.project.rooms.values(), set(document.project.auto_numbered)
    if typed := sum(bool(room.number) and room.id not in automatic for room in rooms):
        question = f"Replace {counted(typed, 'typed number')} with automatic ones?"
        if ask(workspace.parent_widget, question, "Replace") is None:
            return
    document.apply("Renumber all rooms", number_rooms(document.project, typed_too=True))


def _fix_numbers(workspace: Workspace) -> None:
    workspace.document.apply("Fix the numbers", fix_numbers(workspace.document.project))
    workspace.document.told.emit("Each room now keeps its number, wherever it goes.")


ACTIONS = (
    Action(
        "rooms.add", "&Add rooms", "Rooms", "Type rooms into the room list",
        _begin_typing, "Ctrl+R", "playlist-plus", section="list",
    ),
    Action(
        "rooms.find", "&Find a room…", "Rooms", "Find a room by its name, number or group",
        lambda workspace: workspace.find_requested.emit(), "Ctrl+F", "magnify",
        enabled=lambda workspace: bool(workspace.document.project.rooms), section="list",
    ),
    Action(
        "rooms.renumber", "Re&number all rooms…", "Rooms",
        "Number every room in walking order, and replace the typed numbers too",
        _renumber_all, icon="numeric", section="numbers",
        enabled=lambda workspace: bool(workspace.document.project.layout.placements),
    ),
    Action(
        "rooms.fix_numbers", "Fi&x the numbers", "Rooms",
        "Let each room keep its present number, so that numbers no longer follow the plan",
        _fix_numbers, icon="lock-outline", section="numbers",
        enabled=lambda workspace: bool(workspace.document.project.auto_numbered),
    ),
    Action(
        "rooms.sound_rules", "Use &sound rules", "Rooms", SOUND_RULES_TIP,
        _use_sound_rules, icon="ruler-square", section="rules",
        enabled=lambda workspace: lacks_sound_rules(workspace.document.project),
    ),
)  # fmt: skip
