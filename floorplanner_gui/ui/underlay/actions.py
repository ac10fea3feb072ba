"""The Underlay menu."""

from pathlib import Path

from ...edit.building.underlays import change_underlay, is_drawing, set_underlay
from ...model import Underlay
from ..actions import Action
from ..background import wait_for
from ..workspace import Workspace
from .backdrop import load_source, underlays_of
from .move_tool import MoveUnderlayTool
from .scale_tool import ScaleUnderlayTool
from .source import Source
from .tool import UnderlayTool

UNDERLAY_ENDINGS = (".dxf", ".pdf", ".png", ".jpg", ".jpeg")
_MENU = "Draw/Underlay"


def lay_under(
    workspace: Workspace, path: Path, source: Source | None = None, unit: str | None = None
) -> None:
    """Put a file under the plan of the floor in view. `source` spares reading it again."""
    from .placing import first_placing

    document, canvas = workspace.document, workspace.canvas
    if source is None:
        source = wait_for(
            workspace.parent_widget, f"Reading {path.name}…", lambda: load_source(path)
        )
    project, floor, old = document.project, document.floor, _underlay(workspace)
    underlay, note = first_placing(project, floor, path, source, document.units, unit)
    underlays_of(canvas).keep(underlay.path, 0, source)
    document.apply("Add an underlay", set_underlay(project, floor, underlay))
    canvas.set_view(all_floors=False)
    canvas.fit()
    if not is_drawing(path.name) and not (old and old.frame == underlay.frame):
        _take_up(workspace, ScaleUnderlayTool)
    document.told.emit(note)


def _underlay(workspace: Workspace) -> Underlay | None:
    return workspace.document.project.plan_of(workspace.document.floor).underlay


def _is_shown(workspace: Workspace) -> bool:
    return bool((underlay := _underlay(workspace)) and underlay.visible)


def _choose(workspace: Workspace) -> None:
    patterns = " ".join(f"*{ending}" for ending in UNDERLAY_ENDINGS)
    if path := workspace.choose_file("Choose an underlay", f"Drawings and pictures ({patterns})"):
        lay_under(workspace, path)


def _take_up(workspace: Workspace, tool: type[UnderlayTool]) -> None:
    canvas = workspace.canvas
    canvas.set_tool(canvas.default_tool)  # So that the options are those of a new underlay.
    canvas.set_tool(canvas.tool_of(tool))
    canvas.setFocus()


def _toggle(workspace: Workspace) -> None:
    document, visible = workspace.document, not _is_shown(workspace)
    project = change_underlay(document.project, document.floor, visible=visible)
    document.apply("Show the underlay" if visible else "Hide the underlay", project)


def _remove(workspace: Workspace) -> None:
    document = workspace.document
    document.apply("Remove the underlay", set_underlay(document.project, document.floor, None))


ACTIONS = (
    Action(
        "import.underlay", "Underlay to trace…", "File/Import",
        "Lay a DXF, a PDF page, a PNG or a JPEG under the plan", _choose, icon="image-outline",
    ),
    Action(
        "underlay.choose", "Choose a file…", _MENU,
        "Lay a DXF, a PDF page, a PNG or a JPEG under the plan", _choose, icon="image-outline",
    ),
    Action(
        "underlay.scale", "Set the scale", _MENU,
        "Click two points of the underlay, and type how far apart they are",
        lambda w: _take_up(w, ScaleUnderlayTool), icon="ruler", enabled=_is_shown,
    ),
    Action(
        "underlay.move", "Move, turn and fade", _MENU,
        "Drag the underlay into place, turn it, fade it, or choose another page",
        lambda w: _take_up(w, MoveUnderlayTool), icon="cursor-move", enabled=_is_shown,
    ),
    Action(
        "underlay.show", "Show", _MENU, "Show or hide the underlay", _toggle, "U",
        enabled=lambda w: _underlay(w) is not None, checked=_is_shown,
    ),
    Action(
        "underlay.remove", "Remove", _MENU, "Take the underlay away; its file stays", _remove,
        icon="close", enabled=lambda w: _underlay(w) is not None,
    ),
)  # fmt: skip
