"""What is marked on top of a floor, in pixels: problems, faults, pins, moves and the selection."""

from collections.abc import Iterable

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor

from ..geometry import Fault, building_of
from ..model import Footprint, Project, Units
from ..review import review
from ..review.binding import binding_problems
from .caching import ProjectCache, Same
from .scene import Scene
from .shapes import pen
from .text import draw_text
from .theme import LIGHT, faded
from .view import View

BADGE = 6.0
"""The radius."""


def paint_marks(view: View, project: Project, scene: Scene) -> None:
    look, theme = view.look, view.theme
    key = Same(project), look.units, look.hurried
    troubled, faults = _troubles.get(key, project, look.units, look.hurried)
    red = (troubled if look.show_marks else set()) | scene.short.keys()
    for shape in _shapes(scene, red):
        _frame(view, shape, LIGHT.problem, 2)
    for shape in _shapes(scene, look.moved):
        _frame(view, shape, LIGHT.moved, 2, dashed=True)
        _badge(view, view.box(shape.rect), (0, 1), theme.moved, "→")
    if look.show_marks:
        for shape in _shapes(scene, troubled):
            _badge(view, view.box(shape.rect), (1, 1), theme.problem, "!")
        for rect in scene.pinned if look.show_pins else ():
            _pin(view, view.box(rect))
        for fault in faults:
            if fault.plan == scene.geometry.plan.name:
                _mark_fault(view, fault)
    for shape in _shapes(scene, look.selection):
        if view.detailed:  # The white line sets the frame off from a fill of its own hue.
            _frame(view, shape, LIGHT.background, 4.5)
        _frame(view, shape, LIGHT.accent, 3, tint=0.1)


def _find_troubles(project: Project, units: Units, hurried: bool) -> tuple[set[int], list[Fault]]:
    problems = []
    if project.layout.placements:
        verdict = review(project, units)
        problems = binding_problems(verdict, units) if hurried else verdict.problems
    return {room for problem in problems for room in problem.rooms}, building_of(project).faults


_troubles = ProjectCache(_find_troubles, size=4)


def _shapes(scene: Scene, rooms: Iterable[int]) -> list[Footprint]:
    rows, placements = scene.survey.row_of, scene.survey.placements
    return [placements[rows[room]].shape for room in rooms if room in rows]


def _frame(
    view: View,
    shape: Footprint,
    colour: QColor,
    width: float,
    dashed: bool = False,
    tint: float = 0,
) -> None:
    if not view.detailed:
        width, dashed, tint = 1.5, False, 0.65
    view.painter.setPen(pen(colour, width, dashed))
    view.painter.setBrush(faded(colour, tint))
    view.painter.drawPath(view.outline(shape, width / 2))


def _corner(box: QRectF, corner: tuple[int, int]) -> QPointF | None:
    """Where a badge goes, if the box has space for it. (0, 0) is the top left."""
    if min(box.width(), box.height()) < 3 * BADGE:
        return None
    inner = box.adjusted(BADGE + 1, BADGE + 1, -BADGE - 1, -BADGE - 1)
    return inner.topLeft() + QPointF(corner[0] * inner.width(), corner[1] * inner.height())


def _badge(view: View, box: QRectF, corner: tuple[int, int], colour: QColor, sign: str) -> None:
    if (centre := _corner(box, corner)) is not None:
        _disc(view, centre, colour)
        draw_text(view.painter, centre, sign, 10, view.theme.background, 0.5, bold=True)


def _disc(view: View, centre: QPointF, colour: QColor) -> None:
    view.painter.setPen(pen(view.theme.background))
    view.painter.setBrush(colour)
    view.painter.drawEllipse(centre, BADGE, BADGE)


def _pin(view: View, box: QRectF) -> None:
    painter, theme = view.painter, view.theme
    centre = _corner(box, (1, 0))
    if centre is None:
        painter.fillRect(
            QRectF(box.center() - QPointF(1, 1), box.center() + QPointF(1, 1)), theme.ink
        )
        return
    _disc(view, centre, theme.ink)
    painter.setPen(pen(theme.background, 1.1))
    painter.drawLine(centre, centre + QPointF(-2.6, 2.6))
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(theme.background)
    painter.drawEllipse(centre + QPointF(1.1, -1.1), 2.3, 2.3)


def _mark_fault(view: View, fault: Fault) -> None:
    if fault.where is None:
        return
    colour = view.theme.problem if fault.blocking else view.theme.warning
    box = view.box(fault.where).adjusted(-7, -7, 7, 7)
    view.painter.setPen(pen(colour, 2, dashed=box.width() + box.height() > 40))
    view.painter.setBrush(faded(colour, 0.12))
    view.painter.drawRoundedRect(box, 7, 7)
    centre = box.topRight() + QPointF(2, -2)
    _disc(view, centre, colour)
    draw_text(view.painter, centre, "!", 10, view.theme.background, 0.5, bold=True)
