"""From starting `floorplanner` to a window that is painted and takes input. The aim is 1.5 s.

Run as `python -m tests.benchmarks.start_up`. It uses the display if there is one.
"""

import os
import subprocess
import sys
import tempfile
import time
from statistics import median

TRIALS = 5

# The real command, with an event loop that ends as soon as it has nothing left to do.
EDITOR = """
import os, sys, time
os.environ["OPENBLAS_NUM_THREADS"] = "1"  # As the command does, before Qt would load NumPy.
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QMainWindow
from floorplanner_gui.cli import main

def until_usable(app):
    (window,) = (w for w in app.topLevelWidgets() if isinstance(w, QMainWindow))
    assert QTest.qWaitForWindowExposed(window)
    while not all(name in window.windowTitle() for name in sys.argv[1:]):
        app.processEvents()
    app.processEvents()
    window.repaint()
    print(time.process_time(), flush=True)
    os._exit(0)

QApplication.exec = until_usable
sys.exit(main())
"""


def start(arguments):
    """Seconds on the clock, and of the processor."""
    with tempfile.TemporaryDirectory() as home:
        environment = {**os.environ, "FLOORPLANNER_HOME": home}
        environment.pop("PYTHONDONTWRITEBYTECODE", None)  # A warm start finds its bytecode.
        if sys.platform == "linux" and not {"DISPLAY", "WAYLAND_DISPLAY"} & {*environment}:
            environment["QT_QPA_PLATFORM"] = "offscreen"
        command, began = [sys.executable, "-c", EDITOR, *arguments], time.perf_counter()
        processor = subprocess.check_output(command, env=environment, timeout=60)
        return time.perf_counter() - began, float(processor)


def main():
    start([])
    print("| Command | Usable after | Processor time |\n|---|---|---|")
    for arguments in [], ["bar"], ["MC-15L"]:
        clock, processor = map(median, zip(*(start(arguments) for _ in range(TRIALS)), strict=True))
        print(f"| `{' '.join(['floorplanner', *arguments])}` | {clock:.2f} s | {processor:.2f} s |")


if __name__ == "__main__":
    main()
