"""The signs that a plan which was read from a file is not the building that was meant."""

from ...geometry.faults import plan_faults
from ...geometry.polygons import areas_of
from ...model import MM2_PER_M2, Plan, Units
from .morphology import opened

SMALLEST_FLOOR_M2 = 25
NARROWEST_CORRIDOR_MM = 700
_MOST_CORRIDOR = 0.55
_LEAST_CORRIDOR = 0.02
_MOST_SOLID = 0.6


def doubts(plan: Plan, units: Units) -> list[str]:
    """A sentence for each thing that no real floor has."""
    areas, found = areas_of(plan), list[str]()
    floor, corridor = areas.inside.area, areas.drawn_corridor
    if floor < SMALLEST_FLOOR_M2 * MM2_PER_M2:
        size = units.area(floor / MM2_PER_M2)
        return [f"The outline encloses only {size}, which is too little for a floor."]
    if corridor.is_empty:
        return found
    share = f"The corridor takes {corridor.area / floor:.0%} of the floor"
    if opened(corridor, NARROWEST_CORRIDOR_MM).area < 0.75 * corridor.area:
        least = units.exact_length(NARROWEST_CORRIDOR_MM)
        found.append(f"Much of the corridor is under {least} wide, so it is probably a wall.")
    elif corridor.area > _MOST_CORRIDOR * floor:
        found.append(f"{share}, so it probably runs on into rooms or a hall.")
    elif corridor.area < _LEAST_CORRIDOR * floor:
        found.append(f"{share}, so it is probably only a part of it.")
    if areas.solid.area > _MOST_SOLID * floor:
        found.append("Stairs and blocked areas leave hardly any floor for rooms.")
    return found


def faults_to_mend(plan: Plan) -> list[str]:
    """The first few faults that the editor will show once the plan is imported."""
    return [f"To mend in the plan: {f.text}." for f in plan_faults(plan, areas_of(plan))][:5]
