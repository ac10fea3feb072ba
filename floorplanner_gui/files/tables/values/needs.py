"""Reads what a room asks of its place beside an area: daylight, openness, width and aspect."""

import re
from collections.abc import Callable, Sequence
from contextlib import suppress

from ....model import InputError, Units
from ....model.numerals import folded
from ....model.typed import parse_millimetres, parse_number
from ...limits import MAX_ASPECT
from ..columns.roles import Columns
from .entries import Entry
from .labels import NOTHING, open_or_closed, yes_or_no

_MM_PER = {"mm": 1.0, "cm": 10.0, "m": 1000.0, "ft": Units.IMPERIAL.mm_per_unit}
_WIDEST_MM = 200_000


class NeedsReader:
    """Each method gives one value for each room, and adds to `warnings`."""

    def __init__(self, rooms: Sequence[Entry], columns: Columns) -> None:
        self._rooms, self._columns = rooms, columns
        self.warnings: list[str] = []

    def daylight(self) -> list[bool]:
        if (column := self._columns["daylight"]) is None:
            return [True] * len(self._rooms)
        inverse = "no daylight" in self._columns.header.meaning(column)
        answers = self._read(column, lambda text: _yes(text, inverse), "needing daylight")
        # Where only the rooms that need daylight are ticked, the others need none.
        empty = set(answers) - {None} != {True} or inverse
        texts = [room.row.text(column) for room in self._rooms]
        if "" in texts and not empty:
            title = self._columns.header.title(column)
            self.warnings.append(
                f"Rooms with an empty cell in column {title} were taken to need no daylight."
            )
        return [a != 0 if text else empty for a, text in zip(answers, texts, strict=True)]

    def openness(self) -> list[bool]:
        if (column := self._columns["open"]) is None:
            return [False] * len(self._rooms)
        inverse = "no open" in self._columns.header.meaning(column)

        def is_open(text: str) -> bool | None:
            return _yes(text, inverse) if (said := open_or_closed(text)) is None else said

        return list(map(bool, self._read(column, is_open, "a closed room")))

    def least_widths(self, unit: Units) -> list[int | None]:
        """In millimetres. A bare number is in the heading's unit, or else in that of the areas."""
        words = folded(self._columns.header.text(self._columns["width"])).split()
        size = next((_MM_PER[word] for word in words if word in _MM_PER), unit.mm_per_unit)

        def width(text: str) -> float | None:
            found = parse_millimetres(re.sub(r"^(?:≥|>=?|min\.?) ?", "", text), size)
            return found if 0 <= found <= _WIDEST_MM else None

        found = self._read(self._columns["width"], width, "no least width")
        return [None if value is None else round(value) for value in found]

    def aspect_limits(self) -> list[float | None]:
        return self._read(self._columns["aspect"], _aspect, "no aspect limit")

    def _read(
        self, column: int | None, value: Callable[[str], float | None], otherwise: str
    ) -> list[float | None]:
        if column is None:
            return [None] * len(self._rooms)
        texts = [room.row.text(column) for room in self._rooms]
        values: dict[str, float | None] = dict.fromkeys(texts)
        for text in filter(None, values):
            with suppress(InputError):
                values[text] = value(text)
        self.warnings += [
            f"Cell {room.row.quote(column)} was read as {otherwise}."
            for room, text in zip(self._rooms, texts, strict=True)
            if values[text] is None and text not in NOTHING
        ]
        return [values[text] for text in texts]


def _yes(text: str, inverse: bool) -> bool | None:
    return None if (said := yes_or_no(text)) is None else said != inverse


def _aspect(text: str) -> float | None:
    """Reads "2", "2:1", "1:2" and "0.5" alike, as twice as long as wide."""
    first, *others = map(parse_number, re.split(r"[:/]", text.lstrip("≤<= "), maxsplit=1))
    short, long = sorted((first, *(others or [1.0])))
    return long / short if short > 0 and long / short <= MAX_ASPECT else None
