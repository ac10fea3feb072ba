"""Makes drawing.png. From the project's folder: python -m docs.images.drawing"""

import os
from pathlib import Path

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

from PySide6.QtWidgets import QApplication

from floorplanner_gui.ui.canvas import Canvas
from floorplanner_gui.ui.document import Document
from floorplanner_gui.ui.menus.draw import install_tools
from floorplanner_gui.ui.theme import apply_theme
from floorplanner_gui.ui.tools.building.centre_line import CentreLineTool
from floorplanner_gui.ui.tools.building.stairs import StairsTool
from floorplanner_gui.ui.tools.building.walls import WallTool
from tests.support.drafting import Drafter


def main():
    app = QApplication([])
    apply_theme("light")
    canvas = Canvas(Document())
    canvas.resize(900, 600)
    canvas.show()
    install_tools(canvas)
    drafter = Drafter(canvas)
    drafter.clicks((2, 0), (48, 0), (48, 12), (16, 12), (16, 28))
    drafter.enter()
    drafter.use(CentreLineTool)
    drafter.clicks((9, 28), (9, 6), (48, 6))
    drafter.enter()
    drafter.use(StairsTool)
    drafter.drag((22, 0), (26, 5))
    drafter.use(WallTool)
    canvas.set_look(show_places=True)
    drafter.press((38, 12))
    drafter.move((38, 13.5))
    app.processEvents()
    canvas.grab().save(str(Path(__file__).with_suffix(".png")))


if __name__ == "__main__":
    main()
