"""What the editor remembers from one start to the next, and where."""

import os
from pathlib import Path
from typing import TypeVar

import platformdirs
from PySide6.QtCore import QSettings

from ..model import Units

APP_NAME = "Floorplanner"
HOME_VARIABLE = "FLOORPLANNER_HOME"
"""Names one folder for settings, autosaves and logs, in place of the system's folders."""
MAX_RECENT = 8

_Value = TypeVar("_Value", str, int, bool)


def state_folder() -> Path:
    """For autosaves and logs."""
    return Path(os.environ.get(HOME_VARIABLE) or platformdirs.user_state_dir("floorplanner", False))


def settings() -> QSettings:
    folder = os.environ.get(HOME_VARIABLE) or platformdirs.user_config_dir("floorplanner", False)
    return QSettings(str(Path(folder, "settings.ini")), QSettings.Format.IniFormat)


def recall(key: str, default: _Value) -> _Value:
    value = settings().value(key, default, type(default))
    return value if isinstance(value, type(default)) else default


def remember(key: str, value: object) -> None:
    settings().setValue(key, value)


def preferred_units() -> Units:
    return Units.IMPERIAL if recall("units", "") == Units.IMPERIAL.value else Units.METRIC


def last_folder() -> Path:
    folder = Path(recall("folder", "") or platformdirs.user_documents_dir())
    return folder if folder.is_dir() else Path.home()


def remember_folder(folder: Path) -> None:
    remember("folder", str(folder))


def recent_files() -> list[Path]:
    """The latest first."""
    names = settings().value("recent", [], list)
    return [Path(str(name)) for name in names] if isinstance(names, list) else []


def set_recent_files(paths: list[Path]) -> None:
    remember("recent", [str(path) for path in dict.fromkeys(paths)][:MAX_RECENT])
