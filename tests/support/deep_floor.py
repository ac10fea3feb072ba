"""A small deep floor with one of everything that a drawing must show."""

from dataclasses import replace

from floorplanner_gui.model import (
    Block,
    Floor,
    Footprint,
    Group,
    Layout,
    Placement,
    Plan,
    Project,
    Rect,
    RoomLine,
)
from floorplanner_gui.model.layout import Passage, Vacant
from floorplanner_gui.model.plan import DimensionLine, Drafting, Grid, TextNote
from floorplanner_gui.model.rules import SOUND_RULES

PLAN = Plan(
    "Deep",
    Rect(0, 0, 30_000, 12_000).ring,
    corridors=(Rect(0, 0, 26_000, 2000).ring,),
    stairs=(Block("Stairs", Rect(26_000, 0, 30_000, 3000)),),
    columns=(Rect(6800, 6800, 7200, 7200),),
    windows=(Rect(1000, 12_000, 3000, 12_000), Rect(5000, 12_000, 9000, 12_000)),
    grid=Grid(1000),
    drafting=Drafting(
        (TextNote("Keep <this> clear\nsecond line", (31_500, 8000)),),
        (DimensionLine((0, -1000), (3000, -5000), -500),),
    ),
)
STUDIO, OFFICE, MEETING = 1, 2, 3
DEEP = Project(
    "Deep",
    (PLAN,),
    (Floor("Ground", "Deep"),),
    (
        Group(
            "Design",
            (RoomLine(80, (STUDIO,), "Studio", open=True), RoomLine(16, (OFFICE,), "Büro")),
        ),
        Group("Shared", (RoomLine(30, (MEETING,), "Meeting", daylight=False),)),
    ),
    SOUND_RULES,
    Layout(
        (
            Placement(
                STUDIO,
                "Ground",
                Rect(4000, 2000, 10_000, 12_000),
                annexes=(Rect(0, 2000, 4000, 8000),),
            ),
            Placement(OFFICE, "Ground", Rect(0, 8000, 4000, 12_000), via=STUDIO),
            Placement(
                MEETING,
                "Ground",
                Rect(10_000, 2000, 16_000, 7000),
                annexes=(Rect(13_000, 7000, 16_000, 12_000),),
            ),
        ),
        passages=(Passage("Ground", Rect(16_000, 2000, 18_000, 12_000)),),
        vacant=(Vacant("Ground", Footprint(Rect(18_000, 2000, 21_000, 12_000))),),
    ),
)
"""An L-shaped open studio with an office behind it, and an L-shaped meeting room, which seals in
15 m² of dead floor. East of them are a passage, a vacant room, and floor that is spare."""


def crowded():
    """Twelve cupboards side by side, each with a long name and a number."""
    lines = tuple(
        RoomLine(2, (n,), f"Cleaners{n}x", False, numbers=(f"G.{n:03}",)) for n in range(1, 13)
    )
    rooms = (
        Placement(n, "Ground", Rect(1500 * n, 2000, 1500 * n + 1500, 4000)) for n in range(1, 13)
    )
    return replace(DEEP, groups=(Group("Services", lines),), layout=Layout(tuple(rooms)))
