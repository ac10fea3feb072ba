"""`floorplanner`, with the time and score of each plan written to the file named first."""

import json
import sys
import time
from pathlib import Path

from floorplanner_gui import cli, solve

trace, untraced = [], solve.solve


def note(progress):
    if progress.project:
        is_whole = not progress.project.unplaced
        trace.append((progress.seconds, progress.score, is_whole, time.monotonic()))


if __name__ == "__main__":
    solve.solve = lambda project, request, stop: untraced(project, request, note, stop)
    path = Path(sys.argv.pop(1))
    status = cli.main()
    path.write_text(json.dumps(trace), "utf-8")
    sys.exit(status)
