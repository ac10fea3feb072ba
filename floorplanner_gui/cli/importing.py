"""The `rooms` and `plan` commands. Each loads only the libraries that it needs."""

from argparse import Namespace
from collections.abc import Callable, Iterable
from pathlib import Path

from ..edit.imports import Imported
from ..files.limits import check_limits
from ..model import InputError, Project
from . import console
from .outcome import Outcome


def rooms(args: Namespace) -> Outcome:
    from ..files.tables import Choices, read_room_list

    _needs_into(args, "add")
    _needs_into(args, "any-floor")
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
        _warn(found.warnings)
    if args.into:
        _change(
            args.into,
            lambda project: found.into(project, add=args.add, limit_floors=not args.any_floor),
        )
    return Outcome(entry=found.entry()) if args.json else Outcome(found.text(args.units))


def plan(args: Namespace) -> Outcome:
    from ..edit.imports.plans import import_plan
    from ..files.cad import DRAWING_UNITS, Layers, read_plan
    from ..files.project_file import plan_entry

    _needs_into(args, "floor")
    if args.unit not in (None, *DRAWING_UNITS):
        raise InputError(f"--unit must be one of {', '.join(DRAWING_UNITS)}, but is “{args.unit}”")
    layers = Layers(*map(tuple, (args.outline, args.corridor, args.stairs, args.blocked)))
    traced = read_plan(args.drawing, layers, args.unit)
    _warn(traced.warnings)
    if args.into:
        _change(args.into, lambda project: import_plan(project, traced.plan, floor=args.floor))
    return Outcome(traced.text(args.units), plan_entry(traced.plan))


def _needs_into(args: Namespace, flag: str) -> None:
    if getattr(args, flag.replace("-", "_")) and not args.into:
        raise InputError(f"--{flag} needs --into, which names the project")


def _change(path: Path, edit: Callable[[Project], Imported]) -> None:
    from ..files.project_file import load_project, save_project

    # A script may have made the name with mktemp, which leaves an empty file.
    is_new = not path.exists() or (path.is_file() and not path.stat().st_size)
    imported = edit(Project(name=path.stem) if is_new else load_project(path))
    check_limits(imported.project)
    save_project(imported.project, path, backup=not is_new)
    for note in (*imported.notes, f"Wrote {path}"):
        console.warn(note)


def _warn(warnings: Iterable[str]) -> None:
    for warning in warnings:
        console.warn(f"Warning: {warning}")
