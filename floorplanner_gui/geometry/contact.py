"""Where rectangles touch walls: frontages, doors and windows."""

from collections.abc import Sequence

import numpy as np

from ..model import Rect
from .polygons import Ints

Frontage = tuple[Rect, ...]
"""The walls and points at which something touches the corridor."""


def touching(rects: Sequence[Rect], walls: Ints) -> list[Frontage]:
    """For each rectangle, the parts of the walls that it touches."""
    boxes = np.array(rects, dtype=np.int64).reshape(-1, 1, 4)
    low, high = np.maximum(walls[:, :2], boxes[..., :2]), np.minimum(walls[:, 2:], boxes[..., 2:])
    touches = np.nonzero((low[..., 0] <= high[..., 0]) & (low[..., 1] <= high[..., 1]))
    found: list[dict[Rect, None]] = [{} for _ in rects]
    pieces = np.hstack([low[touches], high[touches]]).tolist()
    for index, piece in zip(touches[0].tolist(), pieces, strict=True):
        found[index][Rect(*piece)] = None
    return [tuple(own) for own in found]


def sides_on(rects: Ints, walls: Ints) -> Ints:
    """For each rectangle's east, north, west and south side, its longest stretch on the walls.

    The result has shape (rectangles, 4, 4). A side that touches no wall gives an empty stretch.
    """
    sides = np.repeat(rects[:, None, :], 4, axis=1)
    for side, (moved, onto) in enumerate(((0, 2), (1, 3), (2, 0), (3, 1))):
        sides[:, side, moved] = rects[:, onto]
    if not len(walls):
        return np.zeros_like(sides)
    flat = sides.reshape(-1, 4)
    width, height = (
        np.minimum(flat[:, None, axis + 2], walls[:, axis + 2])
        - np.maximum(flat[:, None, axis], walls[:, axis])
        for axis in (0, 1)
    )
    length = np.where((width >= 0) & (height >= 0), width + height, 0)
    best = walls[length.argmax(axis=1)]
    stretch = np.hstack([np.maximum(flat[:, :2], best[:, :2]), np.minimum(flat, best)[:, 2:]])
    stretch[length.max(axis=1) == 0] = 0
    return stretch.reshape(sides.shape)


def lengths_of(stretches: Ints) -> Ints:
    lengths: Ints = stretches[..., 2] - stretches[..., 0] + stretches[..., 3] - stretches[..., 1]
    return lengths


def lengths_on(rects: Ints, lines: Ints) -> Ints:
    """How much of all the lines together each rectangle touches."""
    sizes = np.minimum(rects[:, None, 2:], lines[:, 2:]) - np.maximum(
        rects[:, None, :2], lines[:, :2]
    )
    lengths: Ints = np.where((sizes >= 0).all(axis=2), sizes.sum(axis=2), 0).sum(axis=1)
    return lengths


def longest(sides: Ints) -> Ints:
    """Each rectangle's longest stretch. Ties go to the east, then north, west and south."""
    walls: Ints = sides[np.arange(len(sides)), lengths_of(sides).argmax(axis=1)]
    return walls


def side_index(axis: int, end: int) -> int:
    """The side of `sides_on` that bounds a rectangle at the low (0) or high (1) end of an axis."""
    return axis + 2 * (1 - end)
