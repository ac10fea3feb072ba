"""One entry point for each job. CBC and the compiled search run only in child processes."""

from .assigning import assign_floors
from .coordinator import solve
from .processes.warming import start_warm_up, warm_up
from .request import METHODS, FloorAssignment, Method, Progress, Remedies, Request, Solution

__all__ = [
    "METHODS", "FloorAssignment", "Method", "Progress", "Remedies", "Request", "Solution",
    "assign_floors", "solve", "start_warm_up", "warm_up",
]  # fmt: skip
