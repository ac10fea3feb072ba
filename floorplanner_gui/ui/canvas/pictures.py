"""Keeps painted layers as pictures, so that a frame repaints only what has changed."""

import time
from collections.abc import Callable, Hashable, Iterable
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRect, QRectF, Qt
from PySide6.QtGui import QPainter, QPixmap, QTransform

from ...drawing.shapes import qrect
from ...model import Rect

MOST_PIXELS = 24_000_000
BLEED = 24
"""Pixels around a layer's extent, for walls and marks that stand out from it."""


class Layer(NamedTuple):
    """Something to paint in plan coordinates, such as a floor or an underlay."""

    name: Hashable
    content: object
    """Equal for as long as `paint` would give the same picture."""
    extent: Rect | None
    """None if it may reach anywhere."""
    transform: QTransform
    paint: Callable[[QPainter], None]


class _Picture(NamedTuple):
    content: object
    scale: float
    area: QRect
    """In pixels from the layer's anchor."""
    pixmap: QPixmap


class Pictures:
    def __init__(self) -> None:
        self._kept: dict[Hashable, _Picture] = {}

    def paint(
        self, painter: QPainter, layers: Iterable[Layer], seconds: float, zooming: bool
    ) -> bool:
        """Spend about `seconds` on new pictures, and show old ones in place of the others.

        While zooming, pictures that differ only in scale are stretched. Returns whether all that
        was shown is up to date.
        """
        deadline, ratio = time.perf_counter() + seconds, painter.device().devicePixelRatioF()
        used, current = set(), True
        for layer in layers:
            view = painter.window().translated(-_origin(layer).toPoint())
            whole = _pixel_extent(layer, view)
            if not whole.intersects(view):
                continue
            used.add(layer.name)
            old = self._kept.get(layer.name)
            same = old is not None and old.content == layer.content
            sharp = old is not None and _is_sharp(old, layer, ratio)
            if not (old and same and sharp and old.area.contains(whole & view)):
                if time.perf_counter() > deadline or (zooming and same and not sharp):
                    current = False
                else:
                    area = _area_to_paint(whole, view, panning=same and sharp)
                    self._kept[layer.name] = _painted(layer, area, ratio)
            if picture := self._kept.get(layer.name):
                _show(painter, picture, layer)
        self._forget_all_but(used)
        return current

    def _forget_all_but(self, used: set[Hashable]) -> None:
        if sum(p.pixmap.width() * p.pixmap.height() for p in self._kept.values()) > MOST_PIXELS:
            self._kept = {name: picture for name, picture in self._kept.items() if name in used}


def _anchor(layer: Layer) -> QPointF:
    """In whole pixels from the plan's origin. Survey coordinates would overflow a QRect."""
    x, y = (round(value, -7) for value in layer.extent[:2]) if layer.extent else (0, 0)
    return QPointF(float(round(x * layer.transform.m11())), float(round(y * layer.transform.m22())))


def _origin(layer: Layer) -> QPointF:
    """Where the anchor is in the widget."""
    return QPointF(layer.transform.dx(), layer.transform.dy()) + _anchor(layer)


def _is_sharp(picture: _Picture, layer: Layer, ratio: float) -> bool:
    return (picture.scale, picture.pixmap.devicePixelRatio()) == (layer.transform.m11(), ratio)


def _surroundings(view: QRect) -> QRect:
    x, y = view.width() // 3, view.height() // 3
    return view.adjusted(-x, -y, x, y)


def _pixel_extent(layer: Layer, view: QRect) -> QRect:
    if layer.extent is None:
        return _surroundings(view)
    pixels = layer.transform.mapRect(qrect(layer.extent)).translated(-_origin(layer))
    return pixels.toAlignedRect().adjusted(-BLEED, -BLEED, BLEED, BLEED)


def _area_to_paint(whole: QRect, view: QRect, panning: bool) -> QRect:
    if whole.width() * whole.height() <= view.width() * view.height():
        return whole
    return whole & (_surroundings(view) if panning else view)


def _painted(layer: Layer, area: QRect, ratio: float) -> _Picture:
    scale = layer.transform.m11()
    pixmap = QPixmap(area.size() * ratio)
    pixmap.setDevicePixelRatio(ratio)
    pixmap.fill(Qt.GlobalColor.transparent)
    with QPainter(pixmap) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        corner = _anchor(layer) + QPointF(area.topLeft())
        painter.setTransform(QTransform(scale, 0, 0, -scale, -corner.x(), -corner.y()))
        layer.paint(painter)
    return _Picture(layer.content, scale, area, pixmap)


def _show(painter: QPainter, picture: _Picture, layer: Layer) -> None:
    stretch = layer.transform.m11() / picture.scale
    corner = _origin(layer) + QPointF(picture.area.topLeft()) * stretch
    if stretch == 1:
        painter.drawPixmap(corner, picture.pixmap)
    else:
        target = QRectF(corner, picture.area.size().toSizeF() * stretch)
        painter.drawPixmap(target, picture.pixmap, QRectF(picture.pixmap.rect()))
