"""The drawing set on a printer."""

from PySide6.QtGui import QPageLayout
from PySide6.QtPrintSupport import QPrinter

from ...files.atomic import replacing
from ...model import Project, Units
from .drawing_set import DrawingSet
from .paper import MARGINS, Paper


def new_printer(project: Project, paper: Paper) -> QPrinter:
    """It is turned as `paper` is, and keeps its own size unless the sheet setup names one."""
    printer = QPrinter(QPrinter.PrinterMode.HighResolution)
    printer.setDocName(project.name)
    printer.setCreator("Floorplanner")
    layout = paper.layout
    if project.sheet_setup.paper:
        printer.setPageSize(layout.pageSize())
    printer.setPageOrientation(layout.orientation())
    return printer


def print_set(printer: QPrinter, project: Project, units: Units) -> None:
    """Unless the setup names a scale, floors take the largest that fits the printer's paper."""
    millimetres = QPageLayout.Unit.Millimeter
    printer.setPageMargins(printer.pageLayout().margins(millimetres) | MARGINS, millimetres)
    sheets, only = DrawingSet(project, units, Paper(printer.pageLayout())), None
    if printer.printRange() == QPrinter.PrintRange.PageRange:
        only = printer.pageRanges().contains
    if not printer.outputFileName():
        sheets.print(printer, only)
        return
    with replacing(printer.outputFileName()) as temporary:
        printer.setOutputFileName(str(temporary))
        sheets.print(printer, only)
        if not temporary.read_bytes().rstrip().endswith(b"%%EOF"):
            raise OSError("it was cut short; the disk may be full")
