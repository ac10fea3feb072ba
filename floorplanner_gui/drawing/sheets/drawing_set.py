"""The sheets of a project in order, painted on a printer or into a PDF."""

from collections.abc import Callable
from datetime import date

from PySide6.QtCore import QRect
from PySide6.QtGui import QPagedPaintDevice, QPainter

from ...model import InputError, Project, Units
from ...model.numerals import MM_PER_INCH
from ..look import Look
from .floor_sheets import floor_sheets
from .frame import paint_frame
from .paper import SMALLEST_READABLE, Paper, standard_papers
from .schedule_pages import schedule_pages
from .summary_pages import summary_pages


def best_paper(project: Project, units: Units) -> Paper:
    """The smallest standard sheet on which every floor can be read, or comes nearest to that."""
    tried = []
    for paper in standard_papers(units):
        ratio = floor_sheets(project, Look(units=units), paper).scale.ratio
        if ratio <= SMALLEST_READABLE:
            return paper
        tried.append((ratio, paper))
    return min(tried, key=lambda trial: trial[0])[1]


def paint_set(
    device: QPagedPaintDevice,
    project: Project,
    units: Units,
    only: Callable[[int], bool] | None = None,
) -> None:
    """On the device's own paper. `only` tells by its number, from 1, if a sheet is wanted."""
    paper, look = Paper(device.pageLayout()), Look(units=units, show_pins=False)
    pages = [
        *summary_pages(project, look, paper),
        *floor_sheets(project, look, paper).pages(),
        *schedule_pages(project, units, paper),
    ]
    wanted = [(n, page) for n, page in enumerate(pages, 1) if only is None or only(n)]
    if not wanted:
        raise InputError(f"None of the pages chosen exists: the last one is page {len(pages)}")
    painter = QPainter()
    if not painter.begin(device):
        raise InputError("The printer did not take the job")
    try:
        _use_pixels(painter, paper, device.logicalDpiX())
        for number, page in wanted:
            if number != wanted[0][0]:
                device.newPage()
            page.paint(painter)
            facts = {"Scale": page.scale, "Paper": paper.name, "Date": date.today().isoformat()}
            facts["Sheet"] = f"{number} of {len(pages)}"
            paint_frame(painter, paper, {"Project": project.name, "Drawing": page.title}, facts)
    finally:
        finished = painter.end()
    if not finished:
        raise InputError("The printer did not finish the job")


def _use_pixels(painter: QPainter, paper: Paper, dots_per_inch: int) -> None:
    size = paper.rect.size() * (paper.mm_per_pixel / MM_PER_INCH * dots_per_inch)
    painter.setWindow(paper.rect.toRect())
    painter.setViewport(QRect(0, 0, round(size.width()), round(size.height())))
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
