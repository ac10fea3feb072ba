"""Repeats the selected shapes. The canvas shows the copies from the start, and Enter keeps them."""

from functools import lru_cache

from PySide6.QtWidgets import QComboBox, QWidget

from ....edit.building.copies import NO_SHAPES, fitting_part, shapes_in
from ....edit.building.repeating import Pattern, Repeat, patterns_for, repeated, usual_repeat
from ....edit.building.shapes import bounds_of, noun_for
from ....edit.building.wall_drags import snapped_shift
from ....model import InputError, Plan
from ...canvas.tool import Pointer
from ...fields import NumberField
from ...widgets import describe, text_button
from ..options import Options
from .copy_tool import CopyTool
from .snaps import snapper_on, subject_of

_PATTERNS: dict[Pattern, str] = {
    "rows": "In rows",
    "wall": "Along the wall",
    "facade": "Round the facade",
    "floor": "Over the floor",
}
# The canvas is painted again for each move of the mouse, with thousands of copies perhaps.
_repeated, _fitting_part = lru_cache(maxsize=1)(repeated), lru_cache(maxsize=1)(fitting_part)


class RepeatOptions(Options):
    def __init__(self, tool: "RepeatTool") -> None:
        super().__init__(tool.canvas)
        self._tool, repeat = tool, tool.repeat
        self._patterns = patterns_for(tool.originals)
        choice = describe(QComboBox(), "Pattern", "Where the copies go")
        choice.addItems([_PATTERNS[pattern] for pattern in self._patterns])
        choice.setCurrentText(_PATTERNS[repeat.pattern])
        choice.activated.connect(self._choose)
        self.add(choice)
        self.counts: list[NumberField] = []
        self.spacings: list[NumberField] = []
        for axis in (0, 1) if repeat.pattern in ("rows", "floor") else (0,):
            self._add_fields(repeat, axis)
        for field in (*self.counts, *self.spacings):
            field.textChanged.connect(self.canvas.refresh)
            field.returnPressed.connect(tool.make)
        self.add(text_button("Repeat", "Add the copies that are shown (Enter)", tool.make))

    def _add_fields(self, repeat: Repeat, axis: int) -> None:
        way, tooltip = ("Across", "Up")[axis], "From centre to centre"
        if repeat.pattern == "rows":
            tooltip += f". Below zero, the copies go {('west', 'south')[axis]}"
            count = self.add_number(way, "How many, with the original", repeat.counts[axis])
            self.counts.append(count)
        label = {"rows": "every", "floor": f"{way} every"}.get(repeat.pattern, "Every")
        self.spacings.append(self.add_length(label, tooltip, repeat.spacings[axis]))
        name = "Spacing" if label == "Every" else f"Spacing {way.lower()}"
        self.spacings[-1].setAccessibleName(name)
        if repeat.pattern == "rows":
            self.join_last_two()

    def typed(self) -> Repeat:
        """What the fields say now, whether or not it was entered."""
        repeat = self._tool.repeat
        spacings = [*(round(_read(field)) for field in self.spacings), *repeat.spacings[1:]]
        counts = [*map(_read, self.counts), *repeat.counts]
        if any(count != int(count) for count in counts):
            raise InputError("A count must be a whole number")
        return Repeat(repeat.pattern, (spacings[0], spacings[1]), (int(counts[0]), int(counts[1])))

    def _choose(self, row: int) -> None:
        tool = self._tool
        with tool.refusals_told():
            tool.repeat = self.typed()
        tool.repeat = tool.repeat._replace(pattern=self._patterns[row])
        self.canvas.refresh()


def _read(field: NumberField) -> float:
    return field.parse(field.text()) if field.isModified() else field.value() or 0


class RepeatTool(CopyTool):
    verb = "Repeat"
    repeat = Repeat("rows", (0, 0))
    _options: RepeatOptions | None = None

    @property
    def hint(self) -> str:
        try:
            shapes = shapes_in(self.fitting(self.copies()))
        except InputError:
            shapes = []
        result = f"Enter adds the {noun_for(shapes)} shown" if shapes else "No copy finds a place"
        return f"{result}. Type the spacing, or click where the next one goes. Escape aborts."

    def activate(self) -> None:
        self.repeat = usual_repeat(self.plan, self.originals, self.document.units)

    def deactivate(self) -> None:
        super().deactivate()
        self._options = None

    def copies(self) -> Plan:
        if self._options is None:
            return NO_SHAPES
        return _repeated(self.plan, tuple(self.originals), self._options.typed())

    def fitting(self, copies: Plan) -> Plan:
        return _fitting_part(self.plan, copies)

    def news(self, copies: Plan, fitting: Plan) -> str:
        """A pattern that fills a wall or a floor is meant to pass over what is taken."""
        return super().news(copies, fitting) if self.repeat.pattern == "rows" else ""

    def place(self, pointer: Pointer) -> None:
        """A click sets the spacing, and in rows the direction too."""
        if self._options is None:
            return
        plan, shapes, repeat = self.plan, self.originals, self._options.typed()
        (x, y), middle = self.point_of(pointer), bounds_of(plan, shapes).centre
        snapper = snapper_on(self.canvas, self.floor, pointer.alt, subject=subject_of(shapes))
        by = snapped_shift(plan, plan, shapes, (x - middle[0], y - middle[1]), snapper)[0]
        axis = int(abs(by[1]) > abs(by[0]))
        spacings, counts = list(repeat.spacings), repeat.counts
        if repeat.pattern == "rows":
            spacings[axis] = by[axis]
            counts = counts if counts[axis] > 1 else (counts[1], counts[0])
        elif repeat.pattern == "floor":
            spacings = [abs(step) or old for step, old in zip(by, spacings, strict=True)]
        else:
            spacings[0] = abs(by[axis])
        if by != (0, 0):
            self.repeat = Repeat(repeat.pattern, (spacings[0], spacings[1]), counts)

    def confirm(self) -> None:
        if not shapes_in(copies := self.copies()):
            raise InputError("At that spacing there is no space for a copy")
        self.finish(copies)

    def make(self) -> None:
        if self._options:
            with self.refusals_told():
                self.confirm()

    @property
    def options_key(self) -> object:
        return self.repeat

    def options(self) -> QWidget:
        self._options = RepeatOptions(self)
        self.first_field = self._options.spacings[0]
        return self._options
