"""What it takes to place every room. A remedy is offered only once a plan with it was found."""

import math
import time
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ..arrange.rows.idle import usable_areas
from ..geometry.polygons import Ints
from ..model import Floor, Layout, Project
from .clock import share_of
from .heuristics.first_fit import first_fit
from .ilp.packing import pack_most
from .problem.formulation import Problem
from .problem.seats import NOWHERE
from .request import Remedies, Request

LEAST_PER_CENT = 50
FURTHER_FLOORS = 3
"""Tried beyond those that the missing area alone calls for."""
MOST_FLOORS = 200


def find_remedies(project: Project, request: Request, deadline: float) -> Iterator[Remedies]:
    """Each includes the ones before it."""
    request, usable = Request(seed=request.seed, shrink=request.shrink), usable_areas(project)
    short, remedies = project.asked_area * request.shrink - sum(usable), Remedies()
    least = max(1, math.ceil(short / usable[-1] - 1e-9)) if usable[-1] else MOST_FLOORS
    top = project.floors[-1]
    most = min(least + FURTHER_FLOORS, MOST_FLOORS - len(project.floors))
    for count in range(least, most + 1) if project.plan_named[top.plan].stairs else ():
        added = (Floor(f"{top.name}\0{k}", top.plan) for k in range(count))
        if _all_fit(replace(project, floors=(*project.floors, *added)), request, deadline):
            yield (remedies := Remedies(add_floors=count))
            break
    smallest = replace(request, shrink=LEAST_PER_CENT / 100)
    # Where rooms may grow, a smaller room fits wherever a larger one does.
    if (
        project.rules.grow_rooms
        and not project.is_free_form
        and not _all_fit(project, smallest, deadline)
    ):
        return
    first = min(round(100 * request.shrink) - 1, int(100 * sum(usable) / project.asked_area + 1e-9))
    # Each trial of free form is a search, and that needs some floor to spare.
    first, step = (first - 4, 3) if project.is_free_form else (first, 1)
    for per_cent in range(first, LEAST_PER_CENT - 1, -step):
        if _all_fit(project, replace(request, shrink=per_cent / 100), deadline):
            yield replace(remedies, shrink=per_cent / 100)
            return


def _all_fit(project: Project, request: Request, deadline: float) -> bool:
    if time.monotonic() > deadline:
        return False
    if project.is_free_form:
        from .free_form.job import all_fit

        return all_fit(project.with_layout(_pinned(project)), request, deadline)
    problem = Problem(project, request)
    reached = len(problem.rooms) + len(problem.fixed.placements) == len(project.rooms)
    if not reached or not problem.allowed.any(axis=1).all():
        return False
    return bool((seat_most(problem, share_of(deadline, 0.1)) != NOWHERE).all())


def _pinned(project: Project) -> Layout:
    return project.layout.without(p.room for p in project.layout.placements if not p.pinned)


def seat_most(problem: Problem, deadline: float) -> Ints:
    """First fit, and CBC if that leaves rooms out."""
    seats = first_fit(problem, np.full(len(problem.rooms), NOWHERE))
    packed = pack_most(problem, seats, deadline) if (seats == NOWHERE).any() else None
    options = [seats] if packed is None else [seats, packed]
    return max(options, key=lambda option: problem.area[option != NOWHERE].sum())
