"""The CBC side of `auto`."""

from functools import partial

import numpy as np

from .first_fit import first_fit
from .link import Link
from .messages import Job
from .ordering import ordered
from .problem import Problem
from .rows import NOWHERE
from .seating import layout_of, seating_of


def plan(job: Job, link: Link) -> None:
    problem = Problem(job.project, job.request)
    seats = first_fit(problem, seating_of(problem, job.project.layout).seats)
    link.report(problem, partial(layout_of, problem, ordered(problem, seats)))
    if np.any(seats == NOWHERE):
        from .ilp.packing import pack_most

        if (packed := pack_most(problem, seats, job.deadline)) is not None:
            link.report(problem, partial(layout_of, problem, ordered(problem, packed)))
