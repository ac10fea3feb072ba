"""Reads room lists, as people keep them.

A table can mostly be read in several ways. No single rule decides between them: each way is scored
as a whole, the best is taken, and a runner-up that is close becomes a question for the user.

| Step | Where |
|---|---|
| Bytes become sheets of cells | `formats` |
| Each likely header gives ways to cast the columns, scored by headings and cells | `columns` |
| The best ways are read: each row by itself, and then the sums among the rows | `reading` |
| The reading in which columns and rows fit together best is taken | `choosing` |
| Wishes for nearness are gathered from this sheet and the others | `adjacency` |

Scores are in points, which add up like the logarithms of odds. A heading that plainly names its
column is worth 9, and readings that lie within `choices.CLOSE` points are in doubt.
"""

from pathlib import Path

from .choices import ROLES, Choices
from .room_list import RoomList
from .table import Table

__all__ = ["ROLES", "Choices", "RoomList", "Table", "read_room_list"]


def read_room_list(path: Path, choices: Choices | None = None) -> RoomList:
    """Reads a file, whose kind is told from its content and not from its ending."""
    choices = choices or Choices()
    return Table.from_file(path, choices.encoding).read(choices)
