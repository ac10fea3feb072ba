"""Puts what was imported into the document, as one undo step."""

from ...edit.imports import Imported
from ...files.limits import check_limits
from ..workspace import Workspace


def apply_import(workspace: Workspace, text: str, imported: Imported) -> None:
    check_limits(imported.project)
    workspace.document.apply(text, imported.project)
    workspace.document.told.emit(" ".join(imported.notes))
