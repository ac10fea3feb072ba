"""How groups are told apart: the palette, the legend and the stacking chart. And the scale bar."""

from itertools import combinations
from math import dist

import pytest
from PySide6.QtCore import QPointF, QRectF, QSizeF

from floorplanner_gui.drawing.legend import ROW, Legend
from floorplanner_gui.drawing.look import Look
from floorplanner_gui.drawing.palette import palette_of
from floorplanner_gui.drawing.scale_bar import round_length
from floorplanner_gui.drawing.stacking import StackingChart
from floorplanner_gui.drawing.theme import DARK, LIGHT
from floorplanner_gui.model import Group, Project
from floorplanner_gui.model.colours import group_tags
from tests.support.awkward import NAME, OFFICE

pytestmark = pytest.mark.usefixtures("qapp")


def with_groups(count):
    return Project(groups=tuple(Group(f"Team {n}") for n in range(count)))


def luminance(colour):
    red, green, blue = (part**2.2 for part in colour.getRgbF()[:3])
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue


@pytest.mark.parametrize("theme", [LIGHT, DARK])
def test_twenty_fills_differ_and_can_be_written_on(theme):
    fills = [style.fill(theme) for style in palette_of(with_groups(20)).values()]
    assert min(dist(a.getRgb(), b.getRgb()) for a, b in combinations(fills, 2)) > 20
    assert min(luminance(fill) + 0.05 for fill in fills) / (luminance(LIGHT.ink) + 0.05) > 4.5


def test_groups_differ_by_more_than_colour():
    styles = palette_of(with_groups(140)).values()
    assert len({(style.colour.name(), style.pattern) for style in styles}) == 140
    assert len({style.tag for style in styles}) == 140


def test_tags_are_short_and_never_alike():
    names = "Math 1", "Finance", "Final", "Research and Development", "IT Services", "?", "研究"
    tags = group_tags([Group(name) for name in names])
    assert list(tags.values()) == ["M1", "FIN", "FIN.2", "RD", "ITS", "G6", "研究"]


def test_the_legend_counts_what_it_has_no_space_for():
    legend = Legend(with_groups(30), Look(), QSizeF(150, 10 * ROW))
    assert (len(legend.groups), legend.left_out) == (9, 21)
    assert legend.group_at(QPointF(5, 2.5 * ROW)) == "Team 2"
    wide = Legend.across(with_groups(30), Look(), 1500, most_rows=10)
    assert (wide.left_out, wide.size.height()) == (0, 3 * ROW)


def test_the_legend_cuts_names_short_before_it_leaves_a_group_out():
    project = Project(groups=tuple(Group(f"Research and Development {n}") for n in range(20)))
    legend = Legend(project, Look(), QSizeF(620, 5 * ROW))
    assert (legend.left_out, legend.squeezed) == (0, True)
    assert legend.size.width() <= 620


def test_the_stacking_chart_has_the_lowest_floor_at_the_bottom_and_widths_by_area():
    chart = StackingChart(OFFICE, QRectF(0, 0, 600, 200), Look())
    first, second = (block for block in chart.blocks if block.floor == "Ground")
    assert chart.rows["Ground"].top() > chart.rows[NAME].top()
    assert first.rect.width() / second.rect.width() == pytest.approx(52.345 / 30)
    assert chart.block_at(second.rect.center()).rooms == (4,)
    assert chart.spare["Ground"] == pytest.approx(260 - 82.345)


def test_a_narrow_stacking_chart_gives_its_bars_the_whole_width():
    chart = StackingChart(OFFICE, QRectF(0, 0, 268, 200), Look())
    assert chart.blocks[0].rect.width() == pytest.approx(52.345)


@pytest.mark.parametrize(("most", "length"), [(0.37, 0.2), (1, 1), (9.9, 5), (240, 200)])
def test_the_scale_bar_has_a_round_length(most, length):
    assert round_length(most)[0] == pytest.approx(length)
