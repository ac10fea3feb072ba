"""The installed program tests itself: it opens two examples offscreen, solves and exports."""

import os
import sys
from collections.abc import Iterator
from importlib.util import find_spec
from pathlib import Path
from tempfile import TemporaryDirectory

from PySide6.QtCore import QEventLoop, qInstallMessageHandler
from PySide6.QtWidgets import QApplication

from ..drawing.export import FORMATS, export
from ..files.project_file import load_project, save_project
from ..files.resources import examples
from ..model import InputError, Project
from ..review import review
from ..solve import Request, warm_up
from .settings import HOME_VARIABLE
from .theme import apply_theme
from .window.main_window import MainWindow

EXAMPLE, DEEP_EXAMPLE = "sM-3M", "open-plan"
"""The first is solved in rows, and the second in rooms of any shape."""
_REQUESTS = Request("assign-greedy"), Request("auto", iterations=1)
"""The first needs CBC, the second the compiled search."""
_MOST_SECONDS = 120
"""Each solve ends as soon as it has shown that it works, so a slow machine passes too."""


class _Failure(Exception):
    pass


def run() -> int:
    """Prints each step. Returns 0 if all is well, and else 1."""
    os.environ["QT_QPA_PLATFORM"] = "offscreen"
    app = QApplication.instance() or QApplication(sys.argv[:1])
    handler = qInstallMessageHandler(_print_warning)
    # Qt only prints an error in a slot, and carries on.
    errors: list[BaseException] = []
    hook, sys.excepthook = sys.excepthook, lambda _kind, error, _trace: errors.append(error)
    with TemporaryDirectory() as folder:
        os.environ[HOME_VARIABLE] = folder
        apply_theme("light")
        window = MainWindow()
        try:
            for step in _steps(window, Path(folder)):
                app.processEvents()
                _require(not errors, f"the editor raised {errors!r}")
                print(f"ok: {step}", flush=True)
        except (_Failure, InputError) as failure:
            print(f"Self-test failed: {failure}", file=sys.stderr)
            return 1
        finally:
            sys.excepthook = hook
            window.files.show(Project())
            window.close()
            qInstallMessageHandler(handler)
    print("Self-test passed")
    return 0


def _steps(window: MainWindow, folder: Path) -> Iterator[str]:
    window.show()
    window.files.show(load_project(examples()[EXAMPLE]))
    yield f"opened the example {EXAMPLE}"
    _require(warm_up(), "the search could not be compiled")
    yield "the search is compiled"
    for request in _REQUESTS:
        window.document.undo_stack.undo()
        yield _solve(window, request)
    window.files.show(load_project(examples()[DEEP_EXAMPLE]))
    yield f"opened the example {DEEP_EXAMPLE}"
    yield _solve(window, _REQUESTS[-1], every_room=False)
    for panel in window.side.panels:
        window.panel(panel)
        _require(not window.grab().isNull(), f"the panel “{panel}” could not be painted")
    yield "painted the plan and every panel"
    project, path = window.document.project, folder / "plan.floorplan"
    save_project(project, path)
    _require(load_project(path) == project, "the saved project came back changed")
    yield "saved the project and opened it again"
    for ending in FORMATS:
        if ending != ".ifc" or find_spec("ifcopenshell"):
            export(project, target := path.with_suffix(ending))
            _require(target.stat().st_size > 0, f"the {ending} export is empty")
            yield f"exported {ending}"


def _solve(window: MainWindow, request: Request, every_room: bool = True) -> str:
    """One round of the search need not place `every_room` of a deep floor, but none wrongly."""
    solver, method = window.solver, request.method
    solver.seconds = _MOST_SECONDS
    window.document.solve_requested.emit(request)
    while solver.running:
        QApplication.processEvents(QEventLoop.ProcessEventsFlag.WaitForMoreEvents)
        if request.iterations is None and not window.document.project.unplaced:
            solver.stop()
    assert solver.run is not None
    why = " ".join(solver.run.solution.notes) if solver.run.solution else solver.run.message
    project = window.document.project
    placed = len(project.layout.placements)
    enough = placed == len(project.rooms) if every_room else placed > 0
    _require(not solver.run.failed and enough, f"{method} found no plan. {why}")
    verdict = review(project)
    _require(not verdict.problems, f"the plan of {method} breaks a rule")
    return f"{method} placed {placed} rooms, with a walk of {verdict.walk:.1f} m"


def _print_warning(_kind: object, _context: object, text: str) -> None:
    if "propagateSizeHints" not in text:  # Offscreen, Qt says that of every window.
        print(text, file=sys.stderr)


def _require(condition: bool, otherwise: str) -> None:
    if not condition:
        raise _Failure(otherwise)
