"""Turns the canvas's Qt events into panning, zooming and calls to the tool."""

from collections.abc import Callable
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from PySide6.QtCore import QEvent, QPointF, Qt
from PySide6.QtGui import (
    QContextMenuEvent,
    QInputDevice,
    QKeyEvent,
    QMouseEvent,
    QNativeGestureEvent,
    QWheelEvent,
)
from PySide6.QtWidgets import QMenu

from .tool import Pointer

if TYPE_CHECKING:
    from .widget import Canvas

ZOOM_PER_NOTCH = 1.2
_Button, _Modifier = Qt.MouseButton, Qt.KeyboardModifier
_MODIFIER_KEYS: dict[int, str] = {
    Qt.Key.Key_Alt: "alt",
    Qt.Key.Key_Shift: "shift",
    Qt.Key.Key_Control: "control",
}


class Input:
    """Each handler returns whether it used the event."""

    def __init__(self, canvas: "Canvas") -> None:
        self._canvas = canvas
        self._space = False
        self._pan_from: QPointF | None = None
        self._last: Pointer | None = None
        self._tool_has_button = False
        self._skip_menu = False
        self.handlers: dict[QEvent.Type, Callable[[Any], bool]] = {
            QEvent.Type.MouseButtonPress: self._press,
            QEvent.Type.MouseButtonDblClick: self._press,
            QEvent.Type.MouseMove: self._move,
            QEvent.Type.MouseButtonRelease: self._release,
            QEvent.Type.Leave: self._leave,
            QEvent.Type.Wheel: self._wheel,
            QEvent.Type.NativeGesture: self._pinch,
            QEvent.Type.ShortcutOverride: self._claim_key,
            QEvent.Type.KeyPress: self._key_press,
            QEvent.Type.KeyRelease: self._key_release,
            QEvent.Type.FocusOut: self._focus_out,
            QEvent.Type.ContextMenu: self._context_menu,
        }

    @property
    def cursor(self) -> Qt.CursorShape:
        if self._pan_from is not None:
            return Qt.CursorShape.ClosedHandCursor
        return Qt.CursorShape.OpenHandCursor if self._space else self._canvas.tool.cursor

    def _pointer(self, event: QMouseEvent) -> Pointer:
        held = event.modifiers()
        self._last = replace(
            self._canvas.pointer_at(event.position()),
            down=bool(event.buttons() & _Button.LeftButton),
            shift=bool(held & _Modifier.ShiftModifier),
            control=bool(held & _Modifier.ControlModifier),
            alt=bool(held & _Modifier.AltModifier),
        )
        return self._last

    def move_again(self, **changes: Any) -> None:
        """The mouse held still, but what lies under it or a modifier key changed."""
        if self._last is not None:
            now = self._canvas.pointer_at(self._last.position)
            self._last = replace(self._last, floor=now.floor, point=now.point, **changes)
            self._canvas.tool.move(self._last)

    def drop_stale_pointer(self) -> None:
        """Its floor is no longer shown."""
        if (
            self._last
            and self._last.floor not in self._canvas.shown_floors
            and not self._canvas.tool.busy
        ):
            self._canvas.tool.leave()

    def _press(self, event: QMouseEvent) -> bool:
        canvas, button = self._canvas, event.button()
        canvas.setFocus(Qt.FocusReason.MouseFocusReason)
        if button == _Button.MiddleButton or (button == _Button.LeftButton and self._space):
            self._pan_from = event.position()
        elif button == _Button.RightButton:
            self._skip_menu = self._tool_has_button and canvas.tool.busy
            if self._skip_menu:
                canvas.tool.abort()
        elif button == _Button.LeftButton:
            self._press_tool(event)
        return True

    def _press_tool(self, event: QMouseEvent) -> None:
        canvas, pointer = self._canvas, self._pointer(event)
        self._tool_has_button = True
        if not canvas.tool.busy:
            canvas.document.show_floor(pointer.floor)
        if event.type() == QEvent.Type.MouseButtonDblClick:
            canvas.tool.double_click(pointer)
        else:
            canvas.tool.press(pointer)

    def _move(self, event: QMouseEvent) -> bool:
        if self._pan_from is None:
            self._canvas.tool.move(self._pointer(event))
        else:
            self._canvas.pan(event.position() - self._pan_from)
            self._pan_from = event.position()
        return True

    def _release(self, event: QMouseEvent) -> bool:
        if event.button() == _Button.LeftButton and self._tool_has_button:
            self._tool_has_button = False
            self._canvas.tool.release(self._pointer(event))
        elif event.button() != _Button.RightButton:
            self._pan_from = None
        return True

    def _leave(self, _event: QEvent) -> bool:
        if not self._tool_has_button:
            self._last = None
            self._canvas.tool.leave()
        return True

    def _wheel(self, event: QWheelEvent) -> bool:
        on_touchpad = event.deviceType() == QInputDevice.DeviceType.TouchPad
        sliding = on_touchpad and event.phase() != Qt.ScrollPhase.NoScrollPhase
        if sliding and not event.modifiers() & _Modifier.ControlModifier:
            self._canvas.pan(QPointF(event.pixelDelta()))
        else:
            # With Alt held, some systems report the wheel on the other axis.
            notches = (event.angleDelta().y() or event.angleDelta().x()) / 120
            self._canvas.zoom(ZOOM_PER_NOTCH**notches, event.position())
        self.move_again()
        return True

    def _pinch(self, event: QNativeGestureEvent) -> bool:
        if event.gestureType() != Qt.NativeGestureType.ZoomNativeGesture:
            return False
        self._canvas.zoom(1 + event.value(), event.position())
        return True

    def _claim_key(self, event: QKeyEvent) -> bool:
        tool = self._canvas.tool
        return tool.claims(event) or (tool.busy and event.key() == Qt.Key.Key_Escape)

    def _key_press(self, event: QKeyEvent) -> bool:
        canvas = self._canvas
        if event.key() in _MODIFIER_KEYS:
            self.move_again(**{_MODIFIER_KEYS[event.key()]: True})
            return False
        if canvas.tool.key(event):
            return True
        if event.key() == Qt.Key.Key_Space:
            self._space = True
        elif event.key() != Qt.Key.Key_Escape:
            return False
        elif canvas.tool.busy:
            canvas.tool.abort()
        else:
            canvas.set_tool(canvas.default_tool)
        return True

    def _key_release(self, event: QKeyEvent) -> bool:
        if event.key() in _MODIFIER_KEYS:
            self.move_again(**{_MODIFIER_KEYS[event.key()]: False})
        elif event.key() == Qt.Key.Key_Space and not event.isAutoRepeat():
            self._space = False
        return False

    def _focus_out(self, _event: QEvent) -> bool:
        self._space, self._pan_from = False, None
        return False

    def _context_menu(self, event: QContextMenuEvent) -> bool:
        if self._skip_menu:
            self._skip_menu = False
            return True
        canvas = self._canvas
        by_key = event.reason() == QContextMenuEvent.Reason.Keyboard
        pointer = replace(canvas.pointer_at(QPointF(event.pos())), keyboard=by_key)
        menu = QMenu(canvas)
        menu.setToolTipsVisible(True)
        menu.aboutToHide.connect(menu.deleteLater)
        canvas.tool.fill_menu(menu, pointer)
        canvas.menu_requested.emit(menu, pointer)
        if menu.isEmpty():
            menu.deleteLater()
        else:
            menu.popup(event.globalPos())
        return True
