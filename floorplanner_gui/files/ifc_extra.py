"""IfcOpenShell is optional, since it is large. This says how to get it."""

import sys
from importlib.util import find_spec

from ..model import InputError


def require_ifcopenshell(what: str) -> None:
    """`what` begins the sentence, as in "IFC export"."""
    if find_spec("ifcopenshell") is not None:
        return
    if getattr(sys, "frozen", False):
        advice = "This stand-alone build has none; install Floorplanner with its extra “ifc”."
    else:
        python = f'"{sys.executable}"' if " " in sys.executable else sys.executable
        advice = (
            "It comes with the extra “ifc” (floorplanner-gui[ifc]). To add it, run:\n"
            f"{python} -m pip install ifcopenshell"
        )
    raise InputError(f"{what} needs IfcOpenShell. {advice}")
