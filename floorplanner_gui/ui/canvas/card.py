"""The look of the widgets that float over the canvas."""

from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter, QPen
from PySide6.QtWidgets import QWidget

from ...drawing.theme import faded
from ..theme import current_theme

MARGIN = 8
"""From the canvas's border."""


def paint_card(painter: QPainter, card: QWidget) -> None:
    theme = current_theme()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setPen(QPen(faded(theme.faint_ink, 0.3), 1))
    painter.setBrush(faded(theme.background, 0.95))
    painter.drawRoundedRect(QRectF(card.rect()).adjusted(0.5, 0.5, -0.5, -0.5), 6, 6)
