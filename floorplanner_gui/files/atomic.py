"""Writing a file so that it is always either the old one or the new one, whole."""

import errno
import os
import secrets
import shutil
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from ..model import InputError

_PREFIX = ".floorplanner-part-"
_ABANDONED_AFTER_SECONDS = 24 * 3600
_PATIENCE_SECONDS, _PAUSE_SECONDS = 3.0, 0.05
_IN_USE = errno.EACCES, errno.EBUSY
_LINKS_SHARE_LOCKS = os.name == "nt"
"""On Windows, a hard link to a file that is open elsewhere can be neither renamed nor deleted."""
_CAUSES = {
    errno.EBUSY: "it is in use by another program",
    errno.ENOSPC: "the disk is full",
    errno.EDQUOT: "your disk quota is used up",
    errno.EROFS: "the disk is read-only",
    errno.EACCES: "the file or its folder is read-only, or in use by another program",
    errno.ENOENT: "its folder does not exist",
}


@contextmanager
def replacing(path: Path | str, *, backup: bool = False) -> Iterator[Path]:
    """Give an empty temporary file, of the same ending, that replaces `path` if all goes well.

    Any OSError, also one raised in the block, becomes an InputError that names `path`.
    """
    path = Path(path)
    with _explained(path), _temporary_for(path) as temporary:
        yield temporary
        if _is_device(path):
            path.write_bytes(temporary.read_bytes())
            return
        target = path.resolve()
        _patiently(_sync, temporary)
        if target.exists():
            with suppress(OSError):  # Some network and FAT drives keep no modes.
                shutil.copymode(target, temporary)
            if backup:
                _keep_backup(target)
        _patiently(os.replace, temporary, target)
        _sync_folder(target.parent)
        _remove_abandoned(target.parent)


def check_writable(path: Path | str) -> None:
    """Raise now the InputError that writing would raise after long work."""
    with _explained(Path(path)), _temporary_for(Path(path)):
        pass


def backup_of(path: Path) -> Path:
    return path.with_name(path.name + ".bak")


@contextmanager
def _explained(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        cause = _CAUSES.get(error.errno or 0) or error.strerror or error
        raise InputError(f"Cannot write “{path}”: {cause}") from error


@contextmanager
def _temporary_for(path: Path) -> Iterator[Path]:
    if path.is_dir():
        raise OSError(errno.EISDIR, "it is a folder")
    if path.exists() and not os.access(path, os.W_OK):
        raise OSError(errno.EACCES, os.strerror(errno.EACCES))
    folder = Path(tempfile.gettempdir()) if _is_device(path) else path.resolve().parent
    with _unused_name(folder, path.suffix) as temporary:
        temporary.touch(exist_ok=False)
        yield temporary


@contextmanager
def _unused_name(folder: Path, suffix: str) -> Iterator[Path]:
    path = folder / f"{_PREFIX}{secrets.token_hex(6)}{suffix}"
    try:
        yield path
    finally:
        with suppress(OSError):
            if path.exists():
                _patiently(os.unlink, path)


def _patiently(operation: Callable[..., object], *paths: Path) -> None:
    """Try again for a few seconds while another program has one of the files open.

    On Windows and on network drives, OneDrive, indexers and virus scanners open each file that
    changes, and until they close it nobody can replace or delete it.
    """
    deadline = time.monotonic() + _PATIENCE_SECONDS
    while True:
        try:
            operation(*paths)
            return
        except OSError as error:
            if error.errno not in _IN_USE or time.monotonic() > deadline:
                raise
        time.sleep(_PAUSE_SECONDS)


def _is_device(path: Path) -> bool:
    """A pipe or the null device is written to, never replaced."""
    return path.exists() and not path.is_file()


def _keep_backup(path: Path) -> None:
    """A backup that stays in use is left as it is, since that is no reason not to save."""
    with _unused_name(path.parent, ".bak") as copy:
        if _LINKS_SHARE_LOCKS or not _link(path, copy):
            _patiently(shutil.copy, path, copy)
            _patiently(_sync, copy)
        try:
            _patiently(os.replace, copy, backup_of(path))
        except OSError as error:
            if error.errno not in _IN_USE:
                raise


def _link(path: Path, link: Path) -> bool:
    """Make a hard link if the drive has them. It takes no space on a disk that is nearly full."""
    try:
        os.link(path, link)
    except OSError:
        return False
    return True


def _sync(path: Path) -> None:
    with path.open("rb+") as file:
        os.fsync(file.fileno())


def _sync_folder(folder: Path) -> None:
    """Make the rename itself last. Windows and some network drives cannot, and need not."""
    with suppress(OSError):
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)


def _remove_abandoned(folder: Path) -> None:
    """Delete what killed processes left. A recent file may be another window's, in mid-save."""
    with suppress(OSError):
        for path in folder.glob(f"{_PREFIX}*"):
            with suppress(OSError):
                if time.time() - path.stat().st_ctime > _ABANDONED_AFTER_SECONDS:
                    path.unlink()
