"""Floor assignment of the paper's six buildings. The aim is a proven optimum within 10 s each.

Run as `python -m tests.benchmarks.assignment`. The strong model runs as `floorplanner assign` does,
so its time includes starting a process. The printed model is the paper's ILP on the same CBC.
"""

import time

from floorplanner_gui.api import load_project
from floorplanner_gui.solve import Request, assign_floors
from floorplanner_gui.solve.ilp.assignment import printed_assignment
from floorplanner_gui.solve.ilp.cbc import run
from floorplanner_gui.solve.problem.floor_costs import EPSILON, assignment_cost
from floorplanner_gui.solve.problem.formulation import Problem

OPTIMA = {"sM-3M": 20, "M-3XL": 0, "M-9M": 80, "M-18S": 200, "C-11L": 80, "MC-15L": 80}
SECONDS = 10


def strong(project):
    result = assign_floors(project, "ilp", SECONDS)
    return (None, None) if result.status == "partial" else (result.cost, result.lower_bound)


def printed(project):
    deadline, problem = time.monotonic() + SECONDS, Problem(project, Request())
    assignment = printed_assignment(problem)
    outcome = run(assignment.model, deadline)
    cost = assignment_cost(problem, assignment.read()) if outcome.found else None
    return cost, max(outcome.bound, 0)


def cells(model, project):
    began = time.perf_counter()
    cost, bound = model(project)
    seconds = f"{time.perf_counter() - began:.1f} s"
    if cost is None:
        return ["none", seconds]
    proof = "proven" if cost <= bound + EPSILON else f"bound {bound:.3g}"
    return [f"{cost:g}, {proof}", seconds]


def main():
    print("| Building | Optimum | Strong model | Time | Printed model | Time | Greedy |")
    print("|---|---|---|---|---|---|---|")
    for name, optimum in OPTIMA.items():
        project = load_project(name)
        greedy = assign_floors(project, "greedy")
        row = [name, str(optimum), *cells(strong, project), *cells(printed, project)]
        row.append("rooms left over" if greedy.status == "partial" else f"{greedy.cost:g}")
        print(f"| {' | '.join(row)} |", flush=True)


if __name__ == "__main__":
    main()
