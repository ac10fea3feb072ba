"""The first page: a blank project, recent projects and the examples."""

import re
from functools import partial
from pathlib import Path

from PySide6.QtCore import QEvent, QSize, Qt
from PySide6.QtGui import QIcon, QShowEvent
from PySide6.QtWidgets import QGridLayout, QLabel, QLayout, QScrollArea, QToolButton, QWidget

from ...drawing.look import Look
from ...files.resources import examples, resource
from ...model import Project
from ...model.numerals import counted
from ..background import run_in_background
from ..settings import APP_NAME, recent_files
from ..theme import current_theme, icon
from ..thumbnails import thumbnail
from ..widgets import column, describe, heading, plain_label, row, text_button
from ..workspace import Workspace
from .project_files import ProjectFiles, read_project

OFFICES = {
    "open-plan": "A deep floor round a core, with open plan, offices and meeting rooms",
    "bar": "A straight wing with a through corridor",
    "courtyard": "A ring of offices around a courtyard",
    "comb": "Wings that branch off a spine",
    "three-bay": "Two corridors, with inner rooms between them",
}
_FROM_THE_PAPER = "A building reconstructed from the paper by Klawitter, Klesen and Wolff"
_PICTURE = QSize(120, 72)
_MOST_RECENT = 5


class WelcomePage(QScrollArea):
    def __init__(self, workspace: Workspace, files: ProjectFiles) -> None:
        super().__init__(widgetResizable=True)
        self._files = files
        self._projects: dict[str, Project] = {}
        self.cards = {name: self._card(name, path) for name, path in examples().items()}
        self.recent = column(spacing=0)
        self.blank = text_button("Blank project", "Draw a building of your own", files.new)
        self.blank.setProperty("primary", True)
        title = plain_label(APP_NAME)
        title.setObjectName("title")
        pitch = "Draw a floor, list the rooms, press Solve. Each group’s rooms land close together."
        import_plan = partial(workspace.trigger, "import.plan")
        starts = row(
            self.blank,
            text_button("Open…", "Open a project", files.choose_and_open),
            text_button("Start from a DXF…", "Read the floor plan from a drawing", import_plan),
            text_button(
                "Start from an IFC model…",
                "Read the storeys, the plans and the rooms from a model",
                partial(workspace.trigger, "import.model"),
            ),
            None,
            spacing=8,
        )
        paper = sorted(filter(_is_from_the_paper, self.cards), key=_small_first)
        offices = [name for name in {**OFFICES, **self.cards} if name in self.cards.keys() - paper]
        grid = QGridLayout()
        grid.setSpacing(10)
        for line, (text, names) in enumerate(
            (("Office buildings", offices), ("From the paper", paper))
        ):
            label = heading(text)
            label.setContentsMargins(0, 12, 0, 0)
            grid.addWidget(label, 2 * line, 0, 1, 4)
            for position, name in enumerate(names):
                grid.addWidget(self.cards[name], 2 * line + 1, position)
        logo = QLabel()
        logo.setPixmap(QIcon(str(resource("icons", "floorplanner.png"))).pixmap(56))
        masthead = row(
            logo, column(title, plain_label(pitch, muted=True), spacing=2), None, spacing=14
        )
        parts = masthead, starts, self.recent, grid
        page = QWidget()
        page.setLayout(row(None, column(None, *parts, None, spacing=12), None))
        self.setWidget(page)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)

    def showEvent(self, event: QShowEvent) -> None:
        _empty(self.recent)
        for path in recent_files()[:_MOST_RECENT]:
            self.recent.addWidget(self._recent_button(path))
        self.blank.setFocus()

    def load_pictures(self) -> None:
        """Not done unasked, since a start that opens a project would wait for them in vain."""
        if not self._projects:
            run_in_background(self, _read_examples, self._show_examples)

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange and hasattr(self, "_projects"):
            self._show_examples(self._projects)
        super().changeEvent(event)

    def _card(self, name: str, path: Path) -> QToolButton:
        about = _FROM_THE_PAPER if _is_from_the_paper(name) else OFFICES.get(name, "An office")
        card = describe(QToolButton(), f"Example {name}", about)
        card.setObjectName("card")
        card.setText(name)
        card.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextUnderIcon)
        card.setIconSize(_PICTURE)
        card.setFixedSize(self.fontMetrics().horizontalAdvance("18 floors, 888 rooms") + 18, 130)
        card.setCursor(Qt.CursorShape.PointingHandCursor)
        card.clicked.connect(lambda: self._files.open(path, as_copy=True))
        return card

    def _recent_button(self, path: Path) -> QToolButton:
        button = describe(QToolButton(), path.name, str(path))
        folder = self.fontMetrics().elidedText(str(path.parent), Qt.TextElideMode.ElideMiddle, 400)
        button.setText(f" {path.name}   in {folder}".replace("&", "&&"))
        button.setIcon(icon("history"))
        button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        button.clicked.connect(lambda: self._files.open(path))
        return button

    def _show_examples(self, projects: dict[str, Project]) -> None:
        self._projects = projects
        look, ratio = Look(current_theme(), show_marks=False), self.devicePixelRatioF()
        for name, project in projects.items():
            size = counted(len(project.floors), "floor"), counted(len(project.rooms), "room")
            picture = thumbnail(project, project.floors[0].name, look, _PICTURE, ratio)
            self.cards[name].setText(f"{name}\n{', '.join(size)}")
            self.cards[name].setIcon(QIcon(picture))


def _is_from_the_paper(name: str) -> bool:
    """The paper's names end in the number of floors and their size, as M-18S does."""
    return re.search(r"-\d+[A-Z]+$", name) is not None


def _small_first(name: str) -> tuple[bool, str]:
    """The paper's names begin with the size of the room list: sM, M, C, MC."""
    return not name.startswith("s"), name


def _read_examples() -> dict[str, Project]:
    return {name: read_project(path)[0] for name, path in examples().items()}


def _empty(layout: QLayout) -> None:
    while (item := layout.takeAt(0)) is not None:
        if widget := item.widget():
            widget.hide()
            widget.deleteLater()
