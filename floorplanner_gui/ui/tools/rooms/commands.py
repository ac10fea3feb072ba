"""What keys, menus and buttons do to the selected rooms. A refusal is told, and changes nothing."""

from collections.abc import Callable, Collection

from ....edit.refusal import Refusal
from ....edit.rooms import doors, moving, numbering, partitions, pins, tidy
from ....edit.rooms.deep import making
from ....model import InputError, Point, Project
from ....model.numerals import counted
from ....solve import Request
from ...document import Document
from ...news import named
from .wording import rooms_word, sentence


def attempt(document: Document, text: str, edit: Callable[[Project], Project]) -> bool:
    """Make the edit one undo step. Returns whether it was allowed."""
    try:
        changed = edit(document.project)
    except Refusal as refusal:
        what = text[:1].lower() + text[1:]
        document.told.emit(f"Cannot {what}: {refusal.reason(document.units)}")
    except InputError as error:
        document.told.emit(sentence(str(error)))
    else:
        document.apply(text, changed)
        return True
    return False


def placed_selection(document: Document) -> list[int]:
    return sorted(document.selection & document.project.layout.by_room.keys())


def chosen_groups(document: Document) -> list[str]:
    """Those of the selected rooms, or else the highlighted one."""
    groups = {document.project.rooms[room].group for room in document.selection}
    return sorted(groups or filter(None, [document.highlighted_group]))


def rooms_of_chosen_groups(document: Document) -> list[int]:
    project = document.project
    return [room for name in chosen_groups(document) for room in pins.rooms_of_group(project, name)]


def select_groups(document: Document) -> None:
    groups = chosen_groups(document)
    document.select(rooms_of_chosen_groups(document), groups[0] if len(groups) == 1 else None)


def reveal(document: Document, rooms: Collection[int]) -> None:
    """Bring one of the rooms into view, if possible without leaving the floor."""
    placed = [p for p in map(document.project.layout.by_room.get, sorted(rooms)) if p]
    if placed:
        first = min(placed, key=lambda placement: placement.floor != document.floor)
        document.reveal_requested.emit(first.floor, first.rect)


def step(document: Document, direction: Point) -> None:
    rooms = placed_selection(document) or document.selection
    if attempt(document, f"Move {rooms_word(rooms)}", lambda p: moving.step(p, rooms, direction)):
        reveal(document, rooms)


def move_to_floor(document: Document, floor: str) -> None:
    rooms = document.selection
    text = f"Move {rooms_word(rooms)} to {floor}"
    if attempt(document, text, lambda project: moving.to_floor(project, rooms, floor)):
        reveal(document, rooms)


def floor_beside(document: Document, storeys: int) -> str | None:
    """That many floors above the selected rooms, if there is one."""
    project, rooms = document.project, placed_selection(document)
    if not rooms:
        return None
    levels = [project.floor_index[project.layout.by_room[room].floor] for room in rooms]
    level = (min(levels) if storeys > 0 else max(levels)) + storeys
    return project.floors[level].name if 0 <= level < len(project.floors) else None


def climb(document: Document, storeys: int) -> None:
    if floor := floor_beside(document, storeys):
        move_to_floor(document, floor)


def to_tray(document: Document) -> None:
    rooms = placed_selection(document)
    attempt(document, f"Move {rooms_word(rooms)} to the tray", lambda p: moving.to_tray(p, rooms))


def swap(document: Document, first: int, second: int) -> None:
    if attempt(document, "Swap rooms", lambda project: moving.swap(project, first, second)):
        reveal(document, [first])


def restore_size(document: Document) -> None:
    attempt(document, "Restore size", lambda p: partitions.restore_sizes(p, document.selection))


def toggle_pins(document: Document, rooms: Collection[int], what: str) -> None:
    pinning = not pins.are_pinned(document.project, rooms)
    text = f"{'Pin' if pinning else 'Unpin'} {what}"
    document.apply(text, pins.set_pinned(document.project, rooms, pinning))


def tidy_up(document: Document, method: tidy.Method, floors: Collection[str]) -> None:
    _apply_tidied(document, tidy.tidy(document.project, method, floors))


def tidy_edges(document: Document, method: tidy.Method) -> None:
    """Tidy the rows in which the selected rooms stand."""
    project, rooms = document.project, placed_selection(document)
    floors = {project.layout.by_room[room].floor for room in rooms}
    _apply_tidied(document, tidy.tidy(project, method, floors, rooms))


def _apply_tidied(document: Document, tidied: Project) -> None:
    changed = set(tidied.layout.placements) - set(document.project.layout.placements)
    document.apply("Tidy", tidied)
    limit = f"None grows more than {tidy.MOST_GROWTH - 1:.0%} past the area asked for."
    done = f"Tidied {counted(len(changed), 'room')}." if changed else "No room can close a gap."
    document.told.emit(f"{done} {limit}")


def number_rooms(document: Document) -> None:
    document.apply("Number rooms", numbering.number_rooms(document.project))
    project = document.project
    if count := len(project.layout.by_room.keys() & set(project.auto_numbered)):
        news = f"Numbered {counted(count, 'room')} in walking order."
        document.told.emit(f"{news} The numbers follow the plan; typed ones stay.")
    else:
        document.told.emit(
            "Every room has a typed number. “Renumber all rooms” in the Rooms menu replaces them."
        )


def join(document: Document) -> None:
    before, rooms = document.project, sorted(document.selection)
    if attempt(document, "Join rooms", lambda project: making.join_rooms(project, rooms).project):
        after, gone = document.project, [r for r in rooms if r not in document.project.rooms]
        if gone:
            kept = after.rooms[next(room for room in rooms if room not in gone)]
            document.told.emit(
                f"{kept.label} took in {named(before, gone)}, "
                f"and now asks for {document.units.area(kept.area)} in the room list."
            )


def next_doorway(document: Document) -> None:
    (room,) = document.selection
    attempt(document, "Move door", lambda project: doors.next_doorway(project, room))


def flip_door(document: Document) -> None:
    (room,) = document.selection
    attempt(document, "Flip door", lambda project: doors.flip_door(project, room))


def solve_only(document: Document, rooms: Collection[int]) -> None:
    document.solve_requested.emit(Request(rooms=frozenset(rooms)))


def place_the_rest(document: Document) -> None:
    document.solve_requested.emit(Request(place_the_rest=True))
