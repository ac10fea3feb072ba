"""A painter together with what its transform says about size and visibility."""

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPaintEngine, QPainter, QPainterPath, QPen, QPolygonF, QTransform

from ..geometry.footprints import rings_around
from ..model import Footprint, Point, Rect
from .look import Look
from .shapes import Patches, pen, qrect

DETAIL_FROM = 6.0
"""Pixels to the metre. Below it a floor is a thumbnail, of fills and outer walls only."""


class View:
    """Shapes are painted in plan millimetres; after `use_pixels`, lettering and marks in pixels."""

    def __init__(self, painter: QPainter, look: Look) -> None:
        self.painter, self.look, self.theme = painter, look, look.theme
        self._to_pixels = painter.worldTransform()
        self.scale = abs(self._to_pixels.determinant()) ** 0.5
        """Pixels to the millimetre."""
        self.detailed = self.scale * 1000 >= DETAIL_FROM
        self._raster = painter.paintEngine().type() == QPaintEngine.Type.Raster
        self._window = QRectF(painter.window())

    def pen(self, colour: QColor, pixels: float = 1.0, dashed: bool = False) -> QPen:
        # Not a cosmetic pen: on paper, that would be as thin as the printer's dots.
        return pen(colour, 0.999 * pixels / self.scale, dashed)

    def wall_pen(self, colour: QColor, thickness: int) -> QPen:
        """True to scale, but never under a pixel; on a screen, a whole number of them."""
        pixels = max(1.0, thickness * self.scale)
        return self.pen(colour, round(pixels) if self._raster else pixels)

    def smooth(self, on: bool) -> None:
        """Walls along the axes are crisper and far quicker without antialiasing."""
        self.painter.setRenderHint(QPainter.RenderHint.Antialiasing, on)

    def fill(self, rects: list[QRectF], colour: QColor) -> None:
        if rects:
            self.painter.setPen(Qt.PenStyle.NoPen)
            self.painter.setBrush(colour)
            self.painter.drawRects(rects)
            self.painter.setBrush(Qt.BrushStyle.NoBrush)

    def fill_patches(self, patches: Patches, colour: QColor) -> None:
        self.painter.setPen(Qt.PenStyle.NoPen)
        self.painter.setBrush(colour)
        patches.draw(self.painter)
        self.painter.setBrush(Qt.BrushStyle.NoBrush)

    def use_pixels(self) -> None:
        self.painter.setWorldTransform(QTransform())
        self.smooth(True)

    def box(self, rect: Rect) -> QRectF:
        return self._to_pixels.mapRect(qrect(rect))

    def outline(self, shape: Footprint, inset: float = 0.0) -> QPainterPath:
        """The shape in pixels, with each wall moved that many pixels inwards."""
        path = QPainterPath()
        for ring in rings_around(shape):
            corners = []
            for before, corner, after in zip(ring[-1:] + ring, ring, ring[1:] + ring, strict=False):
                # The room lies to the left of each wall, and the screen's y runs downwards.
                east, north = ((b > a) - (b < a) for a, b in zip(before, after, strict=True))
                corners.append(self.spot(corner) - QPointF(north, east) * inset)
            path.addPolygon(QPolygonF(corners))
            path.closeSubpath()
        return path

    def spot(self, point: Point) -> QPointF:
        return self._to_pixels.map(QPointF(*point))

    def shows(self, box: QRectF) -> bool:
        return self._window.intersects(box)
