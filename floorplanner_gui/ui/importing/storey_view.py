"""A storey of a model as it would be imported, coloured by what each space was taken for."""

import shapely
from PySide6.QtCore import QEvent, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import (
    QColor,
    QMouseEvent,
    QPainter,
    QPainterPath,
    QPaintEvent,
    QPolygonF,
    QTransform,
)
from shapely.geometry.base import BaseGeometry

from ...drawing.shapes import outline_of, path_of, pen, qline, qrect
from ...drawing.theme import Theme, faded, mixed
from ...files.bim.circulation import Circulation
from ...files.bim.tiles import Tile
from ...files.cad.spaces import Use
from ...geometry.polygons import parts_of, rings_of
from ...model import Project, Rect, Units
from ...review import survey_of
from ...review.problems import floor_problems
from ..theme import current_theme
from .space_tools import fill_of
from .zoom_view import ZoomView

_LETTER_PIXELS = 10


def colour_of(use: Use, theme: Theme) -> QColor:
    """As in a drawing of walls, but opaque, since a stair may lie on a corridor."""
    fill = fill_of(use, theme)
    return mixed(theme.background, fill, fill.alphaF())


class StoreyView(ZoomView):
    picked = Signal(object)
    """The Tile that was clicked."""
    hovered = Signal(object)
    """The Tile under the pointer, or None."""

    def __init__(self) -> None:
        # A tooltip would hide the space that is about to be clicked.
        super().__init__("Storey", tooltip="")
        self.setMouseTracking(True)
        self._project: Project | None = None
        self._floor = ""
        self._storey: Circulation | None = None
        self._lit: Tile | None = None
        self._walls = QPainterPath()
        self.clicked.connect(self._pick)

    def show_floor(self, project: Project, floor: str, storey: Circulation | None) -> None:
        """All floors are shown at one scale and place, so that they can be compared."""
        if floor != self._floor:
            walls = storey.storey.section.shapes.get("wall", []) if storey else []
            self._walls, self._lit = _true_path(walls), None
        self._project, self._floor, self._storey = project, floor, storey
        if corners := tuple(corner for plan in project.plans for corner in plan.outline):
            self.show_bounds(Rect.around(corners))
        self.update()

    def tile_at(self, x: float, y: float) -> Tile | None:
        tiles = self._storey.storey.tiles if self._storey else ()
        return next((tile for tile in tiles if shapely.intersects_xy(tile.area, x, y)), None)

    def paintEvent(self, event: QPaintEvent) -> None:
        theme = current_theme()
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), theme.background)
            painter.setPen(pen(theme.grid))
            painter.drawRect(self.rect().adjusted(0, 0, -1, -1))
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            if self._project:
                self._paint_floor(painter, self._project, self.transform(), theme)
                self._paint_names(painter, self._project, self.transform(), theme)

    def _paint_floor(
        self, painter: QPainter, project: Project, to: QTransform, theme: Theme
    ) -> None:
        plan, layout = project.plan_of(self._floor), project.layout
        survey = survey_of(project, self._floor)
        problems = floor_problems(project, self._floor, survey, Units.METRIC)
        troubled = {room for problem in problems for room in problem.rooms}
        corridor = survey.circulation.corridor_rings
        areas = [
            (outline_of(p.shape), mixed(colour_of(Use.ROOM, theme), theme.problem, 0.3 * is_bad))
            for p in layout.on(self._floor)
            for is_bad in [p.room in troubled]
        ]
        areas.append((path_of(corridor), colour_of(Use.CORRIDOR, theme)))
        for blocks, use in (plan.stairs, Use.STAIRS), (plan.blocked, Use.BLOCKED):
            areas += [(path_of([block.rect.ring]), colour_of(use, theme)) for block in blocks]
        painter.setPen(pen(theme.faint_ink))
        for path, colour in areas:
            painter.setBrush(colour)
            painter.drawPath(to.map(path))
        painter.fillPath(to.map(self._walls), faded(theme.faint_ink, 0.3))
        for column in plan.columns:
            painter.fillRect(to.mapRect(qrect(column)), theme.wall)
        painter.strokePath(to.map(path_of((plan.outline, *plan.courtyards))), pen(theme.wall, 2.5))
        painter.setPen(pen(mixed(theme.glass, theme.accent, 0.35), 2.5))
        painter.drawLines([to.map(qline(window)) for window in plan.windows])
        if self._storey:
            for tile in self._storey.tiles(Use.CORRIDOR):
                border = pen(faded(theme.accent, 0.5), dashed=True)
                painter.strokePath(to.map(path_of(rings_of(tile.area))), border)
        if self._lit:
            painter.strokePath(to.map(path_of(rings_of(self._lit.area))), pen(theme.accent, 2.5))

    def _paint_names(
        self, painter: QPainter, project: Project, to: QTransform, theme: Theme
    ) -> None:
        """A name that does not fit is shortened, and left out if too little of it remains."""
        font = painter.font()
        font.setPixelSize(_LETTER_PIXELS)
        painter.setFont(font)
        rooms, metrics = project.rooms, painter.fontMetrics()
        labels = [
            (p.rect, (rooms[p.room].number, rooms[p.room].name))
            for p in project.layout.on(self._floor)
        ]
        labels += [
            (block.rect, block.name.rpartition(" ")[::2])
            for block in project.plan_of(self._floor).stairs
        ]
        painter.setPen(theme.ink)
        for rect, texts in labels:
            box: QRectF = to.mapRect(qrect(rect)).adjusted(3, 1, -3, -1)
            fitted = (
                metrics.elidedText(t, Qt.TextElideMode.ElideRight, int(box.width())) for t in texts
            )
            lines = [
                line for line, text in zip(fitted, texts, strict=True) if line == text or line[4:]
            ]
            lines = list(filter(None, lines))[: max(int(box.height()) // metrics.height(), 0)]
            painter.drawText(box, Qt.AlignmentFlag.AlignCenter, "\n".join(lines))

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        super().mouseMoveEvent(event)
        self._light(self.tile_at(*self.point_at(event.position())))

    def leaveEvent(self, event: QEvent) -> None:
        self._light(None)

    def _light(self, tile: Tile | None) -> None:
        if tile is not self._lit:
            self._lit = tile
            self.hovered.emit(tile)
            self.update()

    def _pick(self, x: float, y: float) -> None:
        if tile := self.tile_at(x, y):
            self.picked.emit(tile)


def _true_path(shapes: list[BaseGeometry]) -> QPainterPath:
    """The walls as the model has them, so that the user sees what was squared or left out."""
    path = QPainterPath()
    path.setFillRule(Qt.FillRule.WindingFill)
    for shape in shapes:
        for ring in shapely.get_rings(parts_of(shapely.orient_polygons(shape))):
            path.addPolygon(QPolygonF([QPointF(x, y) for x, y in ring.coords]))
    return path
