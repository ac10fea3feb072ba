"""Puts an imported room list or plan into a project.

`plans` is imported by itself, so that reading a room list need not load the geometry libraries.
"""

from .imported import Imported
from .rooms import import_rooms

__all__ = ["Imported", "import_rooms"]
