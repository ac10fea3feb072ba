#!/usr/bin/env python3
"""Install Floorplanner into .venv in this checkout, if need be, and run it.

    python3 packaging/launch.py [FILE]         open the editor
    python3 packaging/launch.py COMMAND ...    any floorplanner command; --help lists them
    python3 packaging/launch.py test [...]     run the tests; further arguments go to pytest
    python3 packaging/launch.py standalone     build dist/floorplanner, which needs no Python

It needs only the standard library. Its syntax is that of Python 3.8, so that an old Python gets
as far as looking for a newer one.
"""

from __future__ import annotations

import hashlib
import json
import os
import platform
import runpy
import shutil
import subprocess
import sys
import sysconfig
from ctypes.util import find_library
from importlib.util import find_spec
from pathlib import Path
from typing import NoReturn

ROOT = Path(__file__).resolve().parent.parent
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
STAMP = VENV / "floorplanner-install.json"
SYSTEM = runpy.run_path(str(ROOT / "floorplanner_gui" / "cli" / "system_libraries.py"))
LEAST_PYTHON = 3, 11
LEAST_MACOS = 12
LAST_PYTHON_ON_INTEL_MACS = 3, 13
"""Numba's last release for them, 0.62, has no wheel for a later one."""

WITHOUT_QT = {
    "solve", "report", "assign", "rooms", "plan", "building", "export", "warm-up", "desktop", "-h",
    "--help", "--version",
}  # fmt: skip
"""Unless they write a picture."""
OFFSCREEN = {*WITHOUT_QT, "self-test", "test"}


def main(arguments: list[str]) -> NoReturn:
    if sys.version_info[:2] < LEAST_PYTHON:
        run_with_newer_python(arguments)
    if not installed() and (reason := why_unsupported()):
        fail(reason)
    command = arguments[0] if arguments else ""
    endings = {Path(argument).suffix.lower() for argument in arguments[1:]}
    if command not in WITHOUT_QT or endings & {".pdf", ".svg", ".png"}:
        offer_qt_libraries(command)
    if command == "standalone":
        offer_build_tools()
    extras = {"test": {"test"}, "standalone": {"standalone", "ifc"}}.get(command, set())
    reads_or_writes_ifc = command == "building" or endings & {".ifc", ".ifczip"}
    install(extras | ({"ifc"} if reads_or_writes_ifc else set()))
    # The editor compiles in the background instead, so that its window opens at once.
    if command in ("solve", "self-test", "test") and "compiled" not in installed():
        say("Compiling the search, once")
        if not subprocess.call([PYTHON, "-P", "-m", "floorplanner_gui", "warm-up"], stdout=2):
            record({"compiled"})
    if command == "test":
        os.chdir(ROOT)
        become([str(PYTHON), "-m", "pytest", *arguments[1:]])
    if command == "standalone":
        become([str(PYTHON), str(ROOT / "packaging" / "standalone" / "build.py"), *arguments[1:]])
    os.environ["FLOORPLANNER_COMMAND"] = subprocess.list2cmdline(
        ["py" if os.name == "nt" else "python3", sys.argv[0]]
    )
    become([str(PYTHON), "-P", "-m", "floorplanner_gui", *arguments])


def why_unsupported() -> str:
    """Why a dependency has no build for this Python and this system. Empty if all have one."""
    if sys.maxsize < 2**32:
        return "Floorplanner needs a 64-bit Python, and this one has 32 bits"
    if sysconfig.get_platform() == "win-arm64":
        return (
            "The solver CBC has no build for Windows on ARM. Install the x64 Python from "
            "python.org, which Windows 11 runs on ARM too, and start Floorplanner with that"
        )
    if "musl" in (sysconfig.get_config_var("HOST_GNU_TYPE") or ""):
        return "Qt has no build for a Linux with musl, such as Alpine. Use one with glibc"
    version, _, machine = platform.mac_ver()
    # A Python that was built for an older macOS calls every version from 11 on 10.16.
    if version and int(version.split(".")[0]) < LEAST_MACOS and not version.startswith("10.16"):
        return f"Floorplanner needs macOS {LEAST_MACOS} or newer; this is {version}"
    if version and machine == "x86_64" and sys.version_info[:2] > LAST_PYTHON_ON_INTEL_MACS:
        last = f"3.{LAST_PYTHON_ON_INTEL_MACS[1]}"
        return (
            f"On an Intel Mac, Numba needs Python {last} or older. Install Python {last}, "
            f"and start Floorplanner with python{last}"
        )
    return ""


