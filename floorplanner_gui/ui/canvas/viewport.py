"""The part of the sheet that the canvas shows. The sheet is in millimetres, with y up."""

from dataclasses import dataclass, replace

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QTransform

from ...model import Point, Rect

LEAST_SCALE, GREATEST_SCALE = 2e-5, 2.0


@dataclass(frozen=True)
class Viewport:
    scale: float = 0.015
    """Pixels to the millimetre."""
    x: float = 0.0
    y: float = 0.0
    """Where the sheet's origin is in the widget."""

    @classmethod
    def fitting(cls, rect: Rect, frame: QRectF, closest: float = GREATEST_SCALE) -> "Viewport":
        scale = min(frame.width() / max(rect.width, 1), frame.height() / max(rect.height, 1))
        return cls(_allowed(min(scale, closest))).placing(rect.centre, frame.center())

    def transform(self, origin: Point = (0, 0)) -> QTransform:
        """To the widget, from a plan whose origin lies at that point of the sheet."""
        x, y = self.x + origin[0] * self.scale + 0.5, self.y - origin[1] * self.scale + 0.5
        # On whole pixels, a cached picture is copied as it is and overlays line up with it.
        return QTransform(self.scale, 0, 0, -self.scale, x // 1, y // 1)

    def to_sheet(self, position: QPointF) -> tuple[float, float]:
        return (position.x() - self.x) / self.scale, (self.y - position.y()) / self.scale

    def placing(self, point: tuple[float, float], position: QPointF) -> "Viewport":
        """Moved so that a point of the sheet is at a position in the widget."""
        x, y = position.x() - point[0] * self.scale, position.y() + point[1] * self.scale
        return replace(self, x=x, y=y)

    def panned(self, by: QPointF) -> "Viewport":
        return replace(self, x=self.x + by.x(), y=self.y + by.y())

    def zoomed(self, factor: float, about: QPointF) -> "Viewport":
        return Viewport(_allowed(self.scale * factor)).placing(self.to_sheet(about), about)


def _allowed(scale: float) -> float:
    return min(max(scale, LEAST_SCALE), GREATEST_SCALE)
