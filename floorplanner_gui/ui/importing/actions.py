"""The Import menu. The readers are loaded only when they are used."""

from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QApplication

from ...edit.imports import Imported
from ...files.limits import check_limits
from ...model import InputError
from ..actions import Action
from ..background import wait_for
from ..underlay import actions as underlay
from ..underlay.backdrop import Underlays, underlays_of
from ..workspace import Workspace

if TYPE_CHECKING:
    from ...files.tables import Table

TABLE_ENDINGS = (".csv", ".tsv", ".tab", ".txt", ".xlsx", ".xlsm", ".xls", ".ods")
_CAD_ENDINGS = (".dxf", ".dwg")
"""A DWG file is taken so that the user is told how to convert it."""


def install(workspace: Workspace) -> None:
    workspace.canvas.backdrop = Underlays(workspace)


def start_over(workspace: Workspace) -> None:
    """The document holds another project."""
    underlays_of(workspace.canvas).forget_stale()


def can_import(path: Path) -> bool:
    return path.suffix.lower() in (*TABLE_ENDINGS, *_CAD_ENDINGS, *underlay.UNDERLAY_ENDINGS)


def import_file(workspace: Workspace, path: Path) -> None:
    """Whatever its ending says it is. Errors are shown."""
    try:
        if path.suffix.lower() in _CAD_ENDINGS:
            _import_plan(workspace, path)
        elif path.suffix.lower() in underlay.UNDERLAY_ENDINGS:
            underlay.lay_under(workspace, path)
        else:
            _import_table(workspace, path)
    except InputError as error:
        workspace.show_error(str(error))


def import_text(workspace: Workspace, text: str) -> None:
    """Cells from a spreadsheet. Errors are shown."""
    from ...files.tables import Table

    try:
        table = wait_for(
            workspace.parent_widget, "Reading the cells…", lambda: Table.from_text(text)
        )
        _import_rooms(workspace, table, None)
    except InputError as error:
        workspace.show_error(str(error))


def _import_table(workspace: Workspace, path: Path) -> None:
    from ...files.tables import Table

    table = wait_for(
        workspace.parent_widget, f"Reading {path.name}…", lambda: Table.from_file(path)
    )
    _import_rooms(workspace, table, path)


def _import_rooms(workspace: Workspace, table: "Table", path: Path | None) -> None:
    from .rooms_dialog import RoomsDialog

    dialog = RoomsDialog(workspace, table, path)
    accepted = dialog.exec()
    dialog.deleteLater()
    if accepted:
        _apply(workspace, "Import rooms" if path else "Paste rooms", dialog.imported())
        workspace.show_panel("rooms")


def _import_plan(workspace: Workspace, path: Path) -> None:
    from ...files.cad import load_drawing
    from ..underlay.line_art import LineArt
    from .plan_dialog import PlanDialog

    parent, canvas = workspace.parent_widget, workspace.canvas
    art = wait_for(parent, f"Reading {path.name}…", lambda: LineArt(load_drawing(path)))
    dialog = PlanDialog(workspace, art)
    answer = dialog.exec()
    dialog.deleteLater()
    if answer == PlanDialog.AS_UNDERLAY:
        underlay.lay_under(workspace, path, art, dialog.unit.currentData())
    elif answer:
        imported, floor = dialog.imported()
        _apply(workspace, "Import a plan", imported)
        workspace.document.show_floor(floor)
        canvas.set_tool(canvas.default_tool)
        canvas.fit()


def _apply(workspace: Workspace, text: str, imported: Imported) -> None:
    check_limits(imported.project)
    workspace.document.apply(text, imported.project)
    workspace.document.told.emit(" ".join(imported.notes))


def _choose_table(workspace: Workspace) -> None:
    patterns = " ".join(f"*{ending}" for ending in TABLE_ENDINGS)
    name_filter = f"Room lists ({patterns});;All files (*)"
    if path := workspace.choose_file("Import a room list", name_filter):
        _import_table(workspace, path)


def _choose_drawing(workspace: Workspace) -> None:
    if path := workspace.choose_file("Import a floor plan", "DXF drawings (*.dxf);;All files (*)"):
        _import_plan(workspace, path)


def _paste(workspace: Workspace) -> None:
    content = QApplication.clipboard().mimeData()
    paths = (
        [Path(url.toLocalFile()) for url in content.urls() if url.isLocalFile()] if content else []
    )
    if paths and can_import(paths[0]):
        import_file(workspace, paths[0])
    elif content and content.text().strip():
        import_text(workspace, content.text())
    else:
        raise InputError("There is nothing to paste. Copy the cells of a room list first.")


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
        "import.paste", "Paste rooms…", "Edit", "Read rooms from cells copied in a spreadsheet",
        _paste, QKeySequence.StandardKey.Paste, "content-paste", section="paste",
    ),
    *underlay.ACTIONS,
)  # fmt: skip
