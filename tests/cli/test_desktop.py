import configparser
import shlex
import sys
from contextlib import nullcontext

import pytest

from floorplanner_gui.cli import desktop
from floorplanner_gui.cli.windows_registry import KIND, Association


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


ENDING = r"Software\Classes\.floorplan"


class Registry(dict):
    """The calls of `winreg` that are used, on the default values by the paths of their keys."""

    HKEY_CURRENT_USER = REG_SZ = KEY_ALL_ACCESS = None

    def subkeys(self, path):
        return [key.rpartition("\\")[2] for key in self if key.rpartition("\\")[0] == path]

    def OpenKey(self, _root, path, *_):
        if path not in self:
            raise FileNotFoundError
        return nullcontext(path)

    def QueryValue(self, root, path):
        with self.OpenKey(root, path):
            return self[path] or ""

    def SetValue(self, _root, path, _type, value):
        self[path] = value
        while (path := path.rpartition("\\")[0]) != r"Software\Classes":
            self.setdefault(path, None)

    def QueryInfoKey(self, path):
        return len(self.subkeys(path)), self[path] is not None, 0

    def EnumKey(self, path, index):
        return self.subkeys(path)[index]

    def DeleteValue(self, path, _name):
        self[path] = None

    def DeleteKey(self, _root, path):
        if self.subkeys(path):
            raise PermissionError
        del self[path]


@pytest.mark.parametrize(
    "before",
    [{}, {ENDING: None, rf"{ENDING}\OpenWithList": "a.exe"}, {ENDING: "Other.Document"}],
    ids=["unknown ending", "with a subkey", "another program's"],
)
def test_on_windows_removing_leaves_the_registry_as_it_was(before):
    association = Association(registry := Registry(before))
    for _ in range(2):
        association.add('editor.exe "%1"', "icon.ico")
    assert registry[ENDING] == KIND
    assert registry[rf"Software\Classes\{KIND}\shell\open\command"] == 'editor.exe "%1"'
    for _ in range(2):
        association.remove()
    assert registry == before


def test_on_windows_an_ending_that_another_program_took_over_stays_with_it():
    association = Association(registry := Registry())
    association.add("editor.exe", "icon.ico")
    registry[ENDING] = "Other.Document"
    association.remove()
    assert registry == {ENDING: "Other.Document"}
