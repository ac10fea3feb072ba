"""The canvas: shows a document's floors, and hands the user's gestures to a tool."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any, TypeVar

from PySide6.QtCore import QEvent, QMarginsF, QPointF, QRectF, QSize, Qt, QTimer, Signal
from PySide6.QtGui import QEnterEvent, QPainter, QPaintEvent, QResizeEvent, QTransform
from PySide6.QtWidgets import QWidget

from ...drawing.look import Look
from ...drawing.shapes import qrect
from ...model import Point, Rect
from ..document import Document
from ..theme import current_theme
from .arrangement import Arrangement, all_floors, one_floor
from .backdrop import Backdrop
from .grid import grid_step
from .input import Input
from .legend_card import LegendCard
from .options_bar import OptionsBar
from .scene import Scene
from .space_key import SpaceKey
from .tool import Pointer, Tool
from .view import View
from .viewport import Viewport

Overlay = Callable[[QPainter], None]
_Tool = TypeVar("_Tool", bound=Tool)
_MARGINS = QMarginsF(24, 48, 24, 40)
"""Space for the floor's name above, and the scale bar below."""
_AT_REST_MS = 120
_LEGIBLE_SCALE = 0.02
_CONTEXT_MM = 6000
"""How much of its surroundings is shown with something that is revealed."""


