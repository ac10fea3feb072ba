"""The drawing set on a printer."""

from PySide6.QtGui import QPageLayout
from PySide6.QtPrintSupport import QPrinter

from ...files.atomic import replacing
from ...model import Project, Units
from .drawing_set import best_paper, paint_set
from .paper import MARGINS


def new_printer(project: Project, units: Units) -> QPrinter:
    """With its own paper, turned the way that suits the building."""
    printer = QPrinter(QPrinter.PrinterMode.HighResolution)
    printer.setDocName(project.name)
    printer.setCreator("Floorplanner")
    printer.setPageOrientation(best_paper(project, units).layout.orientation())
    return printer


def print_set(printer: QPrinter, project: Project, units: Units) -> None:
    """The floors take the largest standard scale that fits the printer's paper."""
    millimetres = QPageLayout.Unit.Millimeter
    printer.setPageMargins(printer.pageLayout().margins(millimetres) | MARGINS, millimetres)
    only = None
    if printer.printRange() == QPrinter.PrintRange.PageRange:
        only = printer.pageRanges().contains
    if not printer.outputFileName():
        paint_set(printer, project, units, only)
        return
    with replacing(printer.outputFileName()) as temporary:
        printer.setOutputFileName(str(temporary))
        paint_set(printer, project, units, only)
        if not temporary.read_bytes().rstrip().endswith(b"%%EOF"):
            raise OSError("it was cut short; the disk may be full")
