"""The paper's three methods. All of them minimise proximity."""

import time
from functools import partial

import numpy as np

from ...model import InputError, Layout
from ..clock import share_of
from ..heuristics.greedy_assignment import assign_greedily
from ..heuristics.ordering import ordered
from ..problem.formulation import Problem
from ..problem.seating import layout_of
from ..processes.link import Link
from ..processes.messages import Job, Note, Phase, Proved
from .cbc import run
from .floor_sets import improving_assignments
from .packing import Packing
from .planning import MOST_BYTES, estimated_bytes, proximity
from .two_stage import FloorByFloor

MARGIN_SECONDS = 0.2
FIRST_SLICE_SECONDS = 2.0


def solve_as_the_paper(job: Job, link: Link) -> None:
    problem, deadline = Problem(job.project, job.request), job.deadline - MARGIN_SECONDS
    if job.request.method == "ilp":
        _whole_building(problem, link, deadline)
    else:
        in_two_stages(problem, link, deadline, job.request.method == "assign-ilp")


def _whole_building(problem: Problem, link: Link, deadline: float) -> None:
    """CBC hands over a plan only when it returns, so it runs in ever longer slices."""
    _refuse_if_too_large(problem)
    link.send(Phase("Packing the rooms"))
    rooms, rows = np.arange(len(problem.rooms)), np.arange(len(problem.rows))
    packing = Packing(problem, rooms, rows, by_group=True)
    outcome = run(packing.model, deadline) if packing.place_all() else None
    if outcome is None or not outcome.found:
        if outcome is None or outcome.finished:
            link.send(Note("No plan holds every room. The automatic method places all it can."))
        return
    best = link.report(problem, partial(_layout, problem, packing))
    link.send(Phase("Solving the whole building"))
    packing.model.objective = proximity(packing, problem.fixed_sites)
    seconds = FIRST_SLICE_SECONDS
    while (left := deadline - time.monotonic()) > 0:
        outcome = run(packing.model, time.monotonic() + (seconds if left > 3 * seconds else left))
        if problem.is_unrestricted and not problem.near and 0 <= outcome.bound < np.inf:
            link.send(Proved(round(outcome.bound, 6)))
        if outcome.found:
            best = link.report(problem, partial(_layout, problem, packing), to_beat=best)
        if outcome.finished:
            return
        seconds *= 5


def _refuse_if_too_large(problem: Problem) -> None:
    groups, sites = len(problem.members), problem.first_site[-1]
    if (size := estimated_bytes(groups, sites)) > MOST_BYTES:
        raise InputError(
            f"The whole-building ILP for {groups} groups in {sites} corners and edges would need "
            f"about {size / 1e9:.0f} GB of memory, and the limit is {MOST_BYTES / 1e9:.0f} GB. "
            "Choose another method: auto, assign-ilp or assign-greedy."
        )


def _layout(problem: Problem, packing: Packing) -> Layout:
    return layout_of(problem, ordered(problem, packing.read()[0]))


def in_two_stages(problem: Problem, link: Link, deadline: float, exact: bool) -> None:
    """The heuristic's plan comes first in any case, so that Stop has one to keep."""
    link.send(Phase("Assigning floors"))
    plan = FloorByFloor(problem, assign_greedily(problem, overfill=True))
    plan.pack(deadline)
    link.report(problem, plan.layout)
    if exact and (found := list(improving_assignments(problem, share_of(deadline, 0.35)))):
        better = FloorByFloor(problem, found[-1].floors)
        if better.pack(deadline):
            plan = better
            link.report(problem, plan.layout)
    link.send(Phase("Planning each floor"))
    for _ in plan.improve(deadline - link.report_seconds):
        if link.report_due:
            link.report(problem, plan.layout)
    link.report(problem, plan.layout)
