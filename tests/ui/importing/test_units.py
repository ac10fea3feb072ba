"""In feet and inches, nothing in the window is left in metres."""

import re
from itertools import product

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QAbstractItemView, QApplication, QWidget

from floorplanner_gui.model import Units
from floorplanner_gui.ui.tools.building.centre_line import CentreLineTool
from floorplanner_gui.ui.tools.building.depth_corridor import DepthCorridorTool
from floorplanner_gui.ui.tools.rooms.tool import RoomTool
from floorplanner_gui.ui.window import features
from tests.support.furnished import furnished

METRIC = re.compile(r"m²|\d ?[cm]?m\b|\(m\)")
TOOLS = CentreLineTool, DepthCorridorTool, RoomTool


def texts_in(window):
    for widget in filter(QWidget.isVisible, window.findChildren(QWidget)):
        yield from (widget.property(name) for name in ("text", "placeholderText", "toolTip"))
        if isinstance(widget, QAbstractItemView):
            yield from texts_under(widget.model(), widget.rootIndex())


def texts_under(model, parent, depth=2):
    for row, column in product(range(6), range(8)):
        if depth and model.hasIndex(row, column, parent):
            index = model.index(row, column, parent)
            yield from (index.data(), index.data(Qt.ItemDataRole.ToolTipRole))
            yield from texts_under(model, index, depth - 1)


def metric_texts(window):
    """With each panel open in turn, and each tool that shows figures."""
    found = set()
    steps = [(window.side.open_panel, panel.id) for panel in features.panels(window.solver)]
    steps += [(window.canvas.set_tool, window.canvas.tool_of(kind)) for kind in TOOLS]
    for show, what in steps:
        show(what)
        QApplication.processEvents()
        found |= {text for text in texts_in(window) if METRIC.search(str(text))}
    return found


def test_switching_changes_every_figure_and_no_stored_number(editor):
    editor.files.show(project := furnished("sM-3M"))
    editor.document.select([project.layout.placements[0].room])
    assert len(metric_texts(editor)) > 20
    editor.action("units.imperial").trigger()
    assert editor.document.units is Units.IMPERIAL
    assert metric_texts(editor) == set()
    assert editor.document.project is project
