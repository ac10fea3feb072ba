"""How rooms and changes of score are put in a few words."""

from collections.abc import Collection

from ....model import OBJECTIVES, Objective, Project, Room, Units
from ....model.numerals import counted
from ....review import Review, review, survey_of

NO_CHANGE = 0.005
"""In metres. A smaller change of score would be shown as zero."""


def room_title(room: Room) -> str:
    return " · ".join(filter(None, (" ".join(filter(None, (room.number, room.name))), room.group)))


def rooms_title(project: Project, rooms: Collection[int], units: Units) -> str:
    """ "Office · Sales · 18 m²", or "3 rooms · 54 m²", with their group if they share one."""
    asked = [project.rooms[room] for room in rooms]
    what = room_title(asked[0]) if len(asked) == 1 else counted(len(asked), "room")
    if len(asked) > 1 and len({room.group for room in asked}) == 1:
        what += f" of {asked[0].group}"
    return f"{what} · {units.compact_area(sum(room.area for room in asked))}"


def rooms_word(rooms: Collection[int]) -> str:
    """For the name of an undo step."""
    return "room" if len(rooms) == 1 else counted(len(rooms), "room")


def place_name(project: Project, room: int) -> str:
    """The floor, and the corner or edge if the room is on one."""
    placement = project.layout.by_room.get(room)
    if placement is None:
        return "In the tray"
    survey = survey_of(project, placement.floor)
    places = survey.places[survey.row_of[room]]
    found = (survey.geometry.cut.places[k] for k in places[:1])
    return ", ".join([placement.floor, *(f"{place.kind} {place.name}" for place in found)])


def score_changes(before: Project, after: Project, units: Units) -> dict[Objective, float]:
    """In metres, with the project's own objective first."""
    # A review of its own, so that a drag does not push the document's out of the shared few.
    old, new = review(before, units), Review(after, units)
    order = sorted(OBJECTIVES, key=lambda name: name != before.rules.objective)
    return {objective: new.score(objective) - old.score(objective) for objective in order}


def scores_text(project: Project, units: Units) -> str:
    scores = Review(project, units)
    return f"Walk {units.distance(scores.walk)} · Proximity {units.distance(scores.proximity)}"


def change_text(objective: Objective, metres: float, units: Units) -> str:
    """ "Walk −0.12 m"."""
    if abs(metres) < NO_CHANGE:
        return f"{objective.capitalize()} ±0"
    value = units.distance_value(abs(metres))
    decimals = 2 if value < 10 and objective == "walk" else 1
    sign = "−" if metres < 0 else "+"
    return f"{objective.capitalize()} {sign}{value:.{decimals}f} {units.length_symbol}"


def sentence(text: str) -> str:
    """Unlike `str.capitalize`, this leaves the names in the text alone."""
    return text[:1].upper() + text[1:]
