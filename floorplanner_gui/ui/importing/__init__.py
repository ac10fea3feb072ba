"""Bringing in room lists, plans and underlays: by menu, by a dropped file, or by pasting."""

from .actions import ACTIONS, can_import, import_file, import_text, install, start_over

__all__ = ["ACTIONS", "can_import", "import_file", "import_text", "install", "start_over"]
