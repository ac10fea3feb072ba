"""What every tool is: a receiver of pointer and key events in plan coordinates."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import TYPE_CHECKING

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QKeyEvent, QPainter
from PySide6.QtWidgets import QApplication, QMenu, QWidget

from ...model import InputError, Point, Project

if TYPE_CHECKING:
    from .widget import Canvas


@dataclass(frozen=True)
class Pointer:
    """Where the mouse is: on which floor, at which plan point, and at which widget position."""

    floor: str
    point: Point
    position: QPointF
    down: bool = False
    """Whether the left button is held."""
    shift: bool = False
    control: bool = False
    alt: bool = False
    keyboard: bool = False
    """Whether a context menu was asked for by its key, so that the position means nothing."""

    def has_left(self, start: "Pointer") -> bool:
        """Whether it is far enough from a press to make that a drag."""
        moved = (self.position - start.position).manhattanLength()
        return moved >= QApplication.startDragDistance()


class Tool:
    """One gesture is one undo step. The canvas repaints after each event that it passes on."""

    drafting = False
    """Whether it works on walls, so that the grid shows and the floor lets it through."""

    def __init__(self, canvas: "Canvas") -> None:
        self.canvas = canvas
        self.document = canvas.document

    @property
    def hint(self) -> str:
        """What the user can do next."""
        return ""

    @property
    def cursor(self) -> Qt.CursorShape:
        return Qt.CursorShape.ArrowCursor

    @property
    def busy(self) -> bool:
        """Whether a gesture is under way."""
        return False

    def activate(self) -> None:
        """It has become the canvas's tool."""

    def deactivate(self) -> None:
        """Another tool takes over."""
        if self.busy:
            self.abort()

    def abort(self) -> None:
        """Drop the gesture under way, leaving the project as it was before."""

    def press(self, pointer: Pointer) -> None:
        """The left button went down."""

    def move(self, pointer: Pointer) -> None:
        """With or without the button; also when a modifier key or the view changes."""

    def release(self, pointer: Pointer) -> None:
        """The left button came up, perhaps after an abort."""

    def double_click(self, pointer: Pointer) -> None:
        """In place of the second press."""
        self.press(pointer)

    def leave(self) -> None:
        """The pointer left the canvas."""

    def claims(self, event: QKeyEvent) -> bool:
        """Whether this key should come here even if the window has a shortcut for it."""
        return False

    def key(self, event: QKeyEvent) -> bool:
        """Return True if the key was used. An unused Escape aborts."""
        return False

    def fill_menu(self, menu: QMenu, pointer: Pointer) -> None:
        """Add to the context menu."""

    @property
    def options_key(self) -> object:
        """When it changes, the canvas asks for `options` again."""
        return None

    def options(self) -> QWidget | None:
        """A new widget to float over the canvas while the tool is active."""
        return None

    def behind(self, project: Project) -> Project:
        """What the canvas is to paint: the project, less what the tool paints itself."""
        return project

    def paint(self, painter: QPainter) -> None:
        """Paint over the floors, in widget pixels."""

    @contextmanager
    def refusals_told(self) -> Iterator[None]:
        """Tell the user of an InputError, and go on."""
        try:
            yield
        except InputError as error:
            self.document.told.emit(str(error))

    def add_entry(self, menu: QMenu, text: str, run: Callable[[], object]) -> None:
        def chosen() -> None:
            with self.refusals_told():
                run()
            self.canvas.refresh()

        menu.addAction(text).triggered.connect(chosen)
