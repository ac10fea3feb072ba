import pytest

from floorplanner_gui.model import Block, Floor, Plan, Project, Rect
from floorplanner_gui.ui.document import Document
from floorplanner_gui.ui.menus.draw import install_tools
from tests.support.drafting import Drafter
from tests.support.gestures import shown_canvas

BAR = Plan(
    "Bar",
    outline=Rect(0, 0, 40_000, 14_000).ring,
    corridors=(Rect(0, 6000, 40_000, 8000).ring,),
    stairs=(Block("A", Rect(18_000, 0, 22_000, 6000)),),
)


@pytest.fixture
def drafter_of(qtbot):
    def make(project):
        canvas = shown_canvas(qtbot, Document(project))
        install_tools(canvas)
        return Drafter(canvas)

    return make


@pytest.fixture
def blank(drafter_of):
    """With the outline tool at hand, on a grid of half a metre."""
    return drafter_of(Project())


@pytest.fixture
def bar_project():
    """Two floors of 40 by 14 m, with a corridor from end to end and stairs south of it."""
    return Project(plans=(BAR,), floors=(Floor("Ground", "Bar"), Floor("First", "Bar")))


@pytest.fixture
def bar(drafter_of, bar_project):
    """With the wall tool at hand, on a grid of half a metre."""
    return drafter_of(bar_project)