def run_with_newer_python(arguments: list[str]) -> NoReturn:
    for minor in range(LEAST_PYTHON[1], 20):
        python = shutil.which(f"python3.{minor}")
        # pyenv leaves a stand-in on the path even for a version that is switched off.
        if python and works(python, "-V"):
            become([python, sys.argv[0], *arguments])
    fail(
        f"Floorplanner needs Python 3.{LEAST_PYTHON[1]} or newer; this is {sys.version.split()[0]}"
    )


def offer_qt_libraries(command: str) -> None:
    display = None if command in OFFSCREEN else SYSTEM["window_system"]()
    missing = SYSTEM["missing_libraries"]("xcb" if command == "standalone" else display)
    if missing:
        offer(f"Qt needs {', '.join(missing)}", SYSTEM["install_line"](missing))


def offer_build_tools() -> None:
    """Debian ships both apart from Python. Elsewhere, PyInstaller says what it lacks."""
    python = f"python3.{sys.version_info.minor}"
    missing = [] if shutil.which("objdump") else ["binutils"]
    if sys.base_prefix == "/usr" and not find_library(python):
        missing.append(f"lib{python}")
    if missing and shutil.which("apt-get"):
        offer(f"PyInstaller needs {' and '.join(missing)}", SYSTEM["apt_line"](missing))


def offer(need: str, line: str | None) -> None:
    """Run a line that installs system packages, or end. Unattended, only root and CI go ahead."""
    if line is None:
        fail(f"{need}. Install that with your system's package manager, and run this again")
    say(f"{need}. This installs what is missing:\n  {line}")
    if sys.stdin and sys.stdin.isatty():
        print("Run it now? [Y/n] ", end="", file=sys.stderr, flush=True)
        answer = sys.stdin.readline()
        agreed = bool(answer) and answer.strip().lower() in ("", "y", "yes")
    else:
        agreed = not line.startswith("sudo") or bool(os.environ.get("CI"))
    if not agreed or subprocess.call(line, shell=True, stdout=2):
        fail("Run that line, and then this command again")


def install(extras: set[str]) -> None:
    if {"base", *extras} <= installed():
        return
    if not installed():
        make_environment()
    say(f"Installing into {VENV}. The first time, this takes a few minutes")
    wanted = f".[{','.join(sorted(extras))}]" if extras else "."
    # Where the newest release has no wheel, an older one that has saves needing a compiler.
    pip = [str(PYTHON), "-m", "pip", "--disable-pip-version-check", "install", "--prefer-binary"]
    if subprocess.call([*pip, "--editable", wanted], cwd=ROOT, stdout=2):
        fail(f"The installation failed, as pip says above. To start afresh, delete {VENV}")
    # pip leaves this out of an editable install, and Python may be set never to keep bytecode.
    works(str(PYTHON), "-m", "compileall", str(ROOT / "floorplanner_gui"))
    record({"base", *extras})


def make_environment() -> None:
    if PYTHON.exists() and works(str(PYTHON), "-m", "pip", "-V"):
        return
    if not find_spec("ensurepip") and shutil.which("apt-get"):  # Debian ships it apart.
        package = f"python3.{sys.version_info.minor}-venv"
        offer("Python needs its venv module", SYSTEM["apt_line"]([package]))
    if subprocess.call([sys.executable, "-m", "venv", VENV], stdout=2):
        fail(f"Cannot make a virtual environment in {VENV}")


def fingerprint() -> str:
    """Changes when the dependencies do, and when the checkout is moved."""
    return hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + bytes(ROOT)).hexdigest()


def installed() -> set[str]:
    """The steps of the set-up that are done and still hold."""
    try:
        return set(json.loads(STAMP.read_text())[fingerprint()]) if PYTHON.exists() else set()
    except (OSError, ValueError, KeyError):
        return set()


def record(steps: set[str]) -> None:
    STAMP.write_text(json.dumps({fingerprint(): sorted(installed() | steps)}))


def works(*command: str) -> bool:
    return subprocess.run(command, capture_output=True).returncode == 0


def become(command: list[str]) -> NoReturn:
    if os.name != "nt":
        os.execv(command[0], command)
    child = subprocess.Popen(command)  # On Windows, exec would return to the prompt at once.
    while True:
        try:
            sys.exit(child.wait())
        except KeyboardInterrupt:  # The child got it too, and may be writing its best plan.
            continue


def say(text: str) -> None:
    print(text, file=sys.stderr, flush=True)


def fail(text: str) -> NoReturn:
    say(text)
    sys.exit(2)


if __name__ == "__main__":
    try:
        main(sys.argv[1:])
    except KeyboardInterrupt:
        sys.exit(130)
    except OSError as error:
        fail(f"Cannot set up {VENV}: {error}")
