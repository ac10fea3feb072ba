"""How long each export takes, for two buildings: `python -m tests.benchmarks.exports`."""

import subprocess
import sys
import tempfile
import time
from pathlib import Path

from floorplanner_gui.drawing.export import FORMATS
from floorplanner_gui.files.project_file import load_project, save_project
from floorplanner_gui.solve import Request, solve
from tests.support.furnished import BUILDINGS, fit_out

TARGETS = {".pdf": "under 10 s"}


def measure(project):
    rooms, floors = len(project.layout.placements), len(project.floors)
    print(f"`floorplanner export`, whole command, for {rooms} rooms on {floors} floors\n")
    print("| Format | Seconds | Size | Target |\n|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        source = Path(folder, "project.json")
        save_project(project, source)
        for ending in FORMATS:
            target, start = source.with_suffix(ending), time.perf_counter()
            command = [sys.executable, "-m", "floorplanner_gui", "export", source, target]
            subprocess.run(command, check=True, capture_output=True)
            seconds, megabytes = time.perf_counter() - start, target.stat().st_size / 1e6
            cells = ending[1:].upper(), f"{seconds:.1f}", f"{megabytes:.1f} MB"
            print(f"| {' | '.join(cells)} | {TARGETS.get(ending, '')} |")
    print()


def main():
    measure(fit_out())
    measure(solve(load_project(BUILDINGS / "tower-60.json"), Request(seconds=5)).project)


if __name__ == "__main__":
    main()
