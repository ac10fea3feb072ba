"""What an import gives back."""

from typing import NamedTuple

from ...model import Project


class Imported(NamedTuple):
    project: Project
    notes: tuple[str, ...]
    """What happened to the project, for the user."""


def counted(count: int, thing: str) -> str:
    return f"{count:,} {thing}{'s' * (count != 1)}"
