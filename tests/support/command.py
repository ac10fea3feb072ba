"""Running `floorplanner` as a user does."""

import json
import os
import subprocess
import sys
import time
from contextlib import redirect_stderr, redirect_stdout, suppress
from io import StringIO
from typing import NamedTuple

import psutil

from floorplanner_gui.cli import main
from floorplanner_gui.files.resources import examples

COMMAND = [sys.executable, "-m", "floorplanner_gui"]


class Result(NamedTuple):
    status: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)


def example(name="sM-3M"):
    """The example's keys, to change and write to a file."""
    return json.loads(examples()[name].read_text("utf-8"))


def written(path, content):
    path.write_text(content if isinstance(content, str) else json.dumps(content), "utf-8")
    return path


def call(*arguments):
    """In this process, which is quicker."""
    with redirect_stdout(StringIO()) as out, redirect_stderr(StringIO()) as err:
        status = main(list(map(str, arguments)))
    return Result(status, out.getvalue(), err.getvalue())


def start(*arguments, stdout=subprocess.PIPE, **variables):
    """In a process of its own, with no display. A variable of None is taken away."""
    none = dict.fromkeys(("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM", "FLOORPLANNER_COMMAND"))
    environment = {**os.environ, **none, "PYTHONIOENCODING": "utf-8", **variables}
    return subprocess.Popen(
        [*COMMAND, *map(str, arguments)],
        stdout=stdout,
        stderr=subprocess.PIPE,
        env={name: value for name, value in environment.items() if value is not None},
        encoding="utf-8",
    )


def finish(process):
    try:
        out, err = process.communicate(timeout=300)
    finally:
        process.kill()
    return Result(process.returncode, out, err)


def run(*arguments, **variables):
    return finish(start(*arguments, **variables))


def run_capped(*arguments, megabytes, cpu_seconds):
    """Killed at either cap. It is processor time, so that a busy machine makes no difference."""
    process = start(*arguments)
    with suppress(psutil.NoSuchProcess):
        watched = psutil.Process(process.pid)
        while process.poll() is None:
            family = [watched, *watched.children(recursive=True)]
            memory = sum(member.memory_info().rss for member in family) / 2**20
            if memory > megabytes or sum(sum(m.cpu_times()[:2]) for m in family) > cpu_seconds:
                process.kill()
            time.sleep(0.02)
    return finish(process)
