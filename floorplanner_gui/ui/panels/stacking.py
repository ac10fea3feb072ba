"""The stacking chart, in which a group's block can be dragged to another floor."""

from dataclasses import replace
from functools import partial

from PySide6.QtCore import QEvent, QPointF, QRectF, Qt
from PySide6.QtGui import (
    QContextMenuEvent,
    QHelpEvent,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
)
from PySide6.QtWidgets import QApplication, QMenu, QScrollArea, QToolTip, QWidget

from ...drawing.palette import paint_swatch, palette_of
from ...drawing.shapes import pen
from ...drawing.stacking import TALLEST_ROW, StackBlock, StackingChart, chart_height
from ...drawing.theme import faded
from ...edit.programme.rules import limit_group
from ...edit.refusal import Refusal
from ...edit.rooms.restacking import restack
from ...model import Project
from ...model.numerals import counted
from ...solve import Request
from ..tools.rooms import commands
from ..tools.rooms.callout import Callout, Note
from ..tools.rooms.context_menu import add_entry
from ..widgets import column, describe, plain_label, plain_tooltip
from ..workspace import Workspace


class StackingPanel(QScrollArea):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self.view = StackingView(workspace, self)
        hint = "Drag a group's block to another floor. That limits the group's floors, and solves."
        self._document, self.limits = workspace.document, plain_label(wrap=True)
        content = QWidget()
        layout = column(plain_label(hint, muted=True, wrap=True), self.view, self.limits, None)
        layout.setStretch(1, 1000)
        content.setLayout(layout)
        self.setWidget(content)
        self.setWidgetResizable(True)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._document.changed.connect(self._list_limits)
        self._list_limits()

    def _list_limits(self) -> None:
        limited = [group for group in self._document.project.groups if group.floors]
        lines = [f"{group.name} is limited to {', '.join(group.floors)}." for group in limited]
        self.limits.setText("\n".join([*lines, "Right-click a block to lift its limit."]))
        self.limits.setVisible(bool(limited))


