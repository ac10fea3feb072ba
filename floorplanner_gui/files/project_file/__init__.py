"""The project file. docs/file-format.md describes it."""

import re
from pathlib import Path

from ...model import InputError, Project
from ..atomic import replacing
from ..limits import MAX_PROJECT_BYTES, check_size, read_limited
from .json_text import decode, format_json, parse_json
from .reading import project_from
from .validation import validate
from .writing import plan_entry, project_entry

__all__ = ["PROJECT_ENDINGS", "dumps", "load_project", "loads", "plan_entry", "save_project"]

PROJECT_ENDINGS = (".floorplan", ".json")
"""The content is the same. The first is the one that the desktop associates with the editor."""


def load_project(path: Path | str) -> Project:
    """Read a project. A faulty drawing loads; anything else that is wrong is an InputError."""
    path = Path(path)
    content = read_limited(path, MAX_PROJECT_BYTES)
    try:
        return loads(decode(content), path.absolute().parent)
    except InputError as error:
        raise InputError(f"Cannot open “{path}”. {error}") from error


def save_project(project: Project, path: Path | str, *, backup: bool = True) -> None:
    """Replace the file in one step, and keep its previous version as `<name>.bak`."""
    path = Path(path)
    # Half of a surrogate pair has no UTF-8 form; its backslash form is also its JSON escape.
    content = dumps(project, path.absolute().parent).encode("utf-8", "backslashreplace")
    check_size(len(content), MAX_PROJECT_BYTES, "The project, with all its alternatives,")
    with replacing(path, backup=backup) as temporary:
        temporary.write_bytes(content)


def loads(text: str, folder: Path | None = None) -> Project:
    """`folder` is where the file lies, and where underlays are looked for first."""
    try:
        return project_from(validate(parse_json(text)), folder)
    except InputError as error:
        # A lost quotation mark can make a name of half the file.
        raise InputError(re.sub(r"(“[^”]{80})[^”]+", r"\1…", str(error))[:900]) from None


def dumps(project: Project, folder: Path | None = None) -> str:
    """`folder` is where the file will lie."""
    return format_json(project_entry(project, folder)) + "\n"
