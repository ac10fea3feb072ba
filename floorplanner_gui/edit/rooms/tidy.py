"""Closing the gaps between rooms, on either kind of plan. Pinned rooms stay as they are."""

from collections.abc import Callable, Collection, Iterable

from ...model import Project
from .deep import tidying as deep
from .draft import Draft
from .rows import tidying as rows

MOST_GROWTH = 1.25
"""Tidying makes no room larger than this many times the area asked for. The rest stays spare."""

Method = Callable[[Draft, str, Collection[int] | None], Draft]


def tidy(
    project: Project, method: Method, floors: Iterable[str], rooms: Collection[int] | None = None
) -> Project:
    """`method` is `share` or `gather`. With `rooms`, only the rows that they stand in are meant."""
    placements = []
    for floor in floors:
        placements += [p for p in method(Draft.of(project), floor, rooms).changes.values() if p]
    return Draft.of(project).putting(placements).project()


def share(draft: Draft, floor: str, rooms: Collection[int] | None) -> Draft:
    """The rooms grow to close the gaps."""
    if draft.base.is_free_form:
        return deep.share(draft, floor, MOST_GROWTH, rooms)
    return rows.tidy_rows(rows.share, draft, floor, MOST_GROWTH, rooms)


def gather(draft: Draft, floor: str, rooms: Collection[int] | None) -> Draft:
    """The gaps of each row become one, in which another room may fit."""
    if draft.base.is_free_form:
        return deep.gather(draft, floor, MOST_GROWTH, rooms)
    return rows.tidy_rows(rows.gather, draft, floor, MOST_GROWTH, rooms)
