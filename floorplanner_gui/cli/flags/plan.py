"""The flags of `plan`."""

import math
import re
from argparse import ArgumentParser, ArgumentTypeError
from functools import partial
from pathlib import Path

from ...model import MM_PER_M
from .shared import add_into_flags, add_output_flags

PARTS = "outline", "corridor", "stairs", "blocked"
USES = "corridor", "stairs", "blocked", "outside", "room"
_LARGEST_JOG = 2


def add_plan_flags(command: ArgumentParser) -> None:
    # Before Python 3.13, argparse takes a point such as -5,3 for a flag.
    command._negative_number_matcher = re.compile(r"-\.?\d")
    command.add_argument("drawing", type=Path, metavar="DXF", help="the drawing")
    areas = command.add_argument_group("from areas on layers (each flag may be repeated)")
    for part in PARTS:
        areas.add_argument(f"--{part}", action="append", default=[], metavar="LAYER")
    _add_wall_flags(command)
    add = command.add_argument
    add(
        "--jogs",
        type=_jog,
        metavar="M",
        help="smooth jogs up to this size in metres; default: 0.35",
    )
    add("--unit", type=str.lower, metavar="U", help="mm, cm, m, in, ft...; default: the file's own")
    add_into_flags(command)
    add("--floor", metavar="NAME", help="the floor that gets the plan; a new name adds one on top")
    add_output_flags(command)


def _add_wall_flags(command: ArgumentParser) -> None:
    walls = command.add_argument_group(
        "from a drawing of walls",
        "Points are in the drawing's coordinates. All but --crop and --rooms may be repeated.",
    )
    repeated = partial(walls.add_argument, action="append", default=[])
    repeated("--walls", metavar="LAYER", help="a layer of walls or columns")
    repeated("--windows", metavar="LAYER", help="a layer of windows")
    spaces = "corridor", "stairs", "blocked", "outdoors, such as a courtyard", "a room after all"
    for use, what in zip(USES, spaces, strict=True):
        repeated(f"--{use}-at", type=_point, metavar="X,Y", help=f"the space here is {what}")
    repeated("--divide", type=_two_points, metavar="X,Y,X,Y", help="a line that parts a space")
    walls.add_argument("--crop", type=_box, metavar="X,Y,X,Y", help="read only this rectangle")
    walls.add_argument(
        "--rooms", action="store_true", help="also take in the enclosed rooms, where they are"
    )


def _point(text: str) -> tuple[float, ...]:
    return _numbers(text, 2, "X,Y, such as 12.5,-3")


def _two_points(text: str) -> tuple[float, ...]:
    numbers = _numbers(text, 4, "two points X,Y,X,Y, such as 0,5,12.5,5")
    if numbers[:2] == numbers[2:]:
        raise ArgumentTypeError(f"must be two different points, but is “{text}”")
    return numbers


def _box(text: str) -> tuple[float, ...]:
    x0, y0, x1, y1 = _two_points(text)
    if x0 == x1 or y0 == y1:
        raise ArgumentTypeError(f"must be opposite corners of a rectangle, but is “{text}”")
    return x0, y0, x1, y1


def _jog(text: str) -> float:
    """In millimetres."""
    wanted = f"a number of metres from 0 to {_LARGEST_JOG}"
    (metres,) = _numbers(text.replace(",", "."), 1, wanted)
    if not 0 <= metres <= _LARGEST_JOG:
        raise ArgumentTypeError(f"must be {wanted}, but is “{text}”")
    return metres * MM_PER_M


def _numbers(text: str, count: int, wanted: str) -> tuple[float, ...]:
    """Also as a message prints them, "(1, 2)", and with decimal commas between semicolons."""
    bare = text.strip("() ")
    parts = bare.replace(",", ".").split(";") if ";" in bare else re.split(r"[,\s]+", bare)
    try:
        numbers = tuple(map(float, parts))
    except ValueError:
        numbers = ()
    if len(numbers) != count or not all(math.isfinite(n) and abs(n) < 1e13 for n in numbers):
        raise ArgumentTypeError(f"must be {wanted}, but is “{text}”")
    return numbers
