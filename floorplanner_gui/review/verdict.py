"""The one judge of a layout, for the solver, the editor and the command line."""

from functools import cached_property, lru_cache
from typing import Literal

import numpy as np

from ..geometry import building_of
from ..model import Objective, Project, Units
from .digest import problem_digest
from .problems import Problem, broken_rules, floor_problems
from .scores import GroupFigures, Share, group_figures, mean_walk_between
from .survey import Survey, survey_of

Status = Literal["optimal", "feasible", "scaled", "partial"]


class Review:
    """Each figure is worked out when first read."""

    def __init__(self, project: Project, units: Units = Units.METRIC) -> None:
        self.project, self._units = project, units
        self._building = building_of(project)

    @cached_property
    def surveys(self) -> list[Survey]:
        """One for each floor, lowest first."""
        floors = zip(self._building.floors, self._building.names, strict=True)
        return [survey_of(self.project, name, geometry) for geometry, name in floors]

    @cached_property
    def groups(self) -> dict[str, GroupFigures]:
        return {name: group_figures(self._building, s) for name, s in self._shares.items()}

    @cached_property
    def proximity(self) -> float:
        return sum((figures.proximity for figures in self.groups.values()), 0.0)

    @cached_property
    def walk(self) -> float:
        return sum(figures.total_walk for figures in self.groups.values()) / self._walkers

    @cached_property
    def near(self) -> float:
        """Over the `near` rules: the weight times the mean walk between the two groups' doors."""
        return sum(self._near_terms, 0.0)

    @cached_property
    def escape(self) -> float:
        """The longest way from the farthest corner of a room to the nearest stairs."""
        ways = np.concatenate([survey.escapes for survey in self.surveys])
        return float(ways[np.isfinite(ways)].max(initial=0))

    @cached_property
    def dead_floor(self) -> float:
        """The share of the free area that is in no room and cannot be entered."""
        free = sum(survey.circulation.areas.free.area for survey in self.surveys)
        dead = sum(survey.dead.area for survey in self.surveys if survey.placements)
        return float(dead / free) if free else 0.0

    def score(self, objective: Objective) -> float:
        return self.walk if objective == "walk" else self.proximity

    def goal(self, objective: Objective) -> float:
        """What a solver minimises: the score and the `near` term together.

        Beside walk, a weight of 1 makes two groups' distance count like that within one of them.
        """
        if objective == "proximity":
            return self.proximity + self.near
        groups = self.project.group_named
        return self.walk + sum(
            term * (groups[first].count + groups[second].count) / 2 / self._walkers
            for term, (first, second, _) in zip(
                self._near_terms, self.project.rules.near, strict=True
            )
        )

    @cached_property
    def problems(self) -> list[Problem]:
        """Of the placed rooms. Unplaced rooms and faults of the building are listed elsewhere."""
        problems: list[Problem] = []
        for survey, floor in zip(self.surveys, self._building.names, strict=True):
            problems += floor_problems(self.project, floor, survey, self._units)
        return [*problems, *broken_rules(self.project, self.groups)]

    @property
    def objective(self) -> Objective:
        return self.project.layout.objective or self.project.rules.objective

    @cached_property
    def lower_bound(self) -> float | None:
        """On `objective`, for plans that place every room at its full size."""
        bound = self.project.layout.bound
        if bound is None or bound.objective != self.objective or not self._is_whole:
            return None
        if bound.digest != problem_digest(self.project) or self.problems:
            return None
        # A layout made by hand can leave the corners and edges that the proof is about.
        return bound.value if bound.value <= self.score(bound.objective) + 1e-6 else None

    @cached_property
    def status(self) -> Status:
        if len(self.project.layout.placements) < len(self.project.rooms):
            return "partial"
        if not self._is_whole:
            return "scaled"
        bound = self.lower_bound
        proven = bound is not None and self.score(self.objective) <= bound + 1e-6
        return "optimal" if proven else "feasible"

    @cached_property
    def _is_whole(self) -> bool:
        placements = self.project.layout.placements
        return len(placements) == len(self.project.rooms) and all(p.scale >= 1 for p in placements)

    @cached_property
    def _walkers(self) -> int:
        return max(1, sum(len(figures.walks) for figures in self.groups.values()))

    @cached_property
    def _near_terms(self) -> list[float]:
        return [
            weight * mean_walk_between(self._building, self._shares[first], self._shares[second])
            for first, second, weight in self.project.rules.near
        ]

    @cached_property
    def _shares(self) -> dict[str, tuple[Share, ...]]:
        rooms = self.project.rooms
        shares: dict[str, list[Share]] = {group.name: [] for group in self.project.groups}
        for floor, survey in enumerate(self.surveys):
            for group, rows in _rows_by_group(tuple([rooms[room].group for room in survey.row_of])):
                shares[group].append(Share(floor, survey, rows))
        return {group: tuple(found) for group, found in shares.items()}


@lru_cache(maxsize=512)
def _rows_by_group(groups: tuple[str, ...]) -> list[tuple[str, tuple[int, ...]]]:
    rows: dict[str, list[int]] = {}
    for row, group in enumerate(groups):
        rows.setdefault(group, []).append(row)
    return [(group, tuple(found)) for group, found in rows.items()]


_recent: list[Review] = []


def review(project: Project, units: Units = Units.METRIC) -> Review:
    """`units` are those of the messages. The last few reviews are kept, for views to share."""
    for known in tuple(_recent):
        if known.project is project and known._units is units:
            return known
    result = Review(project, units)
    _recent[:] = [result, *_recent[:3]]
    return result
