"""What the user may say about a room list, and what the reader may ask in return."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Literal, NamedTuple

from ...model import InputError, Units

ROLES = (
    *("name", "group", "area", "count", "daylight", "floor", "number", "total"),
    *("people", "standard", "open", "width", "aspect", "near"),
)
"""What a column can be. A standard is an area for each person, and the width is the least one."""
NO_COLUMN = "none"
CLOSE = 2.0
"""A reading that is fewer points than this behind the best one is put to the user."""

GroupSums = Literal["above", "below", "none"]


@dataclass(frozen=True)
class Choices:
    """Whatever is left out is found unaided."""

    sheet: str | None = None
    """The sheet's name, or its number from 1."""
    header_row: int | None = None
    """The row's number from 1, or 0 if there is no header."""
    columns: Mapping[str, str] = field(default_factory=dict)
    """By role: a header, a letter, a number or "none". Several count columns are "C,D,E"."""
    unit: Units | None = None
    """The unit of areas that do not name one in the cell itself."""
    decimal: str | None = None
    """A point or a comma, for numbers such as 1,200 that can be read both ways."""
    encoding: str | None = None
    usual_unit: Units = Units.METRIC
    """This is taken, with a warning, if neither `unit` nor the list names one."""
    group_sums: GroupSums | None = None
    """Where the rows stand that look like rooms, but name a group and carry its sum."""
    per_person: float | None = None
    """The square metres for each person, in rows that have people and no area."""
    open_by_name: bool = True
    """Whether a name such as "Open plan" makes a room open, where no column says which are."""
    adjacencies: bool = True
    """Whether wishes for nearness are read."""


class Question(InputError):
    """The list cannot be read until the user has made one of the choices."""

    def __init__(self, text: str, choice: str, flag: str) -> None:
        super().__init__(f"{text} ({flag})")
        self.text, self.choice = f"{text}.", choice


class Answer(NamedTuple):
    """One side of a doubt, with the choices that select it."""

    label: str
    columns: Mapping[str, str]
    group_sums: GroupSums | None = None

    def given(self, choices: Choices) -> Choices:
        columns = {**choices.columns, **self.columns}
        return replace(choices, columns=columns, group_sums=self.group_sums or choices.group_sums)

    @property
    def flags(self) -> str:
        flags = [f"--column {role}={column}" for role, column in self.columns.items()]
        return " ".join(flags + [f"--group-sums {self.group_sums}"] * bool(self.group_sums))


class Doubt(NamedTuple):
    """The list was read in one way, and another is nearly as likely."""

    text: str
    taken: Answer
    other: Answer

    @property
    def with_flags(self) -> str:
        return f"{self.text} For the other reading, use {self.other.flags}."
