import pytest

from floorplanner_gui.edit.refusal import Refusal
from floorplanner_gui.edit.rooms import partitions
from floorplanner_gui.edit.rooms.moving import to_tray
from floorplanner_gui.edit.rooms.pins import set_pinned
from floorplanner_gui.edit.rooms.tidy import gather, share, tidy
from floorplanner_gui.review import review, survey_of
from tests.support.by_hand import RING, drop, metres, office, rect_of


def wall_at(project, x):
    return partitions.partition_at(project, "Lower", (x, 2000), 100)


def dragged(project, x, to, magnet=0):
    return partitions.move_partition(wall_at(project, x), to, magnet)


def test_a_wall_trades_area_and_the_smaller_room_is_a_problem():
    traded = dragged(office(), 3000, 4000)
    assert (rect_of(traded, 1).area, rect_of(traded, 2).area) == (16, 12)
    assert [(p.kind, p.rooms) for p in review(traded).problems] == [("small", (2,))]


def test_a_wall_stops_where_a_door_or_the_proportions_would_be_lost():
    assert rect_of(dragged(office(), 3000, 9000), 2).width == 1000
    assert rect_of(dragged(office(max_aspect=2), 3000, 9000), 2).width == 2000


def test_a_wall_is_drawn_to_the_area_asked_for():
    assert dragged(dragged(office(), 3000, 4000), 4000, 3080, magnet=100) == office()


def test_a_wall_beside_a_gap_stops_at_the_end_of_the_edge():
    assert rect_of(dragged(office(), 12000, 30000), 3) == metres(7, 0, 20, 4)


def test_the_walls_of_a_pinned_room_cannot_be_seized():
    assert wall_at(set_pinned(office(), [2], True), 3000) is None


def test_a_larger_room_pushes_its_neighbours_and_can_be_restored():
    larger = partitions.resize(office(), 1, 20)
    assert [rect_of(larger, room).x1 for room in (1, 2, 3)] == [5000, 9000, 14000]
    assert rect_of(partitions.resize(larger, 1), 1) == rect_of(office(), 1)


def test_a_room_cannot_outgrow_its_edge():
    with pytest.raises(Refusal) as refusal:
        partitions.resize(office(), 1, 50)
    assert refusal.value.short == pytest.approx(6)


@pytest.mark.parametrize("partition", [0, 120])
@pytest.mark.parametrize("point", [(12, 2), (2, 10), (1, 1)])
def test_a_typed_width_is_met_to_the_millimetre(point, partition):
    project = drop(office(RING, partition=partition), [3], *point)
    assert partitions.dimensions(partitions.set_width(project, 3, 6125), 3) == (6125, 4000)


def test_a_moved_room_keeps_its_net_area_between_partitions():
    project = drop(office(RING, partition=150), [3], 12, 2)
    assert survey_of(project, "Lower").net_area(3) == pytest.approx(20, abs=0.01)


def test_the_door_moves_and_the_scores_do_not():
    moved = partitions.move_door(office(), 2, 0.1)
    assert moved.layout.by_room[2].door == 0.1
    assert review(moved).walk == review(office()).walk


def crowded(**rules):
    """The south edge has 3 m to spare."""
    return partitions.ask_for(office(**rules), 3, 40)


@pytest.mark.parametrize("method", [share, gather])
def test_tidying_blows_no_room_up(method):
    alone = to_tray(office(max_aspect=1.5), [1, 2, 4])
    for project in (alone, office(), crowded()):
        tidied = tidy(project, method, ["Lower"])
        for placement in tidied.layout.placements:
            assert placement.rect.area <= 1.25 * project.rooms[placement.room].area
    assert rect_of(tidy(alone, share, ["Lower"]), 3).area == 24


def test_sharing_grows_rooms_in_proportion():
    shared = tidy(crowded(), share, ["Lower"])
    widths = [rect_of(shared, room).width for room in (1, 2, 3)]
    assert widths == pytest.approx([3529, 4706, 11765], abs=1)
    assert sum(widths) == 20000


def test_sharing_keeps_the_aspect_limit():
    shared = tidy(office(max_aspect=1.4), share, ["Lower"])
    assert max(rect_of(shared, room).width for room in (1, 2, 3)) == 5600
    assert not [p for p in review(shared).problems if p.rooms != (5,)]


def test_sharing_serves_a_room_that_is_too_small_first():
    short = partitions.ask_for(partitions.resize(office(), 1, 4), 3, 50)
    shared = tidy(short, share, ["Lower"])
    assert rect_of(shared, 1).area >= 12
    assert sum(rect_of(shared, room).width for room in (1, 2, 3)) == 20000


def test_gathering_leaves_one_gap_and_the_sizes():
    scattered = drop(drop(office(), [3], 16, 2), [2], 8, 2)
    gathered = tidy(scattered, gather, ["Lower"])
    spans = [rect_of(gathered, room).span(0) for room in (1, 2, 3)]
    assert spans == [(0, 3000), (3000, 7000), (7000, 12000)]


def test_a_rest_too_small_for_a_room_is_shared():
    nearly_full = partitions.ask_for(office(), 3, 50)
    assert rect_of(tidy(nearly_full, gather, ["Lower"]), 3).x1 == 20000


def test_tidying_leaves_pinned_rooms_and_other_edges():
    project = set_pinned(office(), [2], True)
    tidied = tidy(project, share, ["Lower"], [3])
    assert tidied.layout.without([3]) == project.layout.without([3])
    assert rect_of(tidied, 3) == metres(7, 0, 13.25, 4)
