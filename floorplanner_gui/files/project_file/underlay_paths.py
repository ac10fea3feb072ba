"""An underlay is found again whether the project moved with it or without it."""

import os
from pathlib import Path


def relative_path(path: str, folder: Path | None) -> str | None:
    if folder is None or not os.path.isabs(path):
        return None
    try:
        return Path(os.path.relpath(path, folder)).as_posix()
    except ValueError:  # On another Windows drive.
        return None


def located(path: str, relative: str | None, folder: Path | None) -> str:
    """The file at its old place beside the project if there is one, else `path` as it was."""
    if folder is not None:
        beside = os.path.normpath(folder / (relative or path))
        if os.path.isfile(beside) and beside != os.path.normpath(path):
            return beside
    return path
