"""Opens a DXF file, however old or untidy."""

import io
import logging
import re
from pathlib import Path
from typing import TYPE_CHECKING

from ...model import InputError
from ..limits import MAX_DXF_BYTES, check_size
from .drawing import Drawing
from .units import UNIT_CODES

if TYPE_CHECKING:
    from ezdxf.document import Drawing as Document

_BINARY_MARK = b"AutoCAD Binary DXF"
_END_BYTES = 4096


def load_drawing(path: Path) -> Drawing:
    try:
        with path.open("rb") as file:
            size = path.stat().st_size
            check_size(size, MAX_DXF_BYTES, f"“{path}”")
            start = file.read(_END_BYTES)
            file.seek(max(size - _END_BYTES, 0))
            end = file.read(_END_BYTES)
    except FileNotFoundError:
        raise InputError(f"There is no file “{path}”") from None
    except OSError as error:
        raise InputError(f"Cannot read “{path}”: {error.strerror or error}") from error
    try:
        _check_kind(start, end)
        return _drawing(path, start)
    except InputError as error:
        raise InputError(f"Cannot read “{path.name}”: {error}") from error


def _check_kind(start: bytes, end: bytes) -> None:
    start, end = start.replace(b"\0", b""), end.replace(b"\0", b"")
    if not start.strip():
        raise InputError("it is empty")
    if start.startswith(b"AC10"):
        raise InputError("it is a DWG file. Save it as DXF in your CAD program")
    if b"SECTION" not in start and not start.lstrip().startswith(b"999"):
        raise InputError("it is not a DXF file")
    if b"EOF" not in end and not end.rstrip(b"0 \r\n").endswith(b"ENDSEC"):
        raise InputError("it is cut off before its end")


def _drawing(path: Path, start: bytes) -> Drawing:
    from .flattening import Flattener

    logging.getLogger("ezdxf").setLevel(logging.CRITICAL)
    try:
        document, warnings = _document(path, start)
        flattener = Flattener()
        lines, labels = flattener.flatten(document.modelspace())
        off = (layer for layer in document.layers if layer.is_off() or layer.is_frozen())
        hidden = frozenset(flattener.layer(layer.dxf.name) for layer in off)
        unit = UNIT_CODES.get(document.header.get("$INSUNITS", 0))
    except (InputError, ImportError):
        raise
    except Exception as error:  # ezdxf meets damage with errors of every type.
        raise InputError(f"the drawing is damaged ({str(error).strip()[:100]})") from error
    if not len(lines):
        raise InputError(" ".join(["its model space has no lines.", *flattener.warnings]))
    names = tuple(flattener.layer_names)
    return Drawing(path.name, names, lines, labels, unit, hidden, (*warnings, *flattener.warnings))


def _document(path: Path, start: bytes) -> tuple["Document", list[str]]:
    from ezdxf import recover
    from ezdxf.filemanagement import readfile

    try:
        # With spaces at the ends of its lines, ezdxf would take the drawing to be empty.
        if not re.search(rb"SECTION[ \t]", start):
            return readfile(path, errors="replace"), []
    except Exception:
        if start.startswith(_BINARY_MARK):
            raise
    content = path.read_bytes().removeprefix(b"\xef\xbb\xbf")
    if content.startswith((b"\xff\xfe", b"\xfe\xff")):
        content = content.decode("utf-16").encode()
    lines = b"\n".join(line.rstrip() for line in content.lstrip().splitlines())
    document, auditor = recover.read(io.BytesIO(lines), errors="replace")
    damaged = auditor.has_errors or auditor.has_fixes
    return document, ["The file had faults that were repaired; check the result."] * damaged
