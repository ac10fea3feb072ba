"""Floor assignment alone: a floor for each room, by the floors' capacities."""

import time
from dataclasses import replace
from threading import Event
from typing import Literal

from ..model import InputError, Layout, Project
from .coordinator import LATE_SECONDS
from .heuristics.greedy_assignment import assign_greedily
from .problem.floor_costs import Assigned, assignment_cost, own_minima
from .problem.formulation import Problem
from .problem.preconditions import check_solvable
from .problem.seats import NOWHERE
from .processes.crew import Crew
from .processes.messages import Job
from .request import FloorAssignment, Request


def assign_floors(
    project: Project,
    method: Literal["ilp", "greedy"] = "ilp",
    seconds: float = 10.0,
    stop: Event | None = None,
) -> FloorAssignment:
    """The project's layout, pins included, plays no part."""
    deadline = time.monotonic() + seconds
    check_solvable(project)
    job = Job("assign", replace(project, layout=Layout()), Request(seconds=seconds), deadline)
    with Crew() as crew:
        if method == "ilp":
            crew.start(job)
        problem = Problem(job.project, job.request)
        floors = assign_greedily(problem, overfill=False)
        best = greedy = Assigned(floors, assignment_cost(problem, floors), own_minima(problem))
        while crew.children and time.monotonic() < deadline + LATE_SECONDS:
            if stop and stop.is_set():
                break
            if (heard := crew.listen()) and isinstance(heard[1], Assigned):
                best = heard[1]
    if crew.failures and best is greedy:
        raise InputError(crew.failures[0])
    return _result(problem, best)


def _result(problem: Problem, best: Assigned) -> FloorAssignment:
    rooms = zip(problem.rooms, best.floors.tolist(), strict=True)
    floors = {room.id: floor for room, floor in rooms if floor != NOWHERE}
    if len(floors) < len(problem.project.rooms):
        return FloorAssignment(floors, best.cost, None, "partial")
    status: Literal["optimal", "feasible"] = "optimal" if best.proven else "feasible"
    return FloorAssignment(floors, best.cost, min(best.bound, best.cost), status)
