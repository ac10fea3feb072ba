"""The Export menu, the sheet setup, and Print."""

from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtGui import QKeySequence

from ...drawing.captions import withheld
from ...drawing.export import FORMATS, export, format_of
from ...model.plain_text import file_stem
from ..actions import Action
from ..background import wait_for
from ..document import Document
from ..messages import ask
from ..workspace import Workspace


def export_as(ending: str, workspace: Workspace) -> None:
    document = workspace.document
    name = (workspace.path.stem if workspace.path else file_stem(document.project.name)) + ending
    title = format_of(Path(name)).title
    path = workspace.choose_target(f"Export {title}", f"{title} (*{ending})", name)
    if path is None:
        return
    if path.suffix.lower() not in FORMATS:
        # The file dialog took the end of a name such as "Plan v1.2" for an ending.
        path = path.with_name(path.name + ending)
        question = f"“{path.name}” already exists. Replace it?"
        if path.exists() and not ask(workspace.parent_widget, question, "Replace"):
            return
    work = partial(export, document.shown, path, document.units)
    wait_for(workspace.parent_widget, f"Exporting “{path.name}”…", work)
    warning = _warning(document) if format_of(path).needs_qt else ""
    document.told.emit(f"Exported “{path.name}”{warning}")


def _warning(document: Document) -> str:
    text = withheld(document.shown, document.units)
    return text and f". {text}."


def set_up_sheets(workspace: Workspace) -> None:
    from ..dialogs.sheet_setup import SheetSetupDialog

    document = workspace.document
    dialog = SheetSetupDialog(workspace.parent_widget, document.shown, document.units)
    accepted = dialog.exec()
    dialog.deleteLater()
    if accepted:
        # A solve may have ended meanwhile, so only the dialog's own fields are taken over.
        name, setup = dialog.project.name, dialog.project.sheet_setup
        document.apply("Sheet setup", replace(document.project, name=name, sheet_setup=setup))
        if dialog.wants_export:
            export_as(".pdf", workspace)


def print_sheets(workspace: Workspace) -> None:
    from PySide6.QtPrintSupport import QPrintDialog

    from ...drawing.sheets.drawing_set import best_paper
    from ...drawing.sheets.printing import new_printer, print_set

    document = workspace.document
    choose_paper = partial(best_paper, document.shown, document.units)
    paper = wait_for(workspace.parent_widget, "Laying out the sheets…", choose_paper)
    printer = new_printer(document.shown, paper)
    dialog = QPrintDialog(printer, workspace.parent_widget)
    accepted = dialog.exec()
    dialog.deleteLater()
    if accepted:
        target = Path(printer.outputFileName()).name or printer.printerName()
        work = partial(print_set, printer, document.shown, document.units)
        wait_for(workspace.parent_widget, "Printing…", work)
        document.told.emit(f"Printed to “{target}”" + _warning(document))


def _export_action(ending: str, tooltip: str, icon: str, section: str, key: str = "") -> Action:
    return Action(
        f"export{ending}",
        f"{FORMATS[ending].title}…",
        "File/Export",
        tooltip,
        partial(export_as, ending),
        shortcut=key or None,
        icon=icon,
        section=section,
    )


ACTIONS = (
    _export_action(
        ".pdf",
        "A summary, a sheet for each floor at a true scale, and the room schedule",
        "file-pdf-box",
        "pictures",
        "Ctrl+E",
    ),
    _export_action(
        ".html", "One file to send, with floors to switch and rooms to search", "web", "pictures"
    ),
    _export_action(".png", "All floors as one picture", "image-outline", "pictures"),
    _export_action(".svg", "All floors as one picture to edit", "vector-square", "pictures"),
    _export_action(
        ".dxf", "Walls, rooms, doors and labels on layers, for CAD", "floor-plan", "cad"
    ),
    _export_action(".ifc", "Storeys, spaces and zones, for BIM", "cube-outline", "cad"),
    _export_action(".xlsx", "Every room, with totals by group and floor", "table-large", "tables"),
    _export_action(".csv", "Every room, as plain text", "file-delimited-outline", "tables"),
    Action(
        "export.sheet_setup",
        "Sheet setup…",
        "File",
        "Choose paper, scale and title block, with a preview",
        set_up_sheets,
        icon="file-cog-outline",
        section="print",
    ),
    Action(
        "export.print",
        "Print…",
        "File",
        "Print the summary, the floors and the room schedule",
        print_sheets,
        shortcut=QKeySequence.StandardKey.Print,
        icon="printer-outline",
        section="print",
    ),
)
