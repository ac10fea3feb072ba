"""Reads a list's areas and counts, once its unit and its decimal mark are settled."""

from collections import Counter
from statistics import median

from ....model import Units
from ..choices import Choices
from ..columns.roles import Structure
from ..formats.sheet import Sheet, SheetRow
from .decimals import (
    Figure,
    ask_for_mark,
    decimal_mark,
    is_ambiguous,
    marks_by_product,
    marks_shown,
    value_of,
)
from .measures import Measure, area_in, count_in, m2_per_unit_in, measure, size_in, unit_of_size

_LARGE_FOR_M2 = 90
_SMALL_FOR_FT2 = 30


class Figures:
    def __init__(self, sheet: Sheet, structure: Structure, choices: Choices) -> None:
        self.warnings: list[str] = []
        self._sheet, self._structure, self._choices = sheet, structure, choices
        self._columns = columns = structure.columns
        self._measures = {
            column: [(row, found) for row in structure.body if (found := area_in(row.cell(column)))]
            for column in (*columns.of("area"), *columns.of("total"))
        }
        sized = columns.spread if columns.has_sizes else ()
        self.sizes = {c: size for c in sized if (size := size_in(columns.header.text(c)))}
        """For each column of counts whose header is an area: that, and the rooms' name."""
        self._m2_per_unit = self._find_unit()
        self.unit = unit_of_size(self._m2_per_unit) or Units.METRIC
        self._marks: dict[str, str] = {}
        """The decimal mark, by the sign that an ambiguous number contains."""

    def settle_decimals(self) -> None:
        """Raises a Question if the list does not tell."""
        if self._choices.decimal:
            self._marks = dict.fromkeys(".,", self._choices.decimal)
            return
        every = [found for cells in self._measures.values() for _, found in cells]
        shown = marks_shown(every) or marks_by_product(self._products())
        self._marks = dict.fromkeys(".,", next(iter(shown))) if len(shown) == 1 else {}
        settled = set()
        for column, cells in self._measures.items():
            measures = [found for _, found in cells]
            doubtful = [pair for pair in cells if is_ambiguous(pair[1])]
            for sign in ".,":
                figures = [
                    Figure(found, self._unit_of(row, column, found), row.quote(column))
                    for row, found in doubtful
                    if sign in found.digits
                ]
                # Sums may be of any size, so there only the marks of other numbers count.
                only_sums = column == self._columns["total"] and self._columns["area"] is not None
                if figures and sign not in settled and not only_sums:
                    evidence = marks_shown(measures) or shown
                    mark, warning = decimal_mark(figures, measures, evidence, self._sheet.separator)
                    self._marks[sign] = mark
                    settled.add(sign)
                    self.warnings += [warning] if warning else []

    def area(self, row: SheetRow, column: int | None) -> float | None:
        """In square metres; None if the cell is no area."""
        if column is None or not (found := area_in(row.cell(column))):
            return None
        return self._value(found) * self._unit_of(row, column, found)

    def square_metres(self, found: Measure) -> float:
        """For an area that stands in a text, and not in a column."""
        return self._value(found) * (found.m2_per_unit or self._m2_per_unit)

    def rounding(self, area: float) -> float:
        """Says by how many square metres an area may be off, if it was rounded to look so round."""
        size = self.unit.m2_per_unit
        value = round(area / size, 4)
        return size * next((step / 2 for step in (100, 50, 10, 5, 1) if not value % step), 0.05)

    def size(self, column: int) -> float:
        found = self.sizes[column][0]
        value = self._value(found) if self._marks else max(found.numeral.values)
        return value * (found.m2_per_unit or self._m2_per_unit)

    def count(self, row: SheetRow, column: int | None) -> float | None:
        if column is None or not (found := count_in(row.cell(column))):
            return None
        if not is_ambiguous(found) or self._mark(found):
            return self._value(found)
        whole = [value for value in found.numeral.values if value.is_integer()]
        if len(whole) != 1:
            raise ask_for_mark(found, row.quote(column))
        return whole[0]

    def _mark(self, found: Measure) -> str | None:
        return self._marks.get("," if "," in found.digits else ".")

    def _value(self, found: Measure) -> float:
        if is_ambiguous(found) and not self._mark(found):
            return max(found.numeral.values)
        return value_of(found, self._mark(found))

    def _products(self) -> list[tuple[float, Measure, Measure]]:
        columns = [self._columns[role] for role in ("count", "area", "total")]
        return [
            (count.rough, each, total)
            for row in self._structure.body
            if (total := measure(row.cell(columns[2])))
            and (each := measure(row.cell(columns[1])))
            and (count := count_in(row.cell(columns[0]) or 1.0))
        ]

    def _unit_of(self, row: SheetRow, column: int, found: Measure) -> float:
        if found.m2_per_unit:
            return found.m2_per_unit
        if (named := row.text(self._columns["unit"])) and (size := m2_per_unit_in(named)):
            return size
        if column != self._columns["area"] and not self._choices.unit:
            return m2_per_unit_in(self._columns.header.text(column)) or self._m2_per_unit
        return self._m2_per_unit

    def _find_unit(self) -> float:
        """For the areas that name none themselves."""
        header, chosen = self._columns.header, self._choices.unit
        first = next(iter(self._measures.values()), [])
        measures = [found for _, found in first] or [size for size, _ in self.sizes.values()]
        in_cells = Counter(found.m2_per_unit for found in measures if found.m2_per_unit)
        in_cells.update(
            filter(None, (m2_per_unit_in(row.text(self._columns["unit"])) for row, _ in first))
            if self._columns["unit"] is not None
            else ()
        )
        bare = len(measures) - in_cells.total()
        headed = (*self._measures, *self._columns.of("standard"))
        in_header = next(filter(None, (m2_per_unit_in(header.text(c)) for c in headed)), None)
        if chosen:
            if in_header and bare > 0 and in_header != chosen.m2_per_unit:
                self.warnings.append(
                    f"The header names another unit, but areas were read as {chosen.area_symbol}."
                )
            return chosen.m2_per_unit
        if in_header:
            return in_header
        if len(in_cells) == 1 or (in_cells and bare <= 0):
            return in_cells.most_common(1)[0][0]
        return self._unit_from_afar() or self._usual_unit([found.rough for found in measures])

    def _unit_from_afar(self) -> float | None:
        """From a title such as "Areas in sq ft", or else from the cells' number format."""
        if self._sheet.format_unit:
            size: float | None = self._sheet.format_unit.m2_per_unit
            source = "a number format of the workbook"
        else:
            cells = (cell for row in self._structure.above for cell in row.cells)
            size = m2_per_unit_in(" ".join(c for c in cells if isinstance(c, str) and c))
            source = "the text above the header"
        if unit := unit_of_size(size):
            self.warnings.append(f"Areas were read as {unit.area_symbol}, which {source} names.")
        return size if unit else None

    def _usual_unit(self, values: list[float]) -> float:
        usual = self._choices.usual_unit
        text = f"The list names no unit, so areas were read as {usual.area_symbol}."
        typical = median(values) if values else 0
        if usual is Units.METRIC and typical > _LARGE_FOR_M2:
            text += f" A typical room then has {typical:,.0f} m²: if they are square feet (ft2), "
            text += "choose that unit."
        elif usual is Units.IMPERIAL and 0 < typical < _SMALL_FOR_FT2:
            text += (
                f" A typical room then has {typical:,.0f} ft²: if they are m², choose that unit."
            )
        self.warnings.append(text)
        return usual.m2_per_unit
