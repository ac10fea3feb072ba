"""Cutting a floor of 100 corners and finding its distances. The aim is under 100 ms.

Run as `python -m tests.benchmarks.cutting`. Each trial starts from the drawn plan, with nothing
kept, and includes the check for faults.
"""

import time
from statistics import median

from floorplanner_gui.geometry import PlanGeometry
from floorplanner_gui.geometry.polygons import rings_of, union_of
from floorplanner_gui.model import Block, Plan, Rect

TRIALS = 15
STAIRS = (Block("Main", Rect(6000, 0, 10_000, 5000)),)


def comb(dead_ends):
    """A spine with 24 wings of different lengths."""
    wings = [Rect(x, 0, x + 12_000, 30_000 + x // 50) for x in range(9000, 489_000, 20_000)]
    (outline,) = rings_of(union_of([Rect(0, 0, 490_000, 12_000), *wings]))
    gap = 5000 * dead_ends
    corridors = [Rect(gap, 5000, 490_000 - gap, 7000)]
    corridors += [Rect(wing.x0 + 5000, 5000, wing.x1 - 5000, wing.y1 - gap) for wing in wings]
    return Plan("Comb", outline, (), tuple(rect.ring for rect in corridors), STAIRS)


def stepped_ring():
    """A corridor around a core, behind a facade with 24 bays."""
    bays = [Rect(x, 20_000, x + 4000, 26_500) for x in range(8000, 200_000, 8000)]
    (outline,) = rings_of(union_of([Rect(0, 0, 205_000, 25_000), *bays]))
    x0, y0, x1, y1 = 5000, 5000, 200_000, 20_000
    sides = (x0, y0, x1, y0 + 2000), (x0, y1 - 2000, x1, y1), (x0, y0, x0 + 2000, y1)
    corridors = tuple(Rect(*side).ring for side in (*sides, (x1 - 2000, y0, x1, y1)))
    return Plan("Ring", outline, (), corridors, STAIRS)


def trial(plan):
    """Milliseconds on the clock, and of the processor."""
    clock, processor = time.perf_counter(), time.process_time()
    geometry = PlanGeometry(plan)
    assert not geometry.faults and geometry.distances.matrix.any()
    return 1000 * (time.perf_counter() - clock), 1000 * (time.process_time() - processor)


def main():
    floors = {
        "Comb, corridor parallel to the outline": comb(dead_ends=True),
        "Comb, corridors through to the facade": comb(dead_ends=False),
        "Ring around a core, stepped facade": stepped_ring(),
    }
    print("| Floor | Corners of the outline | Places | Median time | Processor time |")
    print("|---|---|---|---|---|")
    for name, plan in floors.items():
        places = len(PlanGeometry(plan).cut.places)
        clock, processor = map(median, zip(*(trial(plan) for _ in range(TRIALS)), strict=True))
        print(f"| {name} | {len(plan.outline)} | {places} | {clock:.0f} ms | {processor:.0f} ms |")


if __name__ == "__main__":
    main()
