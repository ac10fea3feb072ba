"""Floor changes hands: a room takes it from others, or the neighbours of a gap grow over it."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from ....geometry.footprints import room_walls
from ....geometry.symbols import beyond
from ....model import Footprint, Placement, Rect
from ...refusal import Refusal
from ..draft import Draft
from ..holding import Search
from .judging import judging
from .patches import (
    area_of,
    bounds_around,
    length_along,
    less,
    overlaps,
    shape_from,
    touches,
    with_shape,
)

CRUMB = 0.3
"""In square metres. A room may lose so much of its floor unnoticed when that is cut off."""


def reshaped(draft: Draft, placement: Placement, rects: Iterable[Rect]) -> Placement:
    """The room on that floor, of which it keeps the largest connected piece."""
    width = draft.base.rooms[placement.room].needs.least_width(draft.base.rules)
    return with_shape(placement, shape_from(tuple(rects), width))


def covering(draft: Draft, floor: str, rects: Sequence[Rect]) -> list[Placement]:
    """The rooms that have any of that floor."""
    bounds = bounds_around(rects)
    return [
        p
        for p in draft.on(floor)
        if (p.annexes or overlaps(p.rect, bounds))
        and any(overlaps(own, rect) for own in (p.rect, *p.annexes) for rect in rects)
    ]


def cleared(draft: Draft, floor: str, rects: Sequence[Rect]) -> Draft:
    """The rooms and vacant rooms there give that floor up. None may vanish or fall in two."""
    smaller = []
    for placement in covering(draft, floor, rects):
        label, left = draft.base.rooms[placement.room].label, less(placement.shape.parts, rects)
        if placement.pinned:
            raise Refusal(f"{label} is pinned")
        if not left:
            raise Refusal(f"{label} would have no floor left")
        smaller.append(reshaped(draft, placement, left))
        if smaller[-1].shape.area < area_of(left) - CRUMB:
            raise Refusal(f"{label} would be cut in two")
    return without_vacant(draft.putting(smaller), floor, rects)


def without_vacant(draft: Draft, floor: str, rects: Sequence[Rect]) -> Draft:
    """Vacant rooms lose that floor. One that loses most of itself is a room no more."""
    kept = []
    for vacant in draft.vacant:
        parts = vacant.shape.parts
        left = less(parts, rects) if vacant.floor == floor else list(parts)
        if left == list(parts):
            kept.append(vacant)
        elif left and 2 * (shape := shape_from(tuple(left))).area > vacant.shape.area:
            kept.append(vacant._replace(shape=shape))
    return replace(draft, vacant=tuple(kept)) if draft.vacant else draft


def unused_of(draft: Draft, floor: str, rects: Sequence[Rect]) -> list[Rect]:
    """What no room, vacant room or passage has of that floor."""
    if not rects:
        return []
    taken = [rect for p in covering(draft, floor, rects) for rect in p.shape.rects]
    taken += [rect for v in draft.vacant if v.floor == floor for rect in v.shape.rects]
    return less(rects, [*taken, *draft.passages_on(floor)])


def grown(draft: Draft, placement: Placement, rects: Iterable[Rect]) -> Placement:
    """The room with as much of that floor as hangs together with it."""
    return reshaped(draft, placement, (*placement.shape.parts, *rects))


def closing_gaps(
    draft: Draft, floor: str, gaps: Iterable[Rect], growth: float, judged: bool = True
) -> Search[Draft]:
    """The neighbours push their walls across unused floor; if `judged`, while they stay sound.

    No room grows past `growth` times the area asked for. The room with the shortest way to push
    goes first, and of those one that gains no corner.
    """
    waiting, stuck, start = list(gaps), list[Rect](), draft
    refused: set[tuple[int, Footprint]] = set()
    while waiting:
        gap = waiting.pop()
        for larger, strip in _pushes(start, draft, floor, gap, growth):
            if (larger.room, larger.shape) in refused:
                continue
            try:
                pushed = draft.putting([larger])
                draft = (yield from judging(pushed, draft)) if judged else pushed
            except Refusal:
                refused.add((larger.room, larger.shape))
                continue
            # A room that has grown may now border on a gap that had no taker.
            waiting, stuck = [*stuck, *waiting, *gap.without(strip)], []
            break
        else:
            stuck.append(gap)
    return draft


def _pushes(
    start: Draft, draft: Draft, floor: str, gap: Rect, growth: float
) -> Iterator[tuple[Placement, Rect]]:
    """A room pushes a whole wall, or a stretch that it had at the start. So it grows no tail."""
    ranked = []
    for placement in draft.on(floor):
        if placement.pinned or not any(
            touches(r, gap) for r in (placement.rect, *placement.annexes)
        ):
            continue
        most = growth * draft.base.rooms[placement.room].area
        was = (start.placement(placement.room) or placement).shape
        for wall in room_walls(placement.shape):
            way = length_along(gap, wall.side % 2)
            strip = beyond(wall, way).common(gap) if wall.line.adjoins(gap) else None
            if strip and strip.area and placement.shape.area + strip.area <= most:
                whole = strip.common(wall.line) == wall.line
                if whole or any(map(strip.adjoins, was.rects)):
                    ranked.append(((way, not whole), placement.room, strip, placement))
    for *_, strip, placement in sorted(ranked):
        larger = grown(draft, placement, [strip])
        if draft.base.is_free_form or not larger.annexes:
            yield larger, strip
