from dataclasses import replace

import pytest

from floorplanner_gui.edit.building.snapping import as_lines
from floorplanner_gui.edit.programme.room_list import add_line
from floorplanner_gui.model import Floor, Layout, Placement, Plan, Project, Units
from floorplanner_gui.ui.canvas.backdrop import Backdrop, Traced
from floorplanner_gui.ui.tools.building.blocked import BlockedTool
from floorplanner_gui.ui.tools.building.centre_line import CentreLineTool
from floorplanner_gui.ui.tools.building.corridor import CorridorTool
from tests.support.drafting import ALT, rect, ring

OFF_THE_GRID = Plan("Odd", outline=rect(0.13, 0.27, 40.13, 14.27).ring)


@pytest.fixture
def odd(drafter_of):
    """The first floor is blank."""
    floors = Floor("Ground", "Odd"), Floor("First", "Blank")
    drafter = drafter_of(Project(plans=(OFF_THE_GRID, Plan("Blank")), floors=floors))
    drafter.use(BlockedTool)
    return drafter


def first_corner(drafter, point, **keys):
    drafter.click(point, **keys)
    return drafter.plan.sketch.points


def test_a_wall_beats_the_grid(odd):
    assert first_corner(odd, (10.1, 0.5)) == ring((10, 0.27))


def test_a_corner_falls_into_line_with_a_distant_wall(odd):
    assert first_corner(odd, (40.15, 18.1)) == ring((40.13, 18))


def test_a_corner_falls_into_line_with_the_first_one(blank):
    blank.click((1.2, 1.2), modifiers=ALT)
    start = blank.plan.sketch.points[0]
    blank.clicks((20, 1), (20, 10), (1.25, 10))
    assert blank.plan.sketch.points[-1] == (start[0], 10_000)


@pytest.mark.parametrize("how", ["alt", "switched off"])
def test_snapping_can_be_suspended(odd, how):
    odd.canvas.set_view(snap=how == "alt")
    ((x, y),) = first_corner(odd, (10.12, 0.43), **{"modifiers": ALT} if how == "alt" else {})
    assert (x, y) == (10_120, 430)


@pytest.mark.parametrize(("ghost", "corner"), [(True, (0.13, 0.27)), (False, (0, 0.5))])
def test_the_ghost_floor_attracts_only_while_it_is_shown(odd, ghost, corner):
    odd.document.show_floor("First")
    odd.canvas.set_view(ghost=ghost)
    assert first_corner(odd, (0.05, 0.4)) == ring(corner)


def test_the_grid_follows_the_units_or_a_module(blank):
    blank.document.set_units(Units.IMPERIAL)
    assert first_corner(blank, (3.1, 6)) == ((3048, 6096),)
    blank.canvas.set_view(module=1350)
    blank.click((11, 6))
    assert blank.plan.sketch.points[1] == (10_800, 6096)


class OneLine(Backdrop):
    line, paintings = rect(5.17, 2, 5.17, 9), 0

    def picture(self, plan, theme):
        return Traced("a line", rect(0, 0, 50, 30), self.paint)

    def paint(self, painter):
        self.paintings += 1

    def lines(self, plan):
        return as_lines([self.line])


def test_an_underlay_is_painted_once_and_attracts_where_it_is_drawn(blank):
    blank.canvas.backdrop = underlay = OneLine()
    blank.drag((5.1, 20), (5.3, 4))
    assert blank.plan == replace(blank.plan, outline=rect(5, 4, 5.17, 20).ring)
    assert underlay.paintings == 1


@pytest.fixture
def with_a_room(drafter_of, bar_project):
    """Its walls lie off the grid, and the annex gives it a further one."""
    project = add_line(bar_project, "Finance", 15.0)
    room = Placement(1, "Ground", rect(5.17, 8, 8.33, 14), annexes=(rect(8.33, 8, 11.21, 11),))
    return drafter_of(project.with_layout(Layout((room,))))


def test_a_corridor_snaps_to_the_walls_of_rooms(with_a_room):
    with_a_room.use(CorridorTool)
    with_a_room.drag((11.3, 7.9), (13, 14))
    assert with_a_room.plan.corridors[-1] == rect(11.21, 8, 13, 14).ring


def test_a_centre_line_puts_the_corridors_side_on_a_rooms_wall(with_a_room):
    with_a_room.use(CentreLineTool)
    with_a_room.drag((4.1, 7), (4.1, 14))
    assert set(with_a_room.plan.corridors[-1]) == set(rect(3.17, 7, 5.17, 14).ring)
