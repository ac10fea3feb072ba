"""Without a display or one of its system libraries Qt aborts, so both are looked for first."""

import ctypes
import os
import sys
from pathlib import Path

from ..model import InputError
from .system_libraries import install_line, missing_libraries, window_system

COMMAND_VARIABLE = "FLOORPLANNER_COMMAND"
"""The launcher names itself here, so that messages give a line that works as it stands."""


def require_libraries(platform: str | None = None) -> None:
    if missing := missing_libraries(platform):
        line = install_line(missing)
        advice = f"with:\n  {line}" if line else "with your system's package manager"
        raise InputError(
            f"Qt needs system libraries that are missing: {', '.join(missing)}\n"
            f"Install them {advice}"
        )


def require_display() -> None:
    if sys.platform != "linux":
        return
    platform = window_system()
    if platform is None:
        raise _no_display("neither DISPLAY nor WAYLAND_DISPLAY is set")
    if platform == "wayland" and not _wayland_is_there():
        if not os.environ.get("DISPLAY"):
            raise _no_display("no Wayland compositor is running")
        platform = os.environ["QT_QPA_PLATFORM"] = "xcb"
    require_libraries(platform)
    if platform == "xcb" and not _x_server_answers():
        raise _no_display(
            f"cannot connect to the X server at DISPLAY={os.environ.get('DISPLAY', '')}"
        )


def _no_display(cause: str) -> InputError:
    command = os.environ.get(COMMAND_VARIABLE, "floorplanner")
    return InputError(
        f"There is no display for the editor: {cause}.\n"
        "This solves an example to a picture without one:\n"
        f"  {command} solve bar -o bar.png"
    )


def _wayland_is_there() -> bool:
    name = os.environ.get("WAYLAND_DISPLAY") or "wayland-0"
    return Path(os.environ.get("XDG_RUNTIME_DIR", ""), name).exists()


def _x_server_answers() -> bool:
    xcb = ctypes.CDLL("libxcb.so.1")
    xcb.xcb_connect.restype = ctypes.c_void_p
    # It stays open: a server resets when its last client leaves, and would turn Qt away meanwhile.
    connection = ctypes.c_void_p(xcb.xcb_connect(None, None))
    return not xcb.xcb_connection_has_error(connection)
