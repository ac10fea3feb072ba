"""Paints one floor, for the canvas and for PDF, SVG and PNG alike."""

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QPainter, QTransform

from ..geometry.symbols import floor_bounds
from ..model import Project, Rect
from . import drafting
from .furniture import paint_furniture, shows_furniture
from .lettering import paint_lettering, paint_plan_names
from .look import Look
from .marks import paint_marks
from .places import paint_places
from .ramp import ramp_of
from .rooms import paint_fills, paint_partitions, paint_windows
from .scene import Scene, scene_of
from .theme import faded
from .view import View

__all__ = ["fitting", "floor_bounds", "paint_floor"]


def paint_floor(painter: QPainter, project: Project, floor_name: str, look: Look) -> None:
    """The painter's world transform maps plan millimetres, with y up, to pixels.

    The smaller the floor comes out, the less is drawn. The painter is left as it was.
    """
    view = View(painter, look)
    if not view.scale:
        return
    scene = scene_of(project, floor_name)
    painter.save()
    try:
        painter.setBrush(Qt.BrushStyle.NoBrush)
        view.smooth(False)
        if look.ghost:
            _paint_ghost(view, scene)
        else:
            _paint_whole(view, project, scene)
    finally:
        painter.restore()


def _paint_ghost(view: View, scene: Scene) -> None:
    scene.shell.paint_ghost(view)
    view.painter.setPen(view.pen(faded(view.theme.faint_ink, 0.25)))
    scene.outlines.draw(view.painter)


def _paint_whole(view: View, project: Project, scene: Scene) -> None:
    ramp, opacity = ramp_of(project, view.look), view.painter.opacity()
    view.painter.setOpacity(opacity * (0.55 if view.look.see_through else 1))
    scene.shell.paint_ground(view, scene.corridor)
    paint_fills(view, scene, ramp)
    view.painter.setOpacity(opacity)
    if furnished := shows_furniture(view, project):
        paint_furniture(view, project, scene)
    paint_partitions(view, scene)
    scene.shell.paint_walls(view)
    if view.detailed or (view.look.see_through and scene.geometry.plan.windows):
        paint_windows(view, scene)
    view.smooth(True)
    scene.shell.paint_unfinished(view)
    view.use_pixels()
    if view.look.show_places:
        paint_places(view, scene.geometry.cut)
    elif view.detailed:
        paint_lettering(view, scene, ramp, furnished)
    if view.detailed:
        paint_plan_names(view, scene)
    if view.look.show_drafting and (view.look.see_through or view.scale >= drafting.LEAST_SCALE):
        drafting.paint_drafting(view.painter, scene.geometry.plan, view.spot, view.look)
    paint_marks(view, project, scene)


def fitting(bounds: Rect, target: QRectF, scale: float | None = None) -> QTransform:
    """Puts the bounds in the middle of the target: at that scale, or else as large as fits."""
    if scale is None:
        scale = min(target.width() / max(bounds.width, 1), target.height() / max(bounds.height, 1))
    (x, y), middle = bounds.centre, target.center()
    return QTransform(scale, 0, 0, -scale, middle.x() - x * scale, middle.y() + y * scale)
