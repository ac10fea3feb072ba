"""Takes in a room list from a file or from pasted cells."""

from pathlib import Path
from typing import TYPE_CHECKING

from ...model import InputError
from ..background import wait_for
from ..workspace import Workspace
from .applying import apply_import

if TYPE_CHECKING:
    from ...files.tables import Table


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


def import_table(workspace: Workspace, path: Path) -> None:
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
        apply_import(workspace, "Import rooms" if path else "Paste rooms", dialog.imported())
        workspace.show_panel("rooms")
