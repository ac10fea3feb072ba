"""Names for new groups, floors and plans."""

import re
from collections.abc import Collection

from ..model import InputError


def unique_name(wanted: str, taken: Collection[str]) -> str:
    """`wanted`, or if that is taken the next in its series: "Floor 2" after "Floor 1"."""
    numbered = re.fullmatch(r"(.*?)([0-9]{1,6})", wanted)
    stem, number = (numbered[1], int(numbered[2])) if numbered else (f"{wanted} ", 1)
    while wanted in taken:
        number += 1
        wanted = f"{stem}{number}"
    return wanted


def checked_name(name: str, kind: str, taken: Collection[str]) -> str:
    name = name.strip()
    if not name:
        raise InputError(f"A {kind} needs a name")
    if name in taken:
        raise InputError(f"There is already a {kind} named “{name}”")
    return name
