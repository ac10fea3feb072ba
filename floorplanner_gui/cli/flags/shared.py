"""Flags that several commands have."""

from argparse import ArgumentParser
from pathlib import Path

from ...model import Units
from .. import values


def add_into_flags(command: ArgumentParser) -> None:
    text = "the project to put it into, which is created if need be"
    command.add_argument("--into", type=Path, metavar="FILE", help=text)


def add_units_flags(command: ArgumentParser) -> None:
    command.add_argument(
        "--units",
        type=values.units,
        default=Units.METRIC,
        metavar="metric|imperial",
        help="of printed text and exports; numbers in JSON are always metric",
    )


def add_output_flags(command: ArgumentParser) -> None:
    add_units_flags(command)
    command.add_argument("--json", action="store_true", help="print one JSON object")
