"""A grid of cells, whatever file it came from."""

from dataclasses import dataclass
from typing import NamedTuple

from ....model import Units
from ....model.numerals import trimmed

MAX_ROWS = 100_000
"""That are not empty, in one sheet."""
MAX_CELLS = 5_000_000
MAX_COLUMNS = 1_000

Cell = str | float
"""Text is stripped. Only a workbook has numbers; in a text file they are still to be read."""


class SheetRow(NamedTuple):
    number: int
    """As a spreadsheet shows it."""
    cells: list[Cell]
    indented: bool = False

    def cell(self, column: int | None) -> Cell:
        return self.cells[column] if column is not None and column < len(self.cells) else ""

    def text(self, column: int | None) -> str:
        if column is None:
            return ""
        cell = self.cell(column)
        return cell if isinstance(cell, str) else trimmed(cell, 6)

    def place(self, column: int) -> str:
        return f"{column_letter(column)}{self.number}"

    def quote(self, column: int) -> str:
        """The cell for a message: C7 (“n/a”)."""
        return f"{self.place(column)} (“{shortened(self.text(column))}”)"


@dataclass(frozen=True, eq=False)
class Sheet:
    name: str
    rows: list[SheetRow]
    """Without the empty ones."""
    separator: str = ""
    hidden: bool = False
    format_unit: Units | None = None
    """The unit that the workbook's number formats print after a number."""
    warnings: tuple[str, ...] = ()

    @property
    def width(self) -> int:
        return max((len(row.cells) for row in self.rows), default=0)


def column_letter(column: int) -> str:
    rest, last = divmod(column, 26)
    return (column_letter(rest - 1) if rest else "") + chr(ord("A") + last)


def column_index(letters: str) -> int:
    index = 0
    for letter in letters.upper():
        index = index * 26 + ord(letter) - ord("A") + 1
    return index - 1


def shortened(text: str, length: int = 40) -> str:
    text = " ".join(text[: 4 * length].split())
    return text if len(text) <= length else f"{text[: length - 1]}…"
