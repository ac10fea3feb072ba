"""Check that the versions in pyproject.toml can be installed, and that the lowest ones work.

    python packaging/dependencies.py systems     resolve them for each supported system
    python packaging/dependencies.py lowest ...  install the lowest, and run the tests

Further arguments of `lowest` go to pytest. It needs uv, from the extra `release`, since pip can
neither resolve for another system nor choose the lowest versions.
"""

import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
UV = sys.executable, "-m", "uv", "--quiet"
PYTHONS = "3.11", "3.13"
SYSTEMS = {
    "Windows, x64": ("x86_64-pc-windows-msvc", ""),
    **{
        f"macOS {version}, {chip}": (f"{machine}-apple-darwin", f"{version}.0")
        for chip, machine in (("Apple silicon", "aarch64"), ("Intel", "x86_64"))
        for version in range(12, 16)
    },
    "Linux, x86-64": ("x86_64-manylinux_2_31", ""),
    "Linux, ARM": ("aarch64-manylinux_2_31", ""),
}
"""Each has its name in uv and, for a Mac, the version of macOS."""
SHOWN = re.compile(r"^(?:mip|cbcbox|numba|pyside6-essentials)==\S+", re.MULTILINE)


def main(arguments: list[str]) -> int:
    if arguments == ["systems"]:
        results = [resolves(system, python) for system in SYSTEMS for python in PYTHONS]
        return 0 if all(results) else 1
    if arguments[:1] == ["lowest"]:
        return try_the_lowest(arguments[1:])
    print(__doc__, file=sys.stderr)
    return 2


def resolves(system: str, python: str) -> bool:
    """Whether every dependency has a wheel there. A user has no compiler to build one with."""
    target, macos = SYSTEMS[system]
    flags = f"--extra=ifc --only-binary=:all: --python-platform={target} --python-version={python}"
    result = subprocess.run(
        [*UV, "pip", "compile", "pyproject.toml", *flags.split()],
        cwd=ROOT,
        env=os.environ | ({"MACOSX_DEPLOYMENT_TARGET": macos} if macos else {}),
        capture_output=True,
        text=True,
    )
    found = (
        f"FAILS\n{result.stderr}" if result.returncode else " ".join(SHOWN.findall(result.stdout))
    )
    print(f"{system}, Python {python}: {found}", flush=True)
    return not result.returncode


def try_the_lowest(for_pytest: list[str]) -> int:
    """Returns the exit status of the first step that fails."""
    with tempfile.TemporaryDirectory() as scratch:
        python = str(Path(scratch, "Scripts/python.exe" if os.name == "nt" else "bin/python"))
        wheels = "--only-binary=:all: --no-binary=floorplanner-gui"
        install = f"pip install --resolution=lowest-direct {wheels} --editable .[test]"
        steps = (
            [*UV, "venv", "--python", sys.executable, scratch],
            [*UV, *install.split(), "--python", python],
            [*UV, "pip", "freeze", "--python", python],
            [python, "-m", "floorplanner_gui", "warm-up"],
            [python, "-m", "floorplanner_gui", "self-test"],
            [python, "-m", "pytest", *for_pytest],
        )
        environment = os.environ | {"FLOORPLANNER_CACHE": str(Path(scratch, "cache"))}
        statuses = (subprocess.call(step, cwd=ROOT, env=environment) for step in steps)
        return next(filter(None, statuses), 0)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
