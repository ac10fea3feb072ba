"""The flags of `building`."""

from argparse import ArgumentParser
from pathlib import Path

from .shared import add_into_flags, add_output_flags

USES = "corridor", "stairs", "blocked", "room"
"""Each is a flag that marks spaces. Where two name one space, the later in this list counts."""


def add_building_flags(command: ArgumentParser) -> None:
    add = command.add_argument
    add("model", type=Path, metavar="MODEL", help="an IFC file, which may be zipped")
    for use in USES:
        add(
            f"--{use}",
            action="append",
            default=[],
            metavar="TEXT",
            help=f"take the spaces whose name, number or category holds TEXT for {use}; "
            "may be repeated",
        )
    add_into_flags(command)
    add(
        "--keep-list",
        action="store_true",
        help="keep the project's own room list, and leave the model's rooms vacant",
    )
    add_output_flags(command)
