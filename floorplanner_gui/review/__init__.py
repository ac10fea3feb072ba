"""A layout's scores and broken rules."""

from .conflicts import rule_conflicts
from .digest import problem_digest
from .problems import Problem, is_too_small
from .scores import GroupFigures
from .survey import BuiltRoom, Survey, survey_of
from .unplaced import unplaced_reasons
from .verdict import Review, Status, review

__all__ = [
    "BuiltRoom", "GroupFigures", "Problem", "Review", "Status", "Survey", "is_too_small",
    "problem_digest", "review", "rule_conflicts", "survey_of", "unplaced_reasons",
]  # fmt: skip
