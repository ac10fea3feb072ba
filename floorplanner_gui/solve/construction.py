"""The side of `auto` that needs no compiled code: a first plan, and all that CBC is good at."""

import math
import os
import time
from dataclasses import replace

import numpy as np

from ..arrange.cache import is_warm
from ..arrange.rows.idle import usable_areas
from ..geometry.polygons import Ints
from ..model import Layout
from .clock import share_of
from .heuristics.first_fit import first_fit
from .heuristics.ordering import ordered
from .ilp.site_sets import least_proximities
from .problem.formulation import Problem
from .problem.seating import layout_of, seating_of
from .problem.seats import NOWHERE
from .processes.link import Link
from .processes.messages import Found, Job, Phase, Proved, Stacking
from .ranking import Rank
from .request import Request
from .search.dividing import MOST_ROOMS

BOUND_NODES = 30_000
MOST_SITES_FOR_A_BOUND = 6000
MOST_ROOMS_FOR_A_PROOF = 60
GATHERING_SECONDS = 2.0
FULLEST = 0.97
"""A list that asks for more than this share of the free floor seldom fits."""
SETTLING_SECONDS = 1.5
"""A proof is quicker the better the plan to beat, so it waits until that has stood so long."""


def construct(job: Job, link: Link) -> None:
    """CBC is loaded only after the first plan is out."""
    construction = _Construction(Problem(job.project, job.request), link, job.deadline)
    if job.project.is_free_form:
        construction.support_the_trees()
        return
    if job.request.place_the_rest:
        construction.place_the_rest()
    else:
        construction.pack()
    if not construction.best.complete:
        construction.offer_remedies()
    if job.request.place_the_rest:
        construction.gather_the_moved()
        return
    minima = construction.bound()
    if job.request.iterations is not None:
        return
    if not is_warm("rows"):
        construction.stand_in_for_the_search()
    if hasattr(os, "nice"):
        os.nice(5)  # What follows is less likely to pay than the search is.
    if construction.best.complete and construction.problem.floor_count > 2:
        construction.suggest_stackings(construction.problem)
    if minima:
        construction.prove(minima)


