"""The Arrange menu."""

from collections.abc import Callable
from functools import partial

from ....edit.rooms import pins, tidy
from ....model import InputError
from ....review import review
from ....solve import Request
from ...actions import Action
from ...canvas.tool import Tool
from ...document import Document
from ...workspace import Workspace
from . import alternatives, commands
from .commands import placed_selection
from .drawing import DrawRoomTool, PassageTool, SplitTool
from .walks import WalksOverlay
from .wording import rooms_word

Run = Callable[[Workspace], object]
Test = Callable[[Workspace], bool]


def _on_document(command: Callable[[Document], object]) -> Run:
    return lambda workspace: command(workspace.document)


def _holds(test: Callable[[Document], object]) -> Test:
    return lambda workspace: bool(test(workspace.document))


def _on_floor(document: Document) -> list[int]:
    return pins.rooms_on_floor(document.project, document.floor)


_any_selected = _holds(lambda document: document.selection)
_any_placed_selected = _holds(placed_selection)
_one_placed_selected = _holds(lambda d: len(d.selection) == 1 and placed_selection(d))
_any_placed = _holds(lambda document: document.project.layout.placements)
_any_here = _holds(lambda document: document.project.layout.on(document.floor))


def _pin(what: str, rooms_of: Callable[[Document], list[int]], key: str | None) -> Action:
    def toggle(document: Document) -> None:
        rooms = rooms_of(document)
        commands.toggle_pins(document, rooms, rooms_word(rooms) if what == "selection" else what)

    return Action(
        f"arrange.pin_{what}",
        f"Pin {what}",
        "Arrange",
        f"Keep the rooms of the {what} exactly as they are, whatever is solved or moved",
        _on_document(toggle),
        key,
        "pin-outline",
        _holds(lambda d: not d.project.layout.by_room.keys().isdisjoint(rooms_of(d))),
        _holds(lambda d: pins.are_pinned(d.project, rooms_of(d))),
        section="pins",
    )


def _unpin_all(document: Document) -> None:
    document.apply("Unpin all", pins.set_pinned(document.project, document.project.rooms, False))


def _climb(way: str, storeys: int, key: str) -> Action:
    return Action(
        f"arrange.{way}",
        f"Move {way} a floor",
        "Arrange",
        f"Move the selected rooms one floor {way}, as near to their group as they fit",
        _on_document(partial(commands.climb, storeys=storeys)),
        key,
        f"stairs-{way}",
        _holds(partial(commands.floor_beside, storeys=storeys)),
        section="move",
    )


def _tidying(method: tidy.Method, menu: str, effect: str, key: str) -> tuple[Action, ...]:
    scopes: dict[str, tuple[Callable[[Document], object], Test]] = {
        "edge": (partial(commands.tidy_edges, method=method), _any_placed_selected),
        "floor": (lambda d: commands.tidy_up(d, method, [d.floor]), _any_here),
        "building": (lambda d: commands.tidy_up(d, method, d.project.floor_index), _any_placed),
    }
    texts = {"edge": "Row of the selection", "floor": "This floor", "building": "Whole building"}
    return tuple(
        Action(
            f"arrange.{method.__name__}_{scope}",
            texts[scope],
            f"Arrange/{menu}",
            effect,
            _on_document(command),
            key if scope == "floor" else None,
            enabled=enabled,
        )
        for scope, (command, enabled) in scopes.items()
    )


def _tool(name: str, kind: type[Tool], text: str, tooltip: str, key: str, icon: str) -> Action:
    def take_up(workspace: Workspace) -> None:
        if not workspace.document.project.is_free_form:
            raise InputError(ONLY_FREE_FORM)
        workspace.canvas.set_tool(workspace.canvas.tool_of(kind))
        workspace.canvas.setFocus()

    return Action(
        f"arrange.{name}", text, "Arrange", tooltip, take_up, key, icon,
        checked=lambda workspace: type(workspace.canvas.tool) is kind, section="walls",
    )  # fmt: skip


def _switch_walks(workspace: Workspace) -> None:
    walks = WalksOverlay.of(workspace.canvas)
    walks.switch(not walks.wanted)
    if walks.wanted and len(workspace.document.selection) != 1:
        workspace.document.told.emit("Select a room to see the walks to its group.")


ONLY_FREE_FORM = (
    "This project keeps its rooms in rows. To draw rooms and passages freely, "
    "set a least width or a width for passages in the Rules panel."
)
SHARE_MENU, GATHER_MENU = "Tidy: share spare length", "Tidy: gather a spare room"

