"""Frames of the canvas in the whole window: panning, zooming, drawing, dragging, and the 3D view.

Run as `python -m tests.benchmarks.canvas`. The aim for panning is 33 ms a frame.
"""

import math
import os
import tempfile
import time

import numpy as np

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
os.environ["FLOORPLANNER_HOME"] = (HOME := tempfile.TemporaryDirectory()).name

from PySide6.QtCore import QPointF, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from floorplanner_gui.files.project_file import load_project
from floorplanner_gui.model import Rect
from floorplanner_gui.solve import Request, solve
from floorplanner_gui.ui.dialogs.stack_view import StackView
from floorplanner_gui.ui.theme import apply_theme
from floorplanner_gui.ui.window.main_window import MainWindow
from tests.support.furnished import BUILDINGS
from tests.support.gestures import Hand

MIDDLE = Qt.MouseButton.MiddleButton
FRAMES = 120


def panning(window, zoom):
    """In a circle, so that floors which were never shown come into view."""
    canvas, hand = window.canvas, Hand(window.canvas)
    canvas.set_view(all_floors=True)
    canvas.fit()
    canvas.zoom(zoom)
    QTest.qWait(600)
    centre, radius = QPointF(canvas.rect().center()), 120 * zoom
    hand.press(centre, button=MIDDLE)
    for turn in np.linspace(0, 2 * math.pi, FRAMES):
        yield hand.move, centre + QPointF(math.cos(turn) - 1, math.sin(turn)) * radius
    hand.release(centre, button=MIDDLE)


def zooming(window):
    canvas, hand = window.canvas, Hand(window.canvas)
    canvas.fit()
    for notches in ([1] * 12 + [-1] * 12) * 3:
        yield hand.wheel, QPointF(canvas.rect().center()), notches


def choosing_distances(window):
    window.canvas.set_view(all_floors=False)
    panel = window.panel("distances")
    panel.end.setCurrentIndex(panel.end.count() - 1)
    panel.refresh()
    QTest.qWait(200)
    for row, column in np.ndindex(panel.model.table.metres.shape):
        yield panel.view.setCurrentIndex, panel.model.index(row, column)
    window.panel("rooms")


def drawing(window):
    hand = Hand(window.canvas)
    window.action("tool.corridor").trigger()
    hand.click((1000, 1000))
    for step in range(FRAMES):
        yield hand.move, (2000 + 400 * step, 1000)
    hand.key(Qt.Key.Key_Escape)


def dragging_a_wall(window):
    hand, document = Hand(window.canvas), window.document
    window.action("tool.walls").trigger()
    outline = Rect.around(document.project.plan_of(document.floor).outline)
    y = outline.centre[1]
    hand.press((outline.x1, y))
    for step in range(3, 23):
        yield hand.move, (outline.x1 + 500 * step, y)
    hand.key(Qt.Key.Key_Escape)
    hand.release((outline.x1, y))


def turning_in_3d(window):
    window.action("view.stack").trigger()
    view = window.findChild(StackView)
    QTest.qWait(200)
    for _ in range(36):
        yield QTest.keyClick, view, Qt.Key.Key_Right
    view.window().close()


def measure(steps):
    """Milliseconds on the clock and of the processor for each event, with its repaint."""
    times = []
    for send, *arguments in steps:
        QApplication.processEvents()
        began = time.perf_counter(), time.process_time()
        send(*arguments)
        QApplication.processEvents()
        times.append((time.perf_counter() - began[0], time.process_time() - began[1]))
    return np.array(times) * 1000


def main():
    project = load_project(BUILDINGS / "tower-60.json")
    project = solve(project, Request(seconds=5)).project
    _app = QApplication([])
    apply_theme("light")
    window = MainWindow()
    window.showNormal()
    window.resize(1366, 768)
    window.files.show(project)
    QTest.qWait(200)
    size = f"{window.canvas.width()} by {window.canvas.height()} pixels"
    print(f"tower-60 with {len(project.layout.placements)} rooms placed, on a canvas of {size}\n")
    print("| Gesture | Frames | Median ms | 95% ms | Longest ms | 95% CPU ms |")
    print("|---|--:|--:|--:|--:|--:|")
    for title, steps in (
        ("Pan all floors, fitted", panning(window, 1)),
        ("Pan all floors, 3 times as near", panning(window, 3)),
        ("Pan all floors, 10 times as near", panning(window, 10)),
        ("Zoom all floors", zooming(window)),
        ("Choose a distance across floors", choosing_distances(window)),
        ("Aim the next corner", drawing(window)),
        ("Drag a wall that 60 floors share", dragging_a_wall(window)),
        ("Turn the 3D view", turning_in_3d(window)),
    ):
        times = measure(steps)
        clock, processor = np.percentile(times, 95, axis=0)
        figures = np.median(times[:, 0]), clock, times[:, 0].max(), processor
        print(f"| {title} | {len(times)} | " + " | ".join(f"{f:.1f}" for f in figures) + " |")
    window.files.may_discard = lambda: True
    window.close()


if __name__ == "__main__":
    main()
