import pytest

from floorplanner_gui.drawing.export import export
from floorplanner_gui.model import Units


@pytest.fixture
def exported(qapp, tmp_path):
    def write(project, ending, units=Units.METRIC):
        path = tmp_path / f"plan{ending}"
        export(project, path, units)
        return path

    return write
