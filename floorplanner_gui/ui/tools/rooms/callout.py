"""The card beside the pointer that says what a drop would do."""

from collections.abc import Mapping, Sequence
from typing import Literal, NamedTuple

from PySide6.QtCore import QPoint, QPointF, QRect, QRectF, QSize, Qt
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from ....drawing.shapes import pen
from ....drawing.text import draw_text, text_width, wrapped
from ....model import Objective, Units
from ....model.plain_text import one_line
from ...theme import current_theme
from .wording import NO_CHANGE, change_text

SIZE, ROW, PADDING, WIDEST = 12, 17, 8, 320
OFFSET = QPoint(18, 22)


class Note(NamedTuple):
    text: str
    colour: Literal["ink", "faint_ink", "good", "warning", "problem"] = "ink"
    bold: bool = False


def score_notes(changes: Mapping[Objective, float], units: Units) -> list[Note]:
    """The first score is the one that counts; the other is shown only if it changes."""
    return [
        Note(
            change_text(objective, change, units),
            "good" if change <= -NO_CHANGE else "warning" if change >= NO_CHANGE else "faint_ink",
            bold=rank == 0,
        )
        for rank, (objective, change) in enumerate(changes.items())
        if rank == 0 or abs(change) >= NO_CHANGE
    ]


class Callout(QWidget):
    """A child of the whole window, so that it can follow the pointer from panel to panel."""

    def __init__(self, within: QWidget) -> None:
        super().__init__(within.window())
        self.notes: list[Note] = []
        self._rows: list[Note] = []
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.setAccessibleName("What the drop would do")

    def show_at(self, on_screen: QPoint, notes: Sequence[Note], avoid: QRect | None = None) -> None:
        """`avoid`, on the screen too, is what the card should not cover."""
        if list(notes) != self.notes:
            self.notes = list(notes)
            self._rows = [
                note._replace(text=row)
                for note in notes
                for row in wrapped(one_line(note.text), SIZE, WIDEST, note.bold)[:4]
            ]
            width = min(WIDEST, max(text_width(r.text, SIZE, r.bold) for r in self._rows))
            self.resize(QSize(int(width) + 2 * PADDING + 2, len(self._rows) * ROW + PADDING + 2))
            self.setAccessibleDescription(". ".join(note.text for note in notes))
            self.update()
        self.move(self._corner(on_screen, avoid))
        if not self.isVisible():
            self.show()
            self.raise_()

    def dismiss(self) -> None:
        self.hide()
        self.deleteLater()

    def _corner(self, on_screen: QPoint, avoid: QRect | None) -> QPoint:
        window = self.window()
        at = window.mapFromGlobal(on_screen)
        above, below = at.y() - OFFSET.y(), at.y() + OFFSET.y()
        if avoid is not None and avoid.height() < 4 * self.height():
            top = window.mapFromGlobal(avoid.topLeft()).y()
            above, below = min(above, top - 6), max(below, top + avoid.height() + 6)
        y = below if below + self.height() <= window.height() else above - self.height()
        return QPoint(max(0, min(at.x() + OFFSET.x(), window.width() - self.width())), max(0, y))

    def paintEvent(self, event: QPaintEvent) -> None:
        theme = current_theme()
        refused = any(note.colour == "problem" for note in self.notes)
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(pen(theme.problem if refused else theme.faint_ink))
            painter.setBrush(theme.background)
            painter.drawRoundedRect(QRectF(self.rect()).adjusted(0.5, 0.5, -0.5, -0.5), 6, 6)
            for index, row in enumerate(self._rows):
                at = QPointF(PADDING, PADDING / 2 + 1 + ROW * (index + 0.5))
                colour = getattr(theme, row.colour)
                draw_text(painter, at, row.text, SIZE, colour, bold=row.bold, width=WIDEST)
