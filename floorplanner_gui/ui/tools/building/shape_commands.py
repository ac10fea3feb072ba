"""Cut, copy, paste, mirror and repeat, for the shapes that the wall tool has selected."""

from collections.abc import Sequence

from ....edit.building.copies import copied_shapes, copy_of
from ....edit.building.shapes import Shape, noun_for
from ....edit.building.walls import remove_shapes
from ...canvas.tool import Tool
from .clipboard import put_on_clipboard, shapes_on_clipboard
from .copy_tool import CopyTool
from .mirror import MirrorTool
from .paste import PasteTool
from .repeat import RepeatTool
from .shape_selection import ShapeSelection


class ShapeCommands:
    """Each raises an InputError if nothing is selected that it can work on."""

    def __init__(self, tool: Tool, selection: ShapeSelection) -> None:
        self._tool, self._canvas, self._selection = tool, tool.canvas, selection

    def copy(self) -> None:
        shapes = self._shapes()
        put_on_clipboard(copy_of(self._selection.plan, shapes))
        self._tool.document.told.emit(f"Copied the {noun_for(shapes)}.")

    def cut(self) -> None:
        shapes = self._shapes()
        put_on_clipboard(copy_of(self._selection.plan, shapes))
        self._selection.edit("Cut {}", lambda p, floor, _: remove_shapes(p, floor, shapes))

    def paste(self, in_place: bool = False) -> None:
        copy = shapes_on_clipboard()
        tool = self._canvas.tool_of(PasteTool)
        tool.start(copy, (), self._select)
        if in_place:
            # If it is refused, the shapes hang on the pointer to be placed elsewhere.
            with tool.refusals_told():
                tool.confirm()

    def mirror(self) -> None:
        self._start(self._canvas.tool_of(MirrorTool))

    def repeat(self) -> None:
        self._start(self._canvas.tool_of(RepeatTool))

    def _shapes(self) -> list[Shape]:
        return copied_shapes(self._selection.plan, self._selection.shapes)

    def _start(self, tool: CopyTool) -> None:
        shapes = self._shapes()
        tool.start(copy_of(self._selection.plan, shapes), shapes, self._select)

    def _select(self, shapes: Sequence[Shape]) -> None:
        self._canvas.set_tool(self._tool)
        self._selection.select_shapes(shapes)
        self._canvas.refresh()
