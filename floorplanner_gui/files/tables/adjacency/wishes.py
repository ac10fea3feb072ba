"""Turns a table's wishes for nearness, between rooms or groups, into weighted pairs of groups."""

import re
from collections.abc import Iterator, Sequence

from ....model import Near
from ....model.numerals import counted, folded
from ..columns.vocabulary import NEARNESS, meanings
from ..formats.sheet import Sheet, SheetRow, shortened
from ..room_list import RoomList
from ..values.labels import NOTHING
from .marks import ranks_of
from .matrices import Link, Matrix, label_key, read_matrix

_SEPARATOR = re.compile(r"[,;/&+|\n]|\.\.| (?:and|und|et|y|e|en) ")
_ABOUT_NEARNESS = re.compile(rf"\b(?:{NEARNESS}|from to|von nach|matri\w+)\b")


class Wishes:
    """Gathers the wishes of one room list. Of several for two groups, the strongest holds."""

    def __init__(self, found: RoomList) -> None:
        self._list = found
        self._groups: dict[str | int, set[str]] = {}
        """The groups that a name, a room number or a row can mean."""
        for room in found.rooms:
            self._groups.setdefault(room.row, set()).add(room.group)
            for key in filter(None, map(label_key, (room.name, room.number))):
                self._groups.setdefault(key, set()).add(room.group)
        self._groups |= {label_key(room.group): {room.group} for room in found.rooms}
        self._near: dict[frozenset[str], Near] = {}
        self._sources: list[str] = []
        self._ranks: dict[str, float | None] = {}
        self._unknown: dict[str, None] = {}

    def read_beside(self, rows: Sequence[SheetRow]) -> None:
        """Takes the matrix and the column of neighbours that the list itself may have."""
        columns = self._list.columns
        rooms = [row for row in rows if row.number in self._groups]
        if columns.matrix:
            links = [
                Link(row.number, other, row.text(column))
                for row in rooms
                for column, other in columns.matrix.items()
                if not self._is_itself(row, other)
            ]
            rest = [row for row in rows if row.number not in self._groups]
            self._take(Matrix(links, rest), "the matrix beside the list")
        for column in columns.of("near"):
            links = [
                Link(r.number, name, None) for r in rooms for name in self._names(r.text(column))
            ]
            self._take(Matrix(links, []), f"column {columns.header.title(column)}")

    def read_sheet(self, sheet: Sheet, source: str) -> bool:
        """Takes a matrix or a list of pairs that stands alone, and says whether there was one."""
        matrix = read_matrix(sheet.rows, self.knows) or self._pairs(sheet)
        if matrix:
            self._take(matrix, source)
        return bool(matrix)

    def knows(self, name: str) -> bool:
        return not name.isdigit() and label_key(name) in self._groups

    @property
    def near(self) -> tuple[Near, ...]:
        return tuple(sorted(self._near.values(), key=lambda rule: -rule.weight))

    def warnings(self) -> Iterator[str]:
        """The ranks are a guess, so they are always given for the user to check."""
        if not self._sources:
            return
        text = f"The adjacencies in {' and '.join(self._sources)} "
        if not self._near:
            yield f"{text}give no rule: they join no two groups, and a group is kept close anyway."
        else:
            ranks = sorted(
                ((rank, mark) for mark, rank in self._ranks.items() if rank), reverse=True
            )
            weights = ", ".join(f"{rank:g} for “{shortened(mark)}”" for rank, mark in ranks[:6])
            text += f"became {counted(len(self._near), 'rule')} that groups should be near"
            yield text + f", with the weight {weights}" * bool(weights) + "."
        marks = [mark for mark, rank in self._ranks.items() if rank is None]
        if marks:
            yield f"The adjacency marks {_some(marks)} were not understood, and were left out."
        if self._unknown:
            names = _some(list(self._unknown))
            yield f"Adjacencies of {names} were left out: no one group has that name or room."

    def _take(self, matrix: Matrix, source: str) -> None:
        self._sources.append(source)
        marks = {link.mark for link in matrix.links if link.mark is not None}
        # The empty half of half a matrix says nothing about its pairs.
        marked = {frozenset(link[:2]) for link in matrix.links if link.mark}
        if all(frozenset(link[:2]) in marked for link in matrix.links):
            marks -= {""}
        ranks = ranks_of(sorted(marks), matrix.rest)
        self._ranks |= ranks
        for first, second, mark in matrix.links:
            if not (weight := 1.0 if mark is None else ranks.get(mark)):
                continue
            own = self._group(first, set())
            other = self._group(second, {own} if own else set())
            if own and other and own != other:
                pair = frozenset((own, other))
                if pair not in self._near or self._near[pair].weight < weight:
                    self._near[pair] = Near(own, other, weight)

    def _group(self, end: str | int, preferred: set[str]) -> str | None:
        """A name that several groups have, such as "Store", means the one in the room's own."""
        groups = self._groups.get(label_key(end) if isinstance(end, str) else end, set())
        if len(groups := groups & preferred or groups) == 1:
            return next(iter(groups))
        if isinstance(end, str):
            self._unknown[end] = None
        return None

    def _is_itself(self, row: SheetRow, other: str | int) -> bool:
        own = (label_key(row.text(self._list.columns[role])) for role in ("name", "number"))
        return other == row.number or (isinstance(other, str) and label_key(other) in own)

    def _names(self, text: str) -> list[str]:
        names = [text] if label_key(text) in self._groups else _SEPARATOR.split(text)
        return [name.strip() for name in names if name.strip() not in NOTHING]

    def _pairs(self, sheet: Sheet) -> Matrix | None:
        """Reads rows such as "Intake, Chemistry, must", on a sheet that says what they are."""
        top = [row.text(c) for row in sheet.rows[:3] for c in range(len(row.cells))]
        has_areas = any("area" in meanings(text) and "group" not in meanings(text) for text in top)
        if has_areas or not _ABOUT_NEARNESS.search(" ".join(map(folded, (sheet.name, *top)))):
            return None
        links: list[Link] = []
        for row in sheet.rows:
            texts = [text for text in map(row.text, range(len(row.cells))) if text]
            named = [text for text in texts if any(map(self.knows, self._names(text)))]
            if len(named) > 1:
                after = texts[texts.index(named[-1]) :]
                mark = next((text for text in after if text not in named), None)
                links += [Link(named[0], name, mark) for t in named[1:] for name in self._names(t)]
        return Matrix(links, []) if links else None


def _some(texts: list[str]) -> str:
    return ", ".join(f"“{shortened(text)}”" for text in texts[:5]) + "…" * (len(texts) > 5)
