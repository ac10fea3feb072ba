"""Writes a text note where the user clicks, or edits the one that is there."""

from PySide6.QtCore import Qt

from ....model import TextNote
from ...canvas.tool import Pointer
from ..building.note_editor import HINT, NoteEditor
from ..building.picks import annotation_under
from ..building.placing import PlacingTool


class NoteTool(PlacingTool):
    _editor: NoteEditor | None = None

    @property
    def cursor(self) -> Qt.CursorShape:
        return Qt.CursorShape.IBeamCursor

    @property
    def hint(self) -> str:
        if self._editor and self._editor.is_open:
            return HINT
        return (
            "Click where a note is to begin, or click one to edit it. The Walls tool (M) moves it."
        )

    def place(self, pointer: Pointer) -> None:
        if self._editor and self._editor.is_open:
            # Its text was refused, and is waiting to be mended.
            self._editor.setFocus()
            return
        pointer = self.canvas.pointer_at(pointer.position)
        self.document.show_floor(pointer.floor)
        note, pick = TextNote("", pointer.point), annotation_under(self.canvas, pointer, None)
        if pick and pick.shape.kind == "note":
            note = self.plan.drafting.notes[pick.shape.number]
        self._editor = NoteEditor(self.canvas, note)

    def deactivate(self) -> None:
        super().deactivate()
        editor, self._editor = self._editor, None
        if editor and editor.is_open:
            editor.keep()
