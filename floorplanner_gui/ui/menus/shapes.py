"""The Edit menu's commands for the shapes of a plan."""

from collections.abc import Callable
from functools import partial

from ..actions import Action
from ..tools.building.clipboard import holds_shapes
from ..tools.building.shape_commands import ShapeCommands
from ..tools.building.walls import run_command
from ..workspace import Workspace


def paste(workspace: Workspace) -> bool:
    """The shapes' part of the one Paste command. It returns False if there are none to paste."""
    if not (holds_shapes() and workspace.canvas.isVisible()):
        return False
    run_command(workspace.canvas, ShapeCommands.paste)
    return True


def _command(
    name: str,
    text: str,
    tooltip: str,
    command: Callable[[ShapeCommands], object],
    key: str,
    icon: str,
    section: str,
) -> Action:
    """Cut and Copy leave their keys to the panels unless a drawing tool is in hand."""
    return Action(
        f"shapes.{name}", text, "Edit", tooltip, lambda w: run_command(w.canvas, command),
        key, icon,
        enabled=(lambda w: w.canvas.tool.drafting) if name in ("cut", "copy") else None,
        section=section,
    )  # fmt: skip


ACTIONS = (
    _command(
        "cut", "Cut shapes", "Take the shapes that the Walls tool has selected to the clipboard",
        ShapeCommands.cut, "Ctrl+X", "content-cut", "paste",
    ),
    _command(
        "copy", "Copy shapes", "Copy the shapes that the Walls tool has selected",
        ShapeCommands.copy, "Ctrl+C", "content-copy", "paste",
    ),
    _command(
        "paste_in_place", "Paste shapes in place",
        "Paste copied shapes at the position that they had, such as on another floor",
        partial(ShapeCommands.paste, in_place=True), "Ctrl+Shift+V", "", "paste",
    ),
    _command(
        "mirror", "Mirror shapes", "Mirror the selected shapes, or a copy of them",
        ShapeCommands.mirror, "Ctrl+M", "flip-horizontal", "shapes",
    ),
    _command(
        "repeat", "Repeat shapes",
        "Repeat the selected shapes in rows, along a wall, round the facade or over the floor",
        ShapeCommands.repeat, "Ctrl+D", "dots-grid", "shapes",
    ),
)  # fmt: skip
