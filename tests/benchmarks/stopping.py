"""How long Stop takes in each phase. Run as `python -m tests.benchmarks.stopping`."""

import time
from threading import Event, Timer

from floorplanner_gui import load_project
from floorplanner_gui.solve import METHODS, Request, solve, warm_up
from tests.benchmarks.solving import path_of

MOMENTS = 0.1, 0.5, 1, 2, 4
CASES = [
    *(("M-9M", method) for method in METHODS),
    *((building, "auto") for building in ("sM-3M", "MC-15L", "tower-60")),
]


def seconds_to_stop(project, method, moment):
    stop, began = Event(), time.monotonic()
    Timer(moment, stop.set).start()
    solve(project, Request(method, seconds=60), stop=stop)
    return time.monotonic() - began - moment


if __name__ == "__main__":
    assert warm_up()
    print(f"| Building | Method | Slowest stop, of those after {MOMENTS} s |\n|---|---|---|")
    for building, method in CASES:
        project = load_project(path_of(building))
        slowest = max(seconds_to_stop(project, method, moment) for moment in MOMENTS)
        print(f"| {building} | {method} | {slowest:.2f} s |", flush=True)
