"""Solver jobs without child processes, which take longer to start than small instances to solve."""

import time

import numpy as np

from floorplanner_gui.solve import Request
from floorplanner_gui.solve.heuristics.first_fit import first_fit
from floorplanner_gui.solve.heuristics.ordering import ordered
from floorplanner_gui.solve.problem.formulation import Problem
from floorplanner_gui.solve.problem.preconditions import settled
from floorplanner_gui.solve.problem.seating import layout_of
from floorplanner_gui.solve.problem.seats import NOWHERE
from floorplanner_gui.solve.processes import worker
from floorplanner_gui.solve.processes.link import Link
from floorplanner_gui.solve.processes.messages import Found, Job
from floorplanner_gui.solve.remedies import seat_most

AMPLE_SECONDS = 120


def ample_deadline():
    """Never reached: the instances are solved to the end, however slow the machine."""
    return time.monotonic() + AMPLE_SECONDS


def messages_of(role, project, request):
    messages = []
    job = Job(role, project, settled(project, request), ample_deadline())
    worker.run(job, Link(messages.append))
    return messages


def solved_as_the_paper(project, method):
    return _with_last_plan(project, messages_of("paper", project, Request(method)))


def first_plan(project):
    problem = Problem(project, Request())
    return _with_seats(problem, first_fit(problem, np.full(len(problem.rooms), NOWHERE)))


def solved_by_auto(project, objective, iterations=3):
    """Its packing and then its search, with no bound. Needs the fixture `warm_search`."""
    problem = Problem(project, Request())
    project = _with_seats(problem, seat_most(problem, ample_deadline()))
    request = Request(objective=objective, seconds=AMPLE_SECONDS, iterations=iterations)
    return _with_last_plan(project, messages_of("search", project, request))


def _with_seats(problem, seats):
    return problem.project.with_layout(layout_of(problem, ordered(problem, seats)))


def _with_last_plan(project, messages):
    found = [message for message in messages if isinstance(message, Found)]
    return project.with_layout(found[-1].layout) if found else project
