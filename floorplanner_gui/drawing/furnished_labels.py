"""Where a room's label goes among its furniture, and how it stays legible there."""

from functools import lru_cache
from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QPointF
from PySide6.QtGui import QColor

from ..geometry.symbols import roomy_rects
from ..model import Point, Rect
from ..review.furniture import Piece
from ..review.furniture.pieces import moved
from ..review.survey import shared_areas
from .labels import SMALLEST, Label, Wording, fit_label
from .rooms import LIGHT_WALL
from .scene import RoomShape, Scene
from .theme import LIGHT, faded

STEPS = 13
"""How many positions are tried along each side of a rectangle."""
ON_TABLE, ON_FIXTURE = 0.25, 2.0
"""What it costs to cover a table's top, or a swing, band or column, if other furniture costs 1."""
LEAST_FIXTURE = 1.0
"""A smaller fixture, such as a column, counts as if it had this many square metres."""
SHRINKING, OFF_CENTRE = 0.2, 0.005
"""What it costs to give up all of a label's area, and to move it by a metre. The unit is that of
hiding furniture with the whole label."""
PLATE_OPACITY = 0.8


class Placing(NamedTuple):
    label: Label
    centre: Point
    hides: bool
    """Whether it lies over any line."""
    on_table: bool

    def plate(self, fill: QColor) -> QColor | None:
        """What is put under the label, so that furniture only shows faintly through it."""
        colour = LIGHT.background if self.on_table else fill
        return faded(colour, PLATE_OPACITY) if self.hides else None


def among_furniture(
    scene: Scene, shape: RoomShape, label: Label, others: tuple[Wording, ...], scale: float
) -> Placing | None:
    """The label, or one of the other wordings in small letters, where it hides the least.

    `scale` is in pixels to the millimetre. None if the room is bare or the label fits nowhere.
    """
    (x, y), pieces, _ = scene.furnishing(shape)
    if not pieces:
        return None
    parts, footprint = shape.parts, shape.placement.shape
    columns = (c for c in scene.geometry.plan.columns if footprint.bounds.overlap(c))
    fixtures = (r for r in (parts.band, parts.door and parts.door.swing, *columns) if r and r.area)
    spaces, fixed = (
        tuple(moved(rect, -x, -y) for rect in rects) for rects in (roomy_rects(footprint), fixtures)
    )
    space = int(parts.clear.width * scale), int(parts.clear.height * scale)
    smaller = (fit_label((wording,), *space, SMALLEST) for wording in others)
    labels = tuple(dict.fromkeys([label, *filter(None, smaller)]))
    sizes = tuple(
        (round(box.width() / scale), round(box.height() / scale))
        for each in labels
        for box in [each.box_around(QPointF())]
    )
    if not (found := _least_hiding(sizes, spaces, pieces, fixed)):
        return None
    index, (east, north), hides, on_table = found
    return Placing(labels[index], (x + east, y + north), hides, on_table)


@lru_cache(maxsize=8192)
def saying_as_much(label: Label, wordings: tuple[Wording, ...]) -> tuple[Wording, ...]:
    """The wordings that have every word of the label."""

    def words(lines: Wording) -> set[str]:
        return {word for line in lines for word in line.text.split()} - {"·"}

    return tuple(wording for wording in wordings if words(wording) >= words(label.lines))


@lru_cache(maxsize=4096)
def _least_hiding(
    sizes: tuple[Point, ...],
    spaces: tuple[Rect, ...],
    pieces: tuple[Piece, ...],
    fixtures: tuple[Rect, ...],
) -> tuple[int, Point, bool, bool] | None:
    """Which of the sizes, its centre, whether it hides a line, and whether it is on a table."""
    rects = np.array([*(piece.rect for piece in pieces), *fixtures])
    tables = np.array([piece.kind == "table" for piece in pieces] + [False] * len(fixtures))
    weights = np.where(tables, ON_TABLE, 1.0)
    weights[len(pieces) :] = [ON_FIXTURE * max(1, LEAST_FIXTURE / f.area) for f in fixtures]
    steps, options = np.linspace(-1, 1, STEPS), []
    grid = np.stack(np.meshgrid(steps, steps), axis=-1).reshape(-1, 2)
    for index, (width, height) in enumerate(sizes):
        half, area = np.array([width, height]) // 2, Rect(0, 0, width, height).area
        lost = abs(1 - width * height / (sizes[0][0] * sizes[0][1]))
        for space in spaces:
            play = np.array([space.width - width, space.height - height]) / 2 - LIGHT_WALL
            if play.min() < 0:
                continue
            centres = (space.centre + grid * play).astype(np.int64)
            shares = shared_areas(np.hstack([centres - half, centres + half]), rects) / area
            off_centre = np.hypot(*(grid * play).T) / 1000
            costs = shares @ weights + SHRINKING * lost + OFF_CENTRE * off_centre
            best = int(costs.argmin())
            hidden, on_table = float(shares[best].sum()), float(shares[best, tables].sum())
            centre = int(centres[best, 0]), int(centres[best, 1])
            found = index, centre, hidden > 0, on_table > 0.4
            options.append((float(costs[best]), found))
    return min(options)[1] if options else None