# fmt: off
ACTIONS = (
    Action(
        "arrange.inspect", "Inspect room and suggest moves", "Arrange",
        "Show the selected room's figures, and its best moves and swaps",
        lambda workspace: workspace.show_panel("inspector"), "I", "lightbulb-on-outline",
        _any_selected, section="select",
    ),
    Action(
        "arrange.select_group", "Select whole group", "Arrange",
        "Select every room in the groups of the selected rooms",
        _on_document(commands.select_groups), "Shift+G", "select-group",
        _holds(commands.chosen_groups), section="select",
    ),
    Action(
        "arrange.walks", "Show walks to the group", "Arrange",
        "Draw the walks from the selected room to the other rooms of its group",
        _switch_walks, "Shift+W", "walk", _any_placed,
        lambda workspace: WalksOverlay.of(workspace.canvas).wanted, section="select",
    ),
    Action(
        "arrange.swap", "Swap the two rooms", "Arrange", "Let the two selected rooms trade places",
        _on_document(lambda d: commands.swap(d, *sorted(d.selection))), "X", "swap-horizontal",
        _holds(lambda d: len(d.selection) == 2 and placed_selection(d)), section="move",
    ),
    _climb("up", 1, "Shift+PgUp"),
    _climb("down", -1, "Shift+PgDown"),
    Action(
        "arrange.to_tray", "Move to the tray", "Arrange",
        "Take the selected rooms off the plan; they stay in the room list",
        _on_document(commands.to_tray), None, "tray-arrow-down", _any_placed_selected,
        section="move",
    ),
    Action(
        "arrange.restore_size", "Restore the size asked for", "Arrange",
        "Give each selected room just the area in the room list",
        _on_document(commands.restore_size), None, "arrow-collapse-horizontal",
        _any_placed_selected, section="move",
    ),
    _tool(
        "draw_room", DrawRoomTool, "Draw a room",
        "Draw a new room, or one from the tray, as a rectangle", "R", "shape-rectangle-plus",
    ),
    _tool(
        "passage", PassageTool, "Draw a passage",
        "Draw a passage that leads from the corridor to the rooms behind", "Shift+C", "road",
    ),
    _tool(
        "split", SplitTool, "Split a room", "Divide a room in two with a new wall", "Shift+S",
        "arrow-split-vertical",
    ),
    Action(
        "arrange.join", "Join the rooms", "Arrange",
        "Make one room of the selected rooms, in the plan and in the room list",
        _on_document(commands.join), "J", "arrow-collapse-horizontal",
        _holds(lambda d: d.project.is_free_form and len(placed_selection(d)) > 1), section="walls",
    ),
    Action(
        "arrange.next_doorway", "Move the door to the next wall", "Arrange",
        "Put the selected room's door in the next wall that can hold one",
        _on_document(commands.next_doorway), "H", "door", _one_placed_selected, section="walls",
    ),
    Action(
        "arrange.flip_door", "Flip the door’s swing", "Arrange",
        "Hinge the selected room's door on its other side",
        _on_document(commands.flip_door), "Shift+H", "flip-horizontal", _one_placed_selected,
        section="walls",
    ),
    _pin("selection", placed_selection, "P"),
    _pin("group", commands.rooms_of_chosen_groups, "Shift+P"),
    _pin("floor", _on_floor, None),
    Action(
        "arrange.unpin_all", "Unpin all", "Arrange", "Let every room move again",
        _on_document(_unpin_all), None, "pin-off-outline",
        _holds(lambda d: any(p.pinned for p in d.project.layout.placements)), section="pins",
    ),
    Action(
        "arrange.solve_selection", "Solve the selection", "Arrange",
        "Look for better places for the selected rooms; all others stay",
        _on_document(lambda d: commands.solve_only(d, d.selection)),
        "Ctrl+F5", "selection-search", _any_selected, section="solve",
    ),
    Action(
        "arrange.solve_groups", "Solve the selected groups", "Arrange",
        "Rearrange all rooms in the groups of the selected rooms; all others stay",
        _on_document(lambda d: commands.solve_only(d, commands.rooms_of_chosen_groups(d))),
        None, "account-search-outline", _holds(commands.chosen_groups), section="solve",
    ),
    Action(
        "arrange.solve_floor", "Solve this floor", "Arrange",
        "Rearrange the rooms of this floor; the other floors stay",
        _on_document(lambda d: d.solve_requested.emit(Request(floors=frozenset([d.floor])))),
        None, "layers-search-outline", _holds(lambda d: d.project.rooms), section="solve",
    ),
    Action(
        "arrange.rest", "Place the rest", "Arrange",
        "Fit the rooms of the tray in, moving as few placed rooms as possible",
        _on_document(commands.place_the_rest), "Ctrl+Shift+R", "tray-arrow-up",
        _holds(lambda d: len(d.project.layout.placements) < len(d.project.rooms)), section="solve",
    ),
    Action(
        "arrange.mend", "Mend the problems", "Arrange",
        "Make every room sound and fit those of the tray in, moving as few rooms as possible",
        _on_document(commands.place_the_rest), None, "wrench-outline",
        _holds(lambda d: d.project.is_free_form and bool(review(d.project, d.units).problems)),
        section="solve",
    ),
    *_tidying(tidy.share, SHARE_MENU, "Close the gaps by making the rooms larger", "T"),
    *_tidying(tidy.gather, GATHER_MENU, "Join each edge's gaps into one spare room", "Shift+T"),
    Action(
        "arrange.number", "Number the rooms", "Arrange",
        "Number the doors in walking order from the stairs, floor by floor",
        _on_document(commands.number_rooms), "N", "numeric", _any_placed, section="submenus",
    ),
    Action(
        "arrange.keep", "Keep as alternative…", "Arrange", "Keep this plan under a name",
        alternatives.keep, "Ctrl+K", "bookmark-plus-outline", _any_placed, section="alternatives",
    ),
    Action(
        "arrange.find_alternatives", "Find three alternatives", "Arrange",
        "Solve three times, each unlike the plans before it; this plan stays",
        alternatives.find, None, "source-branch", _holds(lambda d: d.project.rooms),
        section="alternatives",
    ),
    Action(
        "arrange.compare", "Compare alternatives…", "Arrange", "Show two plans side by side",
        alternatives.compare, None, "compare", _holds(lambda d: d.project.alternatives),
        section="alternatives",
    ),
)
# fmt: on
