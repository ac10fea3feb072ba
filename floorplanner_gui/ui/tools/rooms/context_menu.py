"""The menu of a right click on the plan. It can do all that dragging does."""

from collections.abc import Callable, Collection
from functools import partial

from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMenu

from ....edit.programme import rules
from ....edit.refusal import Refusal
from ....edit.rooms import doors, tidy
from ....edit.rooms.deep.passages import passage_at, remove_passage
from ....edit.rooms.holding import Aim, Search, finished, room_at
from ....edit.rooms.moving import pick_up, with_companions
from ....model import Project
from ...canvas.tool import Pointer
from ...dialogs.rule_forms import ask_floors
from ...document import Document
from ...theme import icon
from ...widgets import menu_text, plain_tooltip
from ...workspace import Workspace
from . import commands
from .actions import ACTIONS, GATHER_MENU, SHARE_MENU
from .slices import Slices
from .wording import change_text, rooms_title, rooms_word, score_changes, sentence

_ROWS = {row.id.removeprefix("arrange."): row for row in ACTIONS}


def fill_menu(workspace: Workspace, menu: QMenu, pointer: Pointer) -> None:
    """A room under the pointer becomes the selection; what was selected before can come to it."""
    document = workspace.document
    if not pointer.keyboard:
        document.show_floor(pointer.floor)
        under = room_at(document.project.layout.on(pointer.floor), pointer.point)
        if under is None or under.room not in document.selection:
            _offer_to_bring(document, menu, pointer, under.room if under else None)
            document.select([under.room] if under else [])
        if not under and (passage := passage_at(document.project, pointer.floor, pointer.point)):
            edit = partial(remove_passage, passage=passage)
            delete = partial(commands.attempt, document, "Delete passage", edit)
            add_entry(menu, "Delete the passage", "Its floor is left unused", delete)
    if document.selection:
        fill_for_selection(workspace, menu)
    else:
        _add_rows(workspace, menu, "pin_floor", "solve_floor", "rest", "number")
        if document.project.is_free_form:
            _add_rows(workspace, menu, "draw_room", "passage")
        _add_tidying(workspace, menu, "floor", "building")


def fill_for_selection(workspace: Workspace, menu: QMenu) -> None:
    document = workspace.document
    _add_rows(workspace, menu, "inspect", "select_group", "walks")
    menu.addSeparator()
    _add_lazily(menu, "Move to place", partial(_offer_places, document))
    if len(document.project.floors) > 1:
        _add_lazily(menu, "Move to floor", partial(_offer_floors, document))
        limit = partial(_limit_to_floors, workspace)
        add_entry(menu, "Limit to floors…", "A rule that the solver keeps", limit)
    _add_rows(workspace, menu, "swap", "to_tray", "restore_size")
    menu.addSeparator()
    if len(document.selection) == 1 and commands.placed_selection(document):
        _add_lazily(menu, "Move the door to", partial(_offer_doorways, document))
        _add_rows(workspace, menu, "flip_door", *["split"] * document.project.is_free_form)
    _add_rows(workspace, menu, "join")
    menu.addSeparator()
    _add_rows(workspace, menu, "pin_selection", "pin_group", "pin_floor")
    if len(document.selection) == 2:
        _offer_side_by_side(document, menu)
    menu.addSeparator()
    _add_rows(workspace, menu, "solve_selection", "solve_groups")
    if commands.placed_selection(document):
        _add_tidying(workspace, menu, "edge", "floor", "building")


def add_entry(menu: QMenu, text: str, tooltip: str, run: Callable[[], object] | None) -> QAction:
    """Without `run` the entry only explains."""
    action = menu.addAction(menu_text(text))
    action.setToolTip(plain_tooltip(tooltip))
    action.setEnabled(run is not None)
    if run:
        action.triggered.connect(lambda: run())
    menu.setToolTipsVisible(True)
    return action


def _add_rows(workspace: Workspace, menu: QMenu, *names: str) -> None:
    for row in map(_ROWS.__getitem__, names):
        if row.enabled is None or row.enabled(workspace):
            action = add_entry(menu, row.text, row.tooltip, partial(row.run, workspace))
            if isinstance(row.shortcut, str):
                action.setShortcut(row.shortcut)
                action.setShortcutVisibleInContextMenu(True)
            if row.checked:
                action.setCheckable(True)
                action.setChecked(row.checked(workspace))
            else:
                action.setIcon(icon(row.icon))


