import pytest

from floorplanner_gui.files.bim.building import BuildingModel
from floorplanner_gui.files.bim.extraction import extract


@pytest.fixture
def opened(tmp_path):
    """Opens a Model or a path in this process, which is quicker than in a child."""

    def open_model(model):
        path = model.written(tmp_path / "model.ifc") if hasattr(model, "written") else model
        return BuildingModel(extract(path))

    return open_model
