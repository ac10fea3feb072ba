"""What came of reading a plan from a drawing."""

from dataclasses import dataclass, field
from pathlib import Path

from numpy.typing import ArrayLike

from ...edit.building.frames import to_drawing
from ...edit.imports.present_rooms import FoundRoom
from ...geometry.polygons import Floats, areas_of
from ...model import MM2_PER_M2, Frame, InputError, Plan, Rect, Units
from ...model.numerals import trimmed
from .spaces import Space
from .units import UNIT_NAMES

Stroke = tuple[tuple[float, float], tuple[float, float]]
"""A line in the drawing's coordinates; one of no length is a point."""


@dataclass
class TracedPlan:
    plan: Plan
    """Empty if there is a problem."""
    unit: str
    warnings: tuple[str, ...] = ()
    problem: str = ""
    faults: list[Stroke] = field(default_factory=list)
    """Where the problem is."""
    changes: list[Stroke] = field(default_factory=list)
    """Where the warnings are."""
    spaces: list[Space] = field(default_factory=list)
    """What the walls enclose, in the drawing's coordinates, even if there is a problem."""
    rooms: tuple[FoundRoom, ...] = ()
    frame: Frame | None = None
    """The axes along which the walls were read, even if there is a problem."""

    def checked(self, path: Path) -> "TracedPlan":
        """Itself, or an InputError if there is a problem."""
        if self.problem:
            raise InputError(" ".join((f"“{path.name}”: {self.problem}", *self.warnings)))
        return self

    def text(self, units: Units = Units.METRIC) -> str:
        plan, box = self.plan, Rect.around(self.plan.outline)
        area = units.area(areas_of(plan).inside.area / MM2_PER_M2)
        counts = {
            "courtyards": len(plan.courtyards),
            "corridors": len(plan.corridors),
            "stairs": len(plan.stairs),
            "blocked areas": len(plan.blocked),
            "columns": len(plan.columns),
            "windows": len(plan.windows),
            "rooms": len(self.rooms),
        }
        found = ", ".join(f"{name}: {count}" for name, count in counts.items() if count)
        size = f"{units.length(box.width)} × {units.length(box.height)}, {area}"
        return f"{size}, drawn in {UNIT_NAMES[self.unit]}. {found.capitalize()}".strip()


def at(frame: Frame, point: ArrayLike) -> str:
    """A point of the plan, as the architect's CAD program would show it."""
    x, y = to_drawing(frame, point).tolist()
    decimals = 0 if frame.mm_per_unit < 5 else 2
    return f"({trimmed(x, decimals)}, {trimmed(y, decimals)})"


def strokes_of(frame: Frame, ends: Floats) -> list[Stroke]:
    return [(tuple(a), tuple(b)) for a, b in to_drawing(frame, ends).tolist()]


def turn_note(frame: Frame) -> list[str]:
    note = (
        f"The building stands at {trimmed(frame.degrees, 2)}° and was turned onto the axes. "
        "A DXF export turns it back."
    )
    return [note] if frame.degrees else []


def sentence(error: InputError) -> str:
    return str(error) if str(error).endswith((".", "?")) else f"{error}."
