"""Writing a project in the format that a file's ending names. Each writer is loaded when used."""

import sys
from collections.abc import Callable
from importlib.util import find_spec
from pathlib import Path
from typing import NamedTuple

from ..files.atomic import check_writable, replacing
from ..model import InputError, Project, Units


class Format(NamedTuple):
    title: str
    write: Callable[[Project, Path, Units], None]


def _pdf(project: Project, path: Path, units: Units) -> None:
    from .sheets.pdf import write_pdf

    write_pdf(project, path, units)


def _svg(project: Project, path: Path, units: Units) -> None:
    from .svg import write_svg

    write_svg(project, path, units)


def _png(project: Project, path: Path, units: Units) -> None:
    from .png import write_png

    write_png(project, path, units)


def _dxf(project: Project, path: Path, units: Units) -> None:
    from ..files.exports.dxf import write_dxf

    write_dxf(project, path, units)


def _ifc(project: Project, path: Path, units: Units) -> None:
    from ..files.exports.ifc import write_ifc

    write_ifc(project, path, units)


def _xlsx(project: Project, path: Path, units: Units) -> None:
    from ..files.exports.workbook import write_xlsx

    write_xlsx(project, path, units)


def _csv(project: Project, path: Path, units: Units) -> None:
    from ..files.exports.separated import write_csv

    write_csv(project, path, units)


FORMATS = {
    ".pdf": Format("PDF drawing set", _pdf),
    ".svg": Format("SVG picture", _svg),
    ".png": Format("PNG picture", _png),
    ".dxf": Format("DXF drawing", _dxf),
    ".ifc": Format("IFC model", _ifc),
    ".xlsx": Format("Excel room schedule", _xlsx),
    ".csv": Format("CSV room schedule", _csv),
}


def export(project: Project, path: Path | str, units: Units = Units.METRIC) -> None:
    """Whatever state the project is in. If it fails, a file that was there is left as it was."""
    write = format_of(Path(path)).write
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
