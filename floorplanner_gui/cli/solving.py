"""The `solve`, `assign` and `warm-up` commands."""

import signal
import threading
import time
from argparse import Namespace
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace

from ..model import InputError
from . import console
from .outcome import Exit, Outcome

_LEAST_SECONDS = 0.05
_ROOMS_REPORTED_A_SECOND = 8000


def place_rooms(args: Namespace) -> Outcome:
    with _stopping_on_interrupt() as stop:
        # Imported here, so that Ctrl-C while they load gives a plan as well.
        from ..solve import Request, solve, start_warm_up
        from ..solve.notes import notes_in
        from .exporting import check_output, seconds_to_write, write_output
        from .projects import open_sound_project
        from .reporting import reported

        project = open_sound_project(args.file)
        for path in args.output:
            check_output(path)
        afterwards = len(project.rooms) / _ROOMS_REPORTED_A_SECOND
        afterwards += sum(seconds_to_write(project, path) for path in args.output)
        seconds = _seconds_left(args, afterwards)
        request = Request(
            args.method, args.objective, seconds, args.seed, args.iterations, shrink=args.shrink
        )
        solution = solve(project, request, stop=stop)
        if args.method == "auto":
            start_warm_up(outlive=True)
        notes = notes_in(solution, args.units)
        if solution.remedies.shrink:
            notes.append(f"To let the rooms shrink, add --shrink {solution.remedies.shrink:g}")
        errors = []
        for path in args.output:
            try:
                write_output(solution.project, path, args.units)
            except InputError as error:  # The other files and the report still hold the work.
                errors.append(str(error))
        outcome = reported(solution.project, args, notes)
    return replace(outcome, error="\n".join(errors), status=Exit.BAD_INPUT) if errors else outcome


def assign(args: Namespace) -> Outcome:
    with _stopping_on_interrupt() as stop:
        from ..files.report import assignment_entry, assignment_text
        from ..solve import assign_floors
        from .projects import open_sound_project

        project = open_sound_project(args.file)
        assignment = assign_floors(project, args.method, _seconds_left(args), stop)
    entry = assignment_entry(project, assignment)
    text = assignment_text(project, assignment, args.units)
    return Outcome(text, entry, Exit.INCOMPLETE if entry["unplaced"] else Exit.DONE)


def compile_search(_: Namespace) -> Outcome:
    from ..solve import warm_up

    if not warm_up():
        return Outcome(error="The search could not be compiled", status=Exit.FAULT)
    return Outcome("The search is compiled")


def _seconds_left(args: Namespace, afterwards: float = 0.0) -> float:
    left: float = args.started + args.seconds - time.monotonic()
    # A slow export may overrun a short limit, but must not leave the search no time at all.
    return max(left - afterwards, left / 2, _LEAST_SECONDS)


@contextmanager
def _stopping_on_interrupt() -> Iterator[threading.Event]:
    """The first Ctrl-C sets the event. The second gives up."""
    stop = threading.Event()

    def wind_up() -> None:
        stop.set()
        console.warn("Stopping with the best plan so far. Ctrl-C again gives up.")

    def interrupted(*_: object) -> None:
        signal.signal(signal.SIGINT, signal.default_int_handler)
        # The interrupted thread may hold the event's lock, or be in the middle of printing.
        threading.Thread(target=wind_up).start()

    before = signal.signal(signal.SIGINT, interrupted)
    try:
        yield stop
    finally:
        signal.signal(signal.SIGINT, before)
