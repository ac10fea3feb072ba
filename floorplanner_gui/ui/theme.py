"""Light and dark: the application's palette and style sheet, and icons that follow them."""

from functools import cache
from typing import Literal

from PySide6.QtCore import QRect, QSize, Qt
from PySide6.QtGui import QColor, QIcon, QIconEngine, QPainter, QPalette, QPixmap
from PySide6.QtWidgets import QApplication

from ..drawing.theme import DARK, LIGHT, Theme
from .style_sheet import DARK_CHROME, LIGHT_CHROME, Chrome, style_sheet

ThemeChoice = Literal["system", "light", "dark"]
THEME_CHOICES: tuple[ThemeChoice, ...] = ("system", "light", "dark")
_Role = QPalette.ColorRole
ALARM = _Role.BrightText
"""The palette has no role for errors, so this spare one holds their colour."""


def current_theme() -> Theme:
    """Read it when painting: a switch repaints every widget."""
    return DARK if QApplication.palette().window().color().lightness() < 128 else LIGHT


def apply_theme(choice: str) -> None:
    app = QApplication.instance()
    assert isinstance(app, QApplication)
    system_is_dark = app.styleHints().colorScheme() == Qt.ColorScheme.Dark
    dark = choice == "dark" or (choice != "light" and system_is_dark)
    chrome = DARK_CHROME if dark else LIGHT_CHROME
    sheet = style_sheet(chrome)
    if sheet == app.styleSheet():
        return
    if not app.styleSheet():
        app.setStyle("Fusion")
    app.setPalette(_palette(chrome))
    app.setStyleSheet(sheet)


def _palette(chrome: Chrome) -> QPalette:
    palette = QPalette(QColor(chrome.window), QColor(chrome.window))
    inks = _Role.WindowText, _Role.Text, _Role.ButtonText, _Role.ToolTipText
    colours = {
        **dict.fromkeys(inks, chrome.ink),
        **dict.fromkeys((_Role.Highlight, _Role.Accent, _Role.Link), chrome.accent),
        **dict.fromkeys((_Role.Base, _Role.Button, _Role.ToolTipBase), chrome.base),
        _Role.AlternateBase: chrome.window,
        _Role.HighlightedText: chrome.on_accent,
        _Role.PlaceholderText: chrome.muted,
        _Role.Mid: chrome.line,
        ALARM: chrome.error,
    }
    for role, colour in colours.items():
        palette.setColor(role, QColor(colour))
    for role in inks:
        palette.setColor(QPalette.ColorGroup.Disabled, role, QColor(chrome.disabled))
    return palette


@cache
def icon(name: str, role: QPalette.ColorRole = _Role.WindowText) -> QIcon:
    """A Material Design icon, in whatever colour the palette has for `role` when it is drawn."""
    return QIcon(_PaletteIcon(name, role)) if name else QIcon()


class _PaletteIcon(QIconEngine):
    def __init__(self, name: str, role: QPalette.ColorRole) -> None:
        super().__init__()
        self._name, self._role = name, role

    def paint(self, painter: QPainter, rect: QRect, mode: QIcon.Mode, state: QIcon.State) -> None:
        self._glyph(mode).paint(painter, rect)

    def pixmap(self, size: QSize, mode: QIcon.Mode, state: QIcon.State) -> QPixmap:
        return self._glyph(mode).pixmap(size, 1.0)

    def clone(self) -> QIconEngine:
        return _PaletteIcon(self._name, self._role)

    def _glyph(self, mode: QIcon.Mode) -> QIcon:
        groups = QPalette.ColorGroup
        group = groups.Disabled if mode == QIcon.Mode.Disabled else groups.Active
        return _glyph(self._name, QApplication.palette().color(group, self._role).name())


@cache
def _glyph(name: str, colour: str) -> QIcon:
    import qtawesome

    return QIcon(qtawesome.icon(f"mdi6.{name}", color=colour))
