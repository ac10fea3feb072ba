"""Takes in a floor plan from a drawing."""

from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING

from ..background import wait_for
from ..underlay.actions import lay_under
from ..workspace import Workspace
from .applying import apply_import

if TYPE_CHECKING:
    from ...files.cad import Drawing


def import_drawing(workspace: Workspace, path: Path) -> None:
    from ...files.cad import load_drawing

    _preview(workspace, path.name, lambda: load_drawing(path), path)


def import_linework(workspace: Workspace, drawing: "Drawing") -> None:
    """For walls that come from elsewhere than a DXF file, such as from a model without spaces."""
    _preview(workspace, drawing.name, lambda: drawing, None)


def _preview(
    workspace: Workspace, name: str, load: Callable[[], "Drawing"], path: Path | None
) -> None:
    from ..underlay.line_art import LineArt
    from .plan_dialog import PlanDialog

    parent, canvas = workspace.parent_widget, workspace.canvas
    art = wait_for(parent, f"Reading {name}…", lambda: LineArt(load()))
    dialog = PlanDialog(workspace, art)
    dialog.underlay_button.setVisible(path is not None)
    answer = dialog.exec()
    dialog.deleteLater()
    if path and answer == PlanDialog.AS_UNDERLAY:
        lay_under(workspace, path, art, dialog.unit.currentData())
    elif answer:
        imported, floor = dialog.imported()
        apply_import(workspace, "Import a plan", imported)
        workspace.document.show_floor(floor)
        canvas.set_tool(canvas.default_tool)
        canvas.fit()
