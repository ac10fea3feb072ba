"""Colouring rooms by a figure instead of by their group."""

from collections.abc import Mapping
from math import ceil, isfinite

from PySide6.QtGui import QColor

from ..model import Project
from ..review import review
from .caching import ProjectCache, Same
from .look import ColourBy, Look
from .theme import mixed

# From near to far it only gets darker, so it also reads in grey and to the colour-blind.
STOPS = tuple(map(QColor, ("#fdf8c9", "#bfe6b0", "#5fc2bd", "#3f94cc", "#5a58bd")))


class Ramp:
    """One scale for the whole building, so that floors can be compared."""

    def __init__(self, project: Project, look: Look) -> None:
        judged = review(project, look.units)
        metres: dict[int, float] = {}
        if look.colour_by is ColourBy.WALK:
            for figures in judged.groups.values():
                metres.update(figures.walks)
        else:
            for survey in judged.surveys:
                if survey.placements and survey.geometry.plan.stairs:
                    nearest = survey.walks[1].min(axis=1).tolist()
                    metres.update(zip(survey.row_of, nearest, strict=True))
        self.metres: Mapping[int, float] = {k: v for k, v in metres.items() if isfinite(v)}
        """By room. One that is alone in its group, or cannot be reached, has no figure."""
        self.most = 5 * max(1, ceil(max(self.metres.values(), default=0) / 5))

    def colour(self, room: int) -> QColor | None:
        return ramp_colour(self.metres[room] / self.most) if room in self.metres else None


def ramp_colour(share: float) -> QColor:
    position = share * (len(STOPS) - 1)
    stop = min(int(position), len(STOPS) - 2)
    return mixed(STOPS[stop], STOPS[stop + 1], position - stop)


def ramp_of(project: Project, look: Look) -> Ramp | None:
    """None when colouring by group."""
    if look.colour_by is ColourBy.GROUP:
        return None
    return _ramps.get((Same(project), look.colour_by), project, look)


_ramps = ProjectCache(Ramp, size=4)
