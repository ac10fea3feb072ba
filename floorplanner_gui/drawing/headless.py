"""Qt needs an application before it can draw text, even into a file."""

import sys

from PySide6.QtWidgets import QApplication


def ensure_application() -> None:
    """Start one that needs no display, unless there is one already."""
    if QApplication.instance() is None:
        # Windows needs no display, and only its own platform finds the installed fonts. The theme
        # is named as well, since the user's own, such as gtk3, would look for a display.
        offscreen = ["-platform", "offscreen", "-platformtheme", "offscreen"]
        QApplication(["floorplanner", *([] if sys.platform == "win32" else offscreen)])
