"""Frames of the tools for columns, windows and copies, on a large floor that is full of them.

Run as `python -m tests.benchmarks.fittings`.
"""

from dataclasses import replace

import numpy as np
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication

from floorplanner_gui.edit.building.copies import paste
from floorplanner_gui.edit.building.repeating import Repeat, repeated
from floorplanner_gui.edit.building.shapes import Shape
from floorplanner_gui.model import Grid, Plan, Project, Rect
from floorplanner_gui.ui.theme import apply_theme
from floorplanner_gui.ui.window.main_window import MainWindow
from tests.benchmarks.canvas import measure
from tests.support.gestures import Hand


def large_floor():
    """It is 150 by 90 m, with a column every 7.5 m and a window every 1.5 m."""
    project = Project()
    plan = replace(
        Plan(project.plans[0].name, Rect(0, 0, 150_000, 90_000).ring),
        corridors=(Rect(0, 42_000, 150_000, 44_000).ring,),
        columns=(Rect(7300, 7300, 7700, 7700),),
        windows=(Rect(50, 0, 1450, 0),),
        grid=Grid(1500.0),
    )
    project = project.with_plan(plan)
    for kind, pattern, spacing in (("column", "floor", 7500), ("window", "facade", 1500)):
        copies = repeated(plan, [Shape(kind)], Repeat(pattern, (spacing, spacing)))
        project = paste(project, project.floors[0].name, copies)
    return project


def hovering(window, *actions):
    hand = Hand(window.canvas)
    for action in actions:
        if action == "select all":
            hand.key(Qt.Key.Key_A, Qt.KeyboardModifier.ControlModifier)
        else:
            window.action(action).trigger()
    for step in range(40):
        yield hand.move, (20_000 + 1100 * step, 20_000 + 300 * step)
    hand.key(Qt.Key.Key_Escape)


def dragging(window, start, step):
    hand = Hand(window.canvas)
    window.action("tool.walls").trigger()
    hand.press(start)
    for count in range(3, 23):
        yield hand.move, (start[0] + step[0] * count, start[1] + step[1] * count)
    hand.key(Qt.Key.Key_Escape)
    hand.release(start)


def main():
    _app = QApplication([])
    apply_theme("light")
    window = MainWindow()
    window.showNormal()
    window.resize(1366, 768)
    window.files.show(large_floor())
    plan = window.document.project.plans[0]
    print(f"{len(plan.columns)} columns and {len(plan.windows)} windows\n")
    print("| Gesture | Median CPU ms | 95% CPU ms |\n|---|--:|--:|")
    for title, steps in (
        ("Hover with the Walls tool", hovering(window, "tool.walls")),
        ("Aim a column", hovering(window, "tool.column")),
        ("Aim a window", hovering(window, "tool.window")),
        ("Aim a dimension line", hovering(window, "tool.dimension_line")),
        (
            "Aim a mirror line for all",
            hovering(window, "tool.walls", "select all", "shapes.mirror"),
        ),
        ("Drag a column", dragging(window, (15_000, 15_000), (1500, 0))),
        ("Drag a wall with its windows", dragging(window, (70_600, 90_000), (0, -1500))),
    ):
        median, high = np.percentile(measure(steps)[:, 1], (50, 95))
        print(f"| {title} | {median:.1f} | {high:.1f} |")
    window.files.may_discard = lambda: True
    window.close()


if __name__ == "__main__":
    main()
