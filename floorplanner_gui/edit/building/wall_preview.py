"""What to show of the rooms while a wall is being dragged."""

from typing import NamedTuple

from ...model import Layout, Project
from ..rooms.refit import refit

MOST_ROOMS = 250
"""Fitting and scoring more than these for each move of the mouse would make the wall lag."""


class Preview(NamedTuple):
    scored: Project
    painted: Project


def preview_of(before: Project, after: Project, floor: str) -> Preview:
    """The rooms follow the wall. In a large building only one floor's do, and there is no score.

    A room that loses area makes it up only at the drop, since that is too slow for each step.
    """
    if len(before.layout.placements) <= MOST_ROOMS:
        fitted = refit(before, after, quick=True)
        return Preview(fitted, fitted)
    old, new = (p.with_layout(_of_one_floor(p.layout, floor)) for p in (before, after))
    return Preview(after.with_layout(Layout()), refit(old, new, quick=True))


def _of_one_floor(layout: Layout, floor: str) -> Layout:
    return Layout(
        layout.on(floor),
        passages=tuple(passage for passage in layout.passages if passage.floor == floor),
        vacant=tuple(vacant for vacant in layout.vacant if vacant.floor == floor),
    )
