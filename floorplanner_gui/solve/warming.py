"""Compiling the search ahead of its first use."""

import math
from threading import Thread

from ..model import Project
from .messages import Job
from .processes import Crew
from .request import Request


def warm_up() -> bool:
    """Blocks until the search is in the user's cache. False if it could not be compiled."""
    with Crew() as crew:
        crew.start(Job("warm-up", Project(), Request(), math.inf))
        while crew.children:
            crew.listen()
    return not crew.failures


def start_warm_up() -> None:
    """The same without waiting. The process ends when it is done, or with this one."""
    Thread(target=warm_up, daemon=True).start()
