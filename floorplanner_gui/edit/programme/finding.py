"""Finding rooms by their name, their number or their group."""

from ...model import Project, Room
from ...model.numerals import folded


def find_rooms(project: Project, text: str) -> list[Room]:
    """The rooms whose number, name or group holds the text, the likeliest first.

    If there are none, each word may be found by itself, as in "office sales". Case, accents and
    punctuation do not count, so "buro 1.07" finds the "Büro" with the number 1-07.
    """
    wanted, rooms = folded(text), project.rooms.values()
    found = [room for room in rooms if wanted in _known_as(room)] or [
        room for room in rooms if all(word in _known_as(room) for word in wanted.split())
    ]

    def unlikeliness(room: Room) -> tuple[bool, ...]:
        number, name = folded(room.number).replace(" ", ""), folded(room.name)
        digits = wanted.replace(" ", "")
        starts = number.startswith(digits) or name.startswith(wanted)
        return number != digits, name != wanted, folded(room.group) != wanted, not starts

    return sorted(found, key=unlikeliness) if wanted else []


def _known_as(room: Room) -> str:
    number = folded(room.number)
    return "\n".join((number, number.replace(" ", ""), folded(room.name), folded(room.group)))