def _add_tidying(workspace: Workspace, menu: QMenu, *scopes: str) -> None:
    if workspace.document.project.layout.placements:
        for method, title in ((tidy.share, SHARE_MENU), (tidy.gather, GATHER_MENU)):
            _add_rows(workspace, menu.addMenu(title), *(f"{method.__name__}_{s}" for s in scopes))


def _add_lazily(menu: QMenu, title: str, fill: Callable[[QMenu], None]) -> None:
    submenu = menu.addMenu(title)
    submenu.aboutToShow.connect(lambda: fill(submenu) if submenu.isEmpty() else None)


def _offer(
    document: Document, menu: QMenu, text: str, rooms: Collection[int], way: Callable[[], Project]
) -> None:
    """An entry with its change of score, or a grey one with its reason."""
    try:
        result = way()
    except Refusal as refusal:
        add_entry(menu, f"{text}\t{refusal.reason(document.units)}", str(refusal), None)
        return
    base = document.project

    def run() -> None:
        if document.project is base:  # A solve may have gone on while the menu was open.
            document.apply(f"Move {rooms_word(rooms)}", result)
            document.select(rooms)

    change = next(iter(score_changes(base, result, document.units).items()))
    add_entry(menu, f"{text}\t{change_text(*change, document.units)}", text, run)


def _offer_to_bring(document: Document, menu: QMenu, pointer: Pointer, under: int | None) -> None:
    project, rooms = document.project, document.selection
    # A room that was just pinned is still selected, and nobody wants to bring that one.
    if rooms <= {placement.room for placement in project.layout.placements if placement.pinned}:
        return

    def move() -> Project:
        return pick_up(project, rooms).aim(pointer.floor, pointer.point, swapping=False).result()

    title = rooms_title(project, rooms, document.units)
    _offer(document, menu, f"Bring {title} here", rooms, move)
    if under is not None and under not in with_companions(project, rooms):
        text = f"Swap with {title}"
        _offer(
            document,
            menu,
            text,
            rooms,
            lambda: finished(pick_up(project, rooms).trading(under)).draft.project(),
        )
    menu.addSeparator()


def _offer_places(document: Document, menu: QMenu) -> None:
    try:
        held = pick_up(document.project, document.selection)
    except Refusal as refusal:
        add_entry(menu, str(refusal), "Unpin it first", None)
        return

    def filling() -> Search[None]:
        for name, search in held.places(document.floor):
            try:
                found = Aim((yield from search))
            except Refusal as refusal:
                found = Aim(None, refusal)
            _offer(document, menu, sentence(name), held.rooms, found.result)

    # On a free-form plan each place takes a while to try, so the entries come one by one.
    if document.project.is_free_form:
        add_entry(menu, "On this floor", "The corners and edges of the floor in view", None)
        Slices(menu).start(filling())
    else:
        finished(filling())


def _offer_doorways(document: Document, menu: QMenu) -> None:
    project, (room,) = document.project, document.selection
    present = doors.present_doorway(project, room)
    for doorway in doors.doorways(project, room):
        beyond = "the corridor" if doorway.via is None else project.rooms[doorway.via].label
        edit = partial(doors.set_doorway, room=room, doorway=doorway)
        move = partial(commands.attempt, document, "Move door", edit)
        text = f"{sentence(doors.SIDES[doorway.wall.side])} wall, on {beyond}"
        action = add_entry(menu, text, "Put the door in this wall", move)
        action.setCheckable(True)
        action.setChecked(doorway == present)
    if menu.isEmpty():
        add_entry(menu, "No wall can hold a door", "None is on the corridor or an open room", None)


def _offer_floors(document: Document, menu: QMenu) -> None:
    for floor in list(document.project.floor_index)[::-1]:
        move = partial(commands.move_to_floor, document, floor)
        add_entry(menu, floor, "As near to the rest of the group as there is space", move)


def _limit_to_floors(workspace: Workspace) -> None:
    document = workspace.document
    rooms = document.selection
    limits = [document.project.rooms[room].floors for room in rooms]
    if (floors := ask_floors(workspace.canvas, document.project, limits)) is not None:
        document.apply("Limit to floors", rules.limit_rooms(document.project, rooms, floors))


def _offer_side_by_side(document: Document, menu: QMenu) -> None:
    first, second = sorted(document.selection)
    kept = any({*pair} == {first, second} for pair in document.project.rules.side_by_side)
    edit = partial(rules.set_side_by_side, first=first, second=second, wanted=not kept)
    run = partial(commands.attempt, document, "Change rule", edit)
    action = add_entry(menu, "Must be side by side", "A rule that the solver keeps", run)
    action.setCheckable(True)
    action.setChecked(kept)
