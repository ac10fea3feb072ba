"""The room schedule, floor by floor, and then the rooms that are not placed."""

from ...files.exports.schedule import Entry, entries
from ...files.exports.summary import counted, floor_totals
from ...model import Project, Units
from ..captions import floor_title
from ..palette import GroupStyle, palette_of
from ..references import in_order, references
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
    marks, remarks = references(project), project.sheet_setup.solver_remarks
    for entry in sorted(entries(project, units), key=lambda e: in_order(marks[e.room.id])):
        floors[entry.floor].append(entry)
    rows, palette = [], palette_of(project)
    for floor, found in floors.items():
        if not found:
            continue
        if floor is None:
            rows.append(TableRow(["Not placed", counted(len(found), "room")], heading=True))
        else:
            rows.append(
                TableRow([floor_title(floor), floor_totals(project, floor, units)], heading=True)
            )
        for entry in found:
            shown = entry if remarks else entry._replace(note="")
            if floor is not None and project.layout.by_room[entry.room.id].annexes:
                # The sides of its main rectangle would not agree with the area beside them.
                shown = shown._replace(width=None, depth=None)
            rows.append(_row(shown, marks[entry.room.id], palette[entry.room.group], units))
    table, body = Table(COLUMNS, rows), body_of(paper)
    width = min(max(table.width, NARROWEST), WIDEST)
    count = max(1, int((body.width() + GUTTER) / (width + GUTTER)))
    flow = Flow("Room schedule", columns_of(body, count))
    flow.add(table)
    return flow.pages()


def _row(entry: Entry, reference: str, style: GroupStyle, units: Units) -> TableRow:
    room, floor, area = entry.room, entry.floor, entry.area
    cells = [reference, room.name, room.group, units.area(room.area)]
    cells.append("" if area is None else units.area(area))
    cells += ["" if side is None else units.length(side) for side in (entry.width, entry.depth)]
    note = entry.note.removeprefix("not placed: ")
    return TableRow([*cells, note], style, alarming=floor is not None and bool(note))
