"""The drawing set as a PDF file."""

from pathlib import Path

from PySide6.QtCore import QBuffer
from PySide6.QtGui import QPdfWriter

from ...model import Project, Units
from ..headless import ensure_application
from .drawing_set import DrawingSet, best_paper
from .paper import Paper


def write_pdf(project: Project, path: Path, units: Units) -> None:
    ensure_application()
    # Python writes the file, since Qt does not notice a full disk.
    buffer = QBuffer()
    buffer.open(QBuffer.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(buffer)
    writer.setTitle(project.name)
    writer.setCreator("Floorplanner")
    writer.setPageLayout(best_paper(project, units).layout)
    DrawingSet(project, units, Paper(writer.pageLayout())).print(writer)
    path.write_bytes(buffer.data().data())
