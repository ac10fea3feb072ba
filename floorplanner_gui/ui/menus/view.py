"""The View menu: what the canvas shows, and which part of it."""

from dataclasses import replace

from PySide6.QtGui import QKeySequence

from ...drawing.look import ColourBy
from ..actions import Action
from ..dialogs.stack_view import show_stack
from ..workspace import Workspace

ZOOM_STEP = 1.4
_Key = QKeySequence.StandardKey


def _switch(
    field: str, text: str, tooltip: str, key: str | None = None, icon: str = "", toolbar: str = ""
) -> Action:
    """Turns a field of the canvas's View on and off."""

    def is_on(workspace: Workspace) -> bool:
        return bool(getattr(workspace.canvas.view, field))

    def run(workspace: Workspace) -> None:
        workspace.canvas.set_view(**{field: not is_on(workspace)})

    return Action(
        f"view.{field}", text, "View", tooltip, run, key, icon,
        checked=is_on, section="show", toolbar=toolbar,
    )  # fmt: skip


def _colouring(colour_by: ColourBy, tooltip: str) -> Action:
    return Action(
        f"view.colour_by_{colour_by.name.lower()}",
        colour_by.value,
        "View/Colour by",
        tooltip,
        lambda w: w.canvas.set_look(colour_by=colour_by),
        checked=lambda w: w.canvas.look.colour_by is colour_by,
    )


def _floor_step(name: str, step: int, key: str) -> Action:
    def level(workspace: Workspace) -> int:
        return workspace.document.project.floor_index[workspace.document.floor] + step

    return Action(
        f"view.floor_{name}",
        f"Floor {name}",
        "View",
        f"Go to the floor {name}",
        lambda w: w.document.show_floor(w.document.project.floors[level(w)].name),
        key,
        enabled=lambda w: 0 <= level(w) < len(w.document.project.floors),
        section="move",
    )


def _switch_furniture(workspace: Workspace) -> None:
    """It is saved with the project, since the exports follow it."""
    project = workspace.document.project
    setup = replace(project.sheet_setup, furniture=not project.sheet_setup.furniture)
    title = "Show furniture" if setup.furniture else "Hide furniture"
    workspace.document.apply(title, replace(project, sheet_setup=setup))


ACTIONS = (
    Action(
        "view.fit", "Fit", "View", "Fit the building into the view",
        lambda w: w.canvas.fit(), ("F", "Ctrl+0"), "fit-to-screen-outline",
        section="move", toolbar="Fit",
    ),
    Action(
        "view.zoom_in", "Zoom in", "View", "Zoom in; the wheel zooms at the pointer",
        lambda w: w.canvas.zoom(ZOOM_STEP), (_Key.ZoomIn, "+", "="), "magnify-plus-outline",
        section="move",
    ),
    Action(
        "view.zoom_out", "Zoom out", "View", "Zoom out; the wheel zooms at the pointer",
        lambda w: w.canvas.zoom(1 / ZOOM_STEP), (_Key.ZoomOut, "-"), "magnify-minus-outline",
        section="move",
    ),
    _floor_step("above", 1, "PgUp"),
    _floor_step("below", -1, "PgDown"),
    _switch(
        "all_floors", "All floors", "Show every floor", "A", "view-grid-outline", "All floors"
    ),
    Action(
        "view.stack", "3D view", "View", "Show the stacked floors in 3D, coloured by group",
        lambda w: show_stack(w.parent_widget, w.document), "Ctrl+Shift+A", "cube-outline",
        section="show", toolbar="3D",
    ),
    _switch("ghost", "Floor below as a ghost", "Show the floor below, and snap to its walls", "G"),
    Action(
        "view.places", "Corners and edges", "View",
        "Show the corners and edges that rows of rooms take, with their capacities",
        lambda w: w.canvas.set_look(show_places=not w.canvas.look.show_places),
        "E", "view-quilt-outline",
        checked=lambda w: w.canvas.look.show_places, section="show", toolbar="Places",
    ),
    Action(
        "view.furniture", "Furniture", "View", "Show desks and tables, here and in the exports",
        _switch_furniture,
        checked=lambda w: w.document.project.sheet_setup.furniture, section="show",
    ),
    _switch("legend", "Legend", "Show the key to the colours"),
    _switch("grid", "Grid", "Show the grid while drawing, and snap to it", "Ctrl+'"),
    _switch("snap", "Snapping", "Snap to the grid, to walls and to an underlay; Alt suspends it"),
    _colouring(ColourBy.GROUP, "Give each group its own colour"),
    _colouring(ColourBy.WALK, "Colour each room by its mean walk to the rest of its group"),
    _colouring(ColourBy.STAIRS, "Colour each room by its walk to the nearest stairs"),
)  # fmt: skip
