"""Copied shapes on the system's clipboard, so that they can go to another window or project.

They travel as a project file whose one plan holds nothing else, and are checked as such a file is.
"""

from PySide6.QtCore import QMimeData
from PySide6.QtWidgets import QApplication

from ....edit.building.copies import copy_of, shapes_in
from ....files.limits import MAX_PROJECT_BYTES, check_size
from ....files.project_file import dumps, loads
from ....model import Floor, InputError, Plan, Project

MIME_TYPE = "application/x-floorplanner-shapes"


def put_on_clipboard(copy: Plan) -> None:
    content = QMimeData()
    text = dumps(Project(plans=(copy,), floors=(Floor("Copy", copy.name),)))
    content.setData(MIME_TYPE, text.encode("utf-8", "backslashreplace"))
    QApplication.clipboard().setMimeData(content)


def holds_shapes() -> bool:
    content = QApplication.clipboard().mimeData()
    return content is not None and content.hasFormat(MIME_TYPE)


def shapes_on_clipboard() -> Plan:
    content = QApplication.clipboard().mimeData()
    if content is None or not content.hasFormat(MIME_TYPE):
        raise InputError("There are no shapes to paste. Select some, and copy them first.")
    data = bytes(content.data(MIME_TYPE).data())
    check_size(len(data), MAX_PROJECT_BYTES, "The clipboard")
    try:
        plan = loads(data.decode("utf-8", "replace")).plans[0]
    except InputError as error:
        raise InputError(f"The shapes on the clipboard cannot be read. {error}") from error
    return copy_of(plan, shapes_in(plan))
