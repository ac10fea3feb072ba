"""Puts an imported room list or plan into a project."""

from .imported import Imported
from .plans import import_plan
from .rooms import import_rooms

__all__ = ["Imported", "import_plan", "import_rooms"]
