"""Drawing, moving and deleting the passages that a layout adds to the corridor."""

from dataclasses import replace

from ....geometry.footprints import largest_rects
from ....geometry.polygons import parts_of, union_of
from ....model import Passage, Point, Project, Rect
from ...refusal import Refusal
from ..draft import Draft
from ..holding import finished
from .judging import with_doors
from .making import make_way
from .patches import bounds_around, less, overlaps, touches
from .site import band_of, site_of
from .trading import closing_gaps, unused_of

ANY_GROWTH = 4.0
"""The rooms beside a moved passage follow it, up to so many times the area that they ask for."""


def passage_width(project: Project) -> int:
    if project.rules.passage_width is None:
        raise Refusal("the rules give no width for passages; set one in the Rules panel")
    return project.rules.passage_width


def passage_at(project: Project, floor: str, point: Point) -> Passage | None:
    return next(
        (p for p in project.layout.passages[::-1] if p.floor == floor and p.rect.covers(point)),
        None,
    )


def passage_between(project: Project, floor: str, start: Point, end: Point) -> Rect:
    """The box between two points, and at least as wide as the rules ask.

    A box that is too narrow widens to the side on which the second point lies. At the facade it
    widens on to where a wall may end.
    """
    width, rect = passage_width(project), Rect.between(start, end)
    across = int(rect.width > rect.height)
    if abs(end[across] - start[across]) >= width:
        return rect
    site, way = site_of(Draft.of(project), floor), 1 if end[across] >= start[across] else -1
    band = band_of(site, rect.with_span(across, *site.bounds.span(across)), across)
    return band.stretch(start[across], band.stop(start[across] + way * width, way))


def add_passage(project: Project, floor: str, rect: Rect) -> Project:
    """The rooms in its way give up their floor, and those beside it may be entered from it."""
    return _laid(Draft.of(project), Passage(floor, rect), len(project.layout.passages)).project()


def move_passage(project: Project, passage: Passage, to: Rect) -> Project:
    """The rooms ahead of the passage give way, and those behind it follow."""
    if to == passage.rect:
        return project
    index, floor = project.layout.passages.index(passage), passage.floor
    draft = _laid(_without(project, passage), passage._replace(rect=to), index)
    # The passage may have jumped over a strip of the rooms ahead, which is then cut off from them.
    swept = [passage.rect]
    if any(to.span(axis) == passage.rect.span(axis) for axis in (0, 1)):
        swept = [bounds_around([to, passage.rect])]
    left = unused_of(draft, floor, less(swept, site_of(draft, floor).solid))
    return _followed(draft, floor, left, passage.rect).project()


def remove_passage(project: Project, passage: Passage) -> Project:
    """Its floor is left unused. Rooms that had their doors on it look for another way in."""
    draft = _without(project, passage)
    return with_doors(draft, _beside(draft, passage.floor, passage.rect)).project()


def _without(project: Project, passage: Passage) -> Draft:
    passages = list(project.layout.passages)
    passages.remove(passage)
    return replace(Draft.of(project), passages=tuple(passages))


def _laid(draft: Draft, passage: Passage, index: int) -> Draft:
    floor, width = passage.floor, passage_width(draft.base)
    geometry = draft.geometry(floor)
    free = parts_of(union_of([passage.rect]).intersection(geometry.areas.free))
    rects = [rect for part in free for rect in largest_rects(part)]
    if not (wide := [rect for rect in rects if min(rect.width, rect.height) >= min(width, 300)]):
        raise Refusal("there is too little free floor there")
    rect = max(wide, key=lambda rect: rect.area)
    if any(overlaps(rect, column) for column in geometry.plan.columns):
        raise Refusal("a column is in the way")
    passages = (*draft.passages[:index], passage._replace(rect=rect), *draft.passages[index:])
    draft = make_way(replace(draft, passages=passages), floor, [rect])
    return with_doors(draft, _beside(draft, floor, rect))


def _followed(draft: Draft, floor: str, left: list[Rect], old: Rect) -> Draft:
    """The review compares with the plan as the passage left it, in which doors are missing."""
    beside = _beside(draft, floor, old)
    followed = finished(closing_gaps(Draft.of(draft.project()), floor, left, ANY_GROWTH))
    return with_doors(followed, beside)


def _beside(draft: Draft, floor: str, rect: Rect) -> list[int]:
    return [p.room for p in draft.on(floor) if any(touches(own, rect) for own in p.shape.rects)]
