"""Holds which column is which, and takes the user's word for it."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from ....model import InputError
from ....model.numerals import folded
from ..choices import NO_COLUMN, ROLES
from ..formats.sheet import SheetRow, column_index, column_letter
from ..values.measures import size_in
from .header import Header


@dataclass(frozen=True)
class Columns:
    """One way to cast a sheet's columns."""

    header: Header
    roles: Mapping[str, int | None] = field(default_factory=dict)
    """A role's column is None where the user wants no such column."""
    spread: tuple[int, ...] = ()
    """Columns of counts, each for the size or the group in its header."""
    matrix: Mapping[int, str | int] = field(default_factory=dict)
    """The columns of an adjacency matrix, each with the name or the row that it stands for."""
    points: float = 0.0
    warnings: tuple[str, ...] = ()

    def __getitem__(self, role: str) -> int | None:
        return self.roles.get(role)

    @property
    def has_sizes(self) -> bool:
        sizes = (size_in(self.header.text(column)) for column in self.spread)
        return self["area"] is None and any(sizes)

    @property
    def has_areas(self) -> bool:
        return self["area"] is not None or self["total"] is not None or self.has_sizes

    def is_free(self, column: int) -> bool:
        return not (column in self.roles.values() or column in self.spread or column in self.matrix)

    def of(self, role: str) -> tuple[int, ...]:
        if role == "count" and self.spread:
            return self.spread
        return () if (column := self[role]) is None else (column,)

    def letters(self, role: str) -> str:
        """Names the role's columns as `Choices.columns` does."""
        return ",".join(map(column_letter, self.of(role))) or NO_COLUMN

    def cast(self, role: str, column: int | None, points: float = 0.0) -> "Columns":
        return replace(self, roles={**self.roles, role: column}, points=self.points + points)


class Structure(NamedTuple):
    """A sheet's columns, with the rows above their header and the rows below it."""

    columns: Columns
    above: list[SheetRow]
    body: list[SheetRow]


def chosen_columns(header: Header, chosen: Mapping[str, str], width: int) -> Columns:
    columns = Columns(header)
    for role, names in chosen.items():
        if role not in ROLES:
            raise InputError(f"“{role}” is no kind of column; use {', '.join(ROLES)}")
        if names.lower() in (NO_COLUMN, ""):
            columns = columns.cast(role, None)
            continue
        several = role == "count" and names not in header.texts
        parts = names.split(",") if several else [names]
        found = [_column_named(name.strip(), header, width) for name in parts]
        if not all(map(columns.is_free, found)):
            raise InputError(f"column “{names}” is chosen twice")
        if len(found) > 1:
            columns = replace(columns.cast(role, None), spread=tuple(found))
        else:
            # Under the right header, the chosen column's heading tends to agree.
            columns = columns.cast(role, found[0], header.meaning(found[0]).get(role, 0))
    return columns


def _column_named(name: str, header: Header, width: int) -> int:
    for column, text in enumerate(header.texts):
        if text and folded(text) == folded(name) and name != column_letter(column_index(name[:2])):
            return column
    column = -1
    if re.fullmatch(r"[A-Za-z]{1,3}", name):
        column = column_index(name)
    elif re.fullmatch(r"[0-9]{1,4}", name):
        column = int(name) - 1
    if 0 <= column < max(width, len(header.texts)):
        return column
    if name in header.texts:
        return header.texts.index(name)
    known = ", ".join(header.title(c) for c in range(min(width, 20)))
    raise InputError(f"there is no column “{name}”; there are {known}")
