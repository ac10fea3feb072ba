"""Each row under the header, read by itself: its words, its numbers, and what is wrong with it."""

import re
import unicodedata
from dataclasses import dataclass, field
from math import isclose
from typing import Literal

from ...limits import MAX_ROOM_AREA
from ..columns.roles import Structure
from ..columns.vocabulary import meanings
from ..formats.sheet import SheetRow, shortened
from .figures import Figures
from .labels import NOTHING, Summary, summary_kind
from .measures import DATE, area_in, count_in, measure, people_in, standard_in

SMALLEST_M2 = 0.01
_AS_FLOAT = re.compile(r"(-?\d+)[.,]00?")
_DECIMAL = re.compile(r"\d[.,]\d*[1-9]")
_COUNT_IN_NAME = re.compile(
    r"^([1-9]\d?) ?[x×] +(?=[^\W\d])|\(([1-9]\d?) ?[x×]\)$|\([x×] ?([1-9]\d?)\)$", re.IGNORECASE
)
_PER = re.compile(r"/|\b(?:per|pro|je|par|por)\b", re.IGNORECASE)
_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f\u200b\ufeff\ud800-\udfff\ufffe\uffff]+")

Kind = Literal["room", "words", "heading", "total", "skipped"]


@dataclass(slots=True)
class Lot:
    """Rooms that are alike. Only a column of counts gives a name or a group of its own."""

    area: float
    count: int
    name: str = ""
    group: str = ""


@dataclass
class Entry:
    row: SheetRow
    name: str
    group: str
    number: str
    floor: str
    label: str
    """The words by which the row is best known."""
    kind: Kind = "room"
    reason: str = ""
    """Why it is no room."""
    summary: Summary | None = None
    lots: list[Lot] = field(default_factory=list)
    area: float | None = None
    total: float | None = None
    count: float | None = None
    """These three as the cells give them."""
    people: float | None = None
    lacks_area: bool = False
    """Whether the cell for the area is empty, or holds a dash or words such as "tbd"."""
    rounding: float = 0.0
    """By how many square metres `stated` may be off, if it is a rounded sum."""
    warning: str = ""

    @property
    def amount(self) -> float:
        return sum(lot.area * lot.count for lot in self.lots)

    @property
    def stated(self) -> float | None:
        """The area of many rooms, if the row is a sum."""
        return self.total or self.area

    @property
    def has_only_a_total(self) -> bool:
        return self.area is None and self.count is None and self.total is not None

    def skip(self, reason: str, kind: Kind = "skipped") -> None:
        self.kind, self.reason, self.lots, self.warning = kind, reason, [], ""


