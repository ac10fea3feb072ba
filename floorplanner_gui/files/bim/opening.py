"""Opens a model file as people save it: plain or zipped, in any encoding, in a related schema."""

import io
import re
import zipfile
import zlib
from pathlib import Path

import ifcopenshell

from ...model import InputError
from ..limits import MEGABYTE, check_size, read_limited

MAX_MODEL_BYTES = 1000 * MEGABYTE
"""Also of a zipped model, once it is unpacked."""

_HOW_TO_EXPORT = {
    ".rvt": "is a Revit project. In Revit, choose File > Export > IFC, and import that file",
    ".pln": "is an Archicad project. In Archicad, choose File > Save as > IFC, and import that",
}
_XML = "is ifcXML, which cannot be read. Export the model again as a plain .ifc file"
_SCHEMA = re.compile(r"FILE_SCHEMA\s*\(\s*\(\s*'([^']*)'", re.IGNORECASE)
_STARRED = re.compile(r"',#\d+,\*,")
"""Some programs write a star, which means a derived value, for a name that is not set."""
_HEADER_LENGTH = 100_000


def open_model(path: Path) -> tuple[ifcopenshell.file, list[str]]:
    """The model, and warnings about how it was read."""
    if advice := _HOW_TO_EXPORT.get(path.suffix.lower()):
        raise InputError(f"“{path}” {advice}")
    warnings: list[str] = []
    text = _step_text(_unzipped(read_limited(path, MAX_MODEL_BYTES), path), path)
    declared = _SCHEMA.search(text, 0, _HEADER_LENGTH)
    if not declared or not declared[1].upper().startswith("IFC"):
        raise InputError(f"“{path}” is a STEP file, but not an IFC model")
    if "END-ISO-10303-21" not in text[-_HEADER_LENGTH:]:
        raise InputError(f"“{path}” is cut short: its end is missing. Copy or export it again")
    schema = _nearest_schema(declared[1].upper())
    if schema != declared[1]:
        text = text[: declared.start(1)] + schema + text[declared.end(1) :]
        if not schema.startswith(declared[1].upper()):
            warnings.append(f"The model is in {declared[1][:40]}, and was read as {schema}.")
    if _STARRED.search(text):
        text = re.sub(r"(?<=[(,])\*(?=[,)])", "$", text)
    try:
        model = ifcopenshell.file.from_string(text)
        is_readable = bool(model.by_type("IfcProduct"))
    except (RuntimeError, ifcopenshell.Error) as error:
        raise InputError(f"“{path}” is damaged: {error}") from error
    if not is_readable:
        raise InputError(f"“{path}” holds no building: it is empty or damaged")
    return model, warnings


def _unzipped(content: bytes, path: Path) -> bytes:
    """The file's content counts, not its ending."""
    if not content.startswith(b"PK"):
        return content
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            members = [
                member
                for member in archive.infolist()
                if member.filename.lower().endswith((".ifc", ".ifcxml"))
                and not member.filename.startswith("__MACOSX/")
            ]
            if not members:
                raise InputError(f"“{path}” is a zip file with no .ifc file in it")
            if len(members) > 1:
                names = ", ".join(f"“{member.filename}”" for member in members[:5])
                raise InputError(f"“{path}” holds several models ({names}). Unpack one of them")
            check_size(members[0].file_size, MAX_MODEL_BYTES, f"The model in “{path}”")
            return archive.read(members[0])
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, ValueError) as error:
        raise InputError(f"Cannot unpack “{path}”: {error}") from error


def _step_text(content: bytes, path: Path) -> str:
    """As ASCII. The format demands escapes for other letters, but many programs write them raw."""
    if content.startswith((b"\xff\xfe", b"\xfe\xff")):
        text = content.decode("utf-16", "replace")
    else:
        try:
            text = content.decode("utf-8-sig")
        except UnicodeDecodeError:
            text = content.decode("cp1252", "replace")
    if text[:1000].lstrip().startswith("<") and "ifc" in text[:2000].lower():
        raise InputError(f"“{path}” {_XML}")
    if "ISO-10303-21" not in text[:_HEADER_LENGTH]:
        raise InputError(f"“{path}” is {'not an IFC model' if text.strip() else 'empty'}")
    return text if text.isascii() else re.sub(r"[^\x00-\x7f]+", _escaped, text)


def _escaped(letters: re.Match[str]) -> str:
    if letters[0].isspace():
        return " "
    width, encoding = (4, "utf-32-be") if max(letters[0]) > "\uffff" else (2, "utf-16-be")
    return f"\\X{width}\\{letters[0].encode(encoding).hex().upper()}\\X0\\"


def _nearest_schema(declared: str) -> str:
    """Drafts and older editions agree with these in all that a floor plan needs."""
    if declared.startswith("IFC2"):
        return "IFC2X3"
    return "IFC4X3_ADD2" if declared.startswith("IFC4X") else "IFC4"
