"""Paints a floor's furniture."""

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QPainterPath, QPolygonF, QTransform

from ..model import Project
from ..review.furniture import SYMBOLS, Piece
from .caching import ProjectCache, Same
from .rooms import is_faded
from .scene import Scene
from .theme import LIGHT, faded
from .view import View

FURNITURE_FROM, DETAILS_FROM = 9.0, 16.0
"""Pixels to the metre. In a smaller drawing, furniture or the lines on it would only blur."""


def is_furnished_at(project: Project, scale: float) -> bool:
    """`scale` is in pixels to the millimetre."""
    return project.sheet_setup.furniture and scale * 1000 >= FURNITURE_FROM


def shows_furniture(view: View, project: Project) -> bool:
    """A step of a drag does not wait for furniture, and tracing needs to see the underlay."""
    look = view.look
    busy = look.hurried or look.see_through or look.show_places
    return not busy and is_furnished_at(project, view.scale)


def paint_furniture(view: View, project: Project, scene: Scene) -> None:
    painter, plan = view.painter, view.painter.worldTransform()
    view.smooth(True)
    painter.setPen(view.pen(faded(LIGHT.partition, 0.75), 0.6))
    for shape in scene.rooms:
        if is_faded(view, shape.room.group) or not view.shows(
            view.box(shape.placement.shape.bounds)
        ):
            continue
        origin, pieces, _ = scene.furnishing(shape)
        if pieces:
            edges, details = _paths.get(Same(pieces), project, pieces)
            painter.setWorldTransform(QTransform.fromTranslate(*origin) * plan)
            painter.setBrush(faded(LIGHT.background, 0.8))
            painter.drawPath(edges)
            painter.setBrush(Qt.BrushStyle.NoBrush)
            if view.scale * 1000 >= DETAILS_FROM:
                painter.drawPath(details)
    painter.setWorldTransform(plan)
    view.smooth(False)


def _paths_of(_: Project, pieces: tuple[Piece, ...]) -> tuple[QPainterPath, QPainterPath]:
    """The pieces' edges, and the lines on them."""
    edges, details = QPainterPath(), QPainterPath()
    for piece in pieces:
        placing = QTransform.fromTranslate(*piece.rect.centre).rotate(piece.degrees)
        placing.scale(*piece.size)
        for number, outline in enumerate(SYMBOLS[piece.kind]):
            path = details if number else edges
            path.addPolygon(placing.map(QPolygonF([QPointF(*point) for point in outline])))
            if len(outline) > 2:
                path.closeSubpath()
    return edges, details


_paths = ProjectCache(_paths_of, size=2048)
