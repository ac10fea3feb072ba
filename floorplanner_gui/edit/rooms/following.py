"""Rooms follow the building's walls: they lose what is no longer floor, and take new floor."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import shapely

from ...geometry import geometry_of
from ...geometry.footprints import rects_of
from ...geometry.polygons import parts_of, union_of
from ...model import Passage, Plan, Project, Rect
from ...review import survey_of
from ...review.survey import BODY_WIDTH
from .deep.carving import unused_floor
from .deep.judging import Trouble, trouble_on, with_doors
from .deep.patches import area_of, contact, less, overlaps, shape_from
from .deep.site import site_of
from .deep.trading import closing_gaps, reshaped, unused_of, without_vacant
from .draft import Draft
from .holding import finished

MOST_GROWTH = 4.0
"""A room follows a wall outwards until it has so many times the area asked for."""
LEAST_SHARE = 0.45
"""A room that keeps less of its floor than this has lost its place."""


def clipped(project: Project, floor: str) -> Draft:
    """Rooms, passages and vacant rooms without what is not free floor. Pinned rooms stay whole."""
    draft = Draft.of(project)
    draft = replace(draft, passages=tuple(_clipped_passages(draft, floor)))
    site = site_of(draft, floor)

    def outside(rects: Sequence[Rect]) -> list[Rect]:
        solid = [r for r in site.solid if any(overlaps(r, own) for own in rects)]
        return [*less(rects, [site.bounds]), *solid]

    for placement in project.layout.on(floor):
        parts = placement.shape.parts
        if not placement.pinned and (lost := outside(parts)):
            left = less(parts, lost)
            smaller = reshaped(draft, placement, left) if left else None
            if smaller and not project.is_free_form:
                smaller = smaller._replace(annexes=())
            if smaller and smaller.shape.area >= LEAST_SHARE * area_of(parts):
                draft = draft.putting([smaller])
            else:
                draft = draft.lifting([placement.room])
    vacant = [rect for v in draft.vacant if v.floor == floor for rect in v.shape.parts]
    return without_vacant(draft, floor, outside(vacant))


def followed(old: Plan, project: Project, floor: str, known: Trouble) -> Draft:
    """The layout on a floor whose plan was `old`. `known` is what was wrong with it then.

    New floor goes to the rooms beside it if it would part them from their window or their door, or
    if it is a strip that nobody could use. A new wing stays free.
    """
    draft = clipped(project, floor)
    lost = [r for room in draft.changes for r in project.layout.by_room[room].shape.parts]
    kept = geometry_of(old).areas.free.difference(union_of(lost))
    gained = parts_of(union_of(unused_floor(draft, floor)).difference(kept))
    gaps = [rect for part in gained for rect in rects_of(part)]
    draft = Draft.of(_lengthened_passages(draft, floor, gaps).project())
    trouble = trouble_on(draft.base, floor) - known
    cut_off = {room for kind, room in trouble if kind in ("door", "window")}
    rects = [rect for p in draft.on(floor) if p.room in cut_off for rect in p.shape.rects]
    dead = survey_of(draft.base, floor).dead

    def is_wanted(gap: Rect) -> bool:
        if min(gap.width, gap.height) < BODY_WIDTH or dead.intersection(shapely.box(*gap)).area:
            return True
        return any(contact(gap, rect) for rect in rects)

    gaps = unused_of(draft, floor, list(filter(is_wanted, gaps)))
    draft = finished(closing_gaps(draft, floor, gaps, MOST_GROWTH, judged=False))
    return with_doors(draft, cut_off) if project.is_free_form else draft


def _clipped_passages(draft: Draft, floor: str) -> Iterator[Passage]:
    areas = draft.geometry(floor).areas
    for passage in draft.passages:
        box = shapely.box(*passage.rect)
        if passage.floor != floor or areas.free.union(areas.corridor).covers(box):
            yield passage
        elif left := [r for part in parts_of(box.intersection(areas.free)) for r in rects_of(part)]:
            yield passage._replace(rect=shape_from(tuple(left)).rect)


def _lengthened_passages(draft: Draft, floor: str, gaps: Sequence[Rect]) -> Draft:
    """A passage goes on across a strip of new floor at its end, as the rooms beside it do."""

    def lengthened(rect: Rect) -> Rect:
        axis = int(rect.height > rect.width)
        low, high = rect.span(axis)
        for gap in gaps:
            start, end = gap.span(axis)
            at_end = start == high or end == low
            across = contact(gap, rect) == rect[3 - axis] - rect[1 - axis]
            if at_end and across and end - start < high - low:
                rect = rect.with_span(axis, min(rect[axis], start), max(rect[axis + 2], end))
        return rect

    passages = (
        p._replace(rect=lengthened(p.rect)) if p.floor == floor else p for p in draft.passages
    )
    return replace(draft, passages=tuple(passages))
