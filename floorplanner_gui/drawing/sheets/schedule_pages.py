"""The room schedule, floor by floor, and then the rooms that are not placed."""

import re

from ...files.exports.schedule import Entry, entries
from ...files.exports.summary import counted, floor_totals
from ...model import Project, Units
from ..palette import GroupStyle, palette_of
from .flow import GUTTER, Flow, columns_of
from .frame import Page, body_of
from .paper import Paper
from .table import Column, Table, TableRow

COLUMNS = (
    Column("No."),
    Column("Name"),
    Column("Group", swatch=True),
    *(Column(title, figures=True) for title in ("Asked", "Placed", "Width", "Depth")),
    Column("Note"),
)
NARROWEST, WIDEST = 420, 720


def schedule_pages(project: Project, units: Units, paper: Paper) -> list[Page]:
    floors: dict[str | None, list[Entry]] = {name: [] for name in (*project.floor_index, None)}
    for entry in sorted(entries(project, units), key=_in_order_of_numbers):
        floors[entry.floor].append(entry)
    rows, palette = [], palette_of(project)
    for floor, found in floors.items():
        if not found:
            continue
        if floor is None:
            rows.append(TableRow(["Not placed", counted(len(found), "room")], heading=True))
        else:
            rows.append(TableRow([floor, floor_totals(project, floor, units)], heading=True))
        rows += [_row(entry, palette[entry.room.group], units) for entry in found]
    table, body = Table(COLUMNS, rows), body_of(paper)
    width = min(max(table.width, NARROWEST), WIDEST)
    count = max(1, int((body.width() + GUTTER) / (width + GUTTER)))
    flow = Flow("Room schedule", columns_of(body, count))
    flow.add(table)
    return flow.pages()


def _in_order_of_numbers(entry: Entry) -> list[str]:
    """1.9 comes before 1.10."""
    return [part.zfill(12) for part in re.split(r"(\d+)", entry.room.number)]


def _row(entry: Entry, style: GroupStyle, units: Units) -> TableRow:
    room, floor, area, width, depth, note = entry
    cells = [room.number, room.name, room.group, units.area(room.area)]
    cells.append("" if area is None else units.area(area))
    cells += ["" if side is None else units.length(side) for side in (width, depth)]
    note = note.removeprefix("not placed: ")
    return TableRow([*cells, note], style, alarming=floor is not None and bool(note))
