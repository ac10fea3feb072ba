"""Paints what lies under the tool: grid, underlay, floors, their names and the scale bar."""

from collections.abc import Iterator
from dataclasses import replace
from typing import TYPE_CHECKING

from PySide6.QtCore import QPointF
from PySide6.QtGui import QGuiApplication, QPainter

from ...drawing.drafting import NORTH_REACH, paint_north_arrow
from ...drawing.floor import floor_bounds
from ...drawing.look import Look
from ...drawing.scale_bar import paint_scale_bar
from ...drawing.text import draw_text, text_width
from ...edit.building.floors import floors_sharing
from .grid import paint_grid
from .layers import floor_layer
from .pictures import Layer, Pictures
from .still import Still

if TYPE_CHECKING:
    from .widget import Canvas

SECONDS_WHILE_MOVING, SECONDS_AT_REST = 0.008, 0.15
"""For new pictures in one frame. What is left over is painted in the next."""
LEAST_NAME_SIZE = 7


class Scene:
    def __init__(self, canvas: "Canvas") -> None:
        self._canvas = canvas
        self._pictures, self._still = Pictures(), Still(canvas)

    def paint(self, painter: QPainter, moving: bool, zooming: bool) -> bool:
        """Returns whether the frame is complete."""
        canvas, document = self._canvas, self._canvas.document
        if moving or canvas.tool.drafting:
            return self._paint(painter, moving, zooming)
        # Nothing under the tool changes while rooms are hovered over or dragged.
        project, look = canvas.tool.behind(document.shown), self._look()
        traced = canvas.backdrop.picture(project.plan_of(document.floor), look.theme)
        where = document.floor, canvas.transform(document.floor), canvas.arrangement, canvas.view
        content = project, look, where, traced and traced.content
        return self._still.show(painter, content, self._paint)

    def _look(self) -> Look:
        document = self._canvas.document
        dragging = document.shown is not document.project and bool(QGuiApplication.mouseButtons())
        return replace(self._canvas.look, hurried=dragging)

    def _paint(self, painter: QPainter, moving: bool = False, zooming: bool = False) -> bool:
        canvas, look = self._canvas, self._look()
        painter.fillRect(canvas.rect(), look.theme.background)
        if canvas.view.grid and canvas.tool.drafting and not canvas.view.all_floors:
            transform = canvas.transform(canvas.document.floor)
            paint_grid(painter, transform, canvas.grid_step, look.units, look.theme)
        layers = self._all_floors(look) if canvas.view.all_floors else self._one_floor(look)
        seconds = SECONDS_WHILE_MOVING if moving else SECONDS_AT_REST
        done = self._pictures.paint(painter, filter(None, layers), seconds, zooming)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        self._paint_names(painter, look)
        paint_scale_bar(painter, QPointF(16, canvas.height() - 12), 1 / canvas.mm_per_pixel, look)
        plan = canvas.document.shown.plan_of(canvas.document.floor)
        if plan.north % 360 and plan.drafting.north_at is None:
            centre = QPointF(NORTH_REACH + 4, canvas.height() - NORTH_REACH - 36)
            paint_north_arrow(painter, centre, look.theme, plan.north)
        return done

    def _all_floors(self, look: Look) -> Iterator[Layer | None]:
        canvas = self._canvas
        project = canvas.tool.behind(canvas.document.shown)
        for floor in canvas.visible_floors:
            if floor in project.floor_index:
                yield floor_layer(project, floor, look, canvas.transform(floor))

    def _one_floor(self, look: Look) -> Iterator[Layer | None]:
        canvas = self._canvas
        project, floor = canvas.tool.behind(canvas.document.shown), canvas.document.floor
        transform, level = canvas.transform(floor), project.floor_index[floor]
        traced = canvas.backdrop.picture(project.plan_of(floor), look.theme)
        haunted = canvas.view.ghost and level > 0
        if traced:
            yield Layer("underlay", traced.content, traced.extent, transform, traced.paint)
        if haunted:
            ghost = Look(theme=look.theme, units=look.units, ghost=True)
            yield floor_layer(project, project.floors[level - 1].name, ghost, transform)
        see_through = bool(traced) or haunted or canvas.tool.drafting
        yield floor_layer(project, floor, replace(look, see_through=see_through), transform)

    def _paint_title(self, painter: QPainter, look: Look) -> None:
        canvas, document, width = self._canvas, self._canvas.document, self._canvas.width() - 32
        draw_text(painter, QPointF(16, 20), document.floor, 15, look.theme.ink, 0, True, width)
        sharing = floors_sharing(document.project, document.project.plan_of(document.floor).name)
        text = ""
        if canvas.tool.drafting and len(sharing) > 1:
            text = f"{len(sharing)} floors share this plan"
        elif look.show_places and document.project.is_free_form:
            text = "Rooms may take any part of this floor; corners and edges count only for rows"
        after = QPointF(26 + text_width(document.floor, 15, bold=True), 21)
        if canvas.has_options:
            after = QPointF(16, 56)
        draw_text(painter, after, text, 11, look.theme.faint_ink, width=width - after.x())

    def _paint_names(self, painter: QPainter, look: Look) -> None:
        canvas, theme = self._canvas, look.theme
        if not canvas.view.all_floors:
            self._paint_title(painter, look)
            return
        size = min(round(canvas.headroom * 0.6), 14)
        for floor in canvas.visible_floors if size >= LEAST_NAME_SIZE else ():
            frame, current = canvas.frame_of(floor), floor == canvas.document.floor
            if bounds := floor_bounds(canvas.document.project.plan_of(floor)):
                frame.setTopLeft(canvas.rect_to_widget(floor, bounds).topLeft())
            colour = theme.accent if current else theme.ink
            corner = frame.topLeft() - QPointF(0, size * 0.6 + 1)
            draw_text(painter, corner, floor, size, colour, bold=current, width=frame.width())
