"""The flags of `rooms`."""

from argparse import ArgumentParser
from pathlib import Path

from .. import values
from .shared import add_into_flags, add_output_flags


def add_rooms_flags(command: ArgumentParser) -> None:
    add = command.add_argument
    add("table", type=Path, metavar="TABLE", help="CSV, TSV, XLSX, XLS or ODS")
    add("--unit", type=values.area_unit, metavar="m2|ft2", help="of the areas in the table")
    add("--sheet", metavar="SHEET", help="its name, or its number from 1")
    add("--header-row", type=values.count, metavar="N", help="from 1; 0 if there is no header")
    add(
        "--column",
        action="append",
        default=[],
        type=values.column,
        metavar="ROLE=COLUMN",
        help="such as area=D, group=Department or count=none; may be repeated. The roles are "
        "name, group, area, count, daylight, floor, number, total, people, standard (the area for "
        "each person), open, width, aspect and near",
    )
    add(
        "--group-sums",
        choices=("above", "below", "none"),
        help="where the rows stand that name a group and carry the sum of its rooms",
    )
    add(
        "--per-person",
        type=values.area,
        metavar="AREA",
        help="for rows with people and no area, such as 8 (m²) or 90sf",
    )
    add("--no-open", action="store_true", help="do not make rooms open for their names alone")
    add("--no-near", action="store_true", help="do not read adjacencies")
    add("--decimal", choices=("point", "comma"), help="the decimal mark")
    add("--encoding", metavar="NAME", help="of a text file, such as cp1252")
    add_into_flags(command)
    add("--add", action="store_true", help="add to the project's list instead of replacing it")
    add("--any-floor", action="store_true", help="do not limit rooms to the floors in the table")
    add("--dry-run", action="store_true", help="list the changes to the project, and make none")
    add_output_flags(command)
