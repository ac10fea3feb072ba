"""Autosaved work on disk. Each window has a slot of its own, locked for as long as it lives."""

import json
import secrets
from collections.abc import Iterator
from contextlib import suppress
from datetime import datetime
from pathlib import Path
from typing import NamedTuple

from PySide6.QtCore import QLockFile

from ...files.atomic import replacing
from ...files.project_file import load_project, save_project
from ...model import InputError, Project
from ..settings import state_folder


class Origin(NamedTuple):
    """Where autosaved work came from. `path` is empty if it was never saved."""

    title: str = Project.name
    path: str = ""
    fingerprint: str = ""


class Slot:
    def __init__(self, name: str | None = None) -> None:
        self.path = recovery_folder() / f"{name or secrets.token_hex(8)}.floorplan"
        self._origin_path = self.path.with_suffix(".origin")
        self._lock = QLockFile(str(self.path.with_suffix(".lock")))
        self._lock.setStaleLockTime(0)  # Only its process's end makes a lock stale, never its age.

    def claim(self) -> bool:
        return self._lock.isLocked() or self._lock.tryLock(0)

    def release(self) -> None:
        self._lock.unlock()

    def write(self, project: Project, origin: Origin) -> None:
        try:
            self.path.parent.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise InputError(f"Cannot make “{self.path.parent}”: {error.strerror}") from error
        self.claim()
        with replacing(self._origin_path) as temporary:
            temporary.write_text(json.dumps(origin._asdict()), encoding="utf-8")
        save_project(project, self.path, backup=False)

    def clear(self) -> None:
        for path in (self.path, self._origin_path):
            with suppress(OSError):
                path.unlink()

    def read(self) -> Project:
        return load_project(self.path)

    @property
    def origin(self) -> Origin:
        try:
            return Origin(**json.loads(self._origin_path.read_text(encoding="utf-8")))
        except (OSError, ValueError, TypeError):
            return Origin()

    @property
    def written(self) -> datetime:
        return datetime.fromtimestamp(self.path.stat().st_mtime)


def recovery_folder() -> Path:
    return state_folder() / "recovery"


def abandoned_slots() -> Iterator[Slot]:
    """Those whose window is gone, the latest first. Each is claimed until the next is asked for."""
    times = {}
    for path in recovery_folder().glob("[!.]*.floorplan"):
        with suppress(OSError):  # Its window may have just saved.
            times[path.stem] = path.stat().st_mtime
    for name in sorted(times, key=times.__getitem__, reverse=True):
        slot = Slot(name)
        try:
            if slot.claim() and slot.path.exists():
                yield slot
        finally:
            slot.release()
