"""The board as a PNG picture."""

from pathlib import Path

from PySide6.QtCore import QBuffer
from PySide6.QtGui import QImage, QImageWriter, QPainter

from ..model import Project, Units
from .board import MOST_PIXELS, Board
from .headless import ensure_application
from .look import export_look

DOTS_PER_METRE = 3780
"""Of a screen at 96 dots an inch."""


def write_png(project: Project, path: Path, units: Units) -> None:
    """At twice a screen's resolution, unless the building is large."""
    ensure_application()
    board = Board(project, export_look(project, units))
    ratio = 2 if 8 * board.size.width() * board.size.height() <= MOST_PIXELS else 1
    image = QImage(board.size * ratio, QImage.Format.Format_RGB32)
    image.setDevicePixelRatio(ratio)
    with QPainter(image) as painter:
        board.paint(painter)
    image.setDotsPerMeterX(ratio * DOTS_PER_METRE)
    image.setDotsPerMeterY(ratio * DOTS_PER_METRE)
    image.setText("Title", project.name)
    # Python writes the file, since Qt does not say why a write failed.
    buffer = QBuffer()
    QImageWriter(buffer, b"png").write(image)
    path.write_bytes(buffer.data().data())
