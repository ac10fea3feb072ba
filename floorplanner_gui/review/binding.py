"""The problems that can be found without furnishing a room."""

from ..model import Units
from .problems import Problem, broken_list_rules, floor_problems
from .verdict import Review


def binding_problems(verdict: Review, units: Units = Units.METRIC) -> list[Problem]:
    """All of the verdict's but those of the kind `seats`.

    The solver knows nothing of furniture, and neither it nor a drag can wait for it.
    """
    project, problems = verdict.project, list[Problem]()
    for floor, survey in zip(project.floors, verdict.surveys, strict=True):
        problems += floor_problems(project, floor.name, survey, units)
    return [*problems, *broken_list_rules(project, verdict.groups)]
