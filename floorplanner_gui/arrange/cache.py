"""Where compiled code is kept: with the user, since the installation may be read-only."""

import os
import sys
import tempfile
from contextlib import suppress
from functools import cache
from hashlib import sha256
from pathlib import Path

from platformdirs import user_cache_path


@cache
def cache_folder() -> Path:
    """Numba notices a change only in the file of a cached function, so all go into the name."""
    here = Path(__file__).parent
    sources = sorted([*here.rglob("*.py"), *here.parent.glob("solve/search/**/*.py")])
    facts = [sys.version.encode(), bytes(here), *(path.read_bytes() for path in sources)]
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


def is_warm() -> bool:
    return (cache_folder() / "complete").exists()


def mark_warm() -> None:
    with suppress(OSError):
        (cache_folder() / "complete").touch()
