"""Reads a model in a child process.

IfcOpenShell holds Python's lock while it parses, cannot be interrupted, and crashes on some damaged
files. In a process of its own it freezes nothing, is cancelled at once, and gives its memory back.
The child writes one JSON object a line.
"""

import json
import os
import subprocess
import sys
from concurrent.futures import CancelledError
from pathlib import Path
from threading import Event, Thread
from typing import NoReturn

from pydantic import TypeAdapter

from ...model import InputError
from ..ifc_extra import require_ifcopenshell
from .contents import Contents, Progress

_BOOT = f"""
import sys
sys.path[:] = sys.argv[2:]
from {__name__} import serve
serve(sys.argv[1])
"""
_POLL_SECONDS = 0.05


def read_contents(
    path: Path, progress: Progress = lambda text, share: None, cancel: Event | None = None
) -> Contents:
    """Raises CancelledError once `cancel` is set."""
    require_ifcopenshell("Reading an IFC model")
    frozen = getattr(sys, "frozen", False)
    arguments = ["--model-process", path] if frozen else ["-c", _BOOT, path, *sys.path]
    with subprocess.Popen(
        [sys.executable, *map(str, arguments)],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.DEVNULL,
        creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
    ) as child:
        if cancel:
            Thread(target=_kill_on, args=(cancel, child), daemon=True).start()
        try:
            for line in child.stdout or ():
                match json.loads(line) if line.endswith(b"\n") else None:
                    case {"doing": text, "share": share}:
                        progress(text, share)
                    case {"refused": text}:
                        raise InputError(text)
                    case {"contents": contents}:
                        return TypeAdapter(Contents).validate_python(contents)
        finally:
            child.kill()
    if cancel and cancel.is_set():
        raise CancelledError
    raise InputError(
        f"Cannot read “{path}”: it is damaged, or too large for this computer's memory"
    )


def serve(path: str) -> NoReturn:
    """The child's main function. It ends when its parent does."""
    sink = os.fdopen(os.dup(1), "w")
    os.dup2(os.open(os.devnull, os.O_WRONLY), 1)  # IfcOpenShell prints there.
    Thread(target=_end_with_parent, daemon=True).start()
    last = "", 0.0

    def send(**message: object) -> None:
        print(json.dumps(message), file=sink, flush=True)

    def progress(text: str, share: float) -> None:
        nonlocal last
        if last != (now := (text, round(share, 2))):
            last = now
            send(doing=text, share=share)

    try:
        from .extraction import extract

        send(contents=TypeAdapter(Contents).dump_python(extract(Path(path), progress), mode="json"))
    except InputError as error:
        send(refused=str(error))
    except ImportError as error:
        send(refused=f"IfcOpenShell is installed, but does not start: {error}")
    except Exception as error:
        # IfcOpenShell checks no entity, so a wrong value in the file surfaces as any kind of error.
        send(refused=f"Cannot read “{path}”: it seems damaged ({type(error).__name__}: {error})")
    finally:
        os._exit(0)


def _end_with_parent() -> None:
    os.read(0, 1)
    os._exit(0)


def _kill_on(cancel: Event, child: "subprocess.Popen[bytes]") -> None:
    while child.poll() is None:
        if cancel.wait(_POLL_SECONDS):
            child.kill()
            child.wait()
