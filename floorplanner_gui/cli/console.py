"""Standard output and error, whatever their encoding, and even if they are closed or missing."""

import codecs
import errno
import io
import json
import os
import sys
import unicodedata
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, redirect_stdout, suppress
from typing import TextIO

_PLAIN = dict(zip("“”″‘’′–−×", "\"\"\"'''--x", strict=True))
# A name from a file must not be able to move the cursor or recolour the terminal.
_CONTROLS = {code: f"\\x{code:02x}" for code in (*range(32), *range(127, 160)) if code != 10}


def prepare() -> None:
    codecs.register_error("nearest", _nearest_ascii)
    for name in "stdout", "stderr":
        stream = getattr(sys, name)
        if stream is None:  # Started from a desktop icon on Windows, or with the stream closed.
            setattr(sys, name, open(os.devnull, "w", encoding="utf-8", errors="nearest"))  # noqa: SIM115
        elif isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="nearest")


def print_text(text: str) -> None:
    _write(sys.stdout, text.translate(_CONTROLS))


def print_json(entry: Mapping[str, object]) -> None:
    """In ASCII, which reads the same in every encoding."""
    _write(sys.stdout, json.dumps(entry, allow_nan=False))


def warn(text: str) -> None:
    with suppress(OSError):
        _write(sys.stderr, text.translate(_CONTROLS))


@contextmanager
def reserving_output(reserve: bool) -> Iterator[None]:
    """Send to standard error whatever libraries and child processes print meanwhile."""
    if not reserve:
        yield
        return
    output = os.dup(1)
    os.dup2(2, 1)
    try:
        with redirect_stdout(sys.stderr):
            yield
    finally:
        os.dup2(output, 1)
        os.close(output)


def _write(stream: TextIO, text: str) -> None:
    try:
        print(text, file=stream, flush=True)
    except OSError as error:
        # Python would flush the rest, and fail again, as it exits.
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
        # A reader such as `head` has seen enough. Windows reports that as EINVAL.
        if error.errno not in (errno.EPIPE, errno.EINVAL):
            raise


def _nearest_ascii(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    letter = error.object[error.start]
    plain = (
        _PLAIN.get(letter)
        or unicodedata.normalize("NFKD", letter).encode("ascii", "ignore").decode()
    )
    return plain or letter.encode("unicode_escape").decode(), error.start + 1
