"""Room lists, as people keep them.

bytes → `decoding`, `delimited` or `workbook` → a sheet → `structure` (`header`, `columns` and
`guessing`) → `figures` (unit and decimal mark) → `entries` (each row alone) → `sums` and `headings`
→ a `RoomList`.
"""

from pathlib import Path

from .choices import ROLES, Choices
from .room_list import RoomList
from .table import Table

__all__ = ["ROLES", "Choices", "RoomList", "Table", "read_room_list"]


def read_room_list(path: Path, choices: Choices | None = None) -> RoomList:
    """The kind of file is told from its content, not from its ending."""
    choices = choices or Choices()
    return Table.from_file(path, choices.encoding).read(choices)
