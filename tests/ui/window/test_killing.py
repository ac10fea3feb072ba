"""Real processes that die or hang: the solver's, and the editor's."""

import os
import subprocess
import sys
from contextlib import suppress

import psutil
import pytest

from floorplanner_gui.files.project_file import load_project
from floorplanner_gui.files.resources import examples
from floorplanner_gui.solve.processes import crew as processes
from floorplanner_gui.ui.window.recovery import recovery_folder
from tests.support.at_the_window import answering, click_button, press, wait_for_solver

# Run as the command line runs it. Once the example is open, a user presses F5.
EDITOR = """
from PySide6.QtCore import QTimer
from floorplanner_gui.ui import app

class Window(app.MainWindow):
    def __init__(self):
        super().__init__()
        self.solver.seconds = 600
        self.files.replaced.connect(lambda: QTimer.singleShot(0, self.action("solve.run").trigger))

app.MainWindow = Window
app.run(example="courtyard")
"""
LONG = 60_000


@pytest.fixture
def solvers(qtbot, editor):
    """The processes of a long solve that has its first plan."""
    others = set(psutil.Process().children())
    editor.files.show(load_project(examples()["courtyard"]))
    editor.solver.seconds = 600
    press(editor, "F5")
    qtbot.waitUntil(lambda: bool(editor.document.project.layout.placements), timeout=LONG)
    started = set(psutil.Process().children()) - others
    assert started
    return started


def alive(found):
    def is_alive(process):
        with suppress(psutil.NoSuchProcess):
            return process.status() != psutil.STATUS_ZOMBIE

    return [process for process in found if is_alive(process)]


@pytest.mark.parametrize("harm", [psutil.Process.kill, psutil.Process.suspend])
def test_a_dead_or_hung_solver_is_reported(qtbot, editor, solvers, monkeypatch, harm):
    for process in solvers:
        with suppress(psutil.NoSuchProcess):
            harm(process)
    with monkeypatch.context() as patch:
        patch.setattr(processes, "HUNG_AFTER_SECONDS", 0.3)
        patch.setattr(processes, "SLOWEST_START_SECONDS", 0.3)
        wait_for_solver(qtbot, editor)
    assert "solver failed" in editor.page.guide.label.text()
    assert editor.document.project.layout.placements and not alive(solvers)

    editor.solver.seconds = 1
    click_button(editor.page.guide, "Solve again")
    wait_for_solver(qtbot, editor)
    assert editor.solver.run.solution and not editor.solver.run.failed


def test_stop_keeps_the_best_plan_and_ends_the_processes(qtbot, editor, solvers):
    click_button(editor.page.top_bar, "Stop")
    wait_for_solver(qtbot, editor)
    assert editor.document.project == editor.solver.run.solution.project
    assert editor.document.undo_stack.count() == 1 and not alive(solvers)


def test_closing_the_window_leaves_no_process(editor, solvers):
    with answering("Don’t save"):
        editor.close()
    assert not alive(solvers)


def test_a_killed_editor_takes_its_solver_along_and_gives_the_work_back(qtbot, open_window):
    environment = {**os.environ, "QT_QPA_PLATFORM": "offscreen"}
    with subprocess.Popen([sys.executable, "-c", EDITOR], env=environment) as editor:
        try:
            qtbot.waitUntil(lambda: any(recovery_folder().glob("[!.]*.floorplan")), timeout=LONG)
            started = psutil.Process(editor.pid).children(recursive=True)
            window = open_window()
            with answering():
                assert not window.autosave.offer_recovery()
        finally:
            editor.kill()
    assert started
    qtbot.waitUntil(lambda: not alive(started), timeout=LONG)

    window = open_window()
    with answering("Recover") as texts:
        window.autosave.offer_recovery()
    assert "courtyard" in texts[0]
    assert window.document.project.layout.placements and window.isWindowModified()
