"""The line in the status bar that says what the mouse and the keys do just now."""

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QAbstractSpinBox, QApplication, QLineEdit, QPlainTextEdit, QWidget

from ..tools.rooms import commands
from ..widgets import HINT_PROPERTY, ElidedLabel
from ..workspace import Workspace

_TYPING = "Enter takes what you typed. Click the plan to give it the keys again."
_SELECTION = "P pins the selection, Delete sends it to the tray. Click the plan for the arrow keys."
_IN_THE_TRAY = "The selection is in the tray. Drag it from there to the plan."
_PLAN_KEYS = Qt.Key.Key_Delete, Qt.Key.Key_Backspace, Qt.Key.Key_Escape


class Hint(ElidedLabel):
    """Keys go to the widget that has the focus, so the hint is that widget's.

    A widget with keys of its own words them with `set_hint`. For any other, the keys that it leaves
    unused act on the plan, through `pass_to_plan`.
    """

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._document, self._canvas = workspace.document, workspace.canvas
        self.setProperty("tone", "muted")
        self.setContentsMargins(8, 0, 0, 0)
        self._canvas.hint_changed.connect(self._refresh)
        self._document.selection_changed.connect(self._refresh)
        if isinstance(app := QApplication.instance(), QApplication):
            app.focusChanged.connect(self._follow_focus)
        self._refresh()

    def pass_to_plan(self, event: QKeyEvent) -> bool:
        """Give the tool a key that the focused panel did not use. Returns whether it took it."""
        focus = self._focus_off_the_plan()
        is_free = focus is not None and not _is_typed_in(focus)
        return is_free and event.key() in _PLAN_KEYS and self._canvas.tool.key(event)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.DynamicPropertyChange:
            self._refresh()
        return False

    def _follow_focus(self, old: QWidget | None, new: QWidget | None) -> None:
        if old is not None:
            old.removeEventFilter(self)
        if new is not None and new.window() is self.window():
            new.installEventFilter(self)
            self._refresh()

    def _focus_off_the_plan(self) -> QWidget | None:
        focus = self.window().focusWidget()
        # The tool words the keys of the fields that it puts on the canvas.
        return (
            None if focus and (focus is self._canvas or self._canvas.isAncestorOf(focus)) else focus
        )

    def _refresh(self) -> None:
        text = self._canvas.tool.hint
        if focus := self._focus_off_the_plan():
            if own := focus.property(HINT_PROPERTY):
                text = own
            elif _is_typed_in(focus):
                text = _TYPING
            elif self._canvas.tool is self._canvas.default_tool and self._document.selection:
                text = _SELECTION if commands.placed_selection(self._document) else _IN_THE_TRAY
        if text != self.text():
            self.setText(text)


def _is_typed_in(widget: QWidget) -> bool:
    return isinstance(widget, QLineEdit | QAbstractSpinBox | QPlainTextEdit)
