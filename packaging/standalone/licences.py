"""The licences of everything in the stand-alone folder, found from the files that went into it."""

import re
import shutil
import subprocess
import sys
import sysconfig
from collections.abc import Iterator
from importlib import metadata
from pathlib import Path

_LICENCE = re.compile(r"licen[cs]e|copying|notice|dist-info/METADATA", re.IGNORECASE)
GNU_TEXTS = "GPL-3", "LGPL-3", "LGPL-2.1"
"""PySide6, IfcOpenShell and Open CASCADE are under the LGPL, but their wheels lack its text."""

_PREFACE = """\
This folder of Floorplanner holds the software listed below. Each part's licence is in the folder
of its name, or is one of the GNU texts beside this file. The libraries under the LGPL (Qt, PySide6,
GEOS, IfcOpenShell, Open CASCADE) are separate files in _internal, which you may replace with your
own builds. The source of each part, and of CBC, which is under the EPL, is available from the
address given for it.

Some parts bring others. QtAwesome/METADATA names the licences of the icon fonts. Those of OpenBLAS
and the Fortran runtime, which come with CBC and with NumPy, are in numpy/LICENSE.txt.

"""


def write_licences(sources: set[Path], gnu_texts: Path, folder: Path) -> None:
    lines = []
    for title, texts in (*_python(), *_distributions(sources), *_system_packages(sources)):
        lines.append(title)
        for text in texts:
            _copy(text, folder / title.split()[0])
    for name in GNU_TEXTS:
        _copy(gnu_texts / name, folder)
    _copy(Path(__file__).parents[2] / "resources/fonts/LICENSE", folder / "Liberation")
    lines.append("Liberation fonts: OFL-1.1")
    listing = "\n".join(sorted(lines, key=str.casefold))
    (folder / "README.txt").write_text(f"{_PREFACE}{listing}\n", "utf-8")


def _python() -> Iterator[tuple[str, list[Path]]]:
    places = Path(sysconfig.get_path("stdlib"), "LICENSE.txt"), Path(sys.base_prefix, "LICENSE.txt")
    yield f"Python {sys.version.split()[0]}: PSF-2.0", [path for path in places if path.exists()]


def _distributions(sources: set[Path]) -> Iterator[tuple[str, list[Path]]]:
    for distribution in metadata.distributions():
        files = [Path(str(file.locate())) for file in distribution.files or ()]
        # PyInstaller's start-up program is in every build.
        if distribution.name == "pyinstaller" or not sources.isdisjoint(files):
            named = (file for file in files if _LICENCE.search("/".join(file.parts[-4:])))
            texts = [file for file in named if file.suffix not in (".py", ".pyc", ".pyi")]
            yield f"{distribution.name} {distribution.version}: {_terms(distribution)}", texts


def _terms(distribution: metadata.Distribution) -> str:
    def field(name: str) -> list[str]:
        return distribution.metadata.get_all(name) or []

    classified = [line.split(" :: ")[-1] for line in field("Classifier") if "License ::" in line]
    terms = [*field("License-Expression"), *classified, *field("License"), "see its folder"]
    addresses = [*field("Home-page"), *(line.split()[-1] for line in field("Project-URL")), ""]
    return f"{terms[0].strip().splitlines()[0]}  {addresses[0]}".rstrip()


def _system_packages(sources: set[Path]) -> Iterator[tuple[str, list[Path]]]:
    """On Linux, PyInstaller also takes libraries of the system that it runs on."""
    libraries = sorted(
        path
        for path in sources
        if str(path).startswith(("/lib", "/usr/lib"))
        and ".so" in path.name
        and "python" not in str(path.parent)
    )
    if not libraries:
        return
    if not shutil.which("dpkg"):
        yield from ((f"{path.name} of the build system: see its package", []) for path in libraries)
        return
    patterns = [f"*/{path.parent.name}/{path.name}" for path in libraries]
    owners = subprocess.run(["dpkg", "-S", *patterns], capture_output=True, text=True).stdout
    for package in {line.split(":")[0] for line in owners.splitlines()}:
        text = Path("/usr/share/doc", package, "copyright")
        yield f"{package} (a package of the build system)", [text] if text.exists() else []


def _copy(text: Path, folder: Path) -> None:
    """One wheel may hold many different files called LICENSE."""
    folder.mkdir(parents=True, exist_ok=True)
    content = text.read_bytes()
    if all(known.is_dir() or known.read_bytes() != content for known in folder.iterdir()):
        target, parents = folder / text.name, iter(text.parents)
        while target.exists():
            target = folder / f"{next(parents).name}-{target.name}"
        target.write_bytes(content)
