import pytest

from floorplanner_gui.geometry import building_of
from floorplanner_gui.model import InputError, Plan
from floorplanner_gui.solve import Request, solve
from tests.support.sketches import plan, project

OUTLINE, CORRIDOR, STAIRS = (0, 0, 40, 12), (0, 5, 40, 7), {"Main": (0, 0, 4, 5)}
CROSSING = [(0, 0), (20, 0), (20, 12), (40, 12), (40, 6), (0, 6)]

FAULTS = {
    "there is no outline": Plan("Plan"),
    "there is no corridor": plan(OUTLINE, stairs=STAIRS),
    "there are no stairs": plan(OUTLINE, CORRIDOR),
    "the outline has a skew wall from (40, 0) m to (38, 12) m": plan(
        [(0, 0), (40, 0), (38, 12), (0, 12)], CORRIDOR, stairs=STAIRS
    ),
    "the outline has walls that cross or touch at (20, 6) m": plan(
        CROSSING, CORRIDOR, stairs=STAIRS
    ),
    "corridor 2 encloses no area": plan(OUTLINE, CORRIDOR, (9, 0, 9, 5), stairs=STAIRS),
    "corridor 1 is outside the outline at (41, 6) m": plan(OUTLINE, (0, 5, 42, 7), stairs=STAIRS),
    "courtyard 1 at (38, 8) m is not inside the outline": plan(
        OUTLINE, CORRIDOR, stairs=STAIRS, courtyards=[(38, 8, 44, 10)]
    ),
    "the piece of corridor at (35, 6) m cannot be reached": plan(
        OUTLINE, CORRIDOR, stairs=STAIRS, blocked=[(28, 0, 30, 12)]
    ),
    "the piece of corridor at (35, 8) m cannot be reached": plan(
        OUTLINE, (0, 5, 30, 7), (30, 7, 40, 9), stairs=STAIRS
    ),
    "the stairs “Main” at (2, 2) m touch no corridor": plan(
        OUTLINE, CORRIDOR, stairs={"Main": (0, 0, 4, 4)}
    ),
    "the stairs “Main” at (4, 2.5) m have no area": plan(
        OUTLINE, CORRIDOR, stairs={"Main": (4, 0, 4, 5)}
    ),
}


@pytest.mark.parametrize(("words", "drawn"), FAULTS.items(), ids=FAULTS)
def test_a_fault_is_named_and_stops_a_solve(words, drawn):
    building = project([drawn, drawn], {"A": [12]})
    (fault,) = building_of(building).faults
    assert fault.message.startswith(f"Plan “Plan”: {words}")
    with pytest.raises(InputError) as refusal:
        solve(building, Request())
    assert words in str(refusal.value)


def test_a_single_floor_needs_no_stairs():
    (fault,) = building_of(project([plan(OUTLINE, CORRIDOR)], {})).faults
    assert not fault.blocking


def test_a_floor_that_no_stairs_lead_to_is_named():
    lower = plan(OUTLINE, CORRIDOR, stairs=STAIRS)
    upper = plan(OUTLINE, CORRIDOR, stairs={"Other": STAIRS["Main"]}, name="Upper")
    (fault,) = building_of(project([lower, lower, upper], {})).faults
    assert fault.blocking and "the floor “F2” cannot be reached from “F0”" in fault.message


def test_a_place_in_survey_coordinates_is_given_to_the_millimetre():
    x = 5_400_123.456
    drawn = plan((x, 0, x + 40, 12), (x, 5, x + 42, 7), stairs={"Main": (x, 0, x + 4, 5)})
    (fault,) = building_of(project([drawn], {})).faults
    assert fault.text.endswith("at (5400164.456, 6) m")
