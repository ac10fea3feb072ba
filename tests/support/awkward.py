"""Projects in the states, and with the names, that drawings and exports must cope with."""

from dataclasses import replace

from floorplanner_gui.model import (
    SOUND_RULES,
    Block,
    DimensionLine,
    Drafting,
    Floor,
    Footprint,
    Group,
    Layout,
    Passage,
    Placement,
    Plan,
    Project,
    Rect,
    RoomLine,
    Sketch,
    TextNote,
    Vacant,
)

NAME = "=1+1 <Büro> & 研究"
MARKUP = r"{\P} 50%%d ^J ]]> 'x' \X2\ ;"

PLAN = Plan(
    "Typical",
    Rect(0, 0, 30_000, 12_000).ring,
    corridors=(Rect(0, 5000, 30_000, 7000).ring,),
    stairs=(Block("Stairs", Rect(26_000, 0, 30_000, 5000)),),
    blocked=(Block("WC", Rect(26_000, 7000, 30_000, 12_000)),),
)
OFFICE = Project(
    NAME,
    (PLAN,),
    (Floor("Ground", "Typical"), Floor(NAME, "Typical")),
    (
        Group(NAME, (RoomLine(40, (1,), NAME, numbers=("0.01",)), RoomLine(12.345, (2, 3)))),
        Group("Finance", (RoomLine(30, (4,), MARKUP, daylight=False, floors=("Ground",)),)),
        Group("-Archive", (RoomLine(20, (5,), "@Store"), RoomLine(1250, (6,), "Hall"))),
    ),
    layout=Layout(
        (
            Placement(1, "Ground", Rect(0, 0, 8000, 5000)),
            Placement(2, "Ground", Rect(8000, 0, 10_469, 5000), pinned=True),
            Placement(3, NAME, Rect(0, 7000, 2469, 12_000), door=0.9),
            Placement(4, "Ground", Rect(0, 7000, 6000, 12_000)),
            Placement(5, NAME, Rect(20_000, 0, 23_600, 5000), scale=0.9),
        )
    ),
)
"""Two floors. Room 5 is shrunk and room 6 is not placed."""


def _with_plan(**changes):
    return OFFICE.with_plan(replace(PLAN, **changes))


def _with_room(rect):
    return OFFICE.with_layout(OFFICE.layout.with_placements([Placement(6, "Ground", rect)]))


_LONG = "Very long " * 40 + "x" * 300
STATES = {
    "blank": Project(),
    "rooms only": Project(groups=(Group("Sales", (RoomLine(10, (1,)),)), Group("Empty"))),
    "unsolved": OFFICE.with_layout(Layout()),
    "partly solved": OFFICE,
    "half drawn": Project(plans=(Plan("Plan 1", sketch=Sketch("outline", ((0, 0), (900, 0)))),)),
    "one point": Project(plans=(Plan("Plan 1", ((5, 5),), corridors=((),)),)),
    "crossing walls": _with_plan(
        outline=((0, 0), (15_000, 0), (15_000, 12_000), (30_000, 12_000), (30_000, 6000), (0, 6000))
    ),
    "skew walls": _with_plan(outline=((0, 0), (30_000, 12_000), (30_000, 0), (0, 12_000))),
    "no corridor": _with_plan(corridors=()),
    "flat stairs": _with_plan(stairs=(Block("", Rect(9, 9, 9, 9)),)),
    "far corridor": _with_plan(corridors=(Rect(10**9, 10**9, 10**9 + 9, 10**9 + 9).ring,)),
    "vast": _with_plan(outline=Rect(0, 0, 10**8, 12_000).ring),
    "overlap": _with_room(Rect(4000, 0, 9000, 6000)),
    "flat room": _with_room(Rect(15_000, 0, 15_000, 5000)),
    "odd names": replace(
        OFFICE,
        name="a\x00b\nc\uffff" + _LONG,
        groups=(
            Group(_LONG, (RoomLine(9, (1, 2), "tab\there\x07\ud800\r\n🙂"),)),
            Group(" ", (RoomLine(9, (3, 4, 5), _LONG),)),
        ),
    ),
}

_DEEP = Plan(
    "Deep",
    ((0, 0), (24_000, 0), (24_000, 16_000), (2000, 16_000), (2000, 14_000), (0, 14_000)),
    corridors=(Rect(0, 5000, 20_000, 7000).ring,),
    stairs=(Block("Stairs", Rect(16_000, 0, 20_000, 5000)),),
    blocked=(
        Block("WC", Rect(13_000, 0, 16_000, 3000)),
        Block("WC", Rect(14_000, 3000, 16_000, 5000)),
    ),
    columns=(Rect(6000, 10_000, 6400, 10_400), Rect(2000, 0, 2400, 300)),
    windows=(Rect(500, 0, 1900, 0), Rect(0, 8000, 0, 10_000), Rect(24_000, 1000, 24_000, 4000)),
    drafting=Drafting(
        (TextNote(f"{MARKUP}\nKeep clear", (1000, 6000)),),
        (DimensionLine((0, 5000), (3000, 9000), 500),),
        north=30,
    ),
)
_TEAM = (
    RoomLine(60, (1,), "Open plan", open=True, people=8),
    RoomLine(11, (2,), "Office", numbers=("1.02",), min_width=2743, max_aspect=2.5),
    RoomLine(18, (3, 4), "Meeting"),
    RoomLine(20, (5,), "Store", daylight=False, min_width=0),
    RoomLine(25, (6,), "Corner"),
    RoomLine(500, (7,), "Hall"),
)
OPEN_PLAN = Project(
    "Open plan",
    (_DEEP,),
    (Floor("Ground", "Deep", height=4200), Floor("First", "Deep", height=3000)),
    (Group("Team", _TEAM, colour="#336699"),),
    replace(SOUND_RULES, partition=100),
    Layout(
        (
            Placement(
                1,
                "Ground",
                Rect(0, 7000, 8000, 14_000),
                annexes=(Rect(8000, 7000, 12_000, 11_000),),
            ),
            Placement(2, "Ground", Rect(8000, 11_000, 12_000, 14_000), via=1, door_side=2),
            Placement(3, "Ground", Rect(0, 0, 4000, 5000), pinned=True),
            Placement(4, "Ground", Rect(4000, 0, 8000, 5000), door_flipped=True),
            Placement(5, "Ground", Rect(13_500, 9000, 18_000, 14_000)),
            Placement(6, "Ground", Rect(20_000, 0, 24_000, 9000)),
        ),
        passages=(Passage("Ground", Rect(12_000, 7000, 13_500, 14_000)),),
        vacant=(Vacant("Ground", Footprint(Rect(8000, 0, 12_000, 5000))),),
    ),
)
"""Rooms of any shape, with partitions, columns and three windows.

Room 1 is open and has an annex, and room 2 is entered through it. Room 5 lies on a passage, room 6
at the corridor's end, and room 7 is not placed.
"""
