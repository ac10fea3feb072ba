"""The table of docs/shortcuts.md. `python -m tests.support.shortcuts_page` writes it anew."""

import os
import tempfile
from pathlib import Path

from PySide6.QtGui import QKeySequence

PAGE = Path(__file__).parents[2] / "docs" / "shortcuts.md"
HEADER = "| Menu | Command | Keys |\n|---|---|---|\n"
_Key = QKeySequence.StandardKey
# What Qt binds differs from system to system, and the page must not.
_USUAL = {
    _Key.New: "Ctrl+N", _Key.Open: "Ctrl+O", _Key.Save: "Ctrl+S", _Key.SaveAs: "Ctrl+Shift+S",
    _Key.Print: "Ctrl+P", _Key.Close: "Ctrl+W", _Key.Quit: "Ctrl+Q", _Key.Undo: "Ctrl+Z",
    _Key.Redo: "Ctrl+Shift+Z", _Key.Paste: "Ctrl+V", _Key.SelectAll: "Ctrl+A",
    _Key.ZoomIn: "Ctrl++", _Key.ZoomOut: "Ctrl+-",
}  # fmt: skip


def table(window):
    order = list(window.menus.menus)
    rows = sorted(window.menus.rows.values(), key=lambda row: order.index(row.menu.split("/")[0]))
    return HEADER + "".join(_line(row) for row in rows if row.keys)


def _line(row):
    keys = dict.fromkeys(key if isinstance(key, str) else _USUAL[key] for key in row.keys)
    menu, text = row.menu.replace("/", " > "), row.text.replace("&", "").removesuffix("…")
    return f"| {menu} | {text} | {', '.join(f'`{key}`' for key in keys)} |\n"


def main():
    from floorplanner_gui.drawing.headless import ensure_application
    from floorplanner_gui.ui.window.main_window import MainWindow

    with tempfile.TemporaryDirectory() as os.environ["FLOORPLANNER_HOME"]:
        ensure_application()
        before = PAGE.read_text(encoding="utf-8").partition(HEADER)[0]
        PAGE.write_text(before + table(MainWindow()), encoding="utf-8")


if __name__ == "__main__":
    main()
