"""The `plan` command."""

from argparse import Namespace

from ...model import InputError
from ..flags.plan import PARTS, USES
from ..outcome import Outcome
from .into import change_project, needs_into, warn_of


def plan(args: Namespace) -> Outcome:
    from ...edit.imports.plans import import_plan
    from ...files.cad import DRAWING_UNITS, Layers, Mark, Use, WallChoices, read_plan, read_walls
    from ...files.cad.assembling import JOG_MM
    from ...files.project_file import plan_entry

    _check_flags(args)
    if args.unit not in (None, *DRAWING_UNITS):
        raise InputError(f"--unit must be one of {', '.join(DRAWING_UNITS)}, but is “{args.unit}”")
    jog = JOG_MM if args.jogs is None else args.jogs
    if args.walls:
        marks = (Mark(x, y, Use(use)) for use in USES for x, y in getattr(args, f"{use}_at"))
        dividers = (((x0, y0), (x1, y1)) for x0, y0, x1, y1 in args.divide)
        x0, y0, x1, y1 = args.crop or (0, 0, 0, 0)
        crop = ((x0, y0), (x1, y0), (x1, y1), (x0, y1)) if args.crop else ()
        layers = tuple(args.walls), tuple(args.windows)
        choices = WallChoices(*layers, tuple(marks), tuple(dividers), crop, jog)
        traced = read_walls(args.drawing, choices, args.unit, args.units)
    else:
        areas = Layers(*(tuple(getattr(args, part)) for part in PARTS))
        traced = read_plan(args.drawing, areas, args.unit, args.units, jog)
    rooms = traced.rooms if args.rooms else ()
    warn_of(traced.warnings)
    if args.into:
        change_project(
            args.into, lambda project: import_plan(project, traced.plan, args.floor, rooms=rooms)
        )
    return Outcome(traced.text(args.units), plan_entry(traced.plan))


def _check_flags(args: Namespace) -> None:
    """A plan is read either from areas on layers or from walls, and each way has its own flags."""
    needs_into(args, "floor")
    needs_into(args, "rooms")
    of_walls = (*(f"{use}-at" for use in USES), "windows", "divide", "crop", "rooms")
    for flag in PARTS if args.walls else of_walls:
        if getattr(args, flag.replace("-", "_")):
            relation = "does not go with" if args.walls else "needs"
            raise InputError(f"--{flag} {relation} --walls")
    if args.walls and not args.corridor_at:
        raise InputError("--walls needs --corridor-at X,Y, a point in the corridor")
    if not args.walls and not (args.outline and args.corridor):
        raise InputError(
            "--outline and --corridor are required, or for a drawing of walls, --walls and "
            "--corridor-at"
        )
