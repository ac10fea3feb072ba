# The PyInstaller recipe. build.py runs it, adds the licences and tests the result.
# ruff: noqa: F821

import sys
from fnmatch import fnmatch
from pathlib import Path

import cbcbox
from PyInstaller.utils.hooks import collect_data_files, collect_dynamic_libs, collect_submodules

from floorplanner_gui import __version__

ROOT = Path(SPECPATH).parent.parent
ICONS = ROOT / "resources" / "icons"

UNUSED_MODULES = [
    "_pytest", "hypothesis", "IPython", "matplotlib", "mypy", "openpyxl", "pandas", "PIL",
    "psutil", "pygments", "pytest", "readline", "scipy", "setuptools", "tkinter",
    "ifcopenshell.geom.app",
    *(f"PySide6.Qt{name}" for name in ("Designer", "Network", "Qml", "Quick", "Sql", "UiTools")),
]  # fmt: skip
UNUSED_FILES = [
    "*/translations/*", "*/plugins/egldeviceintegrations/*", "*/plugins/generic/*", "*Qt6Egl*",
    "*qeglfs*", "*qlinuxfb*", "*qminimalegl*", "*qvkkhrdisplay*", "*qvnc*", "*Qt6Network*",
]  # fmt: skip
# Reading a model needs IfcOpenShell's geometry kernels, but no model is turned into another format.
UNUSED_IFC_LIBRARIES = [
    "*COLLADA*", "*wgpu*", "*viewer*", "*TKDE*", "*TKXSBase*", "*TK*CAF*",
    *(f"*_geometry_{ending}*" for ending in ("dae", "glb", "igs", "obj", "stp", "svg", "ttl")),
]  # fmt: skip


def matches(name, patterns):
    return any(fnmatch(Path(name).as_posix(), pattern) for pattern in patterns)


def cbc_library():
    """The build for any processor, without the AVX2 and debug builds that lie beside it."""
    name = {"win32": "bin/libCbc-0.dll", "darwin": "lib/libCbc.dylib"}.get(
        sys.platform, "lib/libCbc.so"
    )
    inside = Path("cbcbox", "cbc_dist", name)
    return str(Path(cbcbox.__file__).parent.parent / inside), str(inside.parent)


def ifc_libraries():
    """IfcOpenShell loads its schemas as plug-ins, which PyInstaller cannot see."""
    found = collect_dynamic_libs("ifcopenshell", search_patterns=["*.so", "*.dll", "*.dylib"])
    return [entry for entry in found if not matches(Path(entry[0]).name, UNUSED_IFC_LIBRARIES)]


analysis = Analysis(
    [str(ROOT / "floorplanner_gui" / "__main__.py")],
    pathex=[str(ROOT)],
    binaries=[cbc_library(), *ifc_libraries()],
    datas=[
        (str(ROOT / "resources"), "floorplanner_gui/resources"),
        *collect_data_files("ifcopenshell", includes=["**/*.json"]),
    ],
    hiddenimports=[
        *collect_submodules("floorplanner_gui"),
        *collect_submodules("ifcopenshell.api"),
        "mip.cbc",
    ],
    excludes=UNUSED_MODULES,
    # Numba keeps compiled code only for functions whose source file it can find.
    module_collection_mode={"floorplanner_gui.solve": "py", "floorplanner_gui.arrange": "py"},
)
binaries, datas = (
    [entry for entry in entries if not matches(entry[0], UNUSED_FILES)]
    for entries in (analysis.binaries, analysis.datas)
)
archive = PYZ(analysis.pure)


def program(name, console):
    icon = str(ICONS / "floorplanner.ico") if sys.platform == "win32" else None
    return EXE(
        archive, analysis.scripts, exclude_binaries=True, name=name, console=console, icon=icon
    )


# Windows wants one program for the terminal and one for the desktop; macOS wants the latter only.
programs = [program("floorplanner", console=sys.platform != "darwin")]
if sys.platform == "win32":
    programs.append(program("floorplanner-editor", console=False))
folder = COLLECT(*programs, binaries, datas, name="floorplanner")

if sys.platform == "darwin":
    BUNDLE(
        folder,
        name="Floorplanner.app",
        icon=str(ICONS / "floorplanner.icns"),
        version=__version__,
        info_plist={
            "CFBundleDocumentTypes": [
                {
                    "CFBundleTypeName": "Floorplanner project",
                    "CFBundleTypeExtensions": ["floorplan"],
                    "CFBundleTypeRole": "Editor",
                }
            ]
        },
    )

sources = (source for _, source, _ in (*analysis.pure, *binaries, *datas) if source)
Path(workpath, "sources.txt").write_text("\n".join(sources), "utf-8")
