"""Qt needs an application before it can draw text, even into a file."""

import sys

from PySide6.QtWidgets import QApplication


def ensure_application() -> None:
    """Start one that needs no display, unless there is one already."""
    if QApplication.instance() is None:
        # Windows needs no display, and only its own platform finds the installed fonts.
        platform = [] if sys.platform == "win32" else ["-platform", "offscreen"]
        QApplication(["floorplanner", *platform])
