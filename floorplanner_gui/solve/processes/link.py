"""A solver process's line to its parent."""

import os
import pickle
import time
from collections.abc import Callable, Iterator
from queue import SimpleQueue
from threading import Lock, Thread
from typing import BinaryIO

from ...model import Layout
from ..problem.formulation import Problem
from ..ranking import Rank, rank_of
from .messages import Alive, Found

HEARTBEAT_SECONDS = 0.5
LEAST_PAUSE_SECONDS = 0.2
PAUSE_PER_SECOND_REPORTING = 12


class Link:
    """On its own it sends to a function, so that a job can also run inside a test."""

    def __init__(self, send: Callable[[object], None]) -> None:
        self.send = send
        self.inbox: SimpleQueue[object] = SimpleQueue()
        self.report_seconds = 0.0
        """What the last report took."""
        self.last_layout: Layout | None = None
        self._next_report = 0.0

    def received(self) -> Iterator[object]:
        while not self.inbox.empty():
            yield self.inbox.get()

    @property
    def report_due(self) -> bool:
        """Reviewing a large plan takes time that is better spent on finding the next."""
        return time.monotonic() >= self._next_report

    def report(
        self,
        problem: Problem,
        make_layout: Callable[[], Layout],
        to_beat: Rank | None = None,
        supersedes: bool = False,
    ) -> Rank:
        """Sends the layout unless it fails to beat `to_beat`, and returns the better rank."""
        began = time.monotonic()
        layout = make_layout()
        rank = rank_of(problem.project, layout, problem.request, problem.objective)
        if to_beat is None or rank < to_beat:
            self.last_layout = layout
            self.send(Found(layout, rank, supersedes))
        self.report_seconds = time.monotonic() - began
        pause = max(LEAST_PAUSE_SECONDS, PAUSE_PER_SECOND_REPORTING * self.report_seconds)
        self._next_report = time.monotonic() + pause
        return min(rank, to_beat or rank)


def link_to_parent() -> Link:
    """Takes over the standard streams, since CBC prints to them."""
    source, sink = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    for stream in (0, 1):
        os.dup2(os.open(os.devnull, os.O_RDWR), stream)
    lock = Lock()

    def send(message: object) -> None:
        with lock:
            sink.write(pickle.dumps(message))
            sink.flush()

    link = Link(send)
    Thread(target=_listen, args=(source, link), daemon=True).start()
    Thread(target=_beat, args=(link,), daemon=True).start()
    return link


def _listen(source: BinaryIO, link: Link) -> None:
    try:
        while True:
            link.inbox.put(pickle.load(source))
    finally:
        os._exit(0)  # The parent is gone, and CBC would not return for an exception.


def _beat(link: Link) -> None:
    while True:
        link.send(Alive())
        time.sleep(HEARTBEAT_SECONDS)
