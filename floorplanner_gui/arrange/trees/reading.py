"""Reads rectangles as trees: those of a layout, or the parts of an empty piece."""

from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise
from random import Random

from ...model import Rect
from .records import LEAF, NO_OWNER

Owned = tuple[int, Rect]
"""An owner as the table of trees has it, and one of its rectangles."""
Row = tuple[int, ...]
"""A row of that table, from its depth on."""
MayCut = Callable[[Rect, int, int], bool]
"""Whether a box may be cut at a coordinate of an axis."""
LEAST_WING = 1800
"""A step in a piece's outline must be this deep on both axes to start a wing of its own."""


def tree_of(
    parts: Sequence[Rect], box: Rect, owned: Sequence[Owned], may_cut: MayCut
) -> Iterator[Row]:
    """A tree whose leaves give each owner just its rectangles. These must not overlap.

    Where no straight cut passes between all rooms, one goes through the fewest, which get an annex.
    """

    def subtree(box: Rect, owned: Sequence[Owned], depth: int) -> Iterator[Row]:
        owned = [(owner, own) for owner, rect in owned if (own := rect.common(box)) and own.area]
        left_over = sum(box.overlap(part) for part in parts) - sum(rect.area for _, rect in owned)
        # A room's rectangles may share a leaf, but each passage needs its own.
        is_one = len(owned) == 1 or all(0 <= owner == owned[0][0] for owner, _ in owned)
        if not owned or (is_one and left_over < 1e-7):
            yield depth, owned[0][0] if owned else NO_OWNER, LEAF, *box
            return
        axis, cuts = _best_cuts(box, owned, may_cut)
        yield depth, NO_OWNER, axis, *box
        for low, high in pairwise([box[axis], *cuts, box[axis + 2]]):
            yield from subtree(box.with_span(axis, low, high), owned, depth + 1)

    yield 0, NO_OWNER, 0, *box
    yield from subtree(box, owned, 1)


def _best_cuts(box: Rect, owned: Sequence[Owned], may_cut: MayCut) -> tuple[int, list[int]]:
    """A cut that would end in a window or off the grid is the last resort, since it gets moved."""
    bounds: dict[int, Rect] = {}
    for position, (owner, rect) in enumerate(owned):
        key = owner if owner >= 0 else -1 - position
        bounds[key] = Rect.around((*rect.ring, *bounds.get(key, rect).ring))
    options = []
    for axis in (0, 1):
        ats = sorted({at for _, rect in owned for at in rect.span(axis)} - set(box.span(axis)))
        harms = {
            at: (
                not may_cut(box, axis, at),
                sum(r[axis] < at < r[axis + 2] for r in bounds.values()),
            )
            for at in ats
        }
        if clean := [at for at in ats if not any(harms[at])]:
            options.append(((False, -len(clean)), axis, clean))
        elif ats:
            at = min(ats, key=harms.__getitem__)
            options.append((harms[at], axis, [at]))
    return min(options)[1:]


def wings_of(parts: Sequence[Rect], box: Rect, random: Random) -> Iterator[Row]:
    """A tree of vacant leaves that are nearly rectangles, cut at the piece's inward corners."""
    yield 0, NO_OWNER, int(box.height > box.width), *box
    yield from _wings(parts, box, random, 1)


def _wings(parts: Sequence[Rect], box: Rect, random: Random, depth: int) -> Iterator[Row]:
    inside = _clipped(parts, box)
    options = [
        ((_waste(inside) - _waste(low) - _waste(high) + 1e-3) * random.uniform(0.3, 1), axis, at)
        for axis in (0, 1)
        for at in sorted({at for part in inside for at in part.span(axis)})
        for low in [_clipped(inside, box.with_span(axis, box[axis], at))]
        for high in [_clipped(inside, box.with_span(axis, at, box[axis + 2]))]
        if low and high and min(_thickness(low), _thickness(high)) >= LEAST_WING
    ]
    if not options or _waste(inside) < 4.0:
        yield depth, NO_OWNER, LEAF, *box
        return
    _, axis, at = max(options)
    yield depth, NO_OWNER, axis, *box
    yield from _wings(inside, box.with_span(axis, box[axis], at), random, depth + 1)
    yield from _wings(inside, box.with_span(axis, at, box[axis + 2]), random, depth + 1)


def _clipped(parts: Sequence[Rect], box: Rect) -> list[Rect]:
    return [inside for part in parts if (inside := part.common(box)) and inside.area]


def _bounds(parts: Sequence[Rect]) -> Rect:
    x0, y0, x1, y1 = zip(*parts, strict=True)
    return Rect(min(x0), min(y0), max(x1), max(y1))


def _waste(parts: Sequence[Rect]) -> float:
    """The area around the parts that is not theirs."""
    return _bounds(parts).area - sum(part.area for part in parts)


def _thickness(parts: Sequence[Rect]) -> int:
    bounds = _bounds(parts)
    return min(bounds.width, bounds.height)
