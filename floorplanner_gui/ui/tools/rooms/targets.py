"""What lies under the pointer when it has left the canvas, and scrolling at the canvas's border."""

from typing import TYPE_CHECKING, NamedTuple, Protocol, runtime_checkable

from PySide6.QtCore import QPoint, QPointF, QRectF
from PySide6.QtWidgets import QWidget

if TYPE_CHECKING:
    from ...canvas import Canvas

BORDER = 28
"""Pixels. Within them of the canvas's border, a drag scrolls the view."""
FASTEST = 16


@runtime_checkable
class FloorPicker(Protocol):
    """A widget that shows floors, such as the thumbnails."""

    def floor_at(self, position: QPoint) -> str | None: ...


class Tray(QWidget):
    """A widget that takes rooms off the plan when they are dropped on it."""

    def invite(self, over: bool) -> None:
        """Carried rooms came over it, or left."""


class Target(NamedTuple):
    on_canvas: bool = False
    floor: str | None = None
    tray: Tray | None = None


def target_at(canvas: "Canvas", position: QPointF) -> Target:
    """`position` is measured from the canvas's corner."""
    if QRectF(canvas.rect()).contains(position):
        return Target(on_canvas=True)
    window, on_screen = canvas.window(), canvas.mapToGlobal(position).toPoint()
    widget: QWidget | None = window.childAt(window.mapFromGlobal(on_screen))
    while widget is not None:
        if isinstance(widget, Tray):
            return Target(tray=widget)
        if isinstance(widget, FloorPicker):
            return Target(floor=widget.floor_at(widget.mapFromGlobal(on_screen)))
        widget = widget.parentWidget()
    return Target()


def scroll_step(canvas: "Canvas", position: QPointF) -> QPointF:
    """How far to pan: only near the border, and only while there is more of the plan that way."""
    view, floors = QRectF(canvas.rect()), QRectF()
    calm = view.adjusted(BORDER, BORDER, -BORDER, -BORDER)
    if calm.contains(position) or not view.contains(position):
        return QPointF()
    for floor in canvas.shown_floors:
        floors |= canvas.frame_of(floor)

    def step(depth: float, hidden: float) -> float:
        return max(0.0, min(FASTEST * depth / BORDER, hidden))

    x, y = position.x(), position.y()
    return QPointF(
        step(calm.left() - x, calm.left() - floors.left())
        - step(x - calm.right(), floors.right() - calm.right()),
        step(calm.top() - y, calm.top() - floors.top())
        - step(y - calm.bottom(), floors.bottom() - calm.bottom()),
    )