class EntryReader:
    def __init__(self, structure: Structure, figures: Figures, comma_width: int | None) -> None:
        """`comma_width` is the number of cells that a row should have, if commas part them."""
        columns = structure.columns
        self._columns, self._figures, self._comma_width = columns, figures, comma_width
        self._words = [columns[role] for role in ("name", "group", "number", "floor")]
        self._numeric = [c for role in ("area", "total", "count") for c in columns.of(role)]
        used = (*self._words, *self._numeric, columns["people"])
        self._notes_from = max(c for c in used if c is not None) + 1
        # A data tool writes room 11 as 11.0. Beside a 1.1, though, 1.0 is a number of an outline.
        self._floats = {
            column
            for column in self._words
            if any(_AS_FLOAT.fullmatch(row.text(column)) for row in structure.body[:100])
            and not any(_DECIMAL.search(row.text(column)) for row in structure.body)
            and not columns.header.is_schedule
        }

    def read(self, row: SheetRow) -> Entry:
        name, group, number, floor = (self._text(row, column) for column in self._words)
        cells = (cell for cell in row.cells[: self._notes_from] if isinstance(cell, str) and cell)
        first = next((c for c in cells if (c == name and c[0].isalpha()) or not measure(c)), "")
        label = next((text for text in (name, group, tidy(first)) if text not in NOTHING), "")
        entry = Entry(row, name, group, number, floor, label)
        entry.area = self._figures.area(row, self._columns["area"])
        entry.total = self._figures.area(row, self._columns["total"])
        entry.people = self._people(row, entry.area is not None)
        if not (self._columns.header.is_schedule and group):
            others = [summary_kind(text) for text in (group, number, floor, first) if text]
            own = summary_kind(name) if name else next(filter(None, others), None)
            entry.summary = "total" if "total" in others else own
            if _gives_a_standard(entry, row.text(self._columns["area"])):
                entry.summary = "figure"
        if entry.summary == "total":
            entry.skip("a total, not a room", "total")
        elif entry.summary == "figure":
            entry.skip(f"“{shortened(entry.label)}” is a figure for the whole, not a room")
        elif entry.summary == "part":
            entry.skip(f"“{shortened(entry.label)}” is a part of the room above")
        elif self._has_no_area(entry):
            entry.count = self._figures.count(row, self._columns["count"])
            entry.skip("no area", "words")
            entry.lacks_area = True
        elif self._columns.spread:
            self._read_spread(entry)
        else:
            self._read_single(entry)
        return entry

    def _text(self, row: SheetRow, column: int | None) -> str:
        text = tidy(row.text(column))
        return whole[1] if column in self._floats and (whole := _AS_FLOAT.fullmatch(text)) else text

    def _people(self, row: SheetRow, has_area: bool) -> float | None:
        """Of a range such as "6-8", the room is to hold the most."""
        cell = row.cell(self._columns["people"])
        if cell == "":
            return None if has_area else people_in(row.cell(self._columns["area"]))
        if found := count_in(cell):
            people = found.rough
        else:
            span = re.fullmatch(r"\d+ ?[-–] ?(\d{1,5})", str(cell))
            people = int(span[1]) if span else people_in(cell) or -1
        return people if 0 <= people < 100_000 else None

    def _has_no_area(self, entry: Entry) -> bool:
        """Formulas that were filled down show a total of zero on every row."""
        row, columns = entry.row, self._columns
        no_total = row.cell(columns["total"]) in NOTHING or entry.total == 0
        cells = (*columns.of("area"), *columns.spread)
        return no_total and all(row.cell(column) in NOTHING for column in cells)

    def _read_single(self, entry: Entry) -> None:
        row, columns = entry.row, self._columns
        column = columns["area"] if row.cell(columns["area"]) not in NOTHING else columns["total"]
        area = entry.area if column == columns["area"] else entry.total
        entry.count = self._figures.count(row, columns["count"])
        if column is None or row.cell(column) in NOTHING:
            return entry.skip("no area")
        entry.lacks_area = area is None and not DATE.fullmatch(row.text(column))
        if fault := self._area_fault(row, column, area) or self._count_fault(row, columns["count"]):
            return entry.skip(fault)
        found = area_in(row.cell(column))
        assert area is not None and found is not None
        if found.times != 1 and (entry.count not in (None, 1, found.times) or not found.times):
            return entry.skip(f"cell {row.quote(column)} and the row's count disagree")
        count = round(max(entry.count or 1, found.times))
        if column != columns["area"]:
            area = area if found.times > 1 else area / count
        elif entry.total and not isclose(entry.total, area * count, rel_tol=0.02, abs_tol=0.05):
            times = entry.total / area
            if entry.count is None and round(times) and isclose(times, round(times), rel_tol=0.005):
                count = round(times)
            else:
                entry.warning = (
                    f"Row {row.number}: {count} × {row.text(column)} is not the total in cell "
                    f"{row.quote(columns.of('total')[0])}. The count and the area were used."
                )
        if found.is_vague:
            read = f"{count} rooms of " * (found.times > 1) + self._figures.unit.exact_area(area)
            entry.warning = f"Cell {row.quote(column)} was read as {read}."
        entry.lots = [Lot(area, count)]
        entry.rounding = self._figures.rounding(entry.stated or 0)
        if entry.count is None and entry.total is None and count == 1:
            _count_from_name(entry)
        return None

    def _read_spread(self, entry: Entry) -> None:
        row, columns, area = entry.row, self._columns, entry.area
        if (own := columns["area"]) is not None and (fault := self._area_fault(row, own, area)):
            return entry.skip(fault)
        for column in columns.spread:
            if row.cell(column) in NOTHING or (count := self._figures.count(row, column)) == 0:
                continue
            if fault := self._count_fault(row, column):
                entry.warning = f"Row {row.number}: {fault}, and was left out."
            elif area:
                entry.lots.append(Lot(area, round(count or 1), group=columns.header.text(column)))
            elif column in self._figures.sizes and self._figures.size(column) >= SMALLEST_M2:
                name = tidy(self._figures.sizes[column][1])
                entry.lots.append(Lot(self._figures.size(column), round(count or 1), name))
            else:
                entry.warning = f"The header of column {columns.header.title(column)} is no area."
        entry.count = sum(lot.count for lot in entry.lots)
        if not entry.lots:
            entry.skip(entry.warning.partition(": ")[2] or entry.warning or "no rooms are counted")
        return None

    def _area_fault(self, row: SheetRow, column: int, area: float | None) -> str:
        if area is None:
            if DATE.fullmatch(row.text(column)):
                return (
                    f"cell {row.quote(column)} is a date; a spreadsheet may have changed the area"
                )
            return f"cell {row.quote(column)} is not an area" if row.text(column) else "no area"
        if area < SMALLEST_M2:
            return f"the area in cell {row.quote(column)} is {'negative' if area < 0 else 'zero'}"
        if area > MAX_ROOM_AREA:
            return f"the area in cell {row.quote(column)} is too large for a room"
        if self._comma_width is not None and len(row.cells) > self._comma_width:
            for start in self._numeric:
                pair = f"{row.text(start)},{row.text(start + 1)}"
                if re.fullmatch(r"[\d.]+,\d.*", pair):
                    advice = f"if {shortened(pair)} is one number, quote it"
                    return f"more cells than the header has; {advice}"
        return ""

    def _count_fault(self, row: SheetRow, column: int | None) -> str:
        if column is None or row.cell(column) == "":
            return ""
        count = 0.0 if row.cell(column) in NOTHING else self._figures.count(row, column)
        if count == 0:
            return f"the count in cell {row.quote(column)} is zero"
        if count is None or count < 1 or abs(count - round(count)) > 1e-6:
            return f"the count in cell {row.quote(column)} is not a whole number of rooms"
        return ""


def _gives_a_standard(entry: Entry, area: str) -> bool:
    """Whether it is a row such as "Area per person, 8", or a note that says the same."""
    if _PER.search(entry.label) and meanings(entry.label).get("standard", 0) >= 8:
        return True
    return not (entry.stated or entry.people) and any(map(standard_in, (entry.label, area)))


def _count_from_name(entry: Entry) -> None:
    if found := _COUNT_IN_NAME.search(entry.name):
        lot = entry.lots[0]
        lot.count = int(found[found.lastindex or 0])
        lot.name = entry.name.replace(found[0], "").strip()
        entry.warning = (
            f"Row {entry.row.number} (“{shortened(entry.name)}”) was read as {lot.count} rooms, "
            "each of the area given."
        )


def tidy(text: str) -> str:
    """On one line, and with accents stored in one way."""
    if not text.isprintable():
        text = " ".join(_CONTROL.sub(" ", text).split())
    return text if text.isascii() else unicodedata.normalize("NFC", text)
