"""One sheet of the drawing set as it will be printed. It is painted off the GUI thread."""

from functools import partial
from typing import NamedTuple

from PySide6.QtCore import QRectF, QSize, QSizeF, Qt, QTimer, Signal
from PySide6.QtGui import QColor, QImage, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from ...drawing.sheets.drawing_set import DrawingSet, best_paper
from ...model import InputError, Project, Units
from ..background import run_in_background

DESK = QColor("#8b9097")
MARGIN = 14
PAUSE_MS = 120
"""Typing and resizing must rest for this long before the sheet is painted again."""


class Proof(NamedTuple):
    """A painted sheet, and what came of the setup."""

    image: QImage
    page: int
    titles: list[str]
    paper: str
    is_landscape: bool
    scale: str
    parts: int
    unmarked: int


class SheetPreview(QWidget):
    """Only one sheet is painted at a time; changes made meanwhile are caught up with after it."""

    proved = Signal(object)
    """A Proof of the latest project, or the InputError that says why there is none."""

    def __init__(self, project: Project, units: Units) -> None:
        super().__init__()
        self._project, self._units = project, units
        self._page: int | None = None
        """None stands for the first floor."""
        self.proof: Proof | None = None
        self._busy = False
        self._pause = QTimer(self, singleShot=True, interval=PAUSE_MS)
        self._pause.timeout.connect(self._start)
        self.setAccessibleName("Preview")
        self.setMinimumSize(320, 260)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)

    def show_project(self, project: Project) -> None:
        self._project = project
        self._pause.start()

    def show_page(self, page: int) -> None:
        self._page = page
        self._pause.start()

    def _wanted(self) -> tuple[Project, Units, int | None, QSizeF]:
        space = QSizeF(self.size() - QSize(2 * MARGIN, 2 * MARGIN))
        # Twice the screen's resolution keeps hairlines from dropping out.
        return self._project, self._units, self._page, space * 2 * self.devicePixelRatioF()

    def _start(self) -> None:
        if not self._busy:
            self._busy, wanted = True, self._wanted()
            run_in_background(self, partial(_prove, *wanted), partial(self._finish, wanted))

    def _finish(self, wanted: object, result: Proof | InputError) -> None:
        self._busy = False
        if wanted != self._wanted():
            self._start()
            return
        self.proof = result if isinstance(result, Proof) else None
        self.proved.emit(result)
        self.update()

    def sizeHint(self) -> QSize:
        return QSize(760, 560)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._pause.start()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), DESK)
            if self.proof:
                desk = QRectF(self.rect()).adjusted(MARGIN, MARGIN, -MARGIN, -MARGIN)
                sheet = QRectF(self.proof.image.rect())
                sheet.setSize(sheet.size().scaled(desk.size(), Qt.AspectRatioMode.KeepAspectRatio))
                sheet.moveCenter(desk.center())
                painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
                painter.drawImage(sheet, self.proof.image)


def _prove(project: Project, units: Units, page: int | None, space: QSizeF) -> Proof | InputError:
    try:
        sheets = DrawingSet(project, units, best_paper(project, units))
    except InputError as error:
        return error
    page = sheets.first_floor if page is None else min(page, len(sheets.pages) - 1)
    paper, floors = sheets.paper, sheets.floors
    return Proof(
        sheets.picture(page, space),
        page,
        [sheet.title for sheet in sheets.pages],
        paper.name,
        paper.rect.width() > paper.rect.height(),
        floors.scale.text,
        floors.most_parts,
        floors.unmarked,
    )
