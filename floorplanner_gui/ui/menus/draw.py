"""The Draw menu and the tool palette, and which tool is at hand when none was chosen."""

from ...model import InputError, Units
from ..actions import Action
from ..canvas import Canvas
from ..canvas.tool import Tool
from ..messages import ask_text
from ..tools.building.blocked import BlockedTool
from ..tools.building.centre_line import CentreLineTool
from ..tools.building.corridor import CorridorTool
from ..tools.building.courtyard import CourtyardTool
from ..tools.building.depth_corridor import DepthCorridorTool
from ..tools.building.outline import OutlineTool
from ..tools.building.sketch import SketchTool
from ..tools.building.stairs import StairsTool
from ..tools.building.walls import WallTool
from ..tools.rooms.tool import RoomTool
from ..workspace import Workspace

SKETCH_TOOLS: tuple[type[SketchTool], ...] = (
    OutlineTool, CourtyardTool, CorridorTool, CentreLineTool, StairsTool, BlockedTool,
)  # fmt: skip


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
        section="change" if kind in (RoomTool, WallTool) else "draw",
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
    label = f"The spacing of the grid, such as {usual}. Left empty, it follows the zoom."
    text = ask_text(workspace.parent_widget, "Grid spacing", label, now)
    if text is not None:
        module = units.parse_length(text) if text else None
        if module is not None and module <= 0:
            raise InputError("The spacing of the grid must be more than zero")
        canvas.set_view(module=module, grid=True)


ACTIONS = (
    _tool(
        "rooms", RoomTool, "Select rooms", "Rooms",
        "Select and move rooms", "V", "cursor-default-outline",
    ),
    _tool(
        "walls", WallTool, "Edit walls", "Walls",
        "Drag walls, corners and shapes, or type their dimensions", "M", "vector-polyline-edit",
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
        "centre_line", CentreLineTool, "Corridor by its centre line", "Centre line",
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
    Action(
        "draw.recess", "Add a recess", "Draw",
        "Add a recess to the selected wall; Shift-drag on a wall draws one", _add_recess,
        section="more",
    ),
    Action(
        "draw.grid", "Grid spacing…", "Draw",
        "Set the grid to the building’s module", _set_grid, section="more",
    ),
)  # fmt: skip
