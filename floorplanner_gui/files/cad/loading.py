"""Opens a DXF file, however old or untidy."""

import io
import logging
import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ...model import InputError
from ..limits import MAX_DXF_BYTES, check_size
from .drawing import Drawing
from .units import UNIT_CODES

if TYPE_CHECKING:
    from ezdxf.document import Drawing as Document

Tag = tuple[int, Any]
"""A DXF group code and its value."""

_BINARY_MARK = b"AutoCAD Binary DXF"
_END_BYTES = 4096
_TABLE_ENTRIES = {"LAYER", "LTYPE", "STYLE", "DIMSTYLE", "APPID", "UCS", "VIEW", "VPORT"}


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
    if re.match(rb"AC[12][.\d]\d", start):
        raise InputError(
            "it is a DWG file, and only DXF can be read. Open it in your CAD program and save it "
            "as DXF (in AutoCAD or BricsCAD, type DXFOUT), or convert it with the free ODA File "
            "Converter"
        )
    if b"SECTION" not in start and not start.lstrip().startswith(b"999"):
        raise InputError("it is not a DXF file")
    if b"EOF" not in end and not end.rstrip(b"0 \r\n").endswith(b"ENDSEC"):
        raise InputError("it is cut off before its end")


def _drawing(path: Path, start: bytes) -> Drawing:
    from .flattening import Flattener

    logging.getLogger("ezdxf").setLevel(logging.CRITICAL)
    try:
        document, warnings = _document(path, start)
        flattener = Flattener(layer.dxf.name for layer in document.layers if layer.is_frozen())
        # The layout may be named in any language, but its block never is.
        lines, labels = flattener.flatten(document.blocks["*Model_Space"])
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
    from ezdxf.document import Drawing as Document
    from ezdxf.filemanagement import readfile
    from ezdxf.lldxf.tagger import binary_tags_loader
    from ezdxf.lldxf.types import DXFTag

    # With spaces at the ends of its lines, ezdxf would take the drawing to be empty.
    if not re.search(rb"SECTION[ \t]", start):
        with suppress(Exception):  # What is wrong with the file may be mended below.
            return readfile(path, errors="replace"), []
    content = path.read_bytes().removeprefix(b"\xef\xbb\xbf")
    if start.startswith(_BINARY_MARK):
        tags = ((tag.code, tag.value) for tag in binary_tags_loader(content, errors="replace"))
        return Document.load(DXFTag(*tag) for tag in _with_names(tags)), []
    if content.startswith((b"\xff\xfe", b"\xfe\xff")):
        content = content.decode("utf-16").encode()
    # Latin-1 keeps every byte as it is, so that ezdxf can still find the true encoding.
    lines = (line.rstrip().decode("latin-1") for line in content.strip().splitlines())
    pairs = ((int(code), value) for code, value in zip(lines, lines, strict=False))
    mended = "".join(f"{code}\n{value}\n" for code, value in _with_names(pairs))
    document, auditor = recover.read(io.BytesIO(mended.encode("latin-1")), errors="replace")
    damaged = auditor.has_errors or auditor.has_fixes
    return document, ["The file had faults that were repaired; check the result."] * damaged


def _with_names(tags: Iterable[Tag]) -> Iterator[Tag]:
    """Mends the names that ezdxf insists on, and CAD programs do not.

    A layer, line type or style without a name gets one, and the model's layout is called "Model".
    """
    records: list[list[Tag]] = [[]]
    for tag in tags:
        if tag[0] == 0:
            records.append([])
        records[-1].append(tag)
        if tag == (0, "EOF"):
            break
    # Of a repeated code, the layout's own is the last. The model is always the first tab.
    layouts = (dict(record) for record in records[1:] if record[0][1] == "LAYOUT")
    model = next((layout.get(1) for layout in layouts if int(layout.get(71, 1)) == 0), None)
    yield from records[0]
    for number, record in enumerate(records[1:]):
        kind = record[0][1]
        named = {"LAYOUT": (1, model), "DICTIONARY": (3, model)}.get(kind)
        yield from ((tag[0], "Model") if tag == named else tag for tag in record)
        if kind in _TABLE_ENTRIES and not any(code == 2 for code, _ in record):
            yield 2, f"Unnamed {number}"
