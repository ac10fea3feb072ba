"""The `plan` command."""

from argparse import Namespace

from ...model import InputError
from ..outcome import Outcome
from .into import change_project, needs_into, warn_of


def plan(args: Namespace) -> Outcome:
    from ...edit.imports.plans import import_plan
    from ...files.cad import DRAWING_UNITS, Layers, read_plan
    from ...files.project_file import plan_entry

    needs_into(args, "floor")
    if args.unit not in (None, *DRAWING_UNITS):
        raise InputError(f"--unit must be one of {', '.join(DRAWING_UNITS)}, but is “{args.unit}”")
    layers = Layers(*map(tuple, (args.outline, args.corridor, args.stairs, args.blocked)))
    traced = read_plan(args.drawing, layers, args.unit)
    warn_of(traced.warnings)
    if args.into:
        change_project(
            args.into, lambda project: import_plan(project, traced.plan, floor=args.floor)
        )
    return Outcome(traced.text(args.units), plan_entry(traced.plan))