class StackingView(QWidget):
    def __init__(self, workspace: Workspace, scroller: QScrollArea) -> None:
        super().__init__()
        self._document, self._canvas, self._scroller = (
            workspace.document,
            workspace.canvas,
            scroller,
        )
        self._chart: tuple[object, StackingChart] | None = None
        self._pressed: tuple[StackBlock, QPointF] | None = None
        self._callout: Callout | None = None
        self._at, self._floor = QPointF(), ""
        self._notes: list[Note] = []
        describe(self, "Stacking chart", "The area that each group has on each floor")
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setMouseTracking(True)
        document = workspace.document
        document.changed.connect(self._start_over)
        for signal in (document.selection_changed, document.floor_changed, document.units_changed):
            signal.connect(self.update)
        self._start_over()

    @property
    def chart(self) -> StackingChart:
        look = replace(self._canvas.look, selection=frozenset())
        key = self.size(), look
        if self._chart is None or self._chart[0] != key:
            area = QRectF(self.rect()).adjusted(3, 1, -3, -1)
            self._chart = key, StackingChart(self._document.project, area, look)
        return self._chart[1]

    def paintEvent(self, event: QPaintEvent) -> None:
        chart, theme = self.chart, self._canvas.look.theme
        with QPainter(self) as painter:
            row = chart.rows[self._document.floor].adjusted(-3, 0, 3, 0)
            painter.fillRect(row, faded(theme.accent, 0.12))
            chart.paint(painter)
            if self._callout and self._pressed:
                self._paint_drag(painter, *self._pressed)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._end_drag()
        self.setFocus()
        if event.button() == Qt.MouseButton.LeftButton:
            if block := self.chart.block_at(event.position()):
                self._pressed = block, event.position()
            elif floor := self.chart.floor_at(event.position()):
                self._document.select(())
                self._document.show_floor(floor)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self._at, shapes = event.position(), Qt.CursorShape
        if self._pressed is None:
            over = self.chart.block_at(self._at)
            self.setCursor(shapes.OpenHandCursor if over else shapes.ArrowCursor)
            return
        block, start = self._pressed
        if (
            self._callout
            or (self._at - start).manhattanLength() >= QApplication.startDragDistance()
        ):
            self._callout = self._callout or Callout(self)
            self._aim(block, self.chart.floor_at(self._at) or block.floor)
            self._callout.show_at(event.globalPosition().toPoint(), self._notes)
            self._scroller.ensureVisible(0, self.y() + round(self._at.y()), 0, 20)
            self.setCursor(shapes.ClosedHandCursor)
            self.update()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        pressed, dragged, floor = self._pressed, self._callout is not None, self._floor
        self._end_drag()
        if pressed and not dragged:
            self._document.select(pressed[0].rooms, pressed[0].group)
            self._document.show_floor(pressed[0].floor)
        elif pressed and floor != pressed[0].floor:
            self._restack(pressed[0], floor)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape and self._pressed:
            self._end_drag()
        else:
            super().keyPressEvent(event)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        """From the keyboard, it is for the selected group on the current floor."""
        document, block = self._document, self.chart.block_at(QPointF(event.pos()))
        if event.reason() is QContextMenuEvent.Reason.Keyboard:
            groups = commands.chosen_groups(document)
            here = (b for b in self.chart.blocks if b.floor == document.floor)
            block = next((b for b in here if b.group in groups), None)
        if block is None:
            return
        menu, project = QMenu(self), document.project
        menu.aboutToHide.connect(menu.deleteLater)
        for floor in (name for name in self.chart.rows if name != block.floor):
            move = partial(self._restack, block, floor)
            add_entry(menu, f"Move {block.group} to {floor}", "Sets a rule, and solves", move)
        if project.group_named[block.group].floors:
            menu.addSeparator()
            lift = partial(limit_group, group=block.group, floors=())
            run = partial(commands.attempt, document, "Allow any floor", lift)
            add_entry(menu, f"Allow {block.group} on any floor", "Lifts the rule", run)
        menu.popup(event.globalPos())

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent) and (block := self.chart.block_at(QPointF(event.pos()))):
            limit = self._document.project.group_named[block.group].floors
            text = f"{self._title(block)}, {counted(len(block.rooms), 'room')} on {block.floor}"
            text += f"\nLimited to {', '.join(limit)}" if limit else ""
            QToolTip.showText(event.globalPos(), plain_tooltip(text), self, block.rect.toRect())
            return True
        return super().event(event)

    def _title(self, block: StackBlock) -> str:
        return f"{block.group} · {self._document.units.compact_area(block.area)}"

    def _restacked(self, block: StackBlock, floor: str) -> Project:
        document = self._document
        return restack(document.project, block.group, block.floor, floor, document.units)

    def _aim(self, block: StackBlock, floor: str) -> None:
        if floor == self._floor:
            return
        self._floor, self._notes = floor, [Note(self._title(block), bold=True)]
        if floor != block.floor:
            try:
                limit = self._restacked(block, floor).group_named[block.group].floors
                self._notes.append(Note(f"Limit to {', '.join(limit)}, and solve"))
            except Refusal as refusal:
                self._notes.append(Note(str(refusal), "problem", True))

    def _restack(self, block: StackBlock, floor: str) -> None:
        try:
            project = self._restacked(block, floor)
        except Refusal as refusal:
            self._document.told.emit(f"Not moved: {refusal}")
        else:
            self._document.show_floor(floor)
            self._document.apply_and_solve(f"Move {block.group} to {floor}", project, Request())

    def _paint_drag(self, painter: QPainter, block: StackBlock, start: QPointF) -> None:
        theme = self._canvas.look.theme
        painter.fillRect(block.rect, faded(theme.background, 0.8))
        if self._floor != block.floor:
            refused = self._notes[-1].colour == "problem"
            painter.setPen(pen(theme.problem if refused else theme.good, 2))
            painter.setBrush(Qt.BrushStyle.NoBrush)
            painter.drawRect(self.chart.rows[self._floor].adjusted(-2, 0, 2, 0))
        box = block.rect.translated(self._at - start)
        paint_swatch(painter, box, palette_of(self._document.project)[block.group], theme, 6)
        painter.setPen(pen(theme.accent, 2))
        painter.drawRect(box)

    def _end_drag(self) -> None:
        if self._callout:
            self._callout.dismiss()
        self._pressed, self._callout, self._floor = None, None, ""
        self.unsetCursor()
        self.update()

    def _start_over(self) -> None:
        project, self._chart = self._document.project, None
        self.setMinimumHeight(chart_height(project))
        self.setMaximumHeight(TALLEST_ROW * len(project.floors) + 2)
        self._end_drag()
