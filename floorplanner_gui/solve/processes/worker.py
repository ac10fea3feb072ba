"""The main function of a solver process."""

import os
import signal
import traceback
from collections.abc import Sequence

from ...model import InputError, Project
from ..request import Request
from .link import Link, link_to_parent
from .messages import Crashed, Done, Job, Refused


def main(arguments: Sequence[str]) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    if arguments[0] == "compile":
        run(Job("warm-up", Project(), Request(), 0.0), Link(print))
        return
    link = link_to_parent()
    try:
        job = link.inbox.get()
        assert isinstance(job, Job)
        run(job, link)
        link.send(Done())
    except InputError as error:
        link.send(Refused(str(error)))
    except Exception:
        link.send(Crashed(traceback.format_exc()))
    finally:
        os._exit(0)


def run(job: Job, link: Link) -> None:
    """Each job imports only what it needs: CBC and Numba are both slow to load."""
    match job.role:
        case "construction":
            from ..construction import construct

            construct(job, link)
        case "search":
            from ..searching import search

            search(job, link)
        case "paper":
            from ..ilp.paper_methods import solve_as_the_paper

            solve_as_the_paper(job, link)
        case "assign":
            from ..ilp.floor_sets import send_assignments

            send_assignments(job, link)
        case "warm-up":
            from ..searching import compile_searches

            compile_searches()
