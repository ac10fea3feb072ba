"""The flags of `plan`."""

from argparse import ArgumentParser
from pathlib import Path

from .shared import add_into_flags, add_output_flags


def add_plan_flags(command: ArgumentParser) -> None:
    add = command.add_argument
    add("drawing", type=Path, metavar="DXF", help="the drawing")
    for part in "outline", "corridor", "stairs", "blocked":
        add(
            f"--{part}",
            action="append",
            default=[],
            required=part in ("outline", "corridor"),
            metavar="LAYER",
            help="may be repeated",
        )
    add("--unit", type=str.lower, metavar="U", help="mm, cm, m, in, ft...; default: the file's own")
    add_into_flags(command)
    add("--floor", metavar="NAME", help="the floor that gets the plan; a new name adds one on top")
    add_output_flags(command)
