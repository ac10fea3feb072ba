"""Takes in a building from an IFC model."""

from collections.abc import Callable
from concurrent.futures import CancelledError
from pathlib import Path
from threading import Event
from typing import TYPE_CHECKING

from ..background import wait_with_progress
from ..workspace import Workspace
from .applying import apply_import

if TYPE_CHECKING:
    from ...files.bim.building import BuildingModel


def import_model(workspace: Workspace, path: Path) -> None:
    document, canvas, units = workspace.document, workspace.canvas, workspace.document.units

    def load(progress: Callable[[str, float], None], cancel: Event) -> "BuildingModel":
        from ...files.bim.building import load_model  # Here, the window does not wait for it.

        return load_model(path, units, progress, cancel)

    try:
        model = wait_with_progress(workspace.parent_widget, f"Opening {path.name}…", load)
    except CancelledError:
        return
    from .model_dialog import ModelDialog

    dialog = ModelDialog(workspace, model, path.name)
    answer = dialog.exec()
    dialog.deleteLater()
    if answer == ModelDialog.AS_WALLS:
        from ...files.bim.walls import drawing_of_storey
        from .drawings import import_linework

        import_linework(workspace, drawing_of_storey(dialog.section(), model.frame))
    elif answer:
        apply_import(workspace, "Import a model", dialog.imported())
        document.show_floor(dialog.floor_name)
        canvas.set_tool(canvas.default_tool)
        canvas.fit()
