"""Finding rooms by their name, their number or their group."""

from ...model import Project, Room
from ...model.numerals import folded


def find_rooms(project: Project, text: str) -> list[Room]:
    """The rooms in whose number, name or group each word of the text occurs, the likeliest first.

    Case, accents and punctuation do not count, so "buro 1.07" finds "Büro" with the number 1-07.
    """
    wanted = folded(text)
    words = wanted.split()

    def is_found(room: Room) -> bool:
        number = folded(room.number)
        known = f"{number} {number.replace(' ', '')} {folded(room.name)} {folded(room.group)}"
        return all(word in known for word in words)

    def unlikeliness(room: Room) -> tuple[bool, ...]:
        number, name = folded(room.number).replace(" ", ""), folded(room.name)
        digits = "".join(words)
        starts = number.startswith(digits) or name.startswith(wanted)
        return number != digits, name != wanted, folded(room.group) != wanted, not starts

    return sorted(filter(is_found, project.rooms.values()), key=unlikeliness) if words else []
