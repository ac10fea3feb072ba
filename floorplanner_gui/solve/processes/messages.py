"""What the coordinator and its solver processes tell each other."""

from typing import Literal, NamedTuple

from ...geometry.polygons import Ints
from ...model import Layout, Project
from ..ranking import Rank
from ..request import Request

Role = Literal["construction", "search", "paper", "assign", "warm-up"]


class Job(NamedTuple):
    role: Role
    project: Project
    request: Request
    deadline: float
    """On the monotonic clock, which all processes of a machine share."""


class Found(NamedTuple):
    layout: Layout
    rank: Rank
    supersedes: bool = False
    """Its search also weighs the rooms' shapes, so it is better even if its walk is a little
    longer."""


class Stacking(NamedTuple):
    """A floor for each of the problem's rooms, for the search to start from."""

    floors: Ints


class Proved(NamedTuple):
    """No plan has a lower proximity."""

    bound: float


class Phase(NamedTuple):
    text: str


class Note(NamedTuple):
    text: str


class Refused(NamedTuple):
    """The text of an InputError."""

    text: str


class Crashed(NamedTuple):
    traceback: str


class Alive(NamedTuple):
    """Sent at intervals, so that silence means a hang."""


class Done(NamedTuple):
    """The job is finished."""


class Closed(NamedTuple):
    """The process's end of the pipe has closed."""