class Canvas(QWidget):
    """Without a tool it only pans and zooms."""

    tool_changed = Signal()
    hint_changed = Signal(str)
    view_changed = Signal()
    """`view` or `look` is another one."""
    resized = Signal()
    menu_requested = Signal(object, object)
    """A QMenu that is about to open, and the Pointer."""

    def __init__(self, document: Document, parent: QWidget | None = None) -> None:
        self._input = Input(self)
        super().__init__(parent)
        self.document = document
        self.view = View()
        self.tool = self.default_tool = Tool(self)
        self.backdrop = Backdrop()
        self._tools: dict[type[Tool], Tool] = {}
        self._look, self._hint = Look(), ""
        self._viewport, self._fitted = Viewport(), True
        self._free = QRectF(self.rect())
        """The part of the widget that a fitted plan takes."""
        self.arrangement = self._arranged()
        self._overlays: list[Overlay] = []
        self._scene = Scene(self)
        self._legend, self._options = LegendCard(self), OptionsBar(self)
        self._space_key = SpaceKey(self)
        self._panning, self._zooming = self._timer(), self._timer()
        self.setMouseTracking(True)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.setAccessibleName("Floor plan")
        self.setMinimumSize(240, 180)
        for signal in (document.changed, document.floor_changed):
            signal.connect(self._rearrange)
        for signal in (document.shown_changed, document.selection_changed, document.units_changed):
            signal.connect(self.refresh)
        document.reveal_requested.connect(self.reveal)

    # Tools and overlays

    def tool_of(self, kind: type[_Tool]) -> _Tool:
        """This canvas's one tool of that class, which keeps its options between uses."""
        tool = self._tools.get(kind)
        if not isinstance(tool, kind):
            tool = self._tools[kind] = kind(self)
        return tool

    def set_tool(self, tool: Tool) -> None:
        if tool is not self.tool:
            self.tool.deactivate()
            self.tool = self._tools[type(tool)] = tool
            tool.activate()
            self._input.move_again()
            self.tool_changed.emit()
            self.refresh()

    def add_overlay(self, paint: Overlay) -> None:
        """`paint` is given a painter in widget pixels, after the floors and before the tool."""
        self._overlays.append(paint)
        self.update()

    def refresh(self) -> None:
        """Repaint, and take up the tool's hint, cursor and options."""
        self._options.follow(self.tool)
        self.setCursor(self._input.cursor)
        if (hint := self.tool.hint) != self._hint:
            self._hint = hint
            self.hint_changed.emit(hint)
        self.update()

    # What is shown

    @property
    def look(self) -> Look:
        return replace(
            self._look,
            theme=current_theme(),
            units=self.document.units,
            selection=self.document.selection,
            highlighted_group=self.document.highlighted_group,
        )

    def set_look(self, **changes: Any) -> None:
        """Change fields of the Look. Theme, units and selection always follow the editor."""
        self._look = replace(self._look, **changes)
        self._rearrange()
        self.view_changed.emit()

    def set_view(self, **changes: Any) -> None:
        """Change fields of the View."""
        before, self.view = self.view, replace(self.view, **changes)
        self._fitted |= before.all_floors != self.view.all_floors
        self._rearrange()
        self.view_changed.emit()

    @property
    def shown_floors(self) -> list[str]:
        return list(self.arrangement.origins)

    @property
    def visible_floors(self) -> list[str]:
        view = QRectF(self.rect())
        return [floor for floor in self.shown_floors if view.intersects(self.frame_of(floor))]

    @property
    def grid_step(self) -> float:
        return grid_step(self.document.units, self.view.module, self.mm_per_pixel)

    # Between plan and widget

    @property
    def mm_per_pixel(self) -> float:
        return 1 / self._viewport.scale

    def transform(self, floor: str) -> QTransform:
        """From plan millimetres to widget pixels."""
        return self._viewport.transform(self.arrangement.origins.get(floor, (0, 0)))

    def to_widget(self, floor: str, point: tuple[float, float]) -> QPointF:
        return self.transform(floor).map(QPointF(*point))

    def rect_to_widget(self, floor: str, rect: Rect) -> QRectF:
        return self.transform(floor).mapRect(qrect(rect))

    def frame_of(self, floor: str) -> QRectF:
        """The part of the widget that a floor takes."""
        return self.rect_to_widget(floor, self.arrangement.frame)

    @property
    def has_options(self) -> bool:
        """Whether the tool's options take the top edge."""
        return self._options.isVisible()

    @property
    def headroom(self) -> float:
        """The pixels between a floor and the one above it, when all are shown."""
        return self.arrangement.headroom * self._viewport.scale

    def is_clear(self, box: QRectF) -> bool:
        """Whether that part of the widget is in view, and under neither legend nor options."""
        cards = (card.geometry() for card in (self._legend, self._options) if card.isVisible())
        return QRectF(self.rect()).contains(box) and not any(box.intersects(c) for c in cards)

    def to_plan(self, position: QPointF, floor: str | None = None) -> tuple[str, Point]:
        """On the given floor, or else on the nearest."""
        floor = floor or self.arrangement.floor_near(self._viewport.to_sheet(position))
        point = self.transform(floor).inverted()[0].map(position)
        return floor, (round(point.x()), round(point.y()))

    def pointer_at(self, position: QPointF) -> Pointer:
        return Pointer(*self.to_plan(position), QPointF(position))

    # Moving the view

    def fit(self) -> None:
        """Show everything, and go on doing so until the user moves the view or draws."""
        self._fitted = True
        self._rearrange()

    def hold_view(self) -> None:
        """Stop following the building's size, so that nothing moves under the pointer."""
        self._fitted = False

    def pan(self, by: QPointF) -> None:
        self._panning.start()
        self._move_to(self._viewport.panned(by))

    def zoom(self, factor: float, about: QPointF | None = None) -> None:
        self._zooming.start()
        centre = QRectF(self.rect()).center()
        self._move_to(self._viewport.zoomed(factor, centre if about is None else about))

    def reveal(self, floor: str, rect: Rect | None) -> None:
        """Go to the floor. Move the view only if the rectangle is out of it, or too small."""
        self.document.show_floor(floor)
        if rect is None:
            return
        x0, y0, x1, y1 = rect
        around = Rect(x0 - _CONTEXT_MM, y0 - _CONTEXT_MM, x1 + _CONTEXT_MM, y1 + _CONTEXT_MM)
        legible = self.rect_to_widget(floor, around).width() > 100
        seen = self.rect_to_widget(floor, rect).adjusted(-1, -1, 1, 1)
        if not (legible and QRectF(self.rect()).contains(seen)):
            on_sheet = self.arrangement.on_sheet(floor, around)
            closest = max(self._viewport.scale, _LEGIBLE_SCALE)
            self._move_to(Viewport.fitting(on_sheet, self._free, closest))

    def keep_in_view(self, floor: str, rect: Rect) -> None:
        """Zoom out, if need be, until the rectangle is in view with what was there before."""
        if not QRectF(self.rect()).contains(
            self.rect_to_widget(floor, rect).adjusted(-8, -8, 8, 8)
        ):
            free = self._free
            seen = (
                self.to_plan(corner, floor)[1] for corner in (free.topLeft(), free.bottomRight())
            )
            on_sheet = self.arrangement.on_sheet(floor, Rect.around((*seen, *rect.ring)))
            self._move_to(Viewport.fitting(on_sheet, free))

    def _move_to(self, viewport: Viewport) -> None:
        self._viewport, self._fitted = viewport, False
        self.update()

    def _arranged(self) -> Arrangement:
        if self.view.all_floors:
            return all_floors(self.document.project, self._free.width(), self._free.height())
        project, floor = self.document.project, self.document.floor
        traced = self.backdrop.picture(project.plan_of(floor), current_theme())
        return one_floor(project, floor, traced.extent if traced else None)

    def _rearrange(self) -> None:
        floor = self.document.floor
        before = self.arrangement.origins.get(floor)
        self._free = QRectF(self.rect()).marginsRemoved(_MARGINS)
        self._free = self._legend.make_way(self._free, self._arranged().bounds)
        self.arrangement = self._arranged()
        self._legend.refresh()
        self._input.drop_stale_pointer()
        if self._fitted:
            self._viewport = Viewport.fitting(self.arrangement.bounds, self._free)
        elif before is not None:
            held = self._viewport.transform().map(QPointF(*before))
            self._viewport = self._viewport.placing(self.arrangement.origins[floor], held)
        self.refresh()

    def _timer(self) -> QTimer:
        timer = QTimer(self, singleShot=True, interval=_AT_REST_MS)
        timer.timeout.connect(self.update)
        return timer

    # Qt's events

    def sizeHint(self) -> QSize:
        return QSize(800, 560)

    def event(self, event: QEvent) -> bool:
        handler = self._input.handlers.get(event.type())
        if handler is None:
            return super().event(event)
        used = handler(event)
        self.refresh()
        if used:
            event.accept()
        return used or super().event(event)

    def enterEvent(self, event: QEnterEvent) -> None:
        self._space_key.listen()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.resized.emit()
        self._options.place()
        self._rearrange()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            zooming = self._zooming.isActive()
            done = self._scene.paint(painter, self._panning.isActive() or zooming, zooming)
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            for paint in (*self._overlays, self.tool.paint):
                painter.save()
                paint(painter)
                painter.restore()
        if not done and not zooming:
            QTimer.singleShot(0, self, self.update)
