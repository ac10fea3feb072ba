import configparser
import shlex
import sys

import pytest

from floorplanner_gui.cli import desktop


@pytest.fixture
def home(tmp_path, monkeypatch):
    monkeypatch.setattr("platformdirs.user_data_path", lambda: tmp_path)
    monkeypatch.setattr("shutil.which", lambda _: None)
    return tmp_path


def files_in(folder):
    return sorted(path.name for path in folder.rglob("*") if path.is_file())


def test_the_entry_starts_this_installation_for_project_files(home, monkeypatch):
    monkeypatch.setattr(sys, "executable", "My 100% Python")
    desktop._register_on_linux(remove=False)
    entry = configparser.ConfigParser()
    entry.read(home / "applications/floorplanner.desktop", "utf-8")
    command = shlex.split(entry.get("Desktop Entry", "Exec", raw=True))
    assert command == ["My 100%% Python", "-P", "-m", "floorplanner_gui", "%f"]
    kind = entry["Desktop Entry"]["MimeType"].rstrip(";")
    assert kind in (home / "mime/packages/floorplanner.xml").read_text("utf-8")


def test_removing_leaves_nothing(home):
    desktop._register_on_linux(remove=False)
    assert files_in(home) == ["floorplanner.desktop", "floorplanner.svg", "floorplanner.xml"]
    desktop._register_on_linux(remove=True)
    assert files_in(home) == []
