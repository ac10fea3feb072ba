"""The rooms of the tray as a row of cards. Rooms that are alike share one."""

from PySide6.QtCore import QItemSelectionModel, QRectF, QSize, Qt
from PySide6.QtGui import QContextMenuEvent, QKeyEvent, QMouseEvent, QPainter, QWheelEvent
from PySide6.QtWidgets import (
    QAbstractItemView,
    QApplication,
    QFrame,
    QListView,
    QMenu,
    QStyle,
    QStyledItemDelegate,
    QStyleOptionViewItem,
)

from ...drawing.palette import paint_swatch, palette_of
from ...drawing.shapes import pen
from ...drawing.text import draw_text, text_width
from ...drawing.theme import ink_on
from ...model.numerals import counted
from ...review import unplaced_reasons
from ..theme import current_theme
from ..tools.rooms import commands
from ..tools.rooms.context_menu import fill_for_selection
from ..tools.rooms.tool import RoomTool
from ..tools.rooms.wording import rooms_title, sentence
from ..widgets import describe, plain_tooltip, set_hint
from ..workspace import Workspace
from .rows_model import Index, Role, RowsModel

CARD = QSize(92, 36)
Stack = tuple[int, ...]
"""The ids of rooms that are alike."""


class TrayList(QListView):
    """A drag takes one room of a card; with Shift, all of them."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace, self._document = workspace, workspace.document
        self._tool = workspace.canvas.tool_of(RoomTool)
        self._pressed: tuple[QMouseEvent, Stack] | None = None
        self.stacks: RowsModel[Stack] = RowsModel(self._cell)
        self.setModel(self.stacks)
        self.setItemDelegate(_Card(self))
        self.setFlow(QListView.Flow.LeftToRight)
        self.setUniformItemSizes(True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setStyleSheet("QListView { border: none; background: transparent; }")
        self.setSelectionMode(QAbstractItemView.SelectionMode.NoSelection)
        self.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setAutoScroll(False)
        self.viewport().setCursor(Qt.CursorShape.OpenHandCursor)
        describe(self, "Tray", "Drag a room to the plan, or press Enter to put it on this floor")
        set_hint(self, "Drag a room to the plan. Arrow keys choose one, and Enter places it.")
        self._document.selection_changed.connect(self.viewport().update)

    def refresh(self) -> None:
        stacks: dict[object, list[int]] = {}
        for room in self._document.project.unplaced:
            stacks.setdefault(room._replace(id=0, number=""), []).append(room.id)
        scrolled, row = self.horizontalScrollBar().value(), self.currentIndex().row()
        self.stacks.set_rows([tuple(stack) for stack in stacks.values()])
        self.doItemsLayout()
        current = self.stacks.index(min(max(row, 0), len(stacks) - 1), 0)
        self.selectionModel().setCurrentIndex(current, QItemSelectionModel.SelectionFlag.NoUpdate)
        self.horizontalScrollBar().setValue(scrolled)

    def paint_card(self, painter: QPainter, box: QRectF, index: Index, focused: bool) -> None:
        document, theme, stack = self._document, current_theme(), self.stacks.rows[index.row()]
        room = document.project.rooms[stack[0]]
        style = palette_of(document.project)[room.group]
        paint_swatch(painter, box, style, theme, 4)
        chosen = len(document.selection.intersection(stack))
        painter.setPen(pen(theme.accent, 3) if chosen else pen(theme.faint_ink, 1, dashed=focused))
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.drawRect(box.adjusted(1, 1, -1, -1) if chosen else box)
        inner, ink = box.adjusted(5, 9, -5, -11), ink_on(style.fill(theme))
        count = f"×{len(stack)}" if len(stack) > 1 else ""
        count = f"{chosen}/{len(stack)}" if chosen and count else count
        title = f"{style.tag} {room.name}" if room.name else room.group
        draw_text(painter, inner.topLeft(), title, 11, ink, bold=True, width=inner.width())
        draw_text(painter, inner.bottomRight(), count, 11, ink, 1, bold=True)
        area, width = document.units.compact_area(room.area), inner.width() - text_width(count, 12)
        draw_text(painter, inner.bottomLeft(), area, 11, ink, width=width)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        index, document = self.indexAt(event.position().toPoint()), self._document
        if self._tool.busy:
            self._tool.abort()
        elif index.isValid():
            self.setCurrentIndex(index)
            stack, held = self.stacks.rows[index.row()], event.modifiers()
            if held & Qt.KeyboardModifier.ShiftModifier:
                document.select({*self._selected_in_tray(), *stack})
            elif held & Qt.KeyboardModifier.ControlModifier:
                more = [room for room in stack if room not in document.selection][:1]
                chosen = self._selected_in_tray()
                document.select({*chosen, *more} if more else chosen - {*stack})
            elif document.selection.isdisjoint(stack):
                document.select(stack[:1])
            if event.button() == Qt.MouseButton.LeftButton and self._selected_in_tray():
                self._pressed = event.clone(), stack

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        canvas = self._workspace.canvas
        if self._pressed:
            moved = event.position() - self._pressed[0].position()
            if moved.manhattanLength() >= QApplication.startDragDistance():
                self._pressed = None
                canvas.set_tool(self._tool)
                canvas.setFocus()  # For Escape, and for the arrow keys afterwards.
                self._tool.carry(self._selected_in_tray())
        if self._tool.gesture:
            self._tool.move(canvas.pointer_at(canvas.mapFromGlobal(event.globalPosition())))
            canvas.refresh()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        canvas, pressed, self._pressed = self._workspace.canvas, self._pressed, None
        if self._tool.gesture and event.button() == Qt.MouseButton.LeftButton:
            self._tool.release(canvas.pointer_at(canvas.mapFromGlobal(event.globalPosition())))
            canvas.refresh()
        elif pressed:
            if not pressed[0].modifiers():
                self._document.select(pressed[1][:1])
            self._tool.on_click()

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        if event.modifiers() or event.button() != Qt.MouseButton.LeftButton:
            self.mousePressEvent(event)
        elif self.indexAt(event.position().toPoint()).isValid():
            self._place_current()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self._place_current()
            return
        before = self.currentIndex()
        super().keyPressEvent(event)
        if self.currentIndex() != before:
            self.scrollTo(self.currentIndex())
            self._document.select(self.stacks.rows[self.currentIndex().row()][:1])

    def wheelEvent(self, event: QWheelEvent) -> None:
        turned = event.angleDelta().x() or event.angleDelta().y()
        self.horizontalScrollBar().setValue(self.horizontalScrollBar().value() - turned)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        if self._selected_in_tray():
            menu = QMenu(self)
            menu.aboutToHide.connect(menu.deleteLater)
            fill_for_selection(self._workspace, menu)
            menu.popup(event.globalPos())

    def _selected_in_tray(self) -> frozenset[int]:
        return self._document.selection.difference(self._document.project.layout.by_room)

    def _place_current(self) -> None:
        if self.currentIndex().isValid():
            self._document.select(self.stacks.rows[self.currentIndex().row()][:1])
            commands.move_to_floor(self._document, self._document.floor)

    def _cell(self, stack: Stack, _column: int, role: int) -> str | None:
        project, units = self._document.project, self._document.units
        if role not in (Role.DisplayRole, Role.ToolTipRole) or stack[0] not in project.rooms:
            return None
        title = f"{rooms_title(project, stack[:1], units)}, {counted(len(stack), 'room')}"
        if role == Role.DisplayRole:
            return title
        reason = sentence(unplaced_reasons(project, units).get(stack[0], ""))
        return plain_tooltip(f"{title}\n{reason}.\nDrag one to the plan; with Shift, all of them.")


class _Card(QStyledItemDelegate):
    def __init__(self, view: TrayList) -> None:
        super().__init__(view)
        self._view = view

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        return CARD

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        box = QRectF(option.rect.x(), option.rect.y(), CARD.width() - 5, CARD.height() - 1)
        painter.save()
        focused = bool(option.state & QStyle.StateFlag.State_HasFocus)
        self._view.paint_card(painter, box, index, focused)
        painter.restore()
