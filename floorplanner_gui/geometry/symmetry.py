"""Turns a plan to a standard position, so that ties in cutting fall alike however it was drawn."""

from itertools import product
from typing import NamedTuple

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from ..model import Rect
from .parallel_cut import Pieces
from .polygons import Areas, Floats, rings_of
from .strips import Strip


class Symmetry(NamedTuple):
    """Mirror either axis, then exchange the two or not."""

    signs: tuple[int, int]
    swap: bool

    def points(self, points: Floats) -> Floats:
        mirrored: Floats = points * np.array(self.signs)
        return mirrored[:, ::-1] if self.swap else mirrored

    def areas(self, areas: Areas) -> Areas:
        shapes: list[BaseGeometry] = list(vars(areas).values())
        return Areas(*(shapely.transform(shape, self.points) for shape in shapes))

    def undo(self, pieces: Pieces) -> Pieces:
        return Pieces(
            [self._undo_rect(rect) for rect in pieces.corners],
            [
                (self._undo_rect(rect), [self._undo_strip(strip) for strip in strips])
                for rect, strips in pieces.edges
            ],
        )

    def _undo_rect(self, rect: Rect) -> Rect:
        x0, y0, x1, y1 = (rect.y0, rect.x0, rect.y1, rect.x1) if self.swap else rect
        sx, sy = self.signs
        return Rect.between((sx * x0, sy * y0), (sx * x1, sy * y1))

    def _undo_strip(self, strip: Strip) -> Strip:
        axis = strip.axis ^ self.swap
        side = strip.door_side ^ (self.signs[1 - axis] < 0)
        return strip._replace(rect=self._undo_rect(strip.rect), axis=axis, door_side=side)


def standard_position(areas: Areas) -> Symmetry:
    """The one of the eight under which the plan's sorted corners come first."""
    layers = [
        np.array([point for ring in rings_of(shape) for point in ring], float).reshape(-1, 2)
        for shape in (areas.inside, areas.corridor, areas.free)
    ]

    def signature(symmetry: Symmetry) -> list[list[list[float]]]:
        origin = symmetry.points(layers[0]).min(axis=0)
        return [sorted((symmetry.points(layer) - origin).tolist()) for layer in layers]

    symmetries = (Symmetry((x, y), swap) for x, y, swap in product((1, -1), (1, -1), (False, True)))
    return min(symmetries, key=signature)
