"""Writing a project in the format that a file's ending names. Each writer is loaded when used."""

from pathlib import Path
from pkgutil import resolve_name
from typing import NamedTuple

from ..files.atomic import check_writable, replacing
from ..files.ifc_extra import require_ifcopenshell
from ..model import InputError, Project, Units


class Format(NamedTuple):
    title: str
    writer: str
    """A function of the project, the path and the units, by its name within the package."""

    @property
    def needs_qt(self) -> bool:
        return self.writer.startswith("drawing.")


FORMATS = {
    ".pdf": Format("PDF drawing set", "drawing.sheets.pdf:write_pdf"),
    ".svg": Format("SVG picture", "drawing.svg:write_svg"),
    ".png": Format("PNG picture", "drawing.png:write_png"),
    ".html": Format("Web page", "drawing.web_page:write_html"),
    ".dxf": Format("DXF drawing", "files.exports.dxf:write_dxf"),
    ".ifc": Format("IFC model", "files.exports.ifc:write_ifc"),
    ".xlsx": Format("Excel room schedule", "files.exports.workbook:write_xlsx"),
    ".csv": Format("CSV room schedule", "files.exports.separated:write_csv"),
}


def export(project: Project, path: Path | str, units: Units = Units.METRIC) -> None:
    """Whatever state the project is in. If it fails, a file that was there is left as it was."""
    write = resolve_name(f"floorplanner_gui.{format_of(Path(path)).writer}")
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
    if ending == ".ifc":
        require_ifcopenshell("IFC export")
    return FORMATS[ending]
