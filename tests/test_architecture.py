"""The rules of docs/architecture.md that a program can check."""

import ast
import subprocess
import sys
from importlib.util import resolve_name
from pathlib import Path

import networkx as nx
import pytest

ROOT = Path(__file__).parent.parent
PACKAGE = "floorplanner_gui"
LAYERS = [
    "model",
    "geometry",
    "arrange",
    "review",
    "solve",
    "edit",
    "files",
    "drawing",
    "api",
    "ui",
    "cli",
]
QT = {"PySide6", "shiboken6", "qtawesome", "qtpy"}
HEAVY = {"numba", "mip", "ezdxf", "pypdfium2", "ifcopenshell", "xlsxwriter", "python_calamine"}
SOURCES = sorted((ROOT / PACKAGE).rglob("*.py"))


def imports_of(path):
    """Full names, also of those inside functions."""
    package = ".".join(path.relative_to(ROOT).parent.parts)
    for node in ast.walk(ast.parse(path.read_text("utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            module = resolve_name("." * node.level + (node.module or ""), package)
            yield from (f"{module}.{alias.name}" for alias in node.names)


def layer_of(path):
    return Path(path.relative_to(ROOT / PACKAGE).parts[0]).stem


def loaded_by(statement):
    code = f"import sys; {statement}; print(*sys.modules)"
    modules = subprocess.check_output([sys.executable, "-c", code], cwd=ROOT, text=True).split()
    return {module.split(".")[0] for module in modules}


def test_every_module_belongs_to_a_layer():
    assert set(map(layer_of, SOURCES)) == {*LAYERS, "__init__", "__main__"}


@pytest.mark.parametrize("layer", LAYERS)
def test_a_layer_imports_only_those_below_it(layer):
    above = {f"{PACKAGE}.{name}" for name in LAYERS[LAYERS.index(layer) + 1 :]}
    assert not [
        f"{path.relative_to(ROOT)} imports {name}"
        for path in SOURCES
        if layer_of(path) == layer
        for name in imports_of(path)
        if ".".join(name.split(".")[:2]) in above
    ]


def test_only_drawing_and_ui_import_qt():
    users = {layer_of(p) for p in SOURCES if QT & {name.split(".")[0] for name in imports_of(p)}}
    assert users == {"drawing", "ui"}


def test_the_model_needs_only_the_standard_library():
    names = {n.split(".")[0] for p in SOURCES if layer_of(p) == "model" for n in imports_of(p)}
    assert names <= {*sys.stdlib_module_names, PACKAGE}


def test_only_the_solver_uses_pickle():
    names = {
        name.split(".")[0] for p in SOURCES if layer_of(p) != "solve" for name in imports_of(p)
    }
    assert not names & {"pickle", "shelve", "marshal"}


@pytest.mark.parametrize(
    ("statement", "unwanted"),
    [
        ("import floorplanner_gui.cli", {*QT, *HEAVY, "numpy", "pydantic"}),
        ("from floorplanner_gui import *", {*QT, *HEAVY}),
        ("import floorplanner_gui.ui.app", HEAVY),
    ],
)
def test_heavy_libraries_load_only_when_used(statement, unwanted):
    assert not loaded_by(statement) & unwanted


def test_the_packages_of_the_window_import_each_other_in_no_circle():
    prefix = f"{PACKAGE}.ui."
    graph = nx.DiGraph(
        (Path(path.relative_to(ROOT / PACKAGE).parts[1]).stem, name.split(".")[2])
        for path in SOURCES
        if layer_of(path) == "ui"
        for name in imports_of(path)
        if name.startswith(prefix)
    )
    assert [cycle for cycle in nx.simple_cycles(graph) if len(cycle) > 1] == []
