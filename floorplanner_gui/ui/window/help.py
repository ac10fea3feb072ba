"""What the Help menu shows."""

from collections.abc import Iterator

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QDialog, QMenu, QMenuBar, QMessageBox, QTreeWidget, QTreeWidgetItem

from ... import __version__
from ..settings import APP_NAME
from ..widgets import column, describe
from ..workspace import Workspace


def show_about(workspace: Workspace) -> None:
    QMessageBox.about(
        workspace.parent_widget,
        f"About {APP_NAME}",
        f"<h3>{APP_NAME} {__version__}</h3>"
        "<p>Fits a room list into an office building, with each group’s rooms close together.</p>"
        "<p>Based on Klawitter, Klesen and Wolff, <i>Algorithms for Floor Planning with Proximity "
        "Requirements</i> (arXiv 2107.05036).</p>"
        "<p>Built with Qt for Python, Shapely, NetworkX, python-mip, CBC and Numba.</p>",
    )


def show_shortcuts(workspace: Workspace) -> None:
    tree = describe(QTreeWidget(), "Commands", "Every command, by menu")
    tree.setObjectName("commands")
    tree.setHeaderLabels(["Command", "Keys", "What it does"])
    for bar in workspace.parent_widget.findChildren(QMenuBar):
        for menu in bar.actions():
            branch = QTreeWidgetItem(tree, [menu.iconText()])
            for name, action in _commands(menu):
                QTreeWidgetItem(branch, [name, _keys_of(action), action.whatsThis()])
    tree.expandAll()
    for section in range(tree.columnCount()):
        tree.resizeColumnToContents(section)
    dialog = QDialog(workspace.parent_widget)
    dialog.setWindowTitle("Commands and keys")
    dialog.setLayout(column(tree))
    dialog.resize(workspace.parent_widget.size() * 0.8)
    dialog.exec()
    dialog.deleteLater()


def _keys_of(action: QAction) -> str:
    """Without the keys that few keyboards have, such as Open and F14."""
    last = Qt.Key.Key_F12.value
    usual = [keys for keys in action.shortcuts() if keys[0].key().value <= last]  # type: ignore[index]
    return ", ".join(keys.toString(QKeySequence.SequenceFormat.NativeText) for keys in usual[:2])


def _commands(entry: QAction, prefix: str = "") -> Iterator[tuple[str, QAction]]:
    menu = entry.menu()
    for action in menu.actions() if isinstance(menu, QMenu) else ():
        name = prefix + action.text().replace("&", "")
        if action.menu():
            yield from _commands(action, f"{name}: ")
        elif action.whatsThis():
            yield name, action
