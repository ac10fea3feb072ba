"""What an import gives back."""

from typing import NamedTuple

from ...model import Project


class Imported(NamedTuple):
    project: Project
    notes: tuple[str, ...]
    """What happened to the project, for the user."""
