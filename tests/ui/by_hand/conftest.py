import pytest

from tests.support.at_the_editor import Planner
from tests.support.by_hand import office


@pytest.fixture
def planner(editor, qtbot):
    """At the whole window, with the small office open and the room tool in hand."""
    return Planner(editor, qtbot, office())
