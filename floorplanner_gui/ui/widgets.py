"""Small widgets that every panel shares. A user's text stays text in all of them."""

from collections.abc import Callable
from html import escape
from typing import Literal, TypeVar

from PySide6.QtCore import Qt, SignalInstance
from PySide6.QtGui import QPainter, QPaintEvent, QShowEvent
from PySide6.QtWidgets import (
    QAbstractItemView,
    QBoxLayout,
    QLabel,
    QLayout,
    QPushButton,
    QSizePolicy,
    QToolButton,
    QWidget,
)

from ..files.limits import check_limits
from ..model import InputError, Project
from .document import Document
from .theme import icon

Tone = Literal["", "muted", "good", "warning", "error"]
Part = QWidget | QLayout | None
_Widget = TypeVar("_Widget", bound=QWidget)
HINT_PROPERTY = "hint"


def plain_tooltip(text: str) -> str:
    """Qt takes any tooltip that looks like HTML for HTML, so this makes sure that it is."""
    return f"<p style='white-space:pre-wrap'>{escape(text)}</p>" if text else ""


def menu_text(text: str) -> str:
    """For menus, buttons and tabs, where & marks a key."""
    return text.replace("&", "&&")


def describe(widget: _Widget, name: str, tooltip: str) -> _Widget:
    """Give a control its accessible name and its tooltip."""
    widget.setAccessibleName(name)
    widget.setToolTip(plain_tooltip(tooltip))
    return widget


def set_hint(widget: QWidget, text: str) -> None:
    """Say what the keys do while this widget has the focus. The status bar shows it."""
    widget.setProperty(HINT_PROPERTY, text)


def set_tone(widget: QWidget, tone: Tone) -> None:
    """Colour a label or a field by what it says, in either theme."""
    if (widget.property("tone") or "") != tone:
        widget.setProperty("tone", tone)
        widget.style().polish(widget)


def plain_label(text: str = "", *, muted: bool = False, wrap: bool = False) -> QLabel:
    label = QLabel()
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setText(text)
    label.setWordWrap(wrap)
    label.setProperty("tone", "muted" if muted else "")
    return label


class ElidedLabel(QLabel):
    """Text of at most so many lines, which gives way in a narrow window. The tooltip has it all."""

    def __init__(self, lines: int = 1) -> None:
        super().__init__()
        self._lines = lines
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)

    def setText(self, text: str) -> None:
        super().setText(text)
        self.setToolTip(plain_tooltip(text))

    def paintEvent(self, event: QPaintEvent) -> None:
        area = self.contentsRect()
        with QPainter(self) as painter:
            painter.drawText(area, Qt.AlignmentFlag.AlignVCenter, self._fitted(area.width()))

    def _fitted(self, width: int) -> str:
        metrics, lines = self.fontMetrics(), [""]
        for word in self.text().split(" "):
            longer = f"{lines[-1]} {word}".lstrip()
            if len(lines) < self._lines and lines[-1] and metrics.horizontalAdvance(longer) > width:
                lines.append(word)
            else:
                lines[-1] = longer
        return "\n".join(
            metrics.elidedText(line, Qt.TextElideMode.ElideRight, width) for line in lines
        )


class EmptyHint(QLabel):
    """Says in an empty list what belongs there."""

    def __init__(self, view: QAbstractItemView, text: str) -> None:
        super().__init__(text, view.viewport(), wordWrap=True, margin=16)
        self._model = model = view.model()
        self.setProperty("tone", "muted")
        self.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        view.viewport().setLayout(column(self))
        for signal in (model.modelReset, model.rowsInserted, model.rowsRemoved):
            signal.connect(self._refresh)
        self._refresh()

    def _refresh(self) -> None:
        self.setVisible(not self._model.rowCount())


def heading(text: str) -> QLabel:
    label = plain_label(text)
    label.setProperty("heading", True)
    return label


def icon_button(icon_name: str, name: str, tooltip: str, run: Callable[[], object]) -> QToolButton:
    button = describe(QToolButton(), name, tooltip)
    button.setIcon(icon(icon_name))
    button.setText(menu_text(name))
    button.setAutoRaise(True)
    button.clicked.connect(lambda: run())
    return button


def text_button(text: str, tooltip: str, run: Callable[[], object]) -> QPushButton:
    button = describe(QPushButton(menu_text(text)), text, tooltip)
    button.clicked.connect(lambda: run())
    return button


def row(*parts: Part, spacing: int = 6) -> QBoxLayout:
    """Side by side, without margins. None is a stretch."""
    return _box(QBoxLayout.Direction.LeftToRight, parts, spacing)


def column(*parts: Part, spacing: int = 6) -> QBoxLayout:
    """One below the other, without margins. None is a stretch."""
    return _box(QBoxLayout.Direction.TopToBottom, parts, spacing)


def _box(direction: QBoxLayout.Direction, parts: tuple[Part, ...], spacing: int) -> QBoxLayout:
    box = QBoxLayout(direction)
    box.setContentsMargins(0, 0, 0, 0)
    box.setSpacing(spacing)
    for part in parts:
        if part is None:
            box.addStretch(1)
        elif isinstance(part, QLayout):
            box.addLayout(part)
        else:
            box.addWidget(part)
    return box


def try_edit(document: Document, text: str, edit: Callable[[Project], Project]) -> bool:
    """Apply an edit, or tell the user why it was refused."""
    try:
        changed = edit(document.project)
        check_limits(changed)
    except InputError as error:
        document.told.emit(str(error))
        return False
    document.apply(text, changed)
    return True


class LivePanel(QWidget):
    """A panel that refreshes on the given signals, but not while it is hidden."""

    def __init__(self, document: Document, *signals: SignalInstance) -> None:
        super().__init__()
        self.document = document
        self._stale = True
        for signal in signals:
            signal.connect(self._refresh_if_visible)

    def refresh(self) -> None:
        raise NotImplementedError

    def showEvent(self, event: QShowEvent) -> None:
        if self._stale:
            self._stale = False
            self.refresh()
        super().showEvent(event)

    def _refresh_if_visible(self) -> None:
        self._stale = not self.isVisible()
        if not self._stale:
            self.refresh()
