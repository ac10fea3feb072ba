"""Saves in processes of their own, which can be killed or held back by the system.

`python -m tests.project_file.saver TRIAL PATH` prints what became of the file.
"""

import errno
import multiprocessing
import os
import random
import sys
import time
from dataclasses import replace
from itertools import cycle
from pathlib import Path
from unittest import mock

from floorplanner_gui.files.atomic import backup_of
from floorplanner_gui.files.project_file import load_project, save_project
from floorplanner_gui.model import InputError, Project

# Long text and few keys: nearly all of a save's time then goes into writing the file.
OLD = Project(name="old " * 20_000)
NEW = replace(OLD, name="new " * 30_000)
NOBODY = 65534


def save_for_ever(path, started):
    started.send(True)
    for project in cycle((NEW, OLD)):
        save_project(project, path)


def killed(path):
    context = multiprocessing.get_context("fork" if sys.platform == "linux" else "spawn")
    chance, begun = random.Random(1), time.monotonic()
    for project in OLD, NEW, OLD:
        save_project(project, path)
    three_saves = time.monotonic() - begun
    for _ in range(100):
        here, there = context.Pipe()
        process = context.Process(target=save_for_ever, args=(path, there))
        process.start()
        here.recv()
        time.sleep(chance.uniform(0, min(0.05, 2 * three_saves)))
        process.kill()
        process.join()
        assert load_project(backup_of(path)) in (OLD, NEW)
        print({OLD: "old", NEW: "new"}[load_project(path)])


def full(path):
    """Writing fails half way. Windows has no limit on the size of files to make it."""
    if sys.platform == "win32":
        mock.patch("os.fsync", side_effect=OSError(errno.ENOSPC, "")).start()
    else:
        import resource

        resource.setrlimit(resource.RLIMIT_FSIZE, (50_000, 50_000))
    try_to_save(path)


def read_only(path):
    if sys.platform != "win32" and os.getuid() == 0:  # Root may write anywhere.
        os.setuid(NOBODY)
    try_to_save(path)


def try_to_save(path):
    try:
        save_project(NEW, path)
    except InputError as error:
        print(ascii(str(error)))


if __name__ == "__main__":
    {"killed": killed, "full": full, "read-only": read_only}[sys.argv[1]](Path(sys.argv[2]))
