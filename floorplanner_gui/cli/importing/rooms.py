"""The `rooms` command."""

from argparse import Namespace

from ..outcome import Outcome
from .into import change_project, needs_into, warn_of


def rooms(args: Namespace) -> Outcome:
    from ...files.tables import Choices, read_room_list

    needs_into(args, "add")
    needs_into(args, "any-floor")
    choices = Choices(
        sheet=args.sheet,
        header_row=args.header_row,
        columns=dict(args.column),
        unit=args.unit,
        decimal={"point": ".", "comma": ","}.get(args.decimal),
        encoding=args.encoding,
    )
    found = read_room_list(args.table, choices)
    if args.json:
        warn_of(found.warnings)
    if args.into:
        change_project(
            args.into,
            lambda project: found.into(project, add=args.add, limit_floors=not args.any_floor),
        )
    return Outcome(entry=found.entry()) if args.json else Outcome(found.text(args.units))
