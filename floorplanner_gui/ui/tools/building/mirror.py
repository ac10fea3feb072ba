"""Mirrors the selected shapes, or a copy of them."""

from collections.abc import Sequence

from PySide6.QtCore import QLineF, QPointF, Qt
from PySide6.QtGui import QKeyEvent, QPainter
from PySide6.QtWidgets import QCheckBox, QRadioButton, QWidget

from ....drawing.shapes import pen
from ....edit.building.copies import fitting_part, mirrored, replace_shapes
from ....edit.building.shapes import Shape, added_shapes, bounds_of, with_coordinate, without
from ....edit.building.snapping import REACH
from ....model import Plan, Project, Rect
from ...canvas.tool import Pointer
from ...widgets import describe
from ..entry import ARROWS
from ..marks import paint_tag
from ..options import Options
from .copy_tool import CopyTool
from .snaps import snapper_on

_AXES = (
    ("Left to right", "The mirror line is upright"),
    ("Top to bottom", "The mirror line is level"),
)


class MirrorTool(CopyTool):
    """The mirror line begins in the building's middle, and follows the pointer once that moves."""

    verb = "Mirror"
    axis, keeps_original = 0, True
    _resting_at: Pointer | None = None
    _follows = False

    @property
    def hint(self) -> str:
        return (
            "Click the mirror line, or Enter for the one shown. An arrow key turns it, "
            "Escape aborts."
        )

    def activate(self) -> None:
        """It mirrors the way in which the shapes lie furthest off the building's middle."""
        off = [abs(at["shapes"] - at["building"]) for at in map(self._middles, (0, 1))]
        self.axis, self._resting_at, self._follows = int(off[1] > off[0]), None, False

    def _middles(self, axis: int) -> dict[str, float]:
        own = bounds_of(self.plan, self.originals)
        whole = Rect.around(self.plan.outline) if self.plan.outline else own
        return {"building": sum(whole.span(axis)) / 2, "shapes": sum(own.span(axis)) / 2}

    def _level(self) -> tuple[float, str]:
        """Where the mirror line crosses the axis, and what it is the middle of, if anything."""
        middles = self._middles(self.axis)
        if self.pointer is None or not self._follows:
            return middles["building"], "building"
        point = self.point_of(self.pointer)
        for name, level in () if self.pointer.alt else middles.items():
            if abs(point[self.axis] - level) <= 1.5 * REACH * self.canvas.mm_per_pixel:
                return level, name
        return snapper_on(self.canvas, self.floor, self.pointer.alt).along(
            self.axis, point
        ).value, ""

    def copies(self) -> Plan:
        return mirrored(self.copy, self.axis, self._level()[0])

    def fitting(self, copies: Plan) -> Plan:
        return fitting_part(self._staying(self.plan), copies)

    def added(self, copies: Plan) -> Project:
        if self.keeps_original:
            return super().added(copies)
        return replace_shapes(self.document.project, self.floor, self.originals, copies)

    def selected_after(self, before: Plan, after: Plan) -> Sequence[Shape]:
        return added_shapes(self._staying(before), after)

    def _staying(self, plan: Plan) -> Plan:
        return plan if self.keeps_original else without(plan, self.originals)

    def move(self, pointer: Pointer) -> None:
        super().move(pointer)
        self._resting_at = self._resting_at or pointer
        self._follows |= pointer.down or pointer.has_left(self._resting_at)

    def place(self, pointer: Pointer) -> None:
        self._follows = True
        self.confirm()

    def confirm(self) -> None:
        self.finish(self.copies())

    def claims(self, event: QKeyEvent) -> bool:
        return event.key() in ARROWS or super().claims(event)

    def key(self, event: QKeyEvent) -> bool:
        if event.key() not in ARROWS:
            return super().key(event)
        self.axis = 1 - self.axis
        return True

    @property
    def options_key(self) -> object:
        return self.axis

    def options(self) -> QWidget:
        def turn(axis: int) -> None:
            self.axis = axis
            self.canvas.refresh()

        def keep(checked: bool) -> None:
            self.keeps_original = checked
            self.canvas.update()

        options = Options(self.canvas)
        ways = [describe(QRadioButton(text), text, tooltip) for text, tooltip in _AXES]
        ways[self.axis].setChecked(True)
        ways[0].clicked.connect(lambda: turn(0))
        ways[1].clicked.connect(lambda: turn(1))
        text = "Keep the original"
        box = describe(
            QCheckBox(text), text, "Add a mirrored copy, instead of turning the shapes over"
        )
        box.setChecked(self.keeps_original)
        box.toggled.connect(keep)
        for button in (*ways, box):
            button.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        options.add_together(*ways)
        options.add(box)
        return options

    def paint_own(self, painter: QPainter) -> None:
        (level, name), canvas, theme = self._level(), self.canvas, self.canvas.look.theme
        spot = canvas.to_widget(self.floor, with_coordinate((0, 0), self.axis, round(level)))
        if self.axis:
            line = QLineF(0, spot.y(), canvas.width(), spot.y())
            label = QPointF(0, spot.y())
        else:
            line = QLineF(spot.x(), 0, spot.x(), canvas.height())
            label = QPointF(spot.x(), canvas.height() - 24)
        painter.setPen(pen(theme.good if name else theme.accent, 1.5, dashed=True))
        painter.drawLine(line)
        if name:
            paint_tag(painter, label, f"Middle of the {name}", theme, theme.good)
