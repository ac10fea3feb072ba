"""A step of a drag in the whole window: the aim, the live score, and the repaint."""

import os
import tempfile
import time
from random import Random

import numpy as np

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
os.environ["FLOORPLANNER_HOME"] = (HOME := tempfile.TemporaryDirectory()).name

from PySide6.QtWidgets import QApplication

from floorplanner_gui.edit.rooms.partitions import partitions_on
from floorplanner_gui.ui.theme import apply_theme
from floorplanner_gui.ui.window.main_window import MainWindow
from tests.support.at_the_editor import Planner
from tests.support.furnished import furnished

LIMITS_MS = {"MC-15L": 16, "tower-60": 33}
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
    """Milliseconds on the clock and of the processor for each step, and how many had a score."""
    random, times, scored = Random(0), [], 0
    for _ in range(DRAGS):
        start, points = gesture(planner, random)
        planner.press(start)
        QApplication.processEvents()
        for point in points:
            began = time.perf_counter(), time.process_time()
            planner.move(point)
            # The repaint, and a slice of the search for places to light up while that goes on.
            QApplication.processEvents()
            times.append((time.perf_counter() - began[0], time.process_time() - began[1]))
            notes = planner.notes if planner.gesture else []
            scored += any(note.startswith(("Walk", "Proximity")) for note in notes)
        planner.canvas.tool.abort()
        planner.release(start)
    return np.array(times) * 1000, scored


def main():
    app = QApplication([])
    apply_theme("light")
    window = MainWindow()
    window.showNormal()
    window.resize(1366, 768)
    print("In a window of 1366 by 768 pixels.\n")
    print("| Building | Drag | Steps | With a score | Median ms | 95% ms | 95% CPU ms | Limit ms |")
    print("|---|---|--:|--:|--:|--:|--:|--:|")
    for name, limit in LIMITS_MS.items():
        planner = Planner(window, None, furnished(name))
        for title, all_floors, gesture in (
            ("Room, one floor", False, room_drag),
            ("Room, all floors", True, room_drag),
            ("Wall", False, wall_drag),
        ):
            planner.canvas.set_view(all_floors=all_floors)
            for _ in range(30):
                app.processEvents()
            times, scored = measure(planner, gesture)
            clock, processor = np.percentile(times, 95, axis=0)
            figures = f"{np.median(times[:, 0]):.1f} | {clock:.1f} | {processor:.1f}"
            print(f"| {name} | {title} | {len(times)} | {scored} | {figures} | {limit} |")
    window.close()


if __name__ == "__main__":
    main()
