"""The commands and their flags. `run` names the module and function that carry a command out."""

import os
from argparse import ArgumentParser, Namespace, RawDescriptionHelpFormatter
from collections.abc import Sequence
from difflib import get_close_matches
from pathlib import Path
from typing import NoReturn

from .. import __version__
from ..files.resources import example_named, examples
from ..model import OBJECTIVES, InputError
from . import values
from .flags.building import add_building_flags
from .flags.plan import add_plan_flags
from .flags.rooms import add_rooms_flags
from .flags.shared import add_output_flags, add_units_flags

METHODS = "auto", "ilp", "assign-ilp", "assign-greedy"
_FILE = "a project file, or the name of an example"


class _Parser(ArgumentParser):
    def __init__(self, **options: object) -> None:
        # An abbreviation that works today would stop working when a flag is added.
        defaults = {"allow_abbrev": False, "formatter_class": RawDescriptionHelpFormatter}
        super().__init__(**defaults | options)  # type: ignore[arg-type]

    def error(self, message: str) -> NoReturn:
        raise InputError(f"{message[0].upper()}{message[1:]}\nSee: {self.prog} --help")


def parse(argv: Sequence[str], started: float) -> Namespace:
    """`started` is when the command began, on the monotonic clock."""
    parser = _Parser(
        prog="floorplanner",
        usage="floorplanner [FILE]\n       floorplanner COMMAND ...",
        description="Fit a room list into an office building. With no command, open the editor.",
        epilog=f"These examples can stand for FILE:\n  {', '.join(examples())}",
    )
    parser.add_argument("--version", action="version", version=f"floorplanner {__version__}")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", prog="floorplanner")
    for name, (run, summary, add_flags) in _COMMANDS.items():
        command = commands.add_parser(name, help=summary, description=summary)
        command.set_defaults(run=run)
        if add_flags:
            add_flags(command)
    args = Namespace(started=started, json=False)
    argv = argv[1:] if argv[:1] == ["--"] else argv
    if len(argv) == 2 and argv[0] == "--model-process":
        return Namespace(**vars(args), run=("importing.building", "serve"), model=argv[1])
    if argv and (argv[0] in _COMMANDS or argv[0].startswith("-")):
        return parser.parse_args(argv, args)
    if len(argv) > 1 or (argv and not os.path.exists(argv[0]) and not example_named(argv[0])):
        parser.error(_not_a_command(argv))
    return Namespace(**vars(args), run=("editor", "edit"), file=argv[0] if argv else None)


def _not_a_command(argv: Sequence[str]) -> str:
    if os.path.isfile(argv[0]) or example_named(argv[0]):
        return f"the editor takes one file and no flags, so “{argv[1]}” is too much"
    similar = get_close_matches(argv[0].lower(), _COMMANDS, 1)
    hint = f". Did you mean “{similar[0]}”?" if similar else ""
    return f"there is no command, file or example “{argv[0]}”{hint}"


def _solve(command: ArgumentParser) -> None:
    add = command.add_argument
    add("file", metavar="FILE", help=_FILE)
    add("--method", choices=METHODS, default="auto", help="default: auto")
    add("--objective", choices=OBJECTIVES, help="what auto minimises; default: the project's rule")
    _seconds(command)
    add("--seed", type=values.count, default=0, metavar="N", help="of the search; default: 0")
    add(
        "--iterations",
        type=values.positive_count,
        metavar="N",
        help="stop after N rounds of the search, so that the same seed gives the same plan",
    )
    add(
        "--shrink",
        type=values.factor,
        default=1.0,
        metavar="FACTOR",
        help="let rooms shrink to this share of their area, such as 0.95",
    )
    add(
        "-o",
        "--output",
        action="append",
        default=[],
        type=Path,
        metavar="OUT",
        help="save the project with its layout, or by the ending export it; may be repeated",
    )
    add_output_flags(command)


def _report(command: ArgumentParser) -> None:
    command.add_argument("file", metavar="FILE", help=_FILE)
    add_output_flags(command)


def _assign(command: ArgumentParser) -> None:
    command.add_argument("file", metavar="FILE", help=_FILE)
    command.add_argument("--method", choices=("ilp", "greedy"), default="ilp", help="default: ilp")
    _seconds(command)
    add_output_flags(command)


def _export(command: ArgumentParser) -> None:
    command.add_argument("file", metavar="FILE", help=_FILE)
    endings = "pdf, svg, png, html, dxf, ifc, xlsx, csv"
    command.add_argument("out", type=Path, metavar="OUT", help=endings)
    add_units_flags(command)


def _desktop(command: ArgumentParser) -> None:
    command.add_argument("--remove", action="store_true", help="take them away again")


def _seconds(command: ArgumentParser) -> None:
    text = "the time for the whole command; default: 10"
    command.add_argument("--seconds", type=values.seconds, default=10.0, metavar="S", help=text)


_COMMANDS = {
    "solve": (("solving", "place_rooms"), "Place the rooms", _solve),
    "report": (("reporting", "report"), "Score a saved layout and list its problems", _report),
    "assign": (("solving", "assign"), "Assign rooms to floors, without placing them", _assign),
    "rooms": (("importing.rooms", "rooms"), "Read a room list from a table", add_rooms_flags),
    "plan": (("importing.plan", "plan"), "Read a floor plan from a DXF drawing", add_plan_flags),
    "building": (
        ("importing.building", "building"),
        "Read floors, rooms and their layout from an IFC model",
        add_building_flags,
    ),
    "export": (("exporting", "export_file"), "Write a drawing or a room schedule", _export),
    "self-test": (("editor", "self_test"), "Open, solve and export an example offscreen", None),
    "warm-up": (("solving", "compile_search"), "Compile the search ahead of its first use", None),
    "desktop": (("desktop", "register"), "Add a menu entry and a file association", _desktop),
}
