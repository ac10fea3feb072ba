"""Compiling the search ahead of its first use."""

import math
import subprocess
from contextlib import suppress
from threading import Thread

from ...arrange.cache import is_warm
from ...model import Project
from ..request import Request
from .crew import Crew, start_worker
from .messages import Job


def warm_up() -> bool:
    """Blocks until the search is in the user's cache. False if it could not be compiled."""
    with Crew() as crew:
        if not is_warm():
            crew.start(Job("warm-up", Project(), Request(), math.inf))
        while crew.children:
            crew.listen()
    return not crew.failures


def start_warm_up(outlive: bool = False) -> None:
    """The same without waiting. A command too short to see it finish lets it `outlive` itself."""
    if not outlive:
        Thread(target=warm_up, daemon=True).start()
    elif not is_warm():
        with suppress(OSError):
            Thread(target=start_worker("compile", subprocess.DEVNULL).wait, daemon=True).start()
