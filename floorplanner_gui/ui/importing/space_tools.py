"""The buttons that say what a click in a drawing of walls does. Their colours are its legend."""

from enum import Enum

from PySide6.QtCore import QRectF, Qt, Signal
from PySide6.QtGui import QColor, QIcon, QPainter, QPixmap
from PySide6.QtWidgets import QButtonGroup, QToolButton, QWidget

from ...drawing.shapes import pen
from ...drawing.theme import Theme, faded
from ...files.cad import Use
from ..theme import current_theme
from ..widgets import ElidedLabel, column, icon_button, row, set_tone


class Line(Enum):
    """What two clicks draw."""

    DIVIDER = "divider"
    CROP = "crop"


Tool = Use | Line
_AGAIN = "A second click makes it a room."
_TOOLS: dict[Tool, tuple[str, str, str]] = {
    Use.CORRIDOR: ("Corridor", "", f"Click each space of the corridor. {_AGAIN}"),
    Use.STAIRS: ("Stairs", "", f"Click each stairwell. {_AGAIN}"),
    Use.BLOCKED: ("Blocked", "", f"Click lifts, shafts, toilets and all else that stays. {_AGAIN}"),
    Use.OUTSIDE: ("Outdoors", "", f"Click courtyards and balconies. {_AGAIN}"),
    Use.ROOM: ("Room", "", "Click a space to make it a room."),
    Line.DIVIDER: (
        "Divide",
        "vector-line",
        "Draw a line from wall to wall, such as where the corridor runs into a hall.",
    ),
    Line.CROP: ("Crop", "crop", "Draw a rectangle around the part that is to be read."),
}


def fill_of(use: Use, theme: Theme) -> QColor:
    colour, alpha = {
        Use.CORRIDOR: (theme.accent, 0.3),
        Use.STAIRS: (theme.good, 0.4),
        Use.BLOCKED: (theme.faint_ink, 0.45),
        Use.OUTSIDE: (theme.moved, 0.16),
        Use.ROOM: (QColor("#f2c230"), 0.2),
    }[use]
    return faded(colour, alpha)


class SpaceTools(QWidget):
    chosen = Signal(object)
    undone = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.tool: Tool = Use.CORRIDOR
        self.buttons = {tool: self._button(tool) for tool in _TOOLS}
        group = QButtonGroup(self)
        for button in self.buttons.values():
            group.addButton(button)
        self.buttons[self.tool].setChecked(True)
        tooltip = "Take back the last click, line or crop (Ctrl+Z)"
        self.undo_button = icon_button("undo", "Undo", tooltip, self.undone.emit)
        self.undo_button.setShortcut("Ctrl+Z")
        self.undo_button.setEnabled(False)
        self._hint = ElidedLabel()
        set_tone(self._hint, "muted")
        self.setLayout(
            column(
                row(*self.buttons.values(), None, self.undo_button, spacing=2),
                self._hint,
                spacing=2,
            )
        )
        self.choose(self.tool)

    def choose(self, tool: Tool) -> None:
        self.tool = tool
        self.buttons[tool].setChecked(True)
        self._hint.setText(_TOOLS[tool][2])
        self.chosen.emit(tool)

    def _button(self, tool: Tool) -> QToolButton:
        name, symbol, hint = _TOOLS[tool]
        button = icon_button(symbol, name, hint, lambda: self.choose(tool))
        if isinstance(tool, Use):
            button.setIcon(_swatch(tool))
        button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        button.setCheckable(True)
        return button


def _swatch(use: Use) -> QIcon:
    theme, pixmap, square = current_theme(), QPixmap(48, 48), QRectF(6, 6, 36, 36)
    pixmap.fill(Qt.GlobalColor.transparent)
    with QPainter(pixmap) as painter:
        painter.fillRect(square, theme.background)
        painter.setBrush(fill_of(use, theme))
        painter.setPen(pen(theme.faint_ink, 3))
        painter.drawRect(square)
    return QIcon(pixmap)
