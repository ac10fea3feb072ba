"""Makes editor.png and first-plan-*.png. From the project's folder: python -m docs.images.window

ImageMagick's `mogrify +dither -colors 256` then makes the files much smaller.
"""

import os
import tempfile
from pathlib import Path

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
os.environ["FLOORPLANNER_HOME"] = (HOME := tempfile.TemporaryDirectory()).name

from PySide6.QtCore import QEventLoop
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from floorplanner_gui.files.project_file import load_project
from floorplanner_gui.files.resources import examples
from floorplanner_gui.solve import warm_up
from floorplanner_gui.ui.theme import apply_theme
from floorplanner_gui.ui.window.main_window import MainWindow
from tests.support.at_the_window import click_button, press, type_in
from tests.support.drafting import Drafter, Key

ROOM_LIST = (
    ("Design", "Studio\t42\t3\nOffice\t18\t9\n"),
    ("Finance", "Meeting\t36\t2\nOffice\t18\t11\n"),
    ("Sales", "Team room\t40\t3\nOffice\t16.5\t10\n"),
    ("People", "Training\t45\t2\nOffice\t20\t8\n"),
)


def save(window, name):
    QTest.qWait(600)
    window.grab().save(str(Path(__file__).with_name(f"{name}.png")))


def solve(window):
    press(window, "F5")
    loop = QEventLoop()
    window.solver.state_changed.connect(loop.quit)
    loop.exec()
    solution = window.solver.run.solution
    assert not (solution.failed or solution.project.unplaced), solution.notes


def first_plan(window):
    """The steps of first-plan.md."""
    click_button(window.welcome, "Blank project")
    QTest.qWait(200)
    drafter = Drafter(window.canvas)
    drafter.click((5, 0))
    for length, way in (("40", Key.Key_Right), ("13", Key.Key_Up), ("27", Key.Key_Left)):
        drafter.enter(length, way)
    drafter.move((18, 24))
    drafter.type("17")
    save(window, "first-plan-outline")
    drafter.key(Key.Key_Up)
    drafter.enter()
    press(window, "D")
    drafter.enter()
    press(window, "S")
    drafter.drag((18, 0), (23, 5.5))
    click_button(window.page.guide, "Add floor")
    for group, lines in ROOM_LIST:
        press(window, "Ctrl+R")
        type_in(window, f"{group}\t{lines}")
    drafter.move((60, 60))
    save(window, "first-plan-rooms")
    solve(window)
    save(window, "first-plan-solved")


def editor(window):
    window.resize(1600, 960)
    window.files.show(load_project(examples()["open-plan"]))
    solve(window)
    project = window.document.project

    def groups_on(floor):
        return len({project.rooms[placed.room].group for placed in project.layout.on(floor)})

    window.document.show_floor(max(project.floor_index, key=groups_on))
    window.canvas.set_view(all_floors=False)
    save(window, "editor")


def main():
    warm_up()
    _app = QApplication([])
    apply_theme("light")
    window = MainWindow()
    window.solver.seconds = 20
    window.showNormal()
    window.resize(1366, 740)
    window.activateWindow()
    QTest.qWait(200)
    first_plan(window)
    editor(window)
    window.files.may_discard = lambda: True
    window.close()


if __name__ == "__main__":
    main()
