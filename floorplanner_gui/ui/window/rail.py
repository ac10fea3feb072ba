"""The column of buttons that chooses the side panel."""

from collections.abc import Callable, Iterable

from PySide6.QtCore import QRectF, QSize, Qt
from PySide6.QtGui import QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QFrame, QSizePolicy, QToolButton

from ...drawing.text import font
from ..theme import current_theme, icon
from ..widgets import column, describe

_LABELS_FROM_WIDTH = 1100
_BARE_WIDTH = 40


class RailButton(QToolButton):
    def __init__(
        self, title: str, icon_name: str, tooltip: str, toggle: Callable[[], None]
    ) -> None:
        super().__init__()
        describe(self, title, tooltip)
        self.count = 0
        self.setText(title)
        self.setIcon(icon(icon_name))
        self.setIconSize(QSize(20, 20))
        self.setCheckable(True)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
        self.clicked.connect(lambda: toggle())

    def show_count(self, count: int) -> None:
        self.count = count
        self.setAccessibleDescription(str(count or ""))
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if not self.count:
            return
        theme, text = current_theme(), str(self.count) if self.count < 100 else "99+"
        width = 9 + 6 * len(text)
        pill = QRectF(min(self.width() / 2 + 5, self.width() - width), 1, width, 15)
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(theme.problem)
            painter.drawRoundedRect(pill, 7.5, 7.5)
            painter.setPen(theme.background)
            painter.setFont(font(10, bold=True))
            painter.drawText(pill, Qt.AlignmentFlag.AlignCenter, text)


class Rail(QFrame):
    """In a small window the labels give way."""

    def __init__(self, buttons: Iterable[RailButton]) -> None:
        super().__init__()
        self.setObjectName("rail")
        self._buttons = list(buttons)
        self._column = column(*self._buttons, None, spacing=2)
        self._column.setContentsMargins(2, 4, 2, 0)
        self.setLayout(self._column)
        self._show_labels(True)
        self.ensurePolished()
        self._labelled = self._column.sizeHint()

    def minimumSizeHint(self) -> QSize:
        return QSize(_BARE_WIDTH, 0)

    def fit(self) -> None:
        wide = self.window().width() >= _LABELS_FROM_WIDTH
        labelled = wide and self.height() >= self._labelled.height()
        self._show_labels(labelled)
        self.setFixedWidth(self._labelled.width() + 1 if labelled else _BARE_WIDTH)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.fit()

    def _show_labels(self, shown: bool) -> None:
        style = Qt.ToolButtonStyle
        for button in self._buttons:
            button.setMinimumHeight(0 if shown else 32)
            button.setToolButtonStyle(
                style.ToolButtonTextUnderIcon if shown else style.ToolButtonIconOnly
            )
