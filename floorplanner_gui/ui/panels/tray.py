"""The strip under the plan that holds the unplaced rooms."""

from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QHBoxLayout, QSizePolicy

from ...drawing.shapes import pen
from ...drawing.theme import faded
from ...model.numerals import counted
from ..theme import current_theme
from ..tools.rooms import commands
from ..tools.rooms.targets import Tray
from ..widgets import plain_label, text_button
from ..workspace import Workspace
from .tray_list import TrayList

HEIGHT = 52
"""The same whether it is full or empty, so that the plan never jumps after a drop."""


class TrayPanel(Tray):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._document = document = workspace.document
        self._invited = False
        self.setFixedHeight(HEIGHT)
        self.setAccessibleName("Tray of unplaced rooms")
        self.summary, self.cards = plain_label(), TrayList(workspace)
        self.summary.setMinimumWidth(84)
        self._empty = plain_label("Drag a room here to take it off the plan.", muted=True)
        self._empty.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.rest = text_button(
            "Place the rest",
            "Fit these rooms in, moving as few placed rooms as possible",
            lambda: commands.place_the_rest(document),
        )
        # The button goes with the last room, and the keyboard should then be on the plan.
        self.rest.clicked.connect(lambda: workspace.canvas.setFocus())
        row = QHBoxLayout(self)
        row.setContentsMargins(12, 5, 8, 0)
        for widget, stretch in ((self.summary, 0), (self.cards, 1), (self._empty, 1)):
            row.addWidget(widget, stretch)
        row.addWidget(self.rest)
        document.changed.connect(self._refresh)
        document.units_changed.connect(self._refresh)
        self._fill()

    def invite(self, over: bool) -> None:
        self._invited = over
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        accent = current_theme().accent
        with QPainter(self) as painter:
            painter.fillRect(0, 0, self.width(), 1, self.palette().mid())
            if self._invited:
                painter.setPen(pen(accent, 2))
                painter.setBrush(faded(accent, 0.16))
                painter.drawRect(self.rect().adjusted(1, 1, -1, -1))

    def _refresh(self) -> None:
        self._fill()
        self.setVisible(bool(self._document.project.rooms))

    def _fill(self) -> None:
        rooms = self._document.project.unplaced
        area = self._document.units.compact_area(sum(room.area for room in rooms))
        self.summary.setText(f"Tray: {counted(len(rooms), 'room')}\n{area}" if rooms else "Tray")
        self.cards.refresh()
        self.cards.setVisible(bool(rooms))
        self._empty.setVisible(not rooms)
        self.rest.setVisible(bool(rooms) and bool(self._document.project.layout.placements))
        if not self._document.project.rooms:
            self.hide()
