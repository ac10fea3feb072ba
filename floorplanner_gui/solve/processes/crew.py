"""Solver processes, seen from the parent. Ending a process is the only sure way to stop CBC."""

import logging
import os
import pickle
import subprocess
import sys
import time
from contextlib import suppress
from queue import Empty, SimpleQueue
from threading import Thread
from types import TracebackType
from typing import Self

from ...model import InputError
from .messages import Alive, Closed, Crashed, Done, Job, Refused, Role

POLL_SECONDS = 0.05
HUNG_AFTER_SECONDS = 15.0
HUNG_AT_THE_END_SECONDS = 4.0
SLOWEST_START_SECONDS = 120.0
_BOOT = f"""
import sys
sys.path[:] = sys.argv[2:]
from {__package__}.worker import main
main(sys.argv[1:])
"""

log = logging.getLogger(__name__)


def start_worker(mode: str = "serve", pipe: int = subprocess.PIPE) -> "subprocess.Popen[bytes]":
    """One that serves reads its job from its standard input, and ends when that closes."""
    frozen = getattr(sys, "frozen", False)
    return subprocess.Popen(
        [
            sys.executable,
            *(["--solver-process", mode] if frozen else ["-c", _BOOT, mode, *sys.path]),
        ],
        stdin=pipe,
        stdout=pipe,
        stderr=subprocess.DEVNULL,
        env={**os.environ, "OPENBLAS_NUM_THREADS": "1"},
        start_new_session=True,  # Ctrl-C is for the parent, which still has a plan to write.
        creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
    )


class Child:
    """Threads serve both pipes, so that a stuck process never blocks its parent."""

    def __init__(self, job: Job, inbox: "SimpleQueue[tuple[Role, object]]") -> None:
        self.process, self.last_heard = start_worker(), time.monotonic()
        self.has_spoken = False
        self._outbox: SimpleQueue[object] = SimpleQueue()
        self.send(job)
        Thread(target=self._write, daemon=True).start()
        Thread(target=self._read, args=(job.role, inbox), daemon=True).start()

    def send(self, message: object) -> None:
        self._outbox.put(message)

    def end(self) -> None:
        self.process.kill()
        self.process.wait()
        self._outbox.put(None)

    def _write(self) -> None:
        assert self.process.stdin
        with suppress(OSError), self.process.stdin as pipe:
            while (message := self._outbox.get()) is not None:
                pickle.dump(message, pipe)
                pipe.flush()

    def _read(self, role: Role, inbox: "SimpleQueue[tuple[Role, object]]") -> None:
        assert self.process.stdout
        with suppress(OSError, EOFError, pickle.UnpicklingError), self.process.stdout as pipe:
            while True:
                inbox.put((role, pickle.load(pipe)))
                self.last_heard, self.has_spoken = time.monotonic(), True
        inbox.put((role, Closed()))


class Crew:
    """The processes of one solve. Leaving the `with` block ends them all."""

    def __init__(self) -> None:
        self.children: dict[Role, Child] = {}
        self.failures: list[str] = []
        self._inbox: SimpleQueue[tuple[Role, object]] = SimpleQueue()

    def __enter__(self) -> Self:
        return self

    def __exit__(
        self, kind: type | None, error: BaseException | None, trace: TracebackType | None
    ) -> None:
        self._end_the_silent(HUNG_AT_THE_END_SECONDS)
        for role in list(self.children):
            self.end(role)

    def start(self, job: Job) -> None:
        try:
            self.children[job.role] = Child(job, self._inbox)
        except OSError as error:
            self.failures.append(f"The solver process could not be started: {error.strerror}.")

    def end(self, role: Role) -> None:
        if child := self.children.pop(role, None):
            child.end()

    def tell(self, role: Role, message: object) -> None:
        if role in self.children:
            self.children[role].send(message)

    def listen(self) -> tuple[Role, object] | None:
        """The next message, or None after a short wait. A child's InputError is raised here."""
        try:
            role, message = self._inbox.get(timeout=POLL_SECONDS)
        except Empty:
            self._end_the_silent(HUNG_AFTER_SECONDS)
            return None
        match message:
            case Refused(text):
                raise InputError(text)
            case Crashed(traceback):
                log.info("The %s process failed:\n%s", role, traceback)
                self._fail(role, f"failed ({traceback.splitlines()[-1]})")
            case Closed():
                self._fail(role, "ended unexpectedly")
            case Done():
                self.end(role)
            case Alive():
                return None
        return role, message

    def _end_the_silent(self, seconds: float) -> None:
        for role, child in list(self.children.items()):
            # A process cannot speak before Python has loaded it, which a virus scanner may delay.
            patience = seconds if child.has_spoken else SLOWEST_START_SECONDS
            if time.monotonic() - child.last_heard > patience:
                self._fail(role, "stopped responding")

    def _fail(self, role: Role, what: str) -> None:
        if role in self.children:
            self.end(role)
            self.failures.append(f"A solver process {what}. The best plan until then is kept.")
