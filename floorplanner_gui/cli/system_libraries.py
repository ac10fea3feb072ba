"""The system libraries that Qt needs on Linux, and the line that installs the missing ones.

The launcher runs this file before anything is installed, so it imports nothing but the standard
library.
"""

from __future__ import annotations

import ctypes
import os
import shlex
import shutil
import sys
from collections.abc import Sequence

# For each library: its package on Debian and Ubuntu, and on Arch.
_PACKAGES = {
    "always": {
        "libEGL.so.1": ("libegl1", "libglvnd"),
        "libGL.so.1": ("libgl1", "libglvnd"),
        "libX11.so.6": ("libx11-6", "libx11"),
        "libdbus-1.so.3": ("libdbus-1-3", "dbus"),
        "libfontconfig.so.1": ("libfontconfig1", "fontconfig"),
        "libfreetype.so.6": ("libfreetype6", "freetype2"),
        "libglib-2.0.so.0": ("libglib2.0-0", "glib2"),
        "libgthread-2.0.so.0": ("libglib2.0-0", "glib2"),
        "libxkbcommon.so.0": ("libxkbcommon0", "libxkbcommon"),
        "libzstd.so.1": ("libzstd1", "zstd"),
    },
    "xcb": {
        "libX11-xcb.so.1": ("libx11-xcb1", "libx11"),
        "libxcb.so.1": ("libxcb1", "libxcb"),
        "libxcb-cursor.so.0": ("libxcb-cursor0", "xcb-util-cursor"),
        "libxcb-icccm.so.4": ("libxcb-icccm4", "xcb-util-wm"),
        "libxcb-image.so.0": ("libxcb-image0", "xcb-util-image"),
        "libxcb-keysyms.so.1": ("libxcb-keysyms1", "xcb-util-keysyms"),
        "libxcb-randr.so.0": ("libxcb-randr0", "libxcb"),
        "libxcb-render.so.0": ("libxcb-render0", "libxcb"),
        "libxcb-render-util.so.0": ("libxcb-render-util0", "xcb-util-renderutil"),
        "libxcb-shape.so.0": ("libxcb-shape0", "libxcb"),
        "libxcb-shm.so.0": ("libxcb-shm0", "libxcb"),
        "libxcb-sync.so.1": ("libxcb-sync1", "libxcb"),
        "libxcb-util.so.1": ("libxcb-util1", "xcb-util"),
        "libxcb-xfixes.so.0": ("libxcb-xfixes0", "libxcb"),
        "libxcb-xkb.so.1": ("libxcb-xkb1", "libxcb"),
        "libxkbcommon-x11.so.0": ("libxkbcommon-x11-0", "libxkbcommon-x11"),
    },
    "wayland": {
        "libwayland-client.so.0": ("libwayland-client0", "wayland"),
        "libwayland-cursor.so.0": ("libwayland-cursor0", "wayland"),
    },
}


def window_system() -> str | None:
    """The Qt platform that the editor will use on Linux; None if there is no display."""
    if chosen := os.environ.get("QT_QPA_PLATFORM"):
        return chosen.split(";")[0].split(":")[0].split("-")[0]
    if os.environ.get("WAYLAND_DISPLAY"):
        return "wayland"
    return "xcb" if os.environ.get("DISPLAY") else None


def missing_libraries(platform: str | None = None) -> list[str]:
    """Those that all drawing needs, and those of the Qt platform, if one is given."""
    if sys.platform != "linux":
        return []
    needed = [*_PACKAGES["always"], *_PACKAGES.get(platform or "", ())]
    return [library for library in needed if not _loads(library)]


def install_line(libraries: Sequence[str]) -> str | None:
    """For a shell; None if the system has none of the known package managers."""
    known = {name: packages for kind in _PACKAGES.values() for name, packages in kind.items()}
    debian, arch = (sorted({known[name][column] for name in libraries}) for column in (0, 1))
    if shutil.which("apt-get"):
        return apt_line(debian)
    for manager in "dnf", "zypper":
        if shutil.which(manager):  # RPM finds a package by the library that it provides.
            return _as_root(manager, "install", "-y", *(f"{name}()(64bit)" for name in libraries))
    if shutil.which("pacman"):
        return _as_root("pacman", "-S", "--needed", "--noconfirm", *arch)
    return None


def apt_line(packages: Sequence[str]) -> str:
    return f"{_as_root('apt-get', 'update')} && {_as_root('apt-get', 'install', '-y', *packages)}"


def _as_root(*words: str) -> str:
    return shlex.join(words if os.geteuid() == 0 else ("sudo", *words))


def _loads(library: str) -> bool:
    try:
        ctypes.CDLL(library)
    except OSError:
        return False
    return True
