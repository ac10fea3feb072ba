"""Any project that the model can hold, however faulty its drawing."""

import json
from itertools import count

from hypothesis import strategies as st

from floorplanner_gui import model


def tuples(items, most=3, **options):
    return st.lists(items, max_size=most, **options).map(tuple)


names = st.text(max_size=6)
values = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats(-1e30, 1e30) | names,
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(names, inner, max_size=3),
    max_leaves=5,
)
extras = st.just("") | values.map(lambda value: json.dumps({"x-key": value}, ensure_ascii=False))
points = st.tuples(*[st.sampled_from([0, 5400, 72_900]) | st.integers(-(10**6), 10**6)] * 2)
rings = tuples(points, 6)
rects = st.builds(model.Rect.between, points, points)
costs, fractions, lengths = st.floats(0, 1e6), st.floats(0, 1), st.integers(0, 10**7)
objectives = st.sampled_from(model.OBJECTIVES)
blocks = tuples(st.builds(model.Block, names, rects, extras))
anywhere = st.floats(-1e12, 1e12)
frames = st.builds(model.Frame, st.tuples(anywhere, anywhere), anywhere, st.floats(1e-9, 1e9))
spans, aspects = st.none() | st.integers(1, 10**7), st.none() | st.floats(1, 100)
drafting = st.builds(
    model.Drafting,
    tuples(st.builds(model.TextNote, names, points)),
    tuples(st.builds(model.DimensionLine, points, points, st.integers(-5000, 5000))),
    st.none() | st.floats(-360, 360),
    st.none() | points,
)


def plans(name):
    return st.builds(
        model.Plan,
        st.just(name),
        rings,
        tuples(rings),
        tuples(rings),
        blocks,
        blocks,
        tuples(st.builds(model.OwnDistance, points, points | names, costs)),
        st.none() | st.builds(model.Sketch, names, rings),
        st.none()
        | st.builds(model.Underlay, names, st.integers(0, 9), frames, fractions, st.booleans()),
        st.none() | frames,
        extras,
        tuples(rects),
        tuples(rects),
        st.none() | st.builds(model.Grid, st.sampled_from([1219.2, 1350.0, 50.0]), points),
        drafting,
    )


@st.composite
def lines(draw, ids, limits):
    rooms = tuple(next(ids) for _ in range(draw(st.integers(0, 3))))
    numbers = tuple(draw(names) for _ in rooms) if draw(st.booleans()) else ()
    area, daylight = draw(st.floats(1e-6, 1e6)), draw(st.booleans())
    later = map(draw, (st.booleans(), st.none() | lengths, aspects, st.none() | st.integers(0, 99)))
    return model.RoomLine(
        area, rooms, draw(names), daylight, draw(limits), numbers, draw(extras), *later
    )


def layouts(rooms, floors):
    placements = st.builds(
        model.Placement,
        st.sampled_from(rooms) if rooms else st.nothing(),
        floors,
        rects,
        st.floats(1e-3, 1),
        st.booleans(),
        fractions,
        extras,
        tuples(rects),
        st.none() | st.sampled_from(rooms or [None]),
        st.none() | st.integers(0, 3),
        st.booleans(),
    )
    return st.builds(
        model.Layout,
        tuples(placements, unique_by=lambda p: p.room).map(lambda found: tuple(sorted(found)))
        if rooms
        else st.just(()),
        st.none() | objectives,
        st.none() | st.builds(model.Bound, objectives, costs, names),
        extras,
        tuples(st.builds(model.Passage, floors, rects, extras)),
        tuples(
            st.builds(
                model.Vacant, floors, st.builds(model.Footprint, rects, tuples(rects)), extras
            )
        ),
    )


def rules(rooms, groups):
    pairs = tuples(st.sampled_from(rooms), 2, min_size=2, unique=True) if rooms[1:] else None
    near = st.builds(model.Near, *[st.sampled_from(groups)] * 2, costs) if groups else None
    return st.builds(
        model.Rules,
        objectives,
        lengths,
        lengths,
        st.none() | st.floats(1, 100),
        st.booleans(),
        st.booleans(),
        costs,
        st.floats(0, 10),
        lengths,
        st.just(()) if pairs is None else tuples(pairs),
        st.just(()) if near is None else tuples(near),
        extras,
        lengths,
        spans,
        spans,
    )


@st.composite
def projects(draw):
    plan_names, floor_names = (draw(tuples(names, min_size=1, unique=True)) for _ in range(2))
    floor, group_names = st.sampled_from(floor_names), draw(tuples(names, unique=True))
    ids, colours = count(draw(st.integers(0, 500)), 3), st.sampled_from([None, "#A0b1c2"])
    groups = tuple(
        model.Group(
            name,
            draw(tuples(lines(ids, tuples(floor)))),
            *map(draw, (colours, tuples(floor), st.booleans(), extras)),
        )
        for name in group_names
    )
    rooms = [room.id for group in groups for room in group.rooms()]
    return model.Project(
        draw(names),
        tuple(draw(plans(name)) for name in plan_names),
        tuple(
            model.Floor(n, draw(st.sampled_from(plan_names)), draw(extras), draw(spans))
            for n in floor_names
        ),
        groups,
        draw(rules(rooms, group_names)),
        draw(layouts(rooms, floor)),
        draw(tuples(st.builds(model.Alternative, names, layouts(rooms, floor), extras), 2)),
        draw(extras),
    )
