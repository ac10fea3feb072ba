"""The `rooms` command."""

from argparse import Namespace

from ...edit.imports import Imported
from ...edit.imports.changes import Change, changes_between
from ...model import Project
from ..outcome import Outcome
from .into import change_project, needs_into, warn_of


def rooms(args: Namespace) -> Outcome:
    from ...files.tables import Choices, read_room_list

    for flag in ("add", "any-floor", "dry-run"):
        needs_into(args, flag)
    choices = Choices(
        sheet=args.sheet,
        header_row=args.header_row,
        columns=dict(args.column),
        unit=args.unit,
        decimal={"point": ".", "comma": ","}.get(args.decimal),
        encoding=args.encoding,
        group_sums=args.group_sums,
        per_person=args.per_person,
        open_by_name=not args.no_open,
        adjacencies=not args.no_near,
    )
    found = read_room_list(args.table, choices)
    entry, changes = found.entry(), list[Change]()

    def revise(project: Project) -> Imported:
        imported = found.into(project, add=args.add, limit_floors=not args.any_floor)
        changes.extend(changes_between(project, imported.project, args.units))
        # In a project that had no rooms, each change would only repeat a row of the list.
        lines = map(str, changes) if project.rooms else ()
        return imported._replace(notes=(*lines, *imported.notes))

    if args.json:
        warn_of(entry["warnings"])
    if args.into:
        change_project(args.into, revise, args.dry_run)
        entry["changes"] = [change._asdict() for change in changes]
    return Outcome(entry=entry) if args.json else Outcome(found.text(args.units))
