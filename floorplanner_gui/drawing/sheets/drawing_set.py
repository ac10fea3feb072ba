"""The sheets of a project in order, painted on a printer, into a PDF or for a preview."""

from collections.abc import Callable, Iterable
from dataclasses import replace

from PySide6.QtCore import QRect, QRectF, QSizeF
from PySide6.QtGui import QImage, QPagedPaintDevice, QPageLayout, QPainter

from ...model import InputError, Project, Units
from ...model.numerals import MM_PER_INCH
from ..captions import issue_facts
from ..look import export_look
from ..theme import LIGHT
from .floor_sheets import MOST_PARTS, FloorSheets
from .frame import paint_frame
from .paper import SMALLEST_READABLE, Paper, allowed_papers
from .schedule_pages import schedule_pages
from .summary_pages import summary_pages


def best_paper(project: Project, units: Units) -> Paper:
    """The smallest that the setup allows and that holds each floor whole, readable and keyed.

    If there is none, it is the one that comes nearest to that.
    """
    tried, chosen = [], project.sheet_setup.scale
    for papers in allowed_papers(project.sheet_setup, units):
        for paper in papers:
            sheets = _floor_sheets(project, units, paper)
            readable = chosen or sheets.scale.ratio <= SMALLEST_READABLE
            if readable and sheets.most_parts == 1 and not sheets.rooms_left_out:
                return paper
            tried.append(sheets)
    return _best(tried).paper


def _floor_sheets(project: Project, units: Units, paper: Paper) -> FloorSheets:
    """With the legend beside the plan, unless the plan or its key gain from having it below."""
    look = replace(export_look(project, units), label_rooms=False)
    return _best(FloorSheets(project, look, paper, at_side) for at_side in (True, False))


def _best(choices: Iterable[FloorSheets]) -> FloorSheets:
    def rank(sheets: FloorSheets) -> tuple[int, int, int]:
        return sheets.groups_left_out, sheets.most_parts, sheets.scale.ratio

    # Laying out the labels is slow, so it is done only to tell apart the best.
    first, *others = sorted(choices, key=rank)
    equals = [sheets for sheets in others if rank(sheets) == rank(first)]
    if not equals or first.most_parts > MOST_PARTS or not first.rooms_left_out:
        return first
    return min([first, *equals], key=lambda sheets: sheets.rooms_left_out)


class DrawingSet:
    """The summary, the floors from the lowest, and the room schedule."""

    def __init__(self, project: Project, units: Units, paper: Paper) -> None:
        self._project, self.paper = project, paper
        self.floors = _floor_sheets(project, units, paper)
        summary = summary_pages(project, export_look(project, units), paper)
        self.first_floor = len(summary)
        """The index of the first page that shows a floor."""
        self.pages = [*summary, *self.floors.pages(), *schedule_pages(project, units, paper)]

    def print(self, device: QPagedPaintDevice, only: Callable[[int], bool] | None = None) -> None:
        """The device has this set's paper. `only` tells by its number if a sheet is wanted."""
        count = len(self.pages)
        wanted = [index for index in range(count) if only is None or only(index + 1)]
        if not wanted:
            raise InputError(f"None of the pages chosen exists: the last one is page {count}")
        painter = QPainter()
        if not painter.begin(device):
            raise InputError("The printer did not take the job")
        try:
            self._use_pixels(painter, QRectF(), device.logicalDpiX() / MM_PER_INCH)
            for index in wanted:
                if index != wanted[0]:
                    device.newPage()
                self._paint(painter, index)
        finally:
            finished = painter.end()
        if not finished:
            raise InputError("The printer did not finish the job")

    def picture(self, index: int, within: QSizeF) -> QImage:
        """A whole page with its margins, as large as fits into that many pixels."""
        millimetres, layout = QPageLayout.Unit.Millimeter, self.paper.layout
        size = layout.fullRect(millimetres).size()
        dots_per_mm = min(within.width() / size.width(), within.height() / size.height())
        image = QImage((size * dots_per_mm).toSize(), QImage.Format.Format_RGB32)
        image.fill(LIGHT.background)
        with QPainter(image) as painter:
            self._use_pixels(painter, layout.paintRect(millimetres), dots_per_mm)
            self._paint(painter, index)
        return image

    def _paint(self, painter: QPainter, index: int) -> None:
        page = self.pages[index]
        page.paint(painter)
        facts = {caption: text or "–" for caption, text in issue_facts(self._project).items()}
        facts |= {"Scale": page.scale, "Paper": self.paper.name}
        facts["Sheet"] = f"{index + 1} of {len(self.pages)}"
        titles = {"Project": self._project.name, "Drawing": page.title}
        paint_frame(painter, self.paper, titles, facts)

    def _use_pixels(self, painter: QPainter, printable: QRectF, dots_per_mm: float) -> None:
        """The corner of `printable`, in millimetres, is where the sheet's pixels start."""
        size = self.paper.rect.size() * (self.paper.mm_per_pixel * dots_per_mm)
        painter.setWindow(self.paper.rect.toRect())
        painter.setViewport(QRect((printable.topLeft() * dots_per_mm).toPoint(), size.toSize()))
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
