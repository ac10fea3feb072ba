"""Ten times the rooms should cost at most about ten times the time and memory.

Run as `python -m tests.benchmarks.scaling`. Each trial has a new process, and so empty caches.
Time is that of the processor, without the wait for the disk. Memory is the peak of what Python and
NumPy allocate during the step.
"""

import gc
import json
import subprocess
import sys
import tempfile
import time
import tracemalloc
from pathlib import Path
from statistics import median

from floorplanner_gui.files.project_file import load_project, save_project
from floorplanner_gui.files.report import report_entry
from tests.support.furnished import furnished

BUILDINGS = "tower-6", "tower-60"
STEPS = "open", "check", "draw", "save"
TRIALS = 5


def draw(project):
    """Every floor, at the size of the canvas in a small window."""
    from PySide6.QtCore import QRectF
    from PySide6.QtGui import QImage, QPainter

    from floorplanner_gui.drawing.floor import fitting, floor_bounds, paint_floor
    from floorplanner_gui.drawing.headless import ensure_application
    from floorplanner_gui.drawing.look import Look

    ensure_application()
    image = QImage(900, 600, QImage.Format.Format_RGB32)
    for floor in project.floors:
        with QPainter(image) as painter:
            bounds = floor_bounds(project.plan_of(floor.name))
            painter.setTransform(fitting(bounds, QRectF(image.rect())))
            paint_floor(painter, project, floor.name, Look())


def steps(path):
    project = load_project(path)
    yield
    report_entry(project)
    yield
    draw(project)
    yield
    save_project(project, path.with_suffix(".copy"))
    yield


def trial(path, measure):
    list(steps(path.with_stem("sM-3M")))  # Loads the libraries and fonts, which no size changes.
    work, figures = steps(path), []
    for _ in STEPS:
        gc.collect()  # Or one step pays for the garbage of those before it.
        if measure == "memory":
            tracemalloc.start()
        began = time.process_time()
        next(work)
        milliseconds = 1000 * (time.process_time() - began)
        peak = tracemalloc.get_traced_memory()[1] / 2**20
        figures.append(peak if measure == "memory" else milliseconds)
        tracemalloc.stop()
    return figures


def measured(path, measure, trials):
    command = [sys.executable, "-m", __spec__.name, path, measure]
    runs = [json.loads(subprocess.check_output(command)) for _ in range(trials)]
    return [median(figures) for figures in zip(*runs, strict=True)]


def main():
    with tempfile.TemporaryDirectory() as folder:
        paths = {name: Path(folder, f"{name}.json") for name in ("sM-3M", *BUILDINGS)}
        for name, path in paths.items():
            save_project(furnished(name), path)
        times = [measured(paths[name], "time", TRIALS) for name in BUILDINGS]
        peaks = [measured(paths[name], "memory", 1) for name in BUILDINGS]
    small, large = (f"{name} ({len(furnished(name).rooms):,} rooms)" for name in BUILDINGS)
    print(f"| Step | {small} | {large} | Ratio of time | Ratio of memory |\n|---|---|---|---|---|")
    for step, time_a, time_b, peak_a, peak_b in zip(STEPS, *times, *peaks, strict=True):
        print(
            f"| {step} | {time_a:.0f} ms, {peak_a:.2f} MB | {time_b:.0f} ms, {peak_b:.2f} MB "
            f"| {time_b / time_a:.1f} | {peak_b / peak_a:.1f} |"
        )


if __name__ == "__main__":
    if sys.argv[1:]:
        print(json.dumps(trial(Path(sys.argv[1]), sys.argv[2])))
    else:
        main()
