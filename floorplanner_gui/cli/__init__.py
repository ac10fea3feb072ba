"""The `floorplanner` command. Each subcommand imports only what it needs, when it runs."""

import os
import signal
import sys
import time
from collections.abc import Sequence


def main(argv: Sequence[str] | None = None) -> int:
    # The processor time used so far is near enough the time that Python took to start.
    started = time.monotonic() - (time.process_time() if argv is None else 0)
    argv = sys.argv[1:] if argv is None else list(argv)
    # Starting and spinning these threads takes time from the search, and nothing here needs them.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    if argv[:1] == ["--solver-process"]:
        from ..solve.processes import worker

        worker.main(argv[1:])
        return 0
    try:
        from .running import run_line

        return run_line(argv, started)
    except KeyboardInterrupt:
        return 128 + signal.SIGINT
