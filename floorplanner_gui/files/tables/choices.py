"""What the user may say about a room list. Whatever is left out is found unaided."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from ...model import InputError, Units

ROLES = ("name", "group", "area", "count", "daylight", "floor", "number", "total")
NO_COLUMN = "none"


@dataclass(frozen=True)
class Choices:
    sheet: str | None = None
    """Its name, or its number from 1."""
    header_row: int | None = None
    """From 1; 0 if there is no header."""
    columns: Mapping[str, str] = field(default_factory=dict)
    """By role: a header, a letter, a number or "none". Several count columns are "C,D,E"."""
    unit: Units | None = None
    """For areas that do not name their unit in the cell itself."""
    decimal: str | None = None
    """A point or a comma, for numbers such as 1,200 that can be read both ways."""
    encoding: str | None = None
    usual_unit: Units = Units.METRIC
    """Taken, with a warning, if neither `unit` nor the list names one."""


class Question(InputError):
    """The list cannot be read until the user has made one of the choices."""

    def __init__(self, text: str, choice: str, flag: str) -> None:
        super().__init__(f"{text} ({flag})")
        self.text, self.choice = f"{text}.", choice
