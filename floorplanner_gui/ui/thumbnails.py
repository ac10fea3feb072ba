"""Small pictures of floors."""

from dataclasses import replace

from PySide6.QtCore import QRectF, QSize, Qt
from PySide6.QtGui import QPainter, QPixmap

from ..drawing.floor import fitting, floor_bounds, paint_floor
from ..drawing.look import Look
from ..model import Project

_LARGEST_SCALE = 0.0055
"""Pixels to the millimetre: just below the scale at which doors and labels are drawn."""


def thumbnail(project: Project, floor: str, look: Look, size: QSize, pixel_ratio: float) -> QPixmap:
    pixmap = QPixmap(size * pixel_ratio)
    pixmap.setDevicePixelRatio(pixel_ratio)
    pixmap.fill(Qt.GlobalColor.transparent)
    if bounds := floor_bounds(project.plan_of(floor)):
        target = QRectF(1, 1, size.width() - 2, size.height() - 2)
        scale = min(fitting(bounds, target).m11(), _LARGEST_SCALE)
        with QPainter(pixmap) as painter:
            painter.setWorldTransform(fitting(bounds, target, scale))
            paint_floor(painter, project, floor, replace(look, show_drafting=False))
    return pixmap
