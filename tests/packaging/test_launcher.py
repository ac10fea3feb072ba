"""The launcher's decisions. `.ci/run` runs it for real, in a fresh clone."""

import ast
import importlib.util
import io
import sys
from pathlib import Path
from types import SimpleNamespace

import pytest

PATH = Path(__file__).parents[2] / "packaging" / "launch.py"


class Terminal(io.StringIO):
    def isatty(self):
        return True


@pytest.fixture
def launcher(tmp_path, monkeypatch):
    """`launcher.run(...)` gives the lines that it would run, the last being the one it becomes."""
    specification = importlib.util.spec_from_file_location("launch", PATH)
    module = importlib.util.module_from_spec(specification)
    specification.loader.exec_module(module)
    module.PYTHON, module.STAMP = tmp_path / "python", tmp_path / "stamp"
    module.make_environment, module.works = module.PYTHON.touch, lambda *_: True
    module.SYSTEM = {
        "window_system": lambda: "xcb",
        "missing_libraries": lambda _: [],
        "install_line": lambda _: "sudo install-it",
    }
    lines = []

    def note(command, **_):
        lines.append(command if isinstance(command, str) else " ".join(map(str, command[1:])))

    def become(command):
        note(command)
        raise SystemExit

    def run(*arguments):
        lines.clear()
        with pytest.raises(SystemExit):
            module.main(list(arguments))
        return [
            line.split("floorplanner_gui")[-1].split("--editable")[-1].strip() for line in lines
        ]

    module.become, module.run = become, run
    monkeypatch.setattr("subprocess.call", note)
    monkeypatch.setattr("os.environ", {})
    monkeypatch.chdir(tmp_path)
    return module


def test_it_installs_once_and_compiles_before_the_first_solve(launcher):
    assert launcher.run("plan.json") == [".", "plan.json"]
    assert launcher.run("solve", "bar") == ["warm-up", "solve bar"]
    assert launcher.run("solve", "bar") == ["solve bar"]


def test_extras_are_installed_when_first_needed(launcher):
    assert launcher.run("test", "-q") == [".[test]", "warm-up", "-m pytest -q"]
    assert launcher.run("export", "bar", "A.IFC") == [".[ifc]", "export bar A.IFC"]
    assert launcher.run("test") == ["-m pytest"]


def test_changed_dependencies_are_installed_again(launcher):
    launcher.run()
    launcher.fingerprint = lambda: "changed"
    assert launcher.run() == [".", ""]


@pytest.mark.parametrize(
    ("stdin", "agreed"),
    [
        (Terminal("\n"), True),
        (Terminal("n\n"), False),
        (Terminal(""), False),
        (io.StringIO("y"), False),
    ],
)
def test_system_libraries_are_installed_only_with_consent(
    launcher, monkeypatch, capsys, stdin, agreed
):
    launcher.SYSTEM["missing_libraries"] = lambda _: ["libEGL.so.1"]
    monkeypatch.setattr(sys, "stdin", stdin)
    assert launcher.run() == (["sudo install-it", ".", ""] if agreed else [])
    assert "sudo install-it" in capsys.readouterr().err


def test_debian_is_offered_what_pyinstaller_needs(launcher, monkeypatch):
    launcher.SYSTEM["apt_line"], launcher.find_library = " ".join, lambda _: None
    monkeypatch.setattr("shutil.which", lambda name: name == "apt-get")
    monkeypatch.setattr(sys, "base_prefix", "/usr")
    monkeypatch.setattr(sys, "stdin", Terminal("\n"))
    packages = f"binutils libpython3.{sys.version_info.minor}"
    assert launcher.run("standalone")[:2] == [packages, ".[ifc,standalone]"]


def test_a_command_that_draws_nothing_needs_no_system_libraries(launcher):
    launcher.SYSTEM["missing_libraries"] = lambda _: ["libEGL.so.1"]
    assert launcher.run("report", "bar") == [".", "report bar"]


def test_an_old_python_can_read_it_and_it_needs_only_the_standard_library():
    for path in PATH, PATH.parents[1] / "floorplanner_gui/cli/system_libraries.py":
        nodes = list(ast.walk(ast.parse(path.read_text("utf-8"), feature_version=(3, 8))))
        names = {node.module for node in nodes if isinstance(node, ast.ImportFrom)}
        names |= {a.name for node in nodes if isinstance(node, ast.Import) for a in node.names}
        assert "__future__" in names
        assert {name.split(".")[0] for name in names} <= sys.stdlib_module_names


@pytest.mark.parametrize(
    ("system", "mac", "python", "cause"),
    [
        ("win-arm64", ("", "", ""), (3, 12), "Install the x64 Python"),
        ("macosx-10.9-x86_64", ("10.15.7", "", "x86_64"), (3, 12), "needs macOS 12"),
        ("macosx-10.15-x86_64", ("15.1", "", "x86_64"), (3, 14), "Python 3.13 or older"),
        ("macosx-10.9-x86_64", ("10.16", "", "x86_64"), (3, 13), None),
        ("macosx-11.0-arm64", ("12.7", "", "arm64"), (3, 14), None),
    ],
)
def test_a_system_without_builds_is_told_so_before_any_download(
    launcher, capsys, system, mac, python, cause
):
    launcher.sysconfig = SimpleNamespace(get_platform=lambda: system, get_config_var={}.get)
    launcher.platform = SimpleNamespace(mac_ver=lambda: mac)
    launcher.sys = SimpleNamespace(**vars(sys) | {"version_info": python})
    assert launcher.run("report", "bar") == ([] if cause else [".", "report bar"])
    assert (cause or "Installing") in capsys.readouterr().err
