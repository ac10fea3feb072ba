"""The Draw menu and the tool palette, and which tool is at hand when none was chosen."""

from ...model import InputError, Units
from ..actions import Action
from ..canvas import Canvas
from ..canvas.tool import Tool
from ..messages import ask_text
from ..tools.annotations.dimension_line import DimensionLineTool
from ..tools.annotations.measure import MeasureTool
from ..tools.annotations.north import NorthTool
from ..tools.annotations.note import NoteTool
from ..tools.building.blocked import BlockedTool
from ..tools.building.centre_line import CentreLineTool
from ..tools.building.column import ColumnTool
from ..tools.building.corridor import CorridorTool
from ..tools.building.courtyard import CourtyardTool
from ..tools.building.depth_corridor import DepthCorridorTool
from ..tools.building.facade_grid import FacadeGridTool
from ..tools.building.outline import OutlineTool
from ..tools.building.sketch import SketchTool
from ..tools.building.stairs import StairsTool
from ..tools.building.walls import WallTool
from ..tools.building.window import WindowTool
from ..tools.rooms.tool import RoomTool
from ..workspace import Workspace
from . import shapes

SKETCH_TOOLS: tuple[type[SketchTool], ...] = (
    OutlineTool, CourtyardTool, CorridorTool, CentreLineTool, StairsTool, BlockedTool,
)  # fmt: skip
SHARED_BUTTONS = (
    ("tool.rooms", "arrange.draw_room", "arrange.passage", "arrange.split"),
    ("tool.outline", "tool.courtyard"),
    ("tool.corridor", "tool.centre_line", "tool.corridor_at_depth"),
    ("tool.window", "tool.facade_grid"),
    ("tool.measure", "tool.dimension_line", "tool.note", "tool.north"),
)
"""The tools of one row share a button of the toolbar, which has a menu of them all."""
_SECTIONS: dict[type[Tool], str] = {
    **dict.fromkeys((RoomTool, WallTool), "change"),
    **dict.fromkeys((ColumnTool, WindowTool, FacadeGridTool), "fittings"),
    **dict.fromkeys((MeasureTool, DimensionLineTool, NoteTool, NorthTool), "annotations"),
}


def install_tools(canvas: Canvas) -> None:
    """Escape leads to the wall tool until rooms are placed, and to the room tool from then on."""
    placed = 0

    def follow_project() -> None:
        nonlocal placed
        before, placed = placed, len(canvas.document.project.layout.placements)
        canvas.default_tool = canvas.tool_of(RoomTool if placed else WallTool)
        if placed and not before and not canvas.tool.busy:
            canvas.set_tool(canvas.default_tool)
            if placed > 1:
                canvas.fit()

    canvas.document.changed.connect(follow_project)
    follow_project()
    start_over(canvas)


def start_over(canvas: Canvas) -> None:
    """For a project that was just opened: go on with its sketch, or begin with its outline."""
    plan = canvas.document.project.plan_of(canvas.document.floor)
    kind = plan.sketch.kind if plan.sketch else "" if plan.outline else OutlineTool.kind
    tools = (canvas.tool_of(tool) for tool in SKETCH_TOOLS if tool.kind == kind)
    canvas.set_tool(next(tools, canvas.default_tool))
    canvas.fit()


def _tool(
    name: str, kind: type[Tool], text: str, label: str, tooltip: str, key: str, icon: str
) -> Action:
    def take_up(workspace: Workspace) -> None:
        workspace.canvas.set_tool(workspace.canvas.tool_of(kind))
        workspace.canvas.setFocus()

    return Action(
        f"tool.{name}", text, "Draw", tooltip, take_up, key, icon,
        checked=lambda w: type(w.canvas.tool) is kind,
        section=_SECTIONS.get(kind, "draw"),
        toolbar=label,
    )  # fmt: skip


def _add_recess(workspace: Workspace) -> None:
    canvas = workspace.canvas
    tool = canvas.tool_of(WallTool)
    canvas.set_tool(tool)
    tool.selection.add_recess(canvas.grid_step)


def _set_grid(workspace: Workspace) -> None:
    canvas, units = workspace.canvas, workspace.document.units
    now = units.exact_length(canvas.view.module) if canvas.view.module else ""
    usual = "5'" if units is Units.IMPERIAL else "1.35 m"
    label = f"What drawing snaps to, such as {usual}. Left empty, it follows the zoom."
    text = ask_text(workspace.parent_widget, "Snapping step", label, now)
    if text is not None:
        module = units.parse_length(text) if text else None
        if module is not None and module <= 0:
            raise InputError("The snapping step must be more than zero")
        canvas.set_view(module=module, grid=True)


ACTIONS = (
    _tool(
        "rooms", RoomTool, "Select rooms", "Rooms",
        "Select and move rooms", "V", "cursor-default-outline",
    ),
    _tool(
        "walls", WallTool, "Edit walls", "Walls",
        "Select, move and resize walls and all else that is drawn", "M", "vector-polyline-edit",
    ),
    _tool(
        "outline", OutlineTool, "Outline", "Outline",
        "Draw the outline, add a wing to it, or cut a piece away", "O", "vector-square",
    ),
    _tool(
        "courtyard", CourtyardTool, "Courtyard", "Courtyard",
        "Draw a courtyard inside the outline", "Y", "checkbox-intermediate",
    ),
    _tool(
        "corridor", CorridorTool, "Corridor by its walls", "Corridor",
        "Draw a corridor by its walls", "C", "road-variant",
    ),
    _tool(
        "centre_line", CentreLineTool, "Corridor by its centre line", "By line",
        "Draw a corridor as a centre line with a width", "L", "vector-polyline",
    ),
    _tool(
        "corridor_at_depth", DepthCorridorTool, "Corridor at a depth", "At depth",
        "Make the corridor at a given depth from the outline", "D", "arrow-collapse-all",
    ),
    _tool("stairs", StairsTool, "Stairs", "Stairs", "Draw stairs", "S", "stairs"),
    _tool(
        "blocked", BlockedTool, "Blocked area", "Blocked",
        "Draw an area that can hold no room, such as lifts or toilets", "B", "texture-box",
    ),
    _tool("column", ColumnTool, "Column", "Column", "Place columns", "K", "pillar"),
    _tool(
        "window", WindowTool, "Window", "Window",
        "Place windows in the facade", "W", "window-closed-variant",
    ),
    _tool(
        "facade_grid", FacadeGridTool, "Facade grid", "Grid",
        "Set the lines on which walls may meet the facade", "Shift+F", "grid",
    ),
    _tool(
        "measure", MeasureTool, "Measure", "Measure",
        "Measure distances and areas", "Shift+M", "ruler",
    ),
    _tool(
        "dimension_line", DimensionLineTool, "Dimension line", "Dimension",
        "Draw a dimension line, which is saved and exported", "Shift+D", "arrow-expand-horizontal",
    ),
    _tool("note", NoteTool, "Note", "Note", "Write a note on the plan", "Shift+N", "format-text"),
    _tool(
        "north", NorthTool, "North arrow", "North",
        "Place the north arrow, and turn it", "Shift+A", "navigation-outline",
    ),
    Action(
        "draw.recess", "Add a recess", "Draw",
        "Add a recess to the selected wall; Shift-drag on a wall draws one", _add_recess,
        section="more",
    ),
    Action(
        "draw.grid", "Snapping step…", "Draw",
        "Set the spacing of the grid that drawing snaps to", _set_grid, section="more",
    ),
    *shapes.ACTIONS,
)  # fmt: skip
