"""Learns how a list writes its rooms, so that a row which is written otherwise stands out."""

import re
from collections.abc import Callable, Iterable, Sequence

from ..values.entries import Entry

_OUTLINED = re.compile(r"\w+[.-]0*[1-9a-z]")
_TRAITS: dict[str, Callable[[Entry], object]] = {
    "name": lambda entry: entry.name,
    "group": lambda entry: entry.group,
    "number": lambda entry: entry.number,
    "count": lambda entry: entry.count,
    "area": lambda entry: entry.area,
    "indent": lambda entry: entry.row.indented,
    "lower case": lambda entry: not entry.label.isupper(),
    "no colon": lambda entry: not entry.label.endswith(":"),
    "outline": lambda entry: _OUTLINED.match(entry.number or entry.label),
}


class Habits:
    def __init__(self, rooms: Sequence[Entry]) -> None:
        sample = rooms[:500]
        self._usual = {
            name: trait
            for name, trait in _TRAITS.items()
            if 2 * sum(bool(trait(room)) for room in sample) >= len(sample) > 0
        }

    def broken_by(self, entry: Entry, among: Iterable[str] = _TRAITS) -> set[str]:
        """Names the traits that most rooms have, and this row lacks."""
        return {name for name in among if name in self._usual and not self._usual[name](entry)}