class _Construction:
    def __init__(self, problem: Problem, link: Link, deadline: float) -> None:
        self.problem, self.link, self.deadline = problem, link, deadline
        start = Layout() if problem.request.unlike else problem.project.layout
        self.seats = first_fit(problem, seating_of(problem, start).seats)
        self.layout = self._layout(self.seats)
        """The best of this process."""
        self._best = link.report(problem, lambda: self.layout)

    @property
    def best(self) -> Rank:
        """Of all processes."""
        for message in self.link.received():
            if isinstance(message, Found):
                self._best = min(self._best, message.rank)
        return self._best

    def pack(self) -> None:
        from .ilp.packing import pack_most

        if ((self.seats == NOWHERE) & self.problem.allowed.any(axis=1)).any():
            seats = pack_most(self.problem, self.seats, share_of(self.deadline, 0.3))
            if seats is not None:
                self.seats = seats
                self._report(seats)

    def support_the_trees(self) -> None:
        """The first plan is in rows. CBC then proposes which groups share a floor."""
        from .free_form.problem import FreeFormProblem

        request = self.problem.request
        if request.iterations is None:
            if not is_warm("trees"):
                self.pack()
            problem = FreeFormProblem(self.problem.project, request)
            if len(problem.open_floors) > 1:
                self.suggest_stackings(problem.evenly_filled())
        if self._stays_short():
            self.offer_remedies()

    def _stays_short(self) -> bool:
        """Whether the list is too long. Trying remedies takes a core from the search, so it
        waits."""
        project = self.problem.project
        if project.asked_area * self.problem.request.shrink > FULLEST * sum(usable_areas(project)):
            return True
        halfway = share_of(self.deadline, 0.5)
        while time.monotonic() < halfway and self.problem.request.iterations is None:
            if self.best.complete:
                return False
            time.sleep(0.05)
        return (
            self.best.unplaced_area > (1 - FULLEST) * project.asked_area
            and self.problem.request.iterations is None
        )

    def place_the_rest(self) -> None:
        from .ilp.making_space import layouts_with_space_made

        self.pack()
        if not self.best.complete:
            self.link.send(Phase("Making space"))
            for layout in layouts_with_space_made(self.problem, self.deadline):
                self._report_layout(layout)

    def gather_the_moved(self) -> None:
        """Searches among the rooms that placing the rest has put somewhere new."""
        from .search.job import search_rows

        project, before = self.problem.project, self.problem.project.layout.by_room
        moved = frozenset(p.room for p in self.layout.placements if p != before.get(p.room))
        if moved and is_warm("rows"):
            request = replace(self.problem.request, rooms=moved, place_the_rest=False)
            deadline = min(self.deadline, time.monotonic() + GATHERING_SECONDS)
            search_rows(
                Job("search", project.with_layout(self.layout), request, deadline), self.link
            )

    def offer_remedies(self) -> None:
        from .remedies import find_remedies

        request = self.problem.request
        if request.rooms is None and request.floors is None:
            for remedies in find_remedies(self.problem.project, request, self.deadline):
                self.link.send(remedies)

    def bound(self) -> list[float]:
        """Sends a bound that holds whatever is pinned. Gives each group's part of it."""
        problem = self.problem
        if problem.objective != "proximity" or problem.request.shrink < 1:
            return []
        if problem.first_site[-1] > MOST_SITES_FOR_A_BOUND:
            self.link.send(Proved(0.0))
            return []
        if not problem.is_unrestricted:
            rules = replace(problem.project.rules, side_by_side=())
            problem = Problem(replace(problem.project, layout=Layout(), rules=rules), Request())
        minima = least_proximities(problem, BOUND_NODES)
        if not math.isfinite(sum(minima)):
            return []
        self.link.send(Proved(math.floor(sum(minima) * 1e3 + 1e-3) / 1e3))
        return minima

    def stand_in_for_the_search(self) -> None:
        """While that is being compiled."""
        from .ilp.two_stage import FloorByFloor

        plan = FloorByFloor.starting_from(self.problem, self.seats)
        for _ in plan.improve(min(self.deadline - 0.3, time.monotonic() + 15)):
            if is_warm("rows"):
                break
            if self.link.report_due:
                self._report(plan.seats)
        self._report(plan.seats)

    def suggest_stackings(self, problem: Problem) -> None:
        from .ilp.floor_sets import improving_assignments

        least = np.inf
        if len(problem.rooms) <= MOST_ROOMS:
            for assigned in improving_assignments(problem, share_of(self.deadline, 0.15)):
                if assigned.cost < least:
                    least = assigned.cost
                    self.link.send(Stacking(assigned.floors))

    def prove(self, minima: list[float]) -> None:
        from .ilp.proof import proof_steps

        problem, tried = self.problem, np.inf
        if not problem.is_unrestricted or problem.near or problem.request.unlike:
            return
        while len(problem.rooms) <= MOST_ROOMS_FOR_A_PROOF and (best := self._settled()):
            if best.goal >= tried or best.shrunk_area:
                return
            tried = best.goal
            for step in proof_steps(problem, minima, best.goal, self.deadline):
                if step.seats is not None:
                    self._report(step.seats)
                self.link.send(Proved(step.bound))

    def _settled(self) -> Rank | None:
        best, since = self.best, time.monotonic()
        while (now := time.monotonic()) < self.deadline:
            if self.best != best:
                best, since = self.best, now
            if now > since + SETTLING_SECONDS * len(self.problem.rooms) / MOST_ROOMS_FOR_A_PROOF:
                return best if best.complete else None
            time.sleep(0.05)
        return None

    def _layout(self, seats: Ints) -> Layout:
        return layout_of(self.problem, ordered(self.problem, seats))

    def _report(self, seats: Ints) -> None:
        self._report_layout(self._layout(seats))

    def _report_layout(self, layout: Layout) -> None:
        rank = self.link.report(self.problem, lambda: layout, self._best)
        if rank < self._best:
            self._best, self.layout = rank, layout
