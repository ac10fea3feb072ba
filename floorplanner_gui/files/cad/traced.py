"""What came of reading a plan from a drawing."""

from dataclasses import dataclass, field

from ...geometry.polygons import areas_of
from ...model import MM2_PER_M2, Plan, Rect, Units
from .units import UNIT_NAMES

Mark = tuple[tuple[float, float], tuple[float, float]]
"""A line in the drawing's coordinates; one of no length is a point."""


@dataclass
class TracedPlan:
    plan: Plan
    """Empty if there is a problem."""
    unit: str
    warnings: tuple[str, ...] = ()
    problem: str = ""
    faults: list[Mark] = field(default_factory=list)
    """Where the problem is."""
    changes: list[Mark] = field(default_factory=list)
    """Where the warnings are."""

    def text(self, units: Units = Units.METRIC) -> str:
        plan, box = self.plan, Rect.around(self.plan.outline)
        area = units.area(areas_of(plan).inside.area / MM2_PER_M2)
        counts = {
            "courtyards": len(plan.courtyards),
            "corridors": len(plan.corridors),
            "stairs": len(plan.stairs),
            "blocked areas": len(plan.blocked),
        }
        found = ", ".join(f"{name}: {count}" for name, count in counts.items() if count)
        size = f"{units.length(box.width)} × {units.length(box.height)}, {area}"
        return f"{size}, drawn in {UNIT_NAMES[self.unit]}. {found.capitalize()}".strip()
