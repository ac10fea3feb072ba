"""The chains of dimensions around a plan."""

from collections.abc import Sequence
from itertools import pairwise

from PySide6.QtCore import QLineF, QMarginsF, QPointF, QRectF
from PySide6.QtGui import QPainter, QTransform

from ...geometry.footprints import lines_of, room_walls, stretches_on
from ...geometry.polygons import bounds_of
from ...geometry.symbols import facade_of
from ...model import Rect, walls_of
from ..look import Look
from ..scene import Scene
from ..shapes import pen
from ..text import draw_text, text_width

STEP = 20
SIZE = 9
TICK = QPointF(2.5, -2.5)
Chain = tuple[int, ...]
"""The coordinates between which figures are given, in order."""


def chains_of(scene: Scene, side: int) -> list[Chain]:
    """What is dimensioned on one side of the plan, as in `Wall`, from the plan outwards.

    Every side has the walls that meet its facade. The south and the west also have the steps of the
    outline and the courtyards, and the overall size.
    """
    plan, axis = scene.geometry.plan, 1 - side % 2
    if scene.geometry.areas.inside.is_empty:
        return []
    overall = bounds_of(scene.geometry.areas.inside).span(axis)
    outline = lines_of(facade_of(scene.geometry))
    if plan.courtyards:
        outer = [Rect.between(a, b) for a, b in walls_of(plan.outline)]
        outline = lines_of(w for w in facade_of(scene.geometry) if any(map(w.line.adjoins, outer)))
    shapes = [*(placement.shape for placement in scene.survey.placements), *scene.vacant]
    facing = (wall for shape in shapes for wall in room_walls(shape) if wall.side == side)
    ends = {end for wall in stretches_on(facing, outline) for end in wall.line.span(axis)}
    chains = [tuple(sorted({*ends, *overall}))] if ends - {*overall} else []
    if side > 1:
        corners = {point[axis] for ring in (plan.outline, *plan.courtyards) for point in ring}
        chains += [tuple(sorted(corners)), overall]
    return list(dict.fromkeys(chains))


def space_for(scenes: Sequence[Scene]) -> QMarginsF:
    """The pixels that the chains of any of these floors need on each side."""
    most = (max((len(chains_of(s, side)) for s in scenes), default=0) for side in (2, 1, 0, 3))
    return QMarginsF(*(count * STEP + 10 * bool(count) for count in most))


def paint_dimensions(
    painter: QPainter, scene: Scene, transform: QTransform, box: QRectF, look: Look
) -> None:
    """Around `box`, which is as much of the plan as the sheet shows, in pixels."""
    for side, edge in enumerate((box.right(), box.top(), box.left(), box.bottom())):
        painter.save()
        if side % 2:
            painter.translate(transform.dx(), edge)
            shown = box.left() - transform.dx(), box.right() - transform.dx()
        else:
            # Turned so that the chain runs from left to right, as those below and above do.
            painter.translate(edge, transform.dy())
            painter.rotate(-90)
            shown = transform.dy() - box.bottom(), transform.dy() - box.top()
        for number, chain in enumerate(chains_of(scene, side), 1):
            level = 8 - number * STEP if side in (1, 2) else number * STEP + 4
            _paint_chain(painter, chain, transform.m11(), level, shown, look)
        painter.restore()


def _paint_chain(
    painter: QPainter,
    stops: Chain,
    scale: float,
    level: float,
    shown: tuple[float, float],
    look: Look,
) -> None:
    def clamped(stop: int) -> float:
        return max(shown[0], min(stop * scale, shown[1]))

    spots = [QPointF(stop * scale, level) for stop in stops if clamped(stop) == stop * scale]
    painter.setPen(pen(look.theme.faint_ink, 0.5))
    painter.drawLine(QLineF(clamped(stops[0]) - 5, level, clamped(stops[-1]) + 5, level))
    for spot in spots:
        painter.setPen(pen(look.theme.faint_ink, 0.5))
        painter.drawLine(spot - QPointF(0, 5), spot + QPointF(0, 5))
        painter.setPen(pen(look.theme.ink, 1.0))
        painter.drawLine(spot - TICK, spot + TICK)
    for low, high in pairwise(stops):
        start, end, figure = clamped(low), clamped(high), look.units.length(high - low)
        for text, size in ((figure, SIZE), (figure.removesuffix(" m"), SIZE - 1)):
            if text_width(text, size) + 3 <= end - start:
                at = QPointF((start + end) / 2, level - 7)
                draw_text(painter, at, text, size, look.theme.ink, 0.5)
                break
