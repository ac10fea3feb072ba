"""Corners and edges for any orthogonal floor: the best strips claim the free area first."""

from collections import Counter
from collections.abc import Callable, Sequence

import numpy as np
import shapely

from ..model import Rect
from .parallel_cut import Pieces
from .polygons import Areas, bounds_of, boxes_of, polygons_only, union_of
from .strips import Slicer, Strip

LEAST_DEPTH = 1000
LEAST_LENGTH = 600
DEEP = 8000
"""A strip this deep between two corridors holds a row of rooms on each."""
LONGEST_PLAIN_CORNER = 1.5
"""In depths of its edge. A longer piece is first offered to strips of its own."""


def cut_generally(areas: Areas) -> Pieces:
    cutter = _Cutter(areas)
    cutter.claim_strips(lambda strip: strip.daylight and not _is_tunnel(strip))
    cutter.claim_corners(LONGEST_PLAIN_CORNER)
    cutter.claim_strips(lambda strip: True)
    cutter.claim_corners(np.inf)
    return Pieces(cutter.corners, [(strip.rect, [strip]) for strip in cutter.strips])


def _is_tunnel(strip: Strip) -> bool:
    """It sees the facade only far away, along a band that is better entered from the side."""
    return strip.depth > max(DEEP, 2 * strip.length)


def _rank(strip: Strip) -> tuple[int, int, Strip]:
    """Shallow strips give the most doors. Daylight is worth twice the depth."""
    return strip.depth * (1 if strip.daylight else 2), -strip.length, strip


def _halves(strip: Strip) -> list[Strip]:
    if not strip.between_corridors or strip.depth < DEEP:
        return [strip]
    across = 1 - strip.axis
    low, high = strip.rect.span(across)
    spans = (low, (low + high) // 2), ((low + high) // 2, high)
    return [
        Strip(strip.rect.with_span(across, *span), strip.axis, side, False, False)
        for side, span in enumerate(spans)
    ]


def _uncontested(ranked: Sequence[Rect]) -> list[int]:
    """The rectangles that overlap none of a better rank. The others are cut again later."""
    boxes = np.array(ranked).reshape(-1, 4)
    overlaps = np.ones((len(boxes), len(boxes)), dtype=bool)
    for axis in (0, 1):
        reaches = boxes[:, None, axis] < boxes[:, axis + 2]
        overlaps &= reaches & reaches.T
    return [int(k) for k in np.flatnonzero(~np.tril(overlaps, -1).any(axis=1))]


class _Cutter:
    def __init__(self, areas: Areas) -> None:
        self.slicer, self.remaining = Slicer(areas), areas.free
        self.strips: list[Strip] = []
        self.corners: list[Rect] = []

    def claim_strips(self, wanted: Callable[[Strip], bool]) -> None:
        while ranked := sorted(
            (
                half
                for strip in self.slicer.strips(self.remaining)
                for half in _halves(strip)
                if half.depth >= LEAST_DEPTH and half.length >= LEAST_LENGTH and wanted(half)
            ),
            key=_rank,
        ):
            won = [ranked[k] for k in _uncontested([strip.rect for strip in ranked])]
            self.strips += won
            self._take([strip.rect for strip in won])

    def claim_corners(self, longest: float) -> None:
        while True:
            offers = self._extensions()
            takers = Counter(rect for rect, _ in offers)
            fit = {rect for rect, depths in offers if depths <= longest or takers[rect] > 1}
            ranked = sorted(fit, key=lambda rect: (-takers[rect], -rect.area, rect))
            if not ranked:
                return
            won = [ranked[k] for k in _uncontested(ranked)]
            self.corners += won
            self._take(won)

    def _extensions(self) -> list[tuple[Rect, float]]:
        """How far each strip could go on past its ends, as a rectangle and in depths."""
        if self.remaining.is_empty:
            return []
        parts = shapely.get_parts(self.remaining)
        ends = [(strip, end) for strip in self.strips for end in (0, 1)]
        steps = boxes_of([_beyond(strip, end, 1) for strip, end in ends])
        offers = []
        for k, part in shapely.STRtree(parts).query(steps, "covered_by").T:
            strip, end = ends[k]
            reach = bounds_of(parts[part])
            beam = _beyond(strip, end, reach.width + reach.height + 1)
            low, high = bounds_of(shapely.box(*beam).difference(parts[part])).span(strip.axis)
            length = low - beam[strip.axis] if end else beam[strip.axis + 2] - high
            offers.append((_beyond(strip, end, length), length / strip.depth))
        return offers

    def _take(self, rects: list[Rect]) -> None:
        self.remaining = polygons_only(self.remaining.difference(union_of(rects)))


def _beyond(strip: Strip, end: int, length: int) -> Rect:
    low, high = strip.rect.span(strip.axis)
    span = (high, high + length) if end else (low - length, low)
    return strip.rect.with_span(strip.axis, *span)
