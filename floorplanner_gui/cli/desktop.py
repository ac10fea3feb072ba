"""The `desktop` command: a menu entry, an icon and the `.floorplan` association, for this user."""

import re
import shutil
import subprocess
import sys
from argparse import Namespace
from pathlib import Path

import platformdirs

from ..files.atomic import replacing
from ..files.resources import resource
from ..model import InputError
from .outcome import Outcome
from .windows_registry import Association


def register(args: Namespace) -> Outcome:
    if sys.platform == "darwin":
        raise InputError("On macOS, move the stand-alone Floorplanner.app to Applications instead")
    try:
        if sys.platform == "win32":
            _register_on_windows(args.remove)
        else:
            _register_on_linux(args.remove)
    except OSError as error:
        raise InputError(f"Cannot change the desktop's settings: {error}") from error
    now = "no longer open" if args.remove else "now open"
    return Outcome(f"Files that end in .floorplan {now} in Floorplanner")


def _editor_command() -> list[str]:
    """By its full path: the desktop knows nothing of a virtual environment."""
    windowed = {"python.exe": "pythonw.exe", "floorplanner.exe": "floorplanner-editor.exe"}
    program = Path(sys.executable)
    program = program.with_name(windowed.get(program.name, program.name))
    frozen = getattr(sys, "frozen", False)
    return [str(program)] if frozen else [str(program), "-P", "-m", "floorplanner_gui"]


def _register_on_linux(remove: bool) -> None:
    home = platformdirs.user_data_path()
    entry = resource("desktop", "floorplanner.desktop").read_text("utf-8")
    command = " ".join(map(_quoted_for_exec, _editor_command()))
    files = {
        "applications/floorplanner.desktop": entry.replace("Exec=floorplanner", f"Exec={command}"),
        "mime/packages/floorplanner.xml": resource("desktop", "floorplanner.xml").read_text(
            "utf-8"
        ),
        "icons/hicolor/scalable/apps/floorplanner.svg": (
            resource("icons", "floorplanner.svg").read_text("utf-8")
        ),
    }
    for name, text in files.items():
        if remove:
            (home / name).unlink(missing_ok=True)
        else:
            (home / name).parent.mkdir(parents=True, exist_ok=True)
            with replacing(home / name) as temporary:
                temporary.write_text(text, "utf-8", "surrogateescape")
    for kind, folder in ("mime", "mime"), ("desktop", "applications"):
        if tool := shutil.which(f"update-{kind}-database"):
            subprocess.run([tool, home / folder], capture_output=True, check=False)


def _quoted_for_exec(word: str) -> str:
    """A desktop entry is unescaped twice: once as a string, and once as a command."""
    quoted = '"' + re.sub(r'(["`$\\])', r"\\\1", word) + '"'
    return quoted.replace("\\", "\\\\").replace("%", "%%")


def _register_on_windows(remove: bool) -> None:
    if sys.platform == "win32":
        import winreg

        if remove:
            Association(winreg).remove()
        else:
            command = f'{subprocess.list2cmdline(_editor_command())} "%1"'
            Association(winreg).add(command, str(resource("icons", "floorplanner.ico")))
