"""A step of a drag in the whole window: the aim, the live score, and the repaint.

Projects with a layout may be named on the command line, and are then measured in place of the
benchmark's own buildings.
"""

import os
import sys
import tempfile
import time
from pathlib import Path
from random import Random

import numpy as np

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
os.environ["FLOORPLANNER_HOME"] = (HOME := tempfile.TemporaryDirectory()).name

from PySide6.QtWidgets import QApplication

from floorplanner_gui.edit.rooms.partitions import partitions_on
from floorplanner_gui.files.project_file import load_project
from floorplanner_gui.ui.theme import apply_theme
from floorplanner_gui.ui.tools.rooms import carry
from floorplanner_gui.ui.window.main_window import MainWindow
from tests.support.at_the_editor import Planner
from tests.support.furnished import fit_out, furnished

LIMIT_MS, TOWER_LIMIT_MS = 16, 33
DRAGS, STEPS = 8, 40


def room_drag(planner, random):
    """From room to room, so that nearly every step has another result."""
    layout = planner.project.layout
    rooms = [p for floor in planner.canvas.shown_floors for p in layout.on(floor)]

    def inside(placement):
        x, y = (random.uniform(*placement.rect.span(axis)) / 1000 for axis in (0, 1))
        return planner.at(x, y, placement.floor)

    return planner.room(random.choice(rooms).room), map(inside, random.choices(rooms, k=STEPS))


def wall_drag(planner, random):
    wall = random.choice(list(partitions_on(planner.project, planner.document.floor)))
    x, y = (value / 1000 for value in wall.rect.centre)
    shifts = [random.uniform(-2, 2) for _ in range(STEPS)]
    return planner.at(x, y), (planner.at(x + shift, y + shift) for shift in [2, *shifts])


def measure(planner, gesture):
    """Milliseconds on the clock and of the processor for each step, and until its result.

    The search for a drop on a free-form plan goes on between frames. A step counts with the
    longest of them, since the pointer may move in any. Also returns how many steps had a score.
    """
    random, frames, waits, scored = Random(0), [], [], 0
    for _ in range(DRAGS):
        start, points = gesture(planner, random)
        planner.press(start)
        QApplication.processEvents()
        for point in points:
            first, busy, moved = len(frames), True, time.perf_counter()
            while busy:
                began = time.perf_counter(), time.process_time()
                if len(frames) == first:
                    planner.move(point)
                # The repaint, and a slice of any search that goes on.
                QApplication.processEvents()
                frames.append((time.perf_counter() - began[0], time.process_time() - began[1]))
                if busy := getattr(planner.gesture, "searching", False):
                    time.sleep(0.001)
            waits.append(time.perf_counter() - moved)
            frames[first:] = [tuple(np.max(frames[first:], axis=0))]
            notes = planner.notes if hasattr(planner.gesture, "callout") else []
            scored += any(note.startswith(("Walk", "Proximity")) for note in notes)
        planner.canvas.tool.abort()
        planner.release(start)
    return np.array(frames) * 1000, np.array(waits) * 1000, scored


def buildings():
    for path in map(Path, sys.argv[1:]):
        yield path.stem, load_project(path), LIMIT_MS
    if not sys.argv[1:]:
        yield "MC-15L", furnished("MC-15L"), LIMIT_MS
        yield "tower-60", furnished("tower-60"), TOWER_LIMIT_MS
        yield "fit-out", fit_out(), LIMIT_MS


def main():
    # The solver would run beside the drag, and is no part of a step.
    carry.RELAY_MS = 3_600_000
    app = QApplication([])
    apply_theme("light")
    window = MainWindow()
    window.showNormal()
    window.resize(1366, 768)
    print("In a window of 1366 by 768 pixels. A step's time is that of its longest frame.\n")
    print(
        "| Building | Drag | Steps | With a score | Median ms | 95% ms | 95% CPU ms | Limit ms "
        "| 95% ms to the result |"
    )
    print("|---|---|--:|--:|--:|--:|--:|--:|--:|")
    for name, project, limit in buildings():
        planner = Planner(window, None, project)
        for title, all_floors, gesture in (
            ("Room, one floor", False, room_drag),
            ("Room, all floors", True, room_drag),
            ("Wall", False, wall_drag),
        ):
            planner.canvas.set_view(all_floors=all_floors)
            for _ in range(30):
                app.processEvents()
            times, waits, scored = measure(planner, gesture)
            clock, processor = np.percentile(times, 95, axis=0)
            figures = f"{np.median(times[:, 0]):.1f} | {clock:.1f} | {processor:.1f} | {limit}"
            figures += f" | {np.percentile(waits, 95):.0f}"
            print(f"| {name} | {title} | {len(times)} | {scored} | {figures} |")
    window.close()


if __name__ == "__main__":
    main()
