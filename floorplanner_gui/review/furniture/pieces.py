"""Pieces of furniture, and the symbols by which every drawing shows them."""

from typing import Literal, NamedTuple

from ...geometry.symbols import beyond, sides_of
from ...model import Rect, Wall

PieceKind = Literal["desk", "chair", "table", "counter", "shelf"]
Outline = tuple[tuple[float, float], ...]

CHAIR, CHAIR_GAP = 500, 50
"""A chair's width and depth, and how far it stands from its table, in millimetres."""


def _box(x0: float, y0: float, x1: float, y1: float) -> Outline:
    return (x0, y0), (x1, y0), (x1, y1), (x0, y1)


_WHOLE = _box(-0.5, -0.5, 0.5, 0.5)
_SEAT = (0.3, -0.5), (0.5, -0.3), (0.5, 0.35), (0.35, 0.5)
SYMBOLS: dict[PieceKind, tuple[Outline, ...]] = {
    "desk": (_WHOLE, _box(-0.18, -0.3, 0.18, -0.24)),
    "chair": (
        (*_SEAT, *((-x, y) for x, y in reversed(_SEAT))),
        ((-0.5, -0.3), (0.5, -0.3)),
    ),
    "table": (_WHOLE,),
    "counter": (_WHOLE, ((-0.5, 0.35), (0.5, 0.35))),
    "shelf": (_WHOLE, ((-0.5, -0.5), (0.5, 0.5))),
}
"""Closed outlines in a unit square around the origin, with the front towards y.

The first is the piece's edge, and the others are drawn on it.
"""


class Piece(NamedTuple):
    kind: PieceKind
    rect: Rect
    front: int
    """The side, as in `Wall`, from which it is used. A chair looks that way."""

    @property
    def degrees(self) -> int:
        """How far its symbol is turned anticlockwise."""
        return (90 * self.front - 90) % 360

    @property
    def size(self) -> tuple[int, int]:
        """Its width along the front, and its depth."""
        rect = self.rect
        return (rect.width, rect.height) if self.front % 2 else (rect.height, rect.width)


class Place(NamedTuple):
    """Furniture that is put down as one, such as a desk with its chair."""

    pieces: tuple[Piece, ...]
    standing: tuple[Rect, ...]
    """The floor that its users need. Each of these must be within reach of the door."""

    @property
    def seats(self) -> int:
        return sum(piece.kind == "chair" for piece in self.pieces)


def in_front(rect: Rect, side: int, depth: int, width: int | None = None, gap: int = 0) -> Rect:
    """The floor before one side of a rectangle: as wide as that side, or that wide and centred."""
    line = moved(sides_of(rect)[side], *((gap, 0), (0, gap), (-gap, 0), (0, -gap))[side])
    if width is not None:
        along = 1 - side % 2
        start = line.centre[along] - width // 2
        line = line.with_span(along, start, start + width)
    return beyond(Wall(line, side), depth)


def chair_at(table: Rect, side: int) -> Piece:
    return Piece("chair", in_front(table, side, CHAIR, CHAIR, CHAIR_GAP), (side + 2) % 4)


def spanning(axis: int, along: tuple[int, int], across: tuple[int, int]) -> Rect:
    """The rectangle with the first span on that axis, and the second on the other."""
    (x0, x1), (y0, y1) = (across, along) if axis else (along, across)
    return Rect(x0, y0, x1, y1)


def moved(rect: Rect, x: int, y: int) -> Rect:
    return Rect(rect[0] + x, rect[1] + y, rect[2] + x, rect[3] + y)


def grown(rect: Rect, by: int) -> Rect:
    return Rect(rect[0] - by, rect[1] - by, rect[2] + by, rect[3] + by)
