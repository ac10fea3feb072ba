import os
import subprocess
import sys

import pytest

from floorplanner_gui import __version__
from floorplanner_gui.cli import qt_needs, system_libraries
from floorplanner_gui.model import InputError
from tests.support.command import call, example, finish, run, start, written


def test_the_version_is_printed():
    assert run("--version") == (0, f"floorplanner {__version__}\n", "")


def test_an_ascii_console_gets_the_nearest_letters(tmp_path):
    path = written(tmp_path / "a.json", example() | {"name": "“Büro” 研\x1b[31m"})
    result = run("report", path, PYTHONIOENCODING="ascii")
    assert result.out.startswith('"Buro" \\u7814\\x1b[31m: 0 of 35 rooms')
    assert "171.0 m2" in result.out


def test_a_closed_pipe_is_no_error():
    reader, writer = os.pipe()
    os.close(reader)
    process = start("report", "bar", "--json", stdout=writer)
    os.close(writer)
    assert finish(process) == (1, None, "")


def test_with_json_what_others_print_goes_to_standard_error():
    code = (
        "import os; from floorplanner_gui.cli import console\n"
        "with console.reserving_output(True): os.write(1, b'C'); print('Python')\n"
        "console.print_json({'name': '\\xfc'})"
    )
    result = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True)
    assert (result.stdout, result.stderr) == ('{"name": "\\u00fc"}\n', "CPython\n")


@pytest.fixture
def linux(monkeypatch):
    """With apt-get, all libraries and no display. The set takes the libraries that are missing."""
    missing = set()
    monkeypatch.setattr(sys, "platform", "linux")
    monkeypatch.setattr(os, "geteuid", lambda: 1000, raising=False)
    monkeypatch.setattr("shutil.which", lambda name: name == "apt-get")
    monkeypatch.setattr(system_libraries, "_loads", lambda library: library not in missing)
    for name in "DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM", qt_needs.COMMAND_VARIABLE:
        monkeypatch.delenv(name, raising=False)
    return missing


def test_no_display_names_the_line_that_needs_none(linux):
    result = call()
    assert result.status == 2
    assert "no display" in result.err
    assert "floorplanner solve bar -o bar.png" in result.err


def test_a_display_that_does_not_answer_is_no_display(linux, monkeypatch):
    monkeypatch.setenv("DISPLAY", ":7")
    monkeypatch.setattr(qt_needs, "_x_server_answers", lambda: False)
    assert "DISPLAY=:7" in call("bar").err


def test_missing_libraries_give_the_install_line(linux, monkeypatch):
    monkeypatch.setenv("DISPLAY", ":7")
    linux.update(["libxcb-cursor.so.0", "libEGL.so.1", "libwayland-cursor.so.0"])
    line = "sudo apt-get update && sudo apt-get install -y libegl1 libxcb-cursor0\n"
    assert call().err.endswith(line)


def test_a_picture_needs_only_the_libraries_for_drawing(linux, tmp_path):
    linux.add("libxcb-cursor.so.0")
    qt_needs.require_libraries()
    linux.add("libGL.so.1")
    assert call("export", "bar", tmp_path / "bar.png").err.endswith("install -y libgl1\n")


@pytest.mark.parametrize(
    ("manager", "advice"),
    [
        ("dnf", "sudo dnf install -y 'libEGL.so.1()(64bit)'"),
        ("pacman", "sudo pacman -S --needed --noconfirm libglvnd"),
        (None, "your system's package manager"),
    ],
)
def test_the_line_suits_the_system(linux, monkeypatch, manager, advice):
    monkeypatch.setattr("shutil.which", lambda name: name == manager)
    linux.add("libEGL.so.1")
    with pytest.raises(InputError) as refusal:
        qt_needs.require_libraries()
    assert str(refusal.value).endswith(advice)
