"""Writing a project in the format that a file's ending names. Each writer is loaded when used."""

import sys
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path
from typing import NamedTuple

from ..files.atomic import check_writable, replacing
from ..model import InputError, Project, Units


class Format(NamedTuple):
    title: str
    module: str
    """Within the package. For the ending `.xyz` it has `write_xyz(project, path, units)`."""

    @property
    def needs_qt(self) -> bool:
        return self.module.startswith("drawing.")


FORMATS = {
    ".pdf": Format("PDF drawing set", "drawing.sheets.pdf"),
    ".svg": Format("SVG picture", "drawing.svg"),
    ".png": Format("PNG picture", "drawing.png"),
    ".dxf": Format("DXF drawing", "files.exports.dxf"),
    ".ifc": Format("IFC model", "files.exports.ifc"),
    ".xlsx": Format("Excel room schedule", "files.exports.workbook"),
    ".csv": Format("CSV room schedule", "files.exports.separated"),
}


def export(project: Project, path: Path | str, units: Units = Units.METRIC) -> None:
    """Whatever state the project is in. If it fails, a file that was there is left as it was."""
    path = Path(path)
    module = import_module(f"..{format_of(path).module}", __package__)
    write = getattr(module, f"write_{path.suffix[1:].lower()}")
    with replacing(path) as temporary:
        write(project, temporary, units)


def check_target(path: Path | str) -> None:
    """Raise now the InputError that `export` would raise after long work."""
    format_of(Path(path))
    check_writable(path)


def format_of(path: Path) -> Format:
    ending = path.suffix.lower()
    if ending not in FORMATS:
        raise InputError(f"Cannot export “{path}”: its name must end in {', '.join(FORMATS)}")
    if ending == ".ifc" and find_spec("ifcopenshell") is None:
        raise InputError(f"IFC export needs IfcOpenShell. {_how_to_install()}")
    return FORMATS[ending]


def _how_to_install() -> str:
    if getattr(sys, "frozen", False):
        return "This stand-alone build has none; install Floorplanner with its extra “ifc”."
    python = f'"{sys.executable}"' if " " in sys.executable else sys.executable
    return (
        "It comes with the extra “ifc” (floorplanner-gui[ifc]). To add it, run:\n"
        f"{python} -m pip install ifcopenshell"
    )
