"""Takes in a floor plan from a drawing."""

from pathlib import Path

from ..background import wait_for
from ..underlay.actions import lay_under
from ..workspace import Workspace
from .applying import apply_import


def import_drawing(workspace: Workspace, path: Path) -> None:
    from ...files.cad import load_drawing
    from ..underlay.line_art import LineArt
    from .plan_dialog import PlanDialog

    parent, canvas = workspace.parent_widget, workspace.canvas
    art = wait_for(parent, f"Reading {path.name}…", lambda: LineArt(load_drawing(path)))
    dialog = PlanDialog(workspace, art)
    answer = dialog.exec()
    dialog.deleteLater()
    if answer == PlanDialog.AS_UNDERLAY:
        lay_under(workspace, path, art, dialog.unit.currentData())
    elif answer:
        imported, floor = dialog.imported()
        apply_import(workspace, "Import a plan", imported)
        workspace.document.show_floor(floor)
        canvas.set_tool(canvas.default_tool)
        canvas.fit()
