"""What a command has to show when it ends."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import IntEnum


class Exit(IntEnum):
    DONE = 0
    INCOMPLETE = 1
    """Rooms are left unplaced, or the layout breaks a rule."""
    BAD_INPUT = 2
    FAULT = 3
    """An error in Floorplanner itself."""
    INTERRUPTED = 130


@dataclass(frozen=True)
class Outcome:
    text: str = ""
    entry: Mapping[str, object] = field(default_factory=dict)
    """Printed in place of the text, with `--json`."""
    status: int = Exit.DONE
    error: str = ""
