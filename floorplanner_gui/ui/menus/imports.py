"""The Import menu. The readers are loaded only when they are used."""

from pathlib import Path

from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QApplication

from ...files.bim import MODEL_ENDINGS
from ...model import InputError
from ..actions import Action
from ..importing.drawings import import_drawing
from ..importing.models import import_model
from ..importing.room_lists import import_table, import_text
from ..underlay import actions as underlay
from ..underlay.backdrop import Underlays, underlays_of
from ..workspace import Workspace
from . import shapes

TABLE_ENDINGS = (".csv", ".tsv", ".tab", ".txt", ".xlsx", ".xlsm", ".xls", ".ods")
_CAD_ENDINGS = (".dxf", ".dwg")
"""A DWG file is taken so that the user is told how to convert it."""


def install(workspace: Workspace) -> None:
    workspace.canvas.backdrop = Underlays(workspace)


def start_over(workspace: Workspace) -> None:
    """The document holds another project."""
    underlays_of(workspace.canvas).forget_stale()


def can_import(path: Path) -> bool:
    endings = *TABLE_ENDINGS, *_CAD_ENDINGS, *MODEL_ENDINGS, *underlay.UNDERLAY_ENDINGS
    return path.suffix.lower() in endings


def import_file(workspace: Workspace, path: Path) -> None:
    """Whatever its ending says it is. Errors are shown."""
    try:
        if path.suffix.lower() in _CAD_ENDINGS:
            import_drawing(workspace, path)
        elif path.suffix.lower() in MODEL_ENDINGS:
            import_model(workspace, path)
        elif path.suffix.lower() in underlay.UNDERLAY_ENDINGS:
            underlay.lay_under(workspace, path)
        else:
            import_table(workspace, path)
    except InputError as error:
        workspace.show_error(str(error))


def _choose_table(workspace: Workspace) -> None:
    patterns = " ".join(f"*{ending}" for ending in TABLE_ENDINGS)
    name_filter = f"Room lists ({patterns});;All files (*)"
    if path := workspace.choose_file("Import a room list", name_filter):
        import_table(workspace, path)


def _choose_drawing(workspace: Workspace) -> None:
    if path := workspace.choose_file("Import a floor plan", "DXF drawings (*.dxf);;All files (*)"):
        import_drawing(workspace, path)


def _choose_model(workspace: Workspace) -> None:
    name_filter = "IFC models (*.ifc *.ifczip *.zip);;All files (*)"
    if path := workspace.choose_file("Import a building", name_filter):
        import_model(workspace, path)


def _paste(workspace: Workspace) -> None:
    if shapes.paste(workspace):
        return
    content = QApplication.clipboard().mimeData()
    paths = (
        [Path(url.toLocalFile()) for url in content.urls() if url.isLocalFile()] if content else []
    )
    if paths and can_import(paths[0]):
        import_file(workspace, paths[0])
    elif content and content.text().strip():
        import_text(workspace, content.text())
    else:
        raise InputError(
            "There is nothing to paste. Copy shapes of a plan, or the cells of a room list, first."
        )


ACTIONS = (
    Action(
        "import.rooms", "Room list…", "File/Import",
        "Read rooms from a CSV, Excel or OpenDocument file, or update them from a revised one",
        _choose_table, "Ctrl+I", "table-arrow-down",
    ),
    Action(
        "import.plan", "Floor plan from a DXF…", "File/Import",
        "Read the outline, corridor, stairs and blocked areas from a drawing",
        _choose_drawing, "Ctrl+Shift+I", "floor-plan",
    ),
    Action(
        "import.model", "Building from an IFC model…", "File/Import",
        "Read the floors, the rooms and their present layout from a model",
        _choose_model, "Ctrl+Alt+I", "office-building-outline",
    ),
    Action(
        "import.paste", "Paste", "Edit",
        "Paste copied shapes, or read rooms from cells copied in a spreadsheet",
        _paste, QKeySequence.StandardKey.Paste, "content-paste", section="paste",
    ),
    *underlay.ACTIONS,
)  # fmt: skip
