"""The `export` command, and the files that `solve -o` writes."""

from argparse import Namespace
from pathlib import Path

from ..drawing.captions import withheld
from ..drawing.export import FORMATS, check_target, export, format_of
from ..files.atomic import check_writable
from ..files.project_file import save_project
from ..model import Project, Units
from . import console
from .outcome import Outcome
from .projects import open_project
from .qt_needs import require_libraries

_OTHER_FORMATS = ".jpg", ".jpeg", ".tif", ".tiff", ".gif", ".htm", ".dwg", ".xls", ".ods", ".tsv"
"""Whoever names one of these wants an export, and is told that there is none."""
_ROOMS_A_SECOND = {".dxf": 130, ".ifc": 130, ".csv": 4000, ".xlsx": 4000}
_ROOMS_DRAWN_A_SECOND = 500


def export_file(args: Namespace) -> Outcome:
    project = open_project(args.file)
    _check_export(args.out)
    export(project, args.out, args.units)
    if unplaced := len(project.unplaced):
        console.warn(f"Note: {unplaced} of the {len(project.rooms)} rooms are not placed")
    if format_of(args.out).needs_qt:
        _warn_of_withheld(project, args.units)
    return Outcome(f"Wrote {args.out}")


def _warn_of_withheld(project: Project, units: Units) -> None:
    if warning := withheld(project, units):
        console.warn(f"Note: {warning[0].lower()}{warning[1:]}; “floorplanner report” lists them")


def check_output(path: Path) -> None:
    """Refuse before a long solve what would be refused after it."""
    if _is_export(path):
        _check_export(path)
    else:
        check_writable(path)


def write_output(project: Project, path: Path, units: Units) -> None:
    if _is_export(path):
        export(project, path, units)
    else:
        save_project(project, path)


def seconds_to_write(project: Project, path: Path) -> float:
    """An estimate. Exports first load their libraries."""
    rooms = len(project.rooms)
    if not _is_export(path):
        return rooms / 20_000
    return 0.5 + rooms / _ROOMS_A_SECOND.get(path.suffix.lower(), _ROOMS_DRAWN_A_SECOND)


def _is_export(path: Path) -> bool:
    return path.suffix.lower() in (*FORMATS, *_OTHER_FORMATS)


def _check_export(path: Path) -> None:
    check_target(path)
    if format_of(path).needs_qt:
        require_libraries()
