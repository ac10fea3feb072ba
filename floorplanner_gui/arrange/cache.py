"""Where compiled code is kept: with the user, since the installation may be read-only."""

import os
import platform
import sys
import tempfile
from contextlib import suppress
from functools import cache
from hashlib import sha256
from importlib.metadata import PackageNotFoundError, version
from pathlib import Path
from typing import Literal

from platformdirs import user_cache_path

Search = Literal["trees", "rows"]
SEARCHES: tuple[Search, ...] = ("trees", "rows")
_COMPILED = (
    "arrange/compiled.py",
    "arrange/rows/lengths.py",
    "arrange/trees/*.py",
    "solve/problem/seats.py",
    "solve/search/pricing.py",
    "solve/search/sites/*.py",
    "solve/search/doors/*.py",
)
"""The files whose functions or constants are compiled in."""
_PLAIN_PYTHON = ("pieces.py", "reading.py", "taste.py")


@cache
def cache_folder() -> Path:
    """Numba notices a change only in the file of a cached function, so all go into the name."""
    here = Path(__file__).parent
    sources = sorted(path for pattern in _COMPILED for path in here.parent.glob(pattern))
    sources = [path for path in sources if path.name not in _PLAIN_PYTHON]
    facts = [*map(str.encode, _toolchain()), bytes(here), *map(_fingerprint, sources)]
    name = "search-" + sha256(b"".join(facts)).hexdigest()[:12]
    base = os.environ.get("FLOORPLANNER_CACHE") or user_cache_path("floorplanner", appauthor=False)
    user = os.getuid() if hasattr(os, "getuid") else 0
    for folder in (Path(base, name), Path(tempfile.gettempdir(), f"floorplanner-{user}-{name}")):
        with suppress(OSError):
            folder.mkdir(mode=0o700, parents=True, exist_ok=True)
            tempfile.TemporaryFile(dir=folder).close()
            if folder.lstat().st_uid == user:  # The cache is code, so never another user's.
                return folder
    return Path(tempfile.mkdtemp(prefix="floorplanner-"))


def is_warm(*searches: Search) -> bool:
    """Whether these searches are compiled; with none named, whether all are."""
    return all((cache_folder() / f"{search} complete").exists() for search in searches or SEARCHES)


def mark_warm(search: Search) -> None:
    with suppress(OSError):
        (cache_folder() / f"{search} complete").touch()


def _fingerprint(source: Path) -> bytes:
    """Numba also compiles again if only a file's date has changed, so that counts as a change."""
    return source.read_bytes() + str(source.stat().st_mtime_ns).encode()


def _toolchain() -> list[str]:
    """All else that the machine code depends on. Loading Numba to ask would take too long."""
    versions = []
    for package in ("numba", "llvmlite", "numpy"):
        with suppress(PackageNotFoundError):
            versions.append(version(package))
    return [sys.version, platform.machine(), _processor(), *versions]


def _processor() -> str:
    """A home folder may be shared by computers whose processors know different instructions."""
    with suppress(OSError), open("/proc/cpuinfo", encoding="utf-8") as lines:
        return next((line for line in lines if line.startswith(("flags", "Features"))), "")
    return os.environ.get("PROCESSOR_IDENTIFIER") or platform.node()
