"""The drawing edits on random outlines."""

from dataclasses import replace
from itertools import combinations

from hypothesis import assume, given
from hypothesis import strategies as st
from shapely import Polygon

from floorplanner_gui.edit.building.copies import copy_of, mirrored, paste, shapes_in
from floorplanner_gui.edit.building.corridors import corridor_at_depth, covering_rects
from floorplanner_gui.edit.building.dimensions import dimensions_of, set_dimension
from floorplanner_gui.edit.building.picking import Pick
from floorplanner_gui.edit.building.recesses import add_recess, remove_wall, usual_recess
from floorplanner_gui.edit.building.repeating import Repeat, repeated
from floorplanner_gui.edit.building.shapes import Shape
from floorplanner_gui.edit.building.sketching import closed, reshape_outline
from floorplanner_gui.edit.building.walls import move_part
from floorplanner_gui.edit.building.windows import facade_walls
from floorplanner_gui.geometry import geometry_of
from floorplanner_gui.geometry.polygons import is_sound, parts_of, rings_of, union_of
from floorplanner_gui.model import InputError, Plan, Project, Rect

FLOOR, OUTLINE = Project().floors[0].name, Shape("outline")
BAY = 13_500


@st.composite
def buildings(draw):
    """Wings that cross one long bar, from any corner and in either direction."""
    wings = draw(st.lists(st.tuples(st.integers(0, 4), st.integers(0, 2), st.integers(0, 2))))
    rects = [Rect(x * BAY, -down * BAY, (x + 1) * BAY, (up + 1) * BAY) for x, down, up in wings]
    (ring,) = rings_of(union_of([Rect(0, 0, 5 * BAY, BAY), *rects]))
    start = draw(st.integers(0, len(ring) - 1))
    ring = (ring[start:] + ring[:start])[:: draw(st.sampled_from((1, -1)))]
    return Project(plans=(Plan("Plan 1", outline=ring),))


def outline(project):
    return project.plans[0].outline


@given(buildings())
def test_closing_gives_a_sound_ring_without_the_last_corner(project):
    ring = outline(project)
    assert closed((*ring, ring[0])) == ring
    assert is_sound(closed(ring[:-1]))


@given(buildings(), st.integers(3000, 5800), st.sampled_from((None, 1800)))
def test_a_corridor_at_a_depth_keeps_that_depth_all_round(project, depth, width):
    geometry = geometry_of(corridor_at_depth(project, FLOOR, depth, width).plans[0])
    (corridor,) = parts_of(geometry.areas.corridor)
    grown = Polygon(corridor.exterior).buffer(depth, join_style="mitre")
    assert geometry.faults == []
    assert grown.symmetric_difference(geometry.areas.inside).area < 1
    assert union_of(covering_rects(corridor)).equals(corridor)


@given(buildings(), st.data())
def test_a_recess_lies_inside_and_can_be_taken_out_again(project, data):
    ring = outline(project)
    wall = data.draw(st.integers(0, len(ring) - 1))
    start, end = usual_recess(ring, wall, data.draw(st.sampled_from(ring)), 500)
    recessed = add_recess(project, FLOOR, OUTLINE, wall, start, end)
    assert Polygon(ring).area - Polygon(outline(recessed)).area == 4000 * 1500
    assert remove_wall(recessed, FLOOR, OUTLINE, wall + 2) == project


@given(buildings(), st.data(), st.integers(-5000, 5000))
def test_a_moved_wall_can_be_moved_back(project, data, by):
    pick = Pick(OUTLINE, "wall", data.draw(st.integers(0, len(outline(project)) - 1)))
    moved = move_part(project, FLOOR, pick, (by, by))
    assert is_sound(outline(moved))
    assert move_part(moved, FLOOR, pick, (-by, -by)) == project


@given(buildings(), st.data(), st.integers(-5000, 5000))
def test_a_typed_dimension_is_then_shown(project, data, change):
    pick = Pick(OUTLINE, "wall", data.draw(st.integers(0, len(outline(project)) - 1)))
    before = dimensions_of(project.plans[0], pick)
    index = data.draw(st.integers(0, len(before) - 1))
    length = before[index].length + change
    after = dimensions_of(set_dimension(project, FLOOR, pick, before[index], length).plans[0], pick)
    assume(len(after) == len(before))
    assert after[index].length == length


def glazed(project):
    """With a window every 6.75 m all round."""
    wall = facade_walls(project.plans[0])[0]
    plan = replace(project.plans[0], windows=(wall.window(wall.line[wall.axis] + 1350, 2000),))
    copies = repeated(plan, [Shape("window")], Repeat("facade", (6750, 6750)))
    return paste(project.with_plan(plan), FLOOR, copies)


def stray_windows(project):
    plan = project.plans[0]
    overlapping = [pair for pair in combinations(plan.windows, 2) if pair[0].adjoins(pair[1])]
    return overlapping + [fault for fault in geometry_of(plan).faults if "window" in fault.text]


@given(buildings(), st.data(), st.integers(-5000, 5000))
def test_the_windows_of_a_moved_wall_move_with_it(project, data, by):
    project = glazed(project)
    number = data.draw(st.integers(0, len(outline(project)) - 1))
    moved = move_part(project, FLOOR, Pick(OUTLINE, "wall", number), (by, by))
    old, new = (
        [w.span(wall.axis) for w in plan.windows if wall.holds(w)]
        for plan in (project.plans[0], moved.plans[0])
        for wall in [facade_walls(plan)[number]]
    )
    assert old and new == old
    assert stray_windows(moved) == []


@given(buildings(), st.tuples(*[st.integers(-8, 20)] * 4), st.sampled_from(("add", "cut")))
def test_no_wing_or_cut_leaves_a_window_off_the_facade(project, sides, how):
    x0, y0, x1, y1 = (4500 * side for side in sides)
    try:
        changed = reshape_outline(
            glazed(project), FLOOR, Rect.between((x0, y0), (x1, y1)).ring, how
        )
    except InputError:
        assume(False)
    assert stray_windows(changed) == []


@given(buildings(), st.integers(0, 1), st.integers(-9000, 9000))
def test_mirroring_twice_gives_the_copy_back(project, axis, twice):
    plan = glazed(project).plans[0]
    copy = copy_of(plan, shapes_in(plan))
    once = mirrored(copy, axis, twice / 2)
    assert once.windows[0].span(axis) == tuple(
        twice - at for at in copy.windows[0].span(axis)[::-1]
    )
    assert mirrored(once, axis, twice / 2) == copy
