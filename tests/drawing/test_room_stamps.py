"""How rooms are identified on paper."""

from dataclasses import replace
from itertools import combinations

import pytest
from PySide6.QtCore import QPointF

from floorplanner_gui.drawing.references import references
from floorplanner_gui.drawing.sheets.room_stamps import stamps_of
from floorplanner_gui.model import Group, RoomLine, Units
from tests.support.deep_floor import DEEP, crowded

pytestmark = pytest.mark.usefixtures("qapp")


def test_no_two_rooms_have_one_reference():
    line = RoomLine(9, (1, 2, 3, 4, 5), numbers=("1.01", "7", "7", "", "#4"))
    found = references(replace(DEEP, groups=(Group("All", (line,)),)))
    assert found == {1: "1.01", 2: "7 #2", 3: "7 #3", 4: "#4", 5: "#4 #5"}


def test_leaders_end_in_their_rooms_and_no_label_hides_another():
    scale = 0.008
    stamps = stamps_of(crowded(), "Ground", scale, Units.METRIC)
    assert len(stamps) == 12
    for stamp in stamps:
        assert stamp.shape.placement.rect.covers(
            (stamp.target.x() / scale, -stamp.target.y() / scale)
        )
        assert (stamp.centre - stamp.target) != QPointF()
    boxes = [stamp.label.box_around(stamp.centre) for stamp in stamps]
    assert not any(a.intersects(b) for a, b in combinations(boxes, 2))
